import { expect, test } from "vitest";
import { memoryBackend } from "../src/sessions/memory-backend.ts";

test("abandoned logins push out older abandoned logins, and nobody who is signed in", async () => {
  const backend = memoryBackend();
  const forMs = 3_600_000;
  await backend.set("user", "tokens", { forMs, anonymous: false });
  for (let n = 0; n <= 10_000; n++)
    await backend.set(`login ${n}`, "state", { forMs, anonymous: true });

  const kept = await Promise.all(["user", "login 0", "login 1"].map((key) => backend.get(key)));
  expect(kept).toEqual(["tokens", undefined, "state"]);
});

test("a lock is passed on after its holder fails", async () => {
  const { lock } = memoryBackend();
  const results = await Promise.allSettled([
    lock("k", () => Promise.reject(new Error("no"))),
    lock("k", async () => "yes"),
  ]);
  expect(results.map(({ status }) => status)).toEqual(["rejected", "fulfilled"]);
});
