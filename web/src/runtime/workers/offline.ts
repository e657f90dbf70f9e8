// The service worker. It belongs to one build, and takes over only once it holds every file of that build.
declare const self: ServiceWorkerGlobalScope;
/** Written in front of this script by the build: each file's path and hash. */
declare const RELEASE: { build: string; files: Record<string, string> };

const SCOPE = self.registration.scope;
// Caches are shared by an origin, which may host several copies of the app.
const PREFIX = `betoncheck ${SCOPE} `;
const CACHE = PREFIX + RELEASE.build;

/** An asset is named after its content, so a copy from any cache is the right one. */
const isAsset = (path: string) => path.startsWith("assets/");

async function download(path: string, integrity: string): Promise<Response> {
  // The browser's cache spares a first visit a second download; the hash refuses a stale or partial copy.
  const response = await fetch(SCOPE + path, { integrity, cache: "force-cache" }).catch(() =>
    fetch(SCOPE + path, { integrity, cache: "reload" }),
  );
  if (!response.ok) throw new Error(`${path}: status ${response.status}`);
  // A copy, since a response that was redirected may not answer a navigation.
  const headers = { "Content-Type": response.headers.get("Content-Type") ?? "" };
  return new Response(await response.arrayBuffer(), { headers });
}

/** Stores the files that the cache lacks. An attempt that is cut off keeps those it has for the next. */
async function store(): Promise<void> {
  const cache = await caches.open(CACHE);
  const storing = Object.entries(RELEASE.files).map(async ([path, integrity]) => {
    if (await cache.match(SCOPE + path)) return;
    const kept = isAsset(path) ? await caches.match(SCOPE + path) : undefined;
    await cache.put(SCOPE + path, kept ?? (await download(path, integrity)));
  });
  await Promise.allSettled(storing);
  await Promise.all(storing);
}

/** Other builds stay while another tab may be running one, or one is on its way. */
async function removeOtherBuilds(): Promise<void> {
  const tabs = await self.clients.matchAll({ type: "window" });
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  if (tabs.length > 1 || self.registration.installing || self.registration.waiting) return;
  await Promise.all(others.map((name) => caches.delete(name)));
}

async function answer(request: Request, path: string): Promise<Response> {
  const kept = await caches.match(SCOPE + path, isAsset(path) ? {} : { cacheName: CACHE });
  return kept ?? fetch(request);
}

self.addEventListener("install", (event) => event.waitUntil(store()));
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));

self.addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  const url = origin + pathname;
  if (event.request.method !== "GET" || !url.startsWith(SCOPE)) return;
  const path = url.slice(SCOPE.length) || "index.html";
  if (isAsset(path) || Object.hasOwn(RELEASE.files, path)) event.respondWith(answer(event.request, path));
  if (path === "index.html") event.waitUntil(removeOtherBuilds());
});

/** Says whether the build is complete, after fetching again whatever the browser has evicted. */
async function describe(port: MessagePort | undefined): Promise<void> {
  const complete = await store().then(
    () => true,
    () => false,
  );
  port?.postMessage({ build: RELEASE.build, complete });
}

self.addEventListener("message", (event) => {
  event.waitUntil(event.data === "activate" ? self.skipWaiting() : describe(event.ports[0]));
});

export {};
