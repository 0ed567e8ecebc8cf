import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { generateKeyPair } from "@oauth-lessons/jwt-utils";
import { afterAll, expect, test } from "vitest";
import { readSettings } from "../src/settings.ts";

const root = fs.mkdtempSync(join(tmpdir(), "clés de test "));
const account = { DEMO_USERNAME: "user", DEMO_PASSWORD: "password" };
const pkcs8 = { type: "pkcs8", format: "pem" };
const spki = { type: "spki", format: "pem" };
const pair = generateKeyPair("ES256");
const PRIVATE_KEY = pair.privateKey.export(pkcs8);
const PUBLIC_KEY = pair.publicKey.export(spki);
const encrypted = pair.privateKey.export({ ...pkcs8, cipher: "aes-256-cbc", passphrase: "pass" });
const keypair = (...args) =>
  spawnSync(process.execPath, ["--import", "tsx", "src/keypair.ts", ...args], { encoding: "utf8" });

afterAll(() => fs.rmSync(root, { recursive: true }));

test.each(["RS256", "es256"])("keypair %s writes a pair that the server loads", (algorithm) => {
  const { stdout } = keypair(algorithm, join(root, algorithm));
  const env = Object.fromEntries([...stdout.matchAll(/^(\w+)=(.*)$/gm)].map((it) => it.slice(1)));
  expect(readSettings({ ...account, ...env }).algorithm).toBe(algorithm.toUpperCase());
  expect(fs.readFileSync(env.PRIVATE_KEY_PATH, "utf8")).toMatch(/^-----BEGIN PRIVATE KEY-----/);
  if (process.platform !== "win32") expect(fs.statSync(env.PRIVATE_KEY_PATH).mode & 0o077).toBe(0);
});

test.each(["private.pem", "public.pem"])("keypair writes nothing beside an old %s", (name) => {
  const folder = fs.mkdtempSync(join(root, "old"));
  fs.writeFileSync(join(folder, name), "old");
  expect(keypair("ES256", folder)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("exists"),
  });
  expect(fs.readdirSync(folder)).toEqual([name]);
  expect(fs.readFileSync(join(folder, name), "utf8")).toBe("old");
});

test("keypair explains an algorithm that it does not know", () => {
  expect(keypair("HS256", root).stderr).toContain("Usage");
});

test("a key loads from one quoted line, and from a UTF-16 file", () => {
  const path = join(root, "utf16.pem");
  fs.writeFileSync(path, `\ufeff${PUBLIC_KEY.replaceAll("\n", "\r\n")}`, "utf16le");
  const env = { ...account, PRIVATE_KEY: JSON.stringify(PRIVATE_KEY), PUBLIC_KEY_PATH: path };
  expect(readSettings(env).algorithm).toBe("ES256");
});

test.each([
  [/Set SECRET, or PRIVATE_KEY_PATH/, {}],
  [/SECRET: .*too short for HS256.*randomBytes/, { SECRET: "secret" }],
  [/SECRET: .*not a shared secret/, { SECRET: PUBLIC_KEY }],
  [/SECRET and PUBLIC_KEY are set/, { SECRET: "x".repeat(32), PUBLIC_KEY }],
  [/both set/, { PRIVATE_KEY, PRIVATE_KEY_PATH: "private.pem" }],
  [/PRIVATE_KEY: This is a public key.*keypair/, { PRIVATE_KEY: PUBLIC_KEY, PUBLIC_KEY }],
  [/PUBLIC_KEY: This is a private key.*keypair/, { PUBLIC_KEY: PRIVATE_KEY }],
  [/SSH key.*keypair/, { PRIVATE_KEY: "-----BEGIN OPENSSH PRIVATE KEY-----" }],
  [/passphrase.*keypair/, { PRIVATE_KEY: encrypted }],
  [
    /not match.*keypair/,
    { PRIVATE_KEY, PUBLIC_KEY: generateKeyPair("ES256").publicKey.export(spki) },
  ],
  [/missing.pem cannot be read/, { PRIVATE_KEY_PATH: "missing.pem" }],
  [/a key, not a path/, { PRIVATE_KEY_PATH: PRIVATE_KEY }],
  [/Did you mean PRIVATE_KEY\?/, { PRIVATEKEY: PRIVATE_KEY, PUBLIC_KEY }],
  [/DEMO_PASSWORD.*TOKEN_TTL.*SECRET/s, { DEMO_PASSWORD: "", TOKEN_TTL: "-5", SECRET: "secret" }],
])("the start is refused with %s, and no key is printed", (words, env) => {
  const start = () => readSettings({ ...account, ...env });
  expect(start).toThrow(words);
  expect(start).not.toThrow(PRIVATE_KEY.split("\n")[1]);
});
