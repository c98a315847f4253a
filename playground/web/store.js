// Keeps the work in this browser. Where storage is refused or full, the page works without it.

const STORE = "work";

function done(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

let database;

async function store(mode) {
  if (!database) {
    const request = indexedDB.open("pixel-dsl-playground");
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    database = done(request);
  }
  return (await database).transaction(STORE, mode).objectStore(STORE);
}

/** Resolves to whether it was kept. */
export function keep(key, work) {
  return store("readwrite").then((it) => done(it.put(work, key))).then(() => true, () => false);
}

/** Resolves to nothing if there is no such work. */
export function recall(key) {
  return store("readonly").then((it) => done(it.get(key))).catch(() => undefined);
}
