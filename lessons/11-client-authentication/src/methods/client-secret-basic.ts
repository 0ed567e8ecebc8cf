import type { ClientCredentials } from "@oauth-lessons/server-utils";
import type { Authenticate } from "../proof.ts";

/** The secret itself, in a header. Every server must support this one (RFC 6749 §2.3.1). */
export function clientSecretBasic({ client_id, client_secret }: ClientCredentials): Authenticate {
  // The server form-decodes both halves. Sent as it is, a + in the secret would arrive as a space.
  const pair = `${encodeURIComponent(client_id)}:${encodeURIComponent(client_secret)}`;
  return () => ({ headers: { Authorization: `Basic ${btoa(pair)}` } });
}
