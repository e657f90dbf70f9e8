// Calls into Python, one at a time and in order. Importing this module starts Python.
import { distrustCache } from "./assets";
import type { Failure } from "./failure";
import { type Listener, Session } from "./session";
import { status } from "./status";

export interface CallOptions {
  onProgress?: (done: number, total: number) => void;
  /** Rejects the call at once. Python cannot be interrupted, so one that keeps running costs a restart. */
  signal?: AbortSignal;
}

/** Python answered with an error, or stopped twice on the same call. */
export class CallError extends Error {}

interface Job extends CallOptions {
  request: string;
  resolve(value: unknown): void;
  reject(error: unknown): void;
  reportsProgress?: boolean;
  interrupted?: boolean;
}

/** How long an aborted call may run on. One that reports no progress is expected to end by itself. */
const GRACE_MS = { long: 1000, short: 8000 };

let queue: Job[] = [];
let running: Job | undefined;
let graceTimer: number | undefined;

const listener: Listener = {
  loading(phase, fraction) {
    status.value = { state: "loading", phase, fraction };
  },
  ready() {
    status.value = { state: "ready" };
    runNext();
  },
  progress(done, total) {
    if (!running) return;
    const first = !running.reportsProgress;
    running.reportsProgress = true;
    if (!running.signal?.aborted) running.onProgress?.(done, total);
    else if (first) abort(running);
  },
  reply(text) {
    const job = takeRunning();
    runNext();
    try {
      const reply = JSON.parse(text);
      if ("error" in reply) job?.reject(new CallError(reply.error));
      else job?.resolve(reply.value);
    } catch (error) {
      job?.reject(new CallError(String(error)));
    }
  },
  failed: fail,
};

let session = new Session(listener);

/**
 * Runs an operation of `betoncheck.worker`. A call waits while Python is starting or has failed; one that a
 * failure interrupted runs once more after `retry()`.
 */
export function call<T>(op: string, payload: object = {}, options: CallOptions = {}): Promise<T> {
  const { signal } = options;
  let onAbort = () => {};
  return new Promise<T>((resolve, reject) => {
    signal?.throwIfAborted();
    const job: Job = { ...options, request: JSON.stringify({ ...payload, op }), resolve, reject };
    onAbort = () => abort(job);
    signal?.addEventListener("abort", onAbort);
    queue.push(job);
    runNext();
  }).finally(() => signal?.removeEventListener("abort", onAbort));
}

/** Whether a call was rejected because its signal aborted it. */
export function isAbort(error: unknown): boolean {
  return error instanceof DOMException && error.name === "AbortError";
}

/** Starts again after a failure. The page and its input stay as they are. */
export function retry(): void {
  const now = status.peek();
  if (now.state !== "failed") return;
  if (now.cause !== "hung") distrustCache();
  restart();
}

/** Stops Python and tells the user why. */
export function fail(failure: Failure): void {
  session.end();
  const job = takeRunning();
  if (job?.interrupted) job.reject(new CallError(failure.message || failure.cause));
  else if (job && !job.signal?.aborted) {
    job.interrupted = true;
    queue.unshift(job);
  }
  status.value = { state: "failed", cause: failure.cause, detail: failure.message };
}

function restart(): void {
  session.end();
  takeRunning();
  status.value = { state: "loading", phase: "python", fraction: 0 };
  session = new Session(listener);
}

function runNext(): void {
  if (running || status.peek().state !== "ready") return;
  running = queue.shift();
  if (running) session.send(running.request);
}

function takeRunning(): Job | undefined {
  const job = running;
  running = undefined;
  clearTimeout(graceTimer);
  return job;
}

function abort(job: Job): void {
  job.reject(job.signal?.reason);
  queue = queue.filter((other) => other !== job);
  if (job !== running) return;
  clearTimeout(graceTimer);
  graceTimer = setTimeout(restart, job.reportsProgress ? GRACE_MS.long : GRACE_MS.short);
}
