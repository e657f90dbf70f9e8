/** For a button that removes itself: once it has, the keyboard goes on from this element. */
export function keepFocus(next: () => HTMLElement | null | undefined): void {
  setTimeout(() => document.activeElement === document.body && next()?.focus({ preventScroll: true }));
}
