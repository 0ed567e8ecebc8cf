import { createHmac } from "node:crypto";
import { generateKeyPair, parseSecret } from "../src/index.ts";

export const NOW = 1_800_000_000;
export const secret = parseSecret("a secret for these tests, and long enough");
export const pairs = {
  HS256: { privateKey: secret, publicKey: secret },
  RS256: generateKeyPair("RS256"),
  ES256: generateKeyPair("ES256"),
};

export const encode = (value) => Buffer.from(JSON.stringify(value)).toString("base64url");

/** Signs anything at all, including what signToken would refuse. */
export function forge(payload, header = {}, key = secret) {
  const input = `${encode({ alg: "HS256", typ: "JWT", ...header })}.${encode(payload)}`;
  return `${input}.${createHmac("sha256", key).update(input).digest("base64url")}`;
}

export function thrown(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("Expected a refusal");
}
