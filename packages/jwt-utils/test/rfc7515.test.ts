import { createSecretKey } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { createKeySet, parsePrivateKey, toPublicJwk, verifyToken } from "../src/index.ts";
import { secret, thrown } from "./helpers.ts";

const folder = process.env.JWS_VECTORS_DIR;
const read = (name) => readFileSync(join(folder, `rfc7515_${name}`), "utf8").trim();
const exp = 1300819380;

if (!folder) process.stderr.write("Skipping the RFC 7515 examples: JWS_VECTORS_DIR is not set.\n");

describe.skipIf(!folder)("RFC 7515 appendix A", () => {
  test.each([
    ["A.1", "HS256"],
    ["A.2", "RS256"],
    ["A.3", "ES256"],
  ])("%s verifies as %s until it expires", (name, alg) => {
    const jwk = read(`${name}.jwk`);
    const key =
      alg === "HS256"
        ? createSecretKey(JSON.parse(jwk).k, "base64url")
        : createKeySet({ keys: [toPublicJwk(parsePrivateKey(jwk))] }).getKey({ alg });
    const at = (now) => verifyToken(read(`${name}.jwsc`), { key, algorithms: [alg], now });
    expect(at(exp - 1)).toMatchObject({ iss: "joe", exp });
    expect(thrown(() => at(exp)).code).toBe("expired");
  });

  test("A.5 is refused as unsigned", () => {
    const options = { key: secret, algorithms: ["HS256"], now: exp - 1 };
    expect(thrown(() => verifyToken(read("A.5.jwsc"), options)).code).toBe("unsigned");
  });
});
