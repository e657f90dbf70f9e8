// The life of one Python worker: its start, its calls, and the watch kept on it.
import { cacheMode, downloadSize, isSingleFile, source, text } from "./assets";
import { Failure } from "./failure";
import type { FromWorker, ToWorker } from "./protocol";
import { scriptUrl } from "./unpack";
import { Watchdog } from "./watchdog";

export interface Listener {
  loading(phase: "download" | "python", fraction: number): void;
  ready(): void;
  progress(done: number, total: number): void;
  reply(reply: string): void;
  failed(failure: Failure): void;
}

/** The part of the progress bar that the download takes. */
const DOWNLOAD_SHARE = isSingleFile ? 0 : 0.8;

const DOWNLOAD_BYTES = downloadSize("wasm") + downloadSize("stdlib") + downloadSize("wheel");

async function workerUrl(): Promise<string> {
  if (!isSingleFile) return scriptUrl("worker", source("worker"), cacheMode());
  // A page on file:// can start a module worker only from a data: URL.
  return `data:text/javascript;charset=utf-8,${encodeURIComponent(await text("worker"))}`;
}

export class Session {
  private worker: Worker | undefined;
  private ended = false;
  private downloading = !isSingleFile;
  private readonly watchdog = new Watchdog(() =>
    this.fail(this.downloading ? new Failure("missing", "stalled") : new Failure("hung", "")),
  );

  constructor(private readonly listener: Listener) {
    this.watchdog.feed();
    this.begin().catch((error) => this.fail(Failure.from(error, "crashed")));
  }

  send(request: string): void {
    this.watchdog.feed();
    this.post({ type: "call", request });
  }

  end(): void {
    this.ended = true;
    this.watchdog.stop();
    this.worker?.terminate();
  }

  private async begin(): Promise<void> {
    const lacking = ["WebAssembly", "Worker"].find((name) => !Reflect.get(window, name));
    if (lacking) throw new Failure("unsupported", lacking);
    const url = await workerUrl();
    if (this.ended) return;
    this.worker = new Worker(url, { type: "module" });
    this.worker.onmessage = ({ data }) => this.receive(data);
    this.worker.onerror = (event) => {
      event.preventDefault();
      // A script that could not be fetched or parsed gives an event without a message.
      this.fail(new Failure(event.message ? "crashed" : "missing", event.message || "worker"));
    };
    const sources = {
      pyodide: source("pyodide"),
      wasm: source("wasm"),
      stdlib: source("stdlib"),
      wheel: source("wheel"),
    };
    this.post({ type: "start", sources, cache: cacheMode() });
  }

  private receive(message: FromWorker): void {
    if (this.ended) return;
    if (message.type === "ready" || message.type === "reply") this.watchdog.stop();
    else this.watchdog.feed();
    switch (message.type) {
      case "downloaded":
        this.listener.loading("download", DOWNLOAD_SHARE * Math.min(message.bytes / DOWNLOAD_BYTES, 1));
        break;
      case "starting":
        this.downloading = false;
        this.listener.loading("python", DOWNLOAD_SHARE + (1 - DOWNLOAD_SHARE) * message.fraction);
        break;
      case "ready":
        this.listener.ready();
        break;
      case "progress":
        this.listener.progress(message.done, message.total);
        break;
      case "reply":
        this.listener.reply(message.reply);
        break;
      case "failed":
        this.fail(new Failure(message.cause, message.detail));
    }
  }

  private post(message: ToWorker): void {
    this.worker?.postMessage(message);
  }

  private fail(failure: Failure): void {
    if (!this.ended) this.listener.failed(failure);
  }
}
