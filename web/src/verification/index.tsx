/** Stands in the page's toolbar. */
export function VerificationButton() {
  return null;
}
