// The life of one Python worker: its downloads, its start, and the watch kept on it.
import { downloadSize, isSingleFile, scriptSource, unpacked } from "./assets";
import { Failure } from "./failure";
import { type FromWorker, PARTS, type Part, type ToWorker } from "./protocol";
import { Watchdog } from "./watchdog";

export interface Listener {
  loading(phase: "download" | "python", fraction: number): void;
  ready(): void;
  progress(done: number, total: number): void;
  reply(reply: string): void;
  failed(failure: Failure): void;
}

/** The part of the progress bar that the download takes. */
const DOWNLOAD_SHARE = isSingleFile ? 0.2 : 0.8;

// A page on file:// can start a module worker only from a data: URL. This one imports the real worker from
// its first message, and says when that listens.
const LOADER = `onmessage = ({ data }) => {
  onmessage = null;
  import(URL.createObjectURL(new Blob([data], { type: "text/javascript" }))).catch(reportError);
}`;

/** Kept so that restarting a worker needs no network. */
const downloaded = new Map<Part, Uint8Array<ArrayBuffer>>();

const totalSize = (parts: readonly Part[]) => parts.reduce((sum, name) => sum + downloadSize(name), 0);

export class Session {
  private worker: Worker | undefined;
  private readonly ended = new AbortController();
  private readonly watchdog = new Watchdog(() => this.fail(this.silence()));
  private onListening = () => {};
  private listening = false;
  private bytes = totalSize([...downloaded.keys()]);

  constructor(private readonly listener: Listener) {
    this.watchdog.feed();
    this.begin().catch((error) => this.fail(Failure.from(error, "crashed")));
  }

  send(request: string): void {
    this.watchdog.feed();
    this.post({ type: "call", request });
  }

  end(): void {
    this.ended.abort();
    this.watchdog.stop();
    this.worker?.terminate();
  }

  private async begin(): Promise<void> {
    const lacking = ["WebAssembly", "Worker"].find((name) => !Reflect.get(window, name));
    if (lacking) throw new Failure("unsupported", lacking);
    const listening = this.startWorker();
    const deliver = async (name: Part) => {
      const bytes = await this.download(name);
      await listening;
      this.post({ type: "part", name, bytes });
    };
    await Promise.all([listening, ...PARTS.map(deliver)]);
  }

  private async startWorker(): Promise<void> {
    const code = isSingleFile ? await unpacked("worker") : null;
    const url = code
      ? `data:text/javascript,${encodeURIComponent(LOADER)}`
      : (await scriptSource("worker")).url;
    if (this.ended.signal.aborted) return;
    this.worker = new Worker(url, { type: "module" });
    this.worker.onmessage = ({ data }) => this.receive(data);
    this.worker.onerror = (event) => {
      event.preventDefault();
      this.fail(new Failure(this.listening ? "crashed" : "missing", event.message || "worker"));
    };
    if (code) this.worker.postMessage(code);
    await new Promise<void>((resolve) => {
      this.onListening = resolve;
    });
  }

  private async download(name: Part): Promise<Uint8Array<ArrayBuffer>> {
    // Low priority lets the form's own files through first on a slow connection.
    const options = { signal: this.ended.signal, priority: "low", onBytes: this.count } as const;
    const part = downloaded.get(name) ?? (await unpacked(name, options));
    downloaded.set(name, part);
    return part;
  }

  private readonly count = (bytes: number): void => {
    if (this.ended.signal.aborted) return;
    this.watchdog.feed();
    this.bytes += bytes;
    this.listener.loading("download", DOWNLOAD_SHARE * Math.min(this.bytes / totalSize(PARTS), 1));
  };

  private receive(message: FromWorker): void {
    if (this.ended.signal.aborted) return;
    if (message.type === "ready" || message.type === "reply") this.watchdog.stop();
    else this.watchdog.feed();
    switch (message.type) {
      case "listening":
        this.listening = true;
        this.onListening();
        break;
      case "starting":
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

  private silence(): Failure {
    const stalled = PARTS.find((name) => !downloaded.has(name));
    return stalled ? new Failure("missing", `${stalled}: stalled`) : new Failure("hung", "");
  }

  private fail(failure: Failure): void {
    if (!this.ended.signal.aborted) this.listener.failed(failure);
  }
}
