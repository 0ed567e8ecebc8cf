import { createPrivateKey, generateKeyPair, type JsonWebKey } from "node:crypto";
import { promisify } from "node:util";
import { sha256 } from "@oauth-lessons/server-utils";

export type Algorithm = "RS256" | "ES256";

/** A private key as a JWK. */
export interface SigningKey extends JsonWebKey {
  kid: string;
  alg: Algorithm;
}

export interface Keys {
  /** All are published. The first of each algorithm signs. */
  signing: SigningKey[];
  /** Signs cookies and CSRF tokens. */
  cookieSecret: string;
}

const generate = promisify(generateKeyPair);

export async function generateSigningKey(alg: Algorithm): Promise<SigningKey> {
  // By way of PEM: on Node 20, exporting a freshly generated KeyObject as a JWK can deadlock.
  const privateKeyEncoding = { type: "pkcs8", format: "pem" } as const;
  const publicKeyEncoding = { type: "spki", format: "pem" } as const;
  const { privateKey } = await (alg === "RS256"
    ? generate("rsa", { modulusLength: 2048, privateKeyEncoding, publicKeyEncoding })
    : generate("ec", { namedCurve: "P-256", privateKeyEncoding, publicKeyEncoding }));
  const jwk = createPrivateKey(privateKey).export({ format: "jwk" });
  return { ...jwk, alg, kid: thumbprint(jwk) };
}

/** RFC 7638: the hash of the required public members, in alphabetical order. */
function thumbprint({ crv, e, kty, n, x, y }: JsonWebKey): string {
  return sha256(JSON.stringify({ crv, e, kty, n, x, y }));
}

export function signerFor(keys: Keys, alg: Algorithm): SigningKey | undefined {
  return keys.signing.find((key) => key.alg === alg);
}
