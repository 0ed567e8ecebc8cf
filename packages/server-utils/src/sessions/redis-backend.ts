import { setTimeout as sleep } from "node:timers/promises";
import { connectRedis } from "../redis.ts";
import { randomToken } from "../secrets.ts";
import type { Backend } from "./backend.ts";
import { takeTurns } from "./memory-backend.ts";

// Longer than a call to the provider may take. It frees the lock of a process that died.
const LOCK_MS = 20_000;
const UNLOCK_IF_OURS = `if redis.call("get", KEYS[1]) == ARGV[1] then redis.call("del", KEYS[1]) end`;

export function redisBackend({ url, prefix }: { url: string; prefix: string }): Backend {
  const redis = connectRedis(url);
  const inTurn = takeTurns();

  async function holding<Result>(key: string, work: () => Promise<Result>): Promise<Result> {
    const holder = randomToken();
    const options = { condition: "NX", expiration: { type: "PX", value: LOCK_MS } } as const;
    while (!(await redis.run((client) => client.set(key, holder, options)))) await sleep(25);
    try {
      return await work();
    } finally {
      const unlock = { keys: [key], arguments: [holder] };
      // If this fails the lock expires by itself, and the work's own result matters more.
      await redis.run((client) => client.eval(UNLOCK_IF_OURS, unlock)).catch(() => {});
    }
  }

  return {
    get: async (key) => (await redis.run((client) => client.get(prefix + key))) ?? undefined,
    async set(key, value, { forMs }) {
      const expiration = { type: "PX", value: forMs } as const;
      await redis.run((client) => client.set(prefix + key, value, { expiration }));
    },
    async delete(key) {
      await redis.run((client) => client.del(prefix + key));
    },
    lock: (key, work) => inTurn(key, () => holding(`${prefix}lock:${key}`, work)),
  };
}
