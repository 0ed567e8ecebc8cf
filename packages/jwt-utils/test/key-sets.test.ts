import { once } from "node:events";
import { createServer, type Server, type ServerResponse } from "node:http";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import {
  createKeySet,
  createRemoteKeySet,
  generateKeyPair,
  type KeySet,
  signToken,
  toPublicJwk,
  verifyTokenWithKeySet,
} from "../src/index.ts";
import { forge, pairs } from "./helpers.ts";

const [first, second] = [pairs.ES256.privateKey, generateKeyPair("ES256").privateKey];
const rsa = pairs.RS256.privateKey;
const tokenFrom = (key, options = {}) => {
  const { kid, alg } = toPublicJwk(key);
  return signToken({ sub: "42" }, { key, algorithm: alg, kid, expiresIn: 86_400, ...options });
};
const noKid = { kid: undefined };

/** The subject, or the code of the refusal. */
const outcome = (token, keySet, algorithms = ["ES256", "RS256"]) =>
  verifyTokenWithKeySet(token, { keySet, algorithms }).then(
    (claims) => claims.sub,
    (error) => error.code,
  );

describe("a fixed key set", () => {
  const setOf = (...keys) => createKeySet({ keys });

  test("chooses by kid, or the sole fitting key when there is none", async () => {
    const keySet = setOf(...[first, second, rsa].map(toPublicJwk));
    expect(await outcome(tokenFrom(second), keySet)).toBe("42");
    expect(await outcome(tokenFrom(rsa, noKid), keySet)).toBe("42");
    expect(await outcome(tokenFrom(first, noKid), keySet)).toBe("ambiguous_key");
    expect(await outcome(tokenFrom(first, { kid: "other" }), keySet)).toBe("unknown_key");
    const borrowed = { kid: toPublicJwk(second).kid };
    expect(await outcome(tokenFrom(first, borrowed), keySet)).toBe("bad_signature");
  });

  test.each([
    ["meant for encryption", { use: "enc" }],
    ["not meant for verifying", { key_ops: ["encrypt"] }],
    ["meant for another algorithm", { alg: "PS256" }],
    ["published with its private half", rsa.export({ format: "jwk" })],
  ])("does not use a key %s", async (_, change) => {
    const keySet = setOf({ ...toPublicJwk(rsa), ...change });
    expect(await outcome(tokenFrom(rsa), keySet)).toBe("unknown_key");
  });

  test("passes over entries that it cannot read", async () => {
    const keySet = setOf(null, "text", { kty: "new" }, { kty: "RSA" }, toPublicJwk(first));
    expect(await outcome(tokenFrom(first), keySet)).toBe("42");
  });

  test("a published secret verifies nothing", async () => {
    const keySet = setOf(pairs.HS256.publicKey.export({ format: "jwk" }));
    expect(await outcome(forge({ exp: 9e9 }), keySet, ["HS256"])).toBe("unknown_key");
  });
});

describe("a remote key set", () => {
  let server: Server;
  let url: string;
  let keySet: KeySet;
  let reply: (res: ServerResponse) => unknown;
  let fetches: number;
  const publish = (...keys) => {
    reply = (res) => res.end(JSON.stringify({ keys: keys.map(toPublicJwk) }));
  };
  const goDown = () => {
    reply = (res) => res.writeHead(500).end();
  };
  const wait = (seconds) => vi.setSystemTime(Date.now() + seconds * 1000);
  const check = (key, options) => outcome(tokenFrom(key, options), keySet);

  beforeEach(async () => {
    vi.useFakeTimers({ toFake: ["Date"] });
    fetches = 0;
    publish(first);
    server = createServer((_, res) => {
      fetches += 1;
      reply(res);
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
    url = `http://127.0.0.1:${server.address().port}/jwks`;
    keySet = createRemoteKeySet({ url });
  });

  afterEach(() => {
    vi.useRealTimers();
    server.close().closeAllConnections();
  });

  test("concurrent and later callers share one fetch", async () => {
    const results = await Promise.all(Array.from({ length: 20 }, () => check(first)));
    wait(599);
    expect(new Set([...results, await check(first)])).toEqual(new Set(["42"]));
    expect(fetches).toBe(1);
  });

  test.each([
    ["a new kid", {}],
    ["a new key with no kid", noKid],
  ])("follows %s at once", async (_, options) => {
    await check(first, options);
    publish(second);
    expect(await check(second, options)).toBe("42");
    expect(fetches).toBe(2);
  });

  test("drops a withdrawn key when the cache ends", async () => {
    await check(first);
    publish(second);
    wait(600);
    expect(await check(first)).toBe("unknown_key");
  });

  test("made-up kids and bad signatures cause one fetch in each cool-down", async () => {
    await check(first);
    for (let i = 0; i < 20; i++) {
      expect(await check(second, { kid: `made-up-${i}` })).toBe("unknown_key");
      expect(await check(second, noKid)).toBe("bad_signature");
    }
    expect(fetches).toBe(2);
    publish(first, second);
    wait(5);
    expect(await check(second)).toBe("42");
  });

  test("a token that is refused on its face causes no fetch", async () => {
    expect(await outcome("junk", keySet)).toBe("malformed");
    expect(await outcome(forge({}), keySet)).toBe("algorithm_not_allowed");
    expect(await outcome(forge({}, { alg: "ES256", kid: {} }), keySet)).toBe("malformed");
    expect(fetches).toBe(0);
  });

  test("old keys outlast an outage for an hour, no longer, and recover", async () => {
    await check(first);
    goDown();
    wait(600);
    expect(await check(first)).toBe("42");
    expect(await check(second)).toBe("key_set_unavailable");
    expect(fetches).toBe(2);
    wait(3600);
    expect(await check(first)).toBe("key_set_unavailable");
    publish(first);
    wait(5);
    expect(await check(first)).toBe("42");
  });

  test("a known key does not wait for an issuer that is known to be down", async () => {
    keySet = createRemoteKeySet({ url, timeoutSeconds: 3600 });
    await check(first);
    goDown();
    wait(600);
    await check(first);
    reply = () => {};
    wait(5);
    expect(await check(first)).toBe("42");
  });

  test("a failing issuer is asked once in each cool-down", async () => {
    goDown();
    for (let i = 0; i < 10; i++) expect(await check(first)).toBe("key_set_unavailable");
    expect(fetches).toBe(1);
  });

  test.each([
    ["answered 404", (res) => res.writeHead(404).end()],
    ["answered 302", (res) => res.writeHead(302, { location: "/elsewhere" }).end()],
    ["not JSON", (res) => res.end("<html>")],
    ['"keys" list', (res) => res.end("{}")],
    ["limit is 100", (res) => res.end(JSON.stringify({ keys: Array(101).fill({}) }))],
    ["over 512 KiB", (res) => res.write(" ".repeat(600_000))],
    ["could not be reached", (res) => res.destroy()],
    ["in time", () => {}, 0.05],
    ["in time", (res) => res.write("{"), 0.05],
  ])("blames the issuer: %s", async (words, misbehave, timeoutSeconds = 30) => {
    reply = misbehave;
    const attempt = createRemoteKeySet({ url, timeoutSeconds }).getKey({ alg: "ES256" });
    await expect(attempt).rejects.toMatchObject({
      name: "KeySetError",
      message: expect.stringContaining(words),
    });
  });

  test.each(["http://issuer.invalid/jwks", "http://127.0.0.1.invalid/", "file:///jwks", "jwks"])(
    "refuses %s before any fetch",
    (url) => expect(() => createRemoteKeySet({ url })).toThrow("https URL"),
  );
});
