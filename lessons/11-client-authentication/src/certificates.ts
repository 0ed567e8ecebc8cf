import { X509Certificate } from "node:crypto";
import { KeyError, parsePrivateKey } from "@oauth-lessons/jwt-utils";

const CERTIFICATE = /BEGIN CERTIFICATE-+([^-]+)-+END CERTIFICATE/g;

interface TlsFiles {
  cert: string;
  key: string;
  ca?: string | undefined;
}

/** Clean PEM, however it was pasted. A slip is named now, where a handshake would only fail. */
export function readTlsFiles({ cert, key, ca }: TlsFiles): TlsFiles {
  const chain = readCertificates("TLS_CERT", cert);
  const privateKey = parsePrivateKey(key);
  if (!chain[0]?.checkPrivateKey(privateKey)) {
    throw new KeyError(
      "mismatched_pair",
      "TLS_KEY is not the key of TLS_CERT's first certificate.",
    );
  }
  return {
    cert: chain.join(""),
    key: String(privateKey.export({ type: "pkcs8", format: "pem" })),
    ca: ca && readCertificates("TLS_CA", ca).join(""),
  };
}

function readCertificates(name: string, text: string): X509Certificate[] {
  const blocks = [...text.replace(/\\+[rn]/g, "").matchAll(CERTIFICATE)];
  try {
    const found = blocks.map(([, body = ""]) => new X509Certificate(Buffer.from(body, "base64")));
    if (found.length > 0) return found;
  } catch {
    throw new KeyError("unreadable_key", `${name} holds a damaged certificate.`);
  }
  throw new KeyError("unreadable_key", `${name} must be PEM: -----BEGIN CERTIFICATE-----.`);
}
