// Serves the editor from a cache. Workbox's precache is not used, as it deletes the previous version's
// files on activation, from under the tabs that still run it.
import type { Order } from './orders';

interface Extendable extends Event {
  waitUntil(work: Promise<unknown>): void;
}

interface Events {
  install: Extendable;
  activate: Extendable;
  message: Extendable & MessageEvent<Order>;
  fetch: Extendable & { readonly request: Request; respondWith(response: Promise<Response>): void };
}

/** TypeScript's own types for workers cannot be loaded beside those for the DOM. */
declare const self: {
  /** Put in by the build. A file whose name holds its hash has no revision. */
  readonly __WB_MANIFEST: readonly { readonly url: string; readonly revision: string | null }[];
  readonly registration: ServiceWorkerRegistration;
  readonly clients: {
    claim(): Promise<void>;
    matchAll(options: { includeUncontrolled: boolean }): Promise<{ readonly url: string }[]>;
  };
  skipWaiting(): Promise<void>;
  addEventListener<T extends keyof Events>(type: T, listener: (event: Events[T]) => void): void;
};

const { scope } = self.registration;

/** One for each folder that hosts the editor. All versions share it, so an update fetches only what changed. */
const CACHE = `faultline ${scope}`;

/** Each file of this version: its address, and its key in the cache. */
const FILES = new Map(
  self.__WB_MANIFEST.map(({ url, revision }) => {
    const address = new URL(url, scope).href;
    return [address, revision ? `${address}?revision=${revision}` : address];
  }),
);

async function store(cache: Cache, address: string, key: string): Promise<void> {
  // The browser may have a hashed file already, such as Z3. Any other that it has may be out of date.
  const response = await fetch(address, { cache: key === address ? 'default' : 'no-cache' });
  // Some hosts answer for a missing file with their front page.
  const isPage = response.headers.get('content-type')?.startsWith('text/html') === true;
  if (!response.ok || (isPage && !address.endsWith('.html'))) throw new Error(`${address} is missing.`);
  // A navigation may not be answered by a response that was redirected, as `index.html` often is.
  await cache.put(key, response.redirected ? new Response(response.body, response) : response);
}

async function fill(): Promise<void> {
  const cache = await caches.open(CACHE);
  const present = new Set((await cache.keys()).map(({ url }) => url));
  const missing = [...FILES].filter(([, key]) => !present.has(key));
  await Promise.all(missing.map(([address, key]) => store(cache, address, key)));
}

/** Deletes the files of other versions, once a tab that has just started is the only one. */
async function tidy(): Promise<void> {
  const cache = await caches.open(CACHE);
  const keys = await cache.keys();
  const tabs = await self.clients.matchAll({ includeUncontrolled: true });
  const { installing, waiting } = self.registration;
  if (installing || waiting || tabs.filter(({ url }) => url.startsWith(scope)).length > 1) return;
  const wanted = new Set(FILES.values());
  await Promise.all(keys.filter(({ url }) => !wanted.has(url)).map((key) => cache.delete(key)));
}

async function obey(order: Order): Promise<void> {
  if (order === 'take over') return self.skipWaiting();
  return order === 'tidy' ? tidy() : fill();
}

async function respond(request: Request, key: string): Promise<Response> {
  const cached = await caches.match(key, { cacheName: CACHE, ignoreVary: true }).catch(() => undefined);
  return cached ?? fetch(request);
}

self.addEventListener('install', (event) => event.waitUntil(fill()));

self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

self.addEventListener('message', (event) => {
  const reply = (done: boolean): void => event.ports[0]?.postMessage(done);
  event.waitUntil(
    obey(event.data).then(
      () => reply(true),
      () => reply(false),
    ),
  );
});

// Only the build's own files are ever stored. All else, such as `opened/…`, is left to the network.
self.addEventListener('fetch', (event) => {
  const { origin, pathname } = new URL(event.request.url);
  const address = origin + pathname === scope ? `${scope}index.html` : origin + pathname;
  const key = FILES.get(address) ?? (address.startsWith(`${scope}assets/`) ? address : undefined);
  if (key !== undefined && event.request.method === 'GET') event.respondWith(respond(event.request, key));
});
