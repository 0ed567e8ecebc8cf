import { LRUCache } from "lru-cache";
import type { Backend } from "./backend.ts";

const MIB = 2 ** 20;

function pool(max: number, maxSize: number): LRUCache<string, string> {
  return new LRUCache<string, string>({ max, maxSize, sizeCalculation: (value) => value.length });
}

export function memoryBackend(): Backend {
  const anonymous = pool(10_000, 16 * MIB);
  const signedIn = pool(10_000, 64 * MIB);
  const forget = (key: string): void => {
    anonymous.delete(key);
    signedIn.delete(key);
  };
  return {
    get: async (key) => signedIn.get(key) ?? anonymous.get(key),
    async set(key, value, keep) {
      forget(key);
      (keep.anonymous ? anonymous : signedIn).set(key, value, { ttl: keep.forMs });
    },
    delete: async (key) => forget(key),
    lock: takeTurns(),
  };
}

/** A queue for each key, within this process. */
export function takeTurns(): Backend["lock"] {
  const lastInLine = new Map<string, Promise<unknown>>();
  return async (key, work) => {
    const turn = (lastInLine.get(key) ?? Promise.resolve()).then(work, work);
    lastInLine.set(key, turn);
    try {
      return await turn;
    } finally {
      if (lastInLine.get(key) === turn) lastInLine.delete(key);
    }
  };
}
