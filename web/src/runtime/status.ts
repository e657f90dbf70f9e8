import { type ReadonlySignal, signal } from "@preact/signals";
import { isSingleFile } from "./assets";
import type { Cause } from "./failure";

export type Start =
  | { state: "loading"; phase: "download" | "python"; fraction: number }
  | { state: "ready" }
  | { state: "failed"; cause: Cause; detail: string };

export const status = signal<Start>({
  state: "loading",
  phase: isSingleFile ? "python" : "download",
  fraction: 0,
});

/** Whether Python is running. */
export const start: ReadonlySignal<Start> = status;

/** Resolves as soon as the start is in one of these states. */
export async function reached(...states: Start["state"][]): Promise<void> {
  let unsubscribe = () => {};
  await new Promise<void>((resolve) => {
    unsubscribe = status.subscribe(({ state }) => states.includes(state) && resolve());
  });
  unsubscribe();
}
