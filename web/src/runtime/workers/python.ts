// The worker that runs Python. The page hands it every byte, so it needs no network and no origin.
import { type Lockfile, loadPyodide } from "pyodide";
import createPyodideModule from "pyodide/pyodide.asm.mjs";
import { info } from "pyodide/pyodide-lock.json";
import { Failure } from "../failure";
import type { FromWorker, Part, ToWorker } from "../protocol";

type Handle = (request: string, progress: (done: number, total: number) => void) => string;

const INDEX_URL = "memory://pyodide/";
const WHEEL_PATH = "/lib/betoncheck.zip";
const GC_THRESHOLD = 50_000;
const PROGRESS_INTERVAL_MS = 50;

const post = (message: FromWorker) => postMessage(message);

function fail(error: unknown): void {
  const { cause, message } = Failure.from(error, "crashed");
  // The last line of a Python traceback is the error itself.
  post({ type: "failed", cause, detail: message.trim().split("\n").at(-1) ?? "" });
}

function receive(name: Part): Promise<Uint8Array<ArrayBuffer>> {
  return new Promise((resolve) => {
    addEventListener("message", ({ data }: MessageEvent<ToWorker>) => {
      if (data.type === "part" && data.name === name) resolve(data.bytes);
    });
  });
}

/** Pyodide fetches its two large files itself, and waits for ever if WebAssembly does not start. */
function supply(wasm: Promise<Uint8Array<ArrayBuffer>>, stdlib: Promise<Uint8Array<ArrayBuffer>>): void {
  self.fetch = async (url) => new Response(String(url).endsWith(".wasm") ? null : await stdlib);
  const compiled = wasm.then((bytes) => WebAssembly.compile(bytes));
  WebAssembly.instantiateStreaming = async (_, imports) => {
    const module = await compiled;
    return { module, instance: await WebAssembly.instantiate(module, imports).catch(unsupported) };
  };
  compiled.catch(unsupported);
}

function unsupported(error: unknown): Promise<never> {
  fail(Failure.from(error, "unsupported"));
  return new Promise(() => {});
}

async function startPython(): Promise<Handle> {
  const [wasm, stdlib, wheel] = [receive("wasm"), receive("stdlib"), receive("wheel")];
  post({ type: "listening" });
  supply(wasm, stdlib);
  const [pyodide, archive] = await Promise.all([
    loadPyodide({
      indexURL: INDEX_URL,
      lockFileContents: { info, packages: {} } as Lockfile,
      createPyodideModule,
    }),
    wheel,
    Promise.all([wasm, stdlib]).then(() => post({ type: "starting", fraction: 0.2 })),
  ]);
  post({ type: "starting", fraction: 0.7 });
  Object.assign(self, { pyodide }); // for the browser's console, the tests and the benchmark
  pyodide.FS.writeFile(WHEEL_PATH, archive);
  pyodide.pyimport("sys").path.insert(0, WHEEL_PATH);
  // Imports and calculations make many objects and few cycles, so collecting often only costs time.
  pyodide.pyimport("gc").set_threshold(GC_THRESHOLD);
  const door = pyodide.pyimport("betoncheck.worker");
  return (request, progress) => door.handle(request, progress);
}

function answer(handle: Handle, request: string): void {
  let reported = Number.NEGATIVE_INFINITY;
  const reply = handle(request, (done, total) => {
    if (done < total && performance.now() - reported < PROGRESS_INTERVAL_MS) return;
    reported = performance.now();
    post({ type: "progress", done, total });
  });
  post({ type: "reply", reply });
}

startPython().then((handle) => {
  addEventListener("message", ({ data }: MessageEvent<ToWorker>) => {
    try {
      if (data.type === "call") answer(handle, data.request);
    } catch (error) {
      fail(error);
    }
  });
  post({ type: "ready" });
}, fail);
