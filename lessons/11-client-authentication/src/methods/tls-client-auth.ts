import { createHash, X509Certificate } from "node:crypto";
import { Agent } from "node:https";
import { fetchThrough } from "../fetch-through.ts";
import type { Authenticate } from "../proof.ts";

interface Options {
  client_id: string;
  /** The client's certificate and its private key, as PEM. */
  cert: string;
  key: string;
  /** Who signed the server's certificate, when that is not a public authority. */
  ca?: string | undefined;
}

/** The TLS handshake is the proof. The request only says which client to expect (RFC 8705 §2). */
export function tlsClientAuth({ client_id, cert, key, ca }: Options): Authenticate {
  // Mutual: we check the server's certificate too. An unknown authority goes in `ca`.
  const agent = new Agent({ cert, key, ca, rejectUnauthorized: true });
  const thumbprint = createHash("sha256").update(new X509Certificate(cert).raw).digest("base64url");
  return () => ({ params: { client_id }, tls: { fetch: fetchThrough(agent), thumbprint } });
}
