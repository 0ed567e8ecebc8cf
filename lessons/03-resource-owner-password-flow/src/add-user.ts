// The `add-user` command: adds one user, with a hashed password, to the file at USERS_PATH.
import { existsSync, mkdirSync, renameSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import {
  askNewPassword,
  exitOnSettingsError,
  hashPassword,
  loadEnv,
  SettingsError,
} from "@oauth-lessons/server-utils";
import { DEFAULT_USERS_PATH, readUsers, userSchema } from "./users.ts";

function fail(problem: string): never {
  throw new SettingsError([problem]);
}

try {
  const [username, role = "user", ...extra] = process.argv.slice(2).filter((it) => it !== "--");
  const { data: user } = userSchema
    .omit({ password_hash: true })
    .safeParse({ username, name: username, role });
  if (!user || username?.startsWith("-") || extra.length > 0) {
    fail("Usage: add-user <username> [user|admin]");
  }

  const path = loadEnv().USERS_PATH ?? DEFAULT_USERS_PATH;
  const users = existsSync(path) ? readUsers(path) : [];
  if (users.some((it) => it.username === user.username)) fail(`${path} already has ${username}.`);

  const password = await askNewPassword();
  users.push({ ...user, password_hash: await hashPassword(password) });

  // Written beside the file and then moved, so that an interruption cannot lose the other users.
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.new`, `${JSON.stringify(users, null, 2)}\n`, { mode: 0o600 });
  renameSync(`${path}.new`, path);
  console.log(`Added ${username} to ${path}. The server reads that file when it starts.`);
} catch (error) {
  exitOnSettingsError(error);
}
