import { TokenError } from "@oauth-lessons/jwt-utils";
import { HttpError, sha256 } from "@oauth-lessons/server-utils";
import { type Backend, SESSION_MS } from "@oauth-lessons/server-utils/sessions";
import { z } from "zod";
import type { Identity } from "./id-token.ts";
import type { Issuer } from "./issuer.ts";

// The same key signs ID tokens, which users get to see. The event and the absent nonce are what
// keep one from being posted here (Back-Channel Logout §2.6).
const logoutClaims = z.object({
  events: z.object({ "http://schemas.openid.net/event/backchannel-logout": z.object({}) }),
  nonce: z.never().optional(),
  iat: z.number(),
  sid: z.string().optional(),
  sub: z.string().optional(),
});

/** No cookie comes with this request, so we cannot find the session. We leave a note for it. */
export async function noteLogout(
  logout_token: unknown,
  issuer: Issuer,
  store: Backend,
): Promise<void> {
  if (typeof logout_token !== "string") throw refuse("Send one logout_token, in a form.");
  const verified = await issuer.verify(logout_token, ["iat", "jti"]).catch((error: unknown) => {
    throw error instanceof TokenError ? refuse(error.message) : error;
  });
  const { data } = logoutClaims.safeParse(verified);
  if (!data) throw refuse("This is not a logout token: it needs the logout event, and no nonce.");
  if (!data.sid && !data.sub)
    throw refuse("The token names neither a session (sid) nor a user (sub).");

  // With no `sid`, all of the user's sessions end.
  const key = data.sid ? noteKey("sid", data.sid) : noteKey("sub", data.sub);
  await store.lock(key, async () => {
    const latest = Math.max(data.iat, Number((await store.get(key)) ?? 0));
    await store.set(key, String(latest), { forMs: SESSION_MS, anonymous: false });
  });
}

/** A note ends only the logins made before it, so a replayed token cannot end a later one. */
export async function wasLoggedOut({ sid, sub, iat }: Identity, store: Backend): Promise<boolean> {
  const notes = await Promise.all([store.get(noteKey("sid", sid)), store.get(noteKey("sub", sub))]);
  return notes.some((loggedOutAt) => loggedOutAt !== undefined && Number(loggedOutAt) >= iat);
}

function noteKey(claim: "sid" | "sub", value = ""): string {
  return `logout:${claim}:${sha256(value)}`;
}

function refuse(description: string): HttpError {
  return new HttpError({ status: 400, code: "invalid_request", description });
}
