// The `keypair` command: writes private.pem and public.pem.
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { generateKeyPair } from "@oauth-lessons/jwt-utils";

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

const [name = "RS256", folder = ".", ...extra] = process.argv.slice(2).filter((it) => it !== "--");
const algorithm = name.toUpperCase();
if ((algorithm !== "RS256" && algorithm !== "ES256") || extra.length > 0) {
  fail("Usage: keypair [RS256|ES256] [folder]");
}

const privatePath = join(folder, "private.pem");
const publicPath = join(folder, "public.pem");

// Replacing a key ends every token that it signed, and cannot be undone.
const existing = [privatePath, publicPath].find((path) => existsSync(path));
if (existing) fail(`${existing} exists, so nothing was written. Move it, or name another folder.`);

const { privateKey, publicKey } = generateKeyPair(algorithm);
try {
  mkdirSync(folder, { recursive: true });
  const forOwnerOnly = { flag: "wx", mode: 0o600 };
  writeFileSync(privatePath, privateKey.export({ type: "pkcs8", format: "pem" }), forOwnerOnly);
  writeFileSync(publicPath, publicKey.export({ type: "spki", format: "pem" }), { flag: "wx" });
} catch (error) {
  fail(`Cannot write to ${folder} (${(error as NodeJS.ErrnoException).code}).`);
}

console.log(`Wrote an ${algorithm} key pair. To use it, put these lines in .env:

PRIVATE_KEY_PATH=${privatePath}
PUBLIC_KEY_PATH=${publicPath}`);
