// The page's side of the service worker: offline use, and updates that wait for the user.
import { type ReadonlySignal, signal } from "@preact/signals";
import { buildId, isSingleFile } from "./assets";
import { reached } from "./status";

/** Lets the first result and its charts go first. */
const REGISTER_DELAY_MS = 1500;
const UPDATE_INTERVAL_MS = 60 * 60 * 1000;

const ready = signal(isSingleFile);
const newer = signal(false);
let registration: ServiceWorkerRegistration | undefined;

/** Whether everything is stored on this device. */
export const offlineReady: ReadonlySignal<boolean> = ready;
/** Whether another version has been downloaded in full. */
export const updateAvailable: ReadonlySignal<boolean> = newer;

/** Reloads the page as the downloaded version. Store the user's input first. */
export function applyUpdate(): void {
  const waiting = registration?.waiting;
  if (!waiting) {
    location.reload(); // another tab has switched already
    return;
  }
  waiting.addEventListener("statechange", () => waiting.state !== "installed" && location.reload());
  waiting.postMessage("activate");
}

function ask(worker: ServiceWorker): Promise<{ build: string; complete: boolean }> {
  const { port1, port2 } = new MessageChannel();
  worker.postMessage("describe", [port2]);
  return new Promise((resolve) => {
    port1.onmessage = ({ data }) => resolve(data);
  });
}

async function refresh({ active, waiting }: ServiceWorkerRegistration): Promise<void> {
  if (!active) return;
  const current = await ask(active);
  const next = waiting && (await ask(waiting));
  // A forced reload bypasses the service worker, so this page may be the waiting version already.
  if (next?.build === buildId) waiting?.postMessage("activate");
  ready.value = current.complete;
  newer.value = (next ?? current).build !== buildId;
}

async function register(): Promise<void> {
  const found = await navigator.serviceWorker.register("service-worker.js", { updateViaCache: "none" });
  const look = () => refresh(found);
  const follow = () => found.installing?.addEventListener("statechange", look);
  found.addEventListener("updatefound", follow);
  navigator.serviceWorker.addEventListener("controllerchange", look);
  registration = found;
  follow();
  look();
  await found.update();
}

/** Without a connection, or where the browser allows no service worker, the app goes on as it is. */
function lookForUpdate(): void {
  // A first installation that was cut off leaves no registration to update.
  const attempt = registration?.active ? registration.update().then(refresh) : register();
  attempt.catch(() => {});
}

async function keepUpToDate(): Promise<void> {
  if (!navigator.serviceWorker.controller) {
    await reached("ready", "failed");
    await new Promise((resolve) => setTimeout(resolve, REGISTER_DELAY_MS));
  }
  lookForUpdate();
  addEventListener("online", lookForUpdate);
  setInterval(lookForUpdate, UPDATE_INTERVAL_MS);
}

if (!isSingleFile && "serviceWorker" in navigator) keepUpToDate().catch(() => {});
