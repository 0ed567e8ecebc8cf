import type { ClientCredentials } from "@oauth-lessons/server-utils";
import type { Authenticate } from "../proof.ts";

/** The secret itself, in the body, where a log is less likely to know to hide it. */
export function clientSecretPost({ client_id, client_secret }: ClientCredentials): Authenticate {
  return () => ({ params: { client_id, client_secret } });
}
