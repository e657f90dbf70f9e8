// The worker that runs Python. It fetches and unpacks its own files, while the page draws the form.
import type { Lockfile } from "pyodide";
import { type Cause, Failure } from "../failure";
import type { FromWorker, ToWorker } from "../protocol";
import { type Bytes, scriptUrl, unpack } from "../unpack";

type StartMessage = Extract<ToWorker, { type: "start" }>;
type Handle = (request: string, progress: (done: number, total: number) => void) => string;

const INDEX_URL = "memory://pyodide/";
const WHEEL_PATH = "/lib/betoncheck.zip";
const GC_THRESHOLD = 50_000;
const PROGRESS_INTERVAL_MS = 100;

const post = (message: FromWorker) => postMessage(message);

function fail(error: unknown): void {
  const { cause, message } = Failure.from(error, "crashed");
  // The last line of a Python traceback is the error itself.
  post({ type: "failed", cause, detail: message.trim().split("\n").at(-1) ?? "" });
}

/** Posts progress at most every so often, since the page redraws for each message. */
function throttled(): (message: FromWorker) => void {
  let posted = Number.NEGATIVE_INFINITY;
  return (message) => {
    if (performance.now() - posted < PROGRESS_INTERVAL_MS) return;
    posted = performance.now();
    post(message);
  };
}

async function fetchParts({ sources, cache }: StartMessage) {
  const report = throttled();
  let bytes = 0;
  const onBytes = (count: number) => {
    bytes += count;
    report({ type: "downloaded", bytes });
  };
  const read = async (name: keyof typeof sources) => {
    const content = await unpack(name, sources[name], { cache, onBytes });
    if (bytes) post({ type: "downloaded", bytes });
    return content;
  };
  const script: Promise<typeof import("./pyodide")> = scriptUrl("pyodide", sources.pyodide, cache)
    .then((url) => import(url))
    .catch(failsAs("missing"));
  const compiled = read("wasm")
    .then((wasm) => WebAssembly.compile(wasm))
    .catch(failsAs("unsupported"));
  return Promise.all([script, compiled, read("stdlib"), read("wheel")]);
}

function failsAs(cause: Cause): (error: unknown) => never {
  return (error) => {
    throw Failure.from(error, cause);
  };
}

/** Pyodide fetches its two large files itself, and waits for ever if WebAssembly does not start. */
function supply(module: WebAssembly.Module, stdlib: Bytes): Promise<never> {
  self.fetch = async (url) => new Response(String(url).endsWith(".wasm") ? null : stdlib);
  return new Promise((_, reject) => {
    WebAssembly.instantiateStreaming = async (_, imports) => {
      const instance = WebAssembly.instantiate(module, imports);
      instance.catch((error) => reject(Failure.from(error, "unsupported")));
      return { module, instance: await instance };
    };
  });
}

async function startPython(message: StartMessage): Promise<Handle> {
  const [{ loadPyodide, createPyodideModule, info }, module, stdlib, archive] = await fetchParts(message);
  post({ type: "starting", fraction: 0.2 });
  const lockFileContents = { info, packages: {} } as Lockfile;
  const pyodide = await Promise.race([
    supply(module, stdlib),
    loadPyodide({ indexURL: INDEX_URL, lockFileContents, createPyodideModule }),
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

let handle: Handle;

async function receive(message: ToWorker): Promise<void> {
  if (message.type === "start") {
    handle = await startPython(message);
    post({ type: "ready" });
  } else {
    const report = throttled();
    const reply = handle(message.request, (done, total) => report({ type: "progress", done, total }));
    post({ type: "reply", reply });
  }
}

addEventListener("message", ({ data }) => receive(data).catch(fail));
