import { randomUUID } from "node:crypto";
import { type SignOptions, signToken } from "@oauth-lessons/jwt-utils";
import type { Proof } from "./proof.ts";

export interface AssertionOptions {
  client_id: string;
  /** The issuer's identifier. */
  audience: string;
}

/** A JWT in which a client says "this is me", to one server, once, for a minute (RFC 7523 §3). */
export function signAssertion(
  { client_id, audience }: AssertionOptions,
  signing: Pick<SignOptions, "key" | "algorithm" | "kid">,
): Proof {
  // The server remembers `jti`, so a copy is worth nothing. `aud` comes from our own settings and
  // never from metadata, where a hostile server could name another and spend the assertion there.
  const claims = { iss: client_id, sub: client_id, aud: audience, jti: randomUUID() };
  return {
    params: {
      client_id,
      client_assertion_type: "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
      client_assertion: signToken(claims, { ...signing, expiresIn: 60 }),
    },
  };
}
