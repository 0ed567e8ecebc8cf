import type { Context } from "../context.ts";
import type { StoredRecord } from "../records.ts";
import type { Listed, Store } from "../store/store.ts";
import { TOKEN_KINDS, type Token, type Tokens } from "../tokens.ts";
import type { ListQuery } from "./requests.ts";

const BATCH = 1000;

/** All about a token but its value, which the server does not keep. */
export function describeToken(token: Token): object {
  const { jti, kind, digest, clientId, accountId, scope, aud, iat, exp, extra } = token;
  return {
    jti,
    type: kind === "RefreshToken" ? "refresh_token" : "access_token",
    format: digest ? "jwt" : "opaque",
    ...{ client_id: clientId, sub: accountId ?? clientId, scope, aud, iat, exp },
    ...extra?.custom,
  };
}

/** A cursor names a place and not a count, so tokens that end between two pages shift nothing. */
export async function listTokens(
  { store }: Context,
  tokens: Tokens,
  { limit, cursor = "0.", client_id, sub }: ListQuery,
): Promise<{ tokens: object[]; next_cursor: string | null }> {
  const page: object[] = [];
  let last = "";
  for await (const [token, place] of walk(store, cursor)) {
    if (client_id && token.clientId !== client_id) continue;
    if (sub && (token.accountId ?? token.clientId) !== sub) continue;
    if (!(await tokens.isActive(token))) continue;
    if (page.length === limit) return { tokens: page, next_cursor: last };
    page.push(describeToken(token));
    last = place;
  }
  return { tokens: page, next_cursor: null };
}

async function* walk(store: Store, cursor: string): AsyncGenerator<[Token, string]> {
  const first = Number(cursor[0]);
  for (const [index, kind] of [...TOKEN_KINDS.entries()].slice(first)) {
    let after: string | undefined = index === first ? cursor.slice(2) : "";
    while (after !== undefined) {
      const batch: Listed<StoredRecord>[] = await store.list(kind, { after, limit: BATCH });
      for (const { id, value, cursor } of batch)
        yield [{ ...value, kind, jti: id }, `${index}.${cursor}`];
      after = batch.at(-1)?.cursor;
    }
  }
}
