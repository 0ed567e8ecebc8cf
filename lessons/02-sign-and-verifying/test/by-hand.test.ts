import { createHmac } from "node:crypto";
import { parseSecret, signToken } from "@oauth-lessons/jwt-utils";
import { expect, test } from "vitest";

test("an HS256 token is two pieces of JSON and an HMAC of them", () => {
  const secret = "a secret of thirty-two bytes or more";
  const now = 1_800_000_000;
  const encode = (json) => Buffer.from(JSON.stringify(json)).toString("base64url");

  const header = encode({ alg: "HS256", typ: "JWT" });
  const payload = encode({ sub: "demo", iat: now, exp: now + 900 });
  const signature = createHmac("sha256", secret).update(`${header}.${payload}`).digest("base64url");

  const options = { key: parseSecret(secret), algorithm: "HS256", expiresIn: 900, now };
  expect(signToken({ sub: "demo" }, options)).toBe(`${header}.${payload}.${signature}`);
});
