import { createHash, randomUUID } from "node:crypto";
import fc from "fast-check";
import { base64url } from "jose";
import { calculatePKCECodeChallenge, randomPKCECodeVerifier } from "openid-client";
import { afterEach, expect, test, vi } from "vitest";
import { generateCodeChallenge, generateCodeVerifier, verifyCodeChallenge } from "../src/index.ts";

const seeded = { seed: 7636, numRuns: 200 };
const verifiers = fc.stringMatching(/^[A-Za-z0-9._~-]{43,128}$/, { size: "max" });
const sha256 = (text) => createHash("sha256").update(text).digest();

afterEach(() => vi.unstubAllGlobals());

test("a verifier is 32 bytes that jose can read, and never repeats", () => {
  const made = Array.from({ length: 1000 }, generateCodeVerifier);
  expect(new Set(made).size).toBe(1000);
  for (const verifier of made) {
    expect(verifier).toMatch(/^[\w-]{43}$/);
    expect(base64url.decode(verifier)).toHaveLength(32);
  }
});

test("agrees with openid-client in both directions", async () => {
  const ours = generateCodeVerifier();
  expect(await generateCodeChallenge(ours)).toBe(await calculatePKCECodeChallenge(ours));
  const theirs = randomPKCECodeVerifier();
  expect(await verifyCodeChallenge(theirs, await calculatePKCECodeChallenge(theirs))).toBe(true);
});

test("every legal verifier gives the challenge that node:crypto and jose give", () =>
  fc.assert(
    fc.asyncProperty(verifiers, async (verifier) => {
      const challenge = base64url.encode(sha256(verifier));
      expect(await generateCodeChallenge(verifier)).toBe(challenge);
      expect(await verifyCodeChallenge(verifier, challenge)).toBe(true);
    }),
    seeded,
  ));

test("no other verifier answers a challenge", () =>
  fc.assert(
    fc.asyncProperty(verifiers, verifiers, async (verifier, other) => {
      fc.pre(verifier !== other);
      expect(await verifyCodeChallenge(other, await generateCodeChallenge(verifier))).toBe(false);
    }),
    seeded,
  ));

test.each([
  ["plain base64", (verifier) => sha256(verifier).toString("base64")],
  ["hex", (verifier) => sha256(verifier).toString("hex")],
  ["padded base64url", (verifier) => `${sha256(verifier).toString("base64url")}=`],
  ["the verifier itself", (verifier) => verifier],
  ["nothing", () => undefined],
])("a challenge that is %s does not match", async (_, slip) => {
  const verifier = generateCodeVerifier();
  expect(await verifyCodeChallenge(verifier, slip(verifier))).toBe(false);
});

test.each([
  ["a UUID", randomUUID()],
  ["42 characters", "a".repeat(42)],
  ["129 characters", "a".repeat(129)],
  ["plain base64", `${"a".repeat(41)}+/=`],
  ["a trailing line break", `${"a".repeat(43)}\n`],
  ["an array", ["a".repeat(43)]],
  ["undefined", undefined],
])("%s is no verifier, even with the right hash", async (_, verifier) => {
  await expect(generateCodeChallenge(verifier)).rejects.toThrow("43 to 128 characters");
  const challenge = sha256(String(verifier)).toString("base64url");
  expect(await verifyCodeChallenge(verifier, challenge)).toBe(false);
});

test("an insecure page is told why there is no SHA-256", async () => {
  vi.stubGlobal("crypto", {});
  await expect(generateCodeChallenge("a".repeat(43))).rejects.toThrow("HTTPS or localhost");
});
