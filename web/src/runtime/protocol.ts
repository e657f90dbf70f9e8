// The messages between the page and the Python worker, which handles one request at a time.
import type { Cause } from "./failure";

export const PARTS = ["wasm", "stdlib", "wheel"] as const;
export type Part = (typeof PARTS)[number];

export type ToWorker =
  { type: "part"; name: Part; bytes: Uint8Array<ArrayBuffer> } | { type: "call"; request: string };

export type FromWorker =
  | { type: "listening" }
  | { type: "starting"; fraction: number }
  | { type: "ready" }
  | { type: "progress"; done: number; total: number }
  | { type: "reply"; reply: string }
  | { type: "failed"; cause: Cause; detail: string };
