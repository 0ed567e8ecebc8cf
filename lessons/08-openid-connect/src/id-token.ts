import { type Claims, TokenError } from "@oauth-lessons/jwt-utils";
import { HttpError } from "@oauth-lessons/server-utils";
import type { Issuer } from "./issuer.ts";

/** It was issued a moment ago, so this only has to allow for clocks that differ. */
const MAX_AGE_SECONDS = 300;

export interface Identity {
  sub: string;
  iat: number;
  /** The issuer's own session, where it names one. */
  sid?: string | undefined;
}

interface Expected {
  issuer: Issuer;
  clientId: string;
  nonce: string;
}

/** OpenID Connect Core §3.1.3.7. */
export async function verifyIdToken(
  id_token: string,
  { issuer, clientId, nonce }: Expected,
): Promise<Claims & Identity> {
  // The signature and its algorithm, then `iss`, `aud` and `exp`.
  const claims = await issuer.verify(id_token, ["sub", "iat"]).catch((error: unknown) => {
    throw error instanceof TokenError ? refuse(error.message) : error;
  });
  const { sub = "", iat = 0, aud, azp, sid } = claims;

  // A token may list us among its audiences, and still have been asked for by another client.
  const shared = Array.isArray(aud) && aud.length > 1;
  if ((shared || azp !== undefined) && azp !== clientId) {
    throw refuse("Its authorized party (azp) is not this client.");
  }
  // A genuine token from any other login does not hold this login's nonce.
  if (claims.nonce !== nonce) throw refuse("Its nonce is not the one that this login sent.");

  const age = Math.round(Date.now() / 1000 - iat);
  if (Math.abs(age) > MAX_AGE_SECONDS) {
    throw refuse(
      `Its issue time (iat) is ${Math.abs(age)} s from now. Check this machine's clock.`,
    );
  }
  return { ...claims, sub, iat, sid: typeof sid === "string" ? sid : undefined };
}

function refuse(reason: string): HttpError {
  const description = `The ID token was refused. ${reason}`;
  return new HttpError({ status: 502, code: "invalid_id_token", description });
}
