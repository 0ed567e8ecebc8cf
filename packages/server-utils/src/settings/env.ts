import { existsSync } from "node:fs";
import { join } from "node:path";
import { parseEnvFile } from "./env-file.ts";
import { SettingsError } from "./settings-error.ts";
import { readTextFile } from "./text-file.ts";

/** The names that came from `.env`. They were meant for us, so a stranger among them is a slip. */
export const FROM_FILE: unique symbol = Symbol("names from .env");

export type Env = { [name: string]: string | undefined; [FROM_FILE]?: string[] };

/** The environment first, then the folder's `.env`. Empty means unset. */
export function loadEnv(folder: string = process.cwd(), environment: Env = process.env): Env {
  const path = join(folder, ".env");
  if (!existsSync(path) && existsSync(`${path}.txt`)) {
    throw new SettingsError(["There is a .env.txt and no .env. Rename it to .env."]);
  }
  const file = withoutEmpty(existsSync(path) ? parseEnvFile(readTextFile(path)) : {});
  return { ...file, ...withoutEmpty(environment), [FROM_FILE]: Object.keys(file) };
}

export function withoutEmpty(env: Env): Record<string, string> {
  const trimmed = Object.entries(env).map(([name, value]) => [name, value?.trim()]);
  return Object.fromEntries(trimmed.filter(([, value]) => value));
}
