// The messages between the page and the Python worker, which handles one request at a time.
import type { Cause } from "./failure";
import type { Source } from "./unpack";

export type ToWorker =
  | { type: "start"; sources: Record<"pyodide" | "wasm" | "stdlib" | "wheel", Source>; cache: RequestCache }
  | { type: "call"; request: string };

export type FromWorker =
  | { type: "downloaded"; bytes: number }
  | { type: "starting"; fraction: number }
  | { type: "ready" }
  | { type: "progress"; done: number; total: number }
  | { type: "reply"; reply: string }
  | { type: "failed"; cause: Cause; detail: string };
