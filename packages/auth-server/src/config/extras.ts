import { z } from "zod";

/** Names that a JWT, a token reply or an introspection reply already gives a meaning. */
const REGISTERED = new Set([
  ...["iss", "sub", "aud", "exp", "nbf", "iat", "jti", "client_id", "scope", "cnf", "azp", "sid"],
  ...["auth_time", "acr", "amr", "act", "nonce", "at_hash", "events", "authorization_details"],
  ...["access_token", "token_type", "expires_in", "refresh_token", "id_token", "issued_token_type"],
  ...["active", "username", "error", "error_description", "error_uri"],
]);

const members = z.record(z.string(), z.json()).superRefine((value, context) => {
  for (const name of Object.keys(value).filter((key) => REGISTERED.has(key))) {
    context.addIssue({
      code: "custom",
      path: [name],
      message: "is registered; the server sets it",
    });
  }
});

/** What an access token carries besides the registered claims. */
export const extrasSchema = z.strictObject({
  /** In the JWT and in introspection. */
  claims: members.optional(),
  /** There, and in the token reply too. */
  visible: members.optional(),
  /** Only in introspection, and only for a client registered as the token's API. */
  hidden: members.optional(),
});

export type Extras = z.output<typeof extrasSchema>;

/** Objects merge at every depth. For anything else, the later value wins. */
export function mergeExtras(...layers: (Extras | undefined)[]): Extras {
  return layers.reduce<Extras>((merged, layer) => merge(merged, layer ?? {}) as Extras, {});
}

function merge(base: unknown, over: unknown): unknown {
  if (!isObject(base) || !isObject(over)) return over;
  const merged = new Map(Object.entries(base));
  for (const [name, value] of Object.entries(over)) {
    if (value !== undefined) merged.set(name, merge(merged.get(name), value));
  }
  return Object.fromEntries(merged);
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
