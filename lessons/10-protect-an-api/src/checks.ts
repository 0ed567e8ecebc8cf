import { PUBLIC_KEY_ALGORITHMS, verifyTokenWithKeySet } from "@oauth-lessons/jwt-utils";
import { decodeHeader } from "@oauth-lessons/jwt-utils/decode";
import type { Issuer } from "./issuer.ts";
import { insufficientScope, invalidToken, unavailable } from "./refusals.ts";

export type Claims = Record<string, unknown>;

export interface TokenOptions {
  issuer: Issuer;
  /** This API's own name. A token for any other is refused. */
  audience: string;
  /** Also ask the issuer whether a JWT has been revoked. It costs a call for every request. */
  checkRevocation?: boolean;
}

// RFC 9068 §4. With the keys cached, this needs no call to anyone.
export async function checkJwt(token: string, options: TokenOptions): Promise<Claims> {
  const { issuer, audience, checkRevocation } = options;
  const claims = await verifyTokenWithKeySet(token, {
    keySet: issuer.keySet,
    algorithms: PUBLIC_KEY_ALGORITHMS,
    issuer: issuer.url,
    audience,
    typ: ["at+jwt", "JWT"],
  });

  refuseIdToken(token, claims);

  if (checkRevocation) {
    const reply = await issuer.introspect(token);
    if (!reply)
      throw unavailable("Set CLIENT_ID and CLIENT_SECRET, at an issuer that introspects.");
    if (!reply.active) throw invalidToken("The issuer says that the token is no longer active.");
  }
  return claims;
}

// An ID token has the same signer, and says only that someone logged in. Unless the header says
// `at+jwt`, the claims have to tell the two apart (RFC 8725 §3.12).
function refuseIdToken(token: string, { nonce, at_hash, c_hash, scope, scp }: Claims): void {
  const isFromLogin = (nonce ?? at_hash ?? c_hash) !== undefined;
  if (!isFromLogin && (scope ?? scp) !== undefined) return;
  if (/^(application\/)?at\+jwt$/i.test(String(decodeHeader(token).typ))) return;
  if (isFromLogin) throw invalidToken("This is an ID token. Send the access token.");
  throw insufficientScope("The token has no scope at all. Is it an ID token?");
}

// RFC 7662. An opaque token means something only to its issuer, so every request has to ask.
export async function checkOpaque(
  token: string,
  { issuer, audience }: TokenOptions,
): Promise<Claims> {
  const reply = await issuer.introspect(token);
  if (!reply) throw invalidToken("The token is not a JWT, and this API cannot introspect.");
  if (!reply.active) throw invalidToken("The token is unknown, expired or revoked.");

  // `active` is as true of another API's token, and of a refresh token.
  const { aud, iss = issuer.url, exp = Number.POSITIVE_INFINITY, token_use, token_type } = reply;
  if (![aud].flat().includes(audience))
    throw invalidToken(`The token is not for ${audience} (aud).`);
  if (/refresh|^id/i.test(String(token_use ?? token_type))) {
    throw invalidToken("This is not an access token.");
  }
  if (iss !== issuer.url) throw invalidToken("The token is from another issuer (iss).");
  if (!(Date.now() / 1000 < Number(exp))) throw invalidToken("The token has expired.");
  return reply;
}
