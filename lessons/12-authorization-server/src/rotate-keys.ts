// The `rotate-keys` command. Servers that read this file pick up the change by themselves.
import { rotateKeys } from "@oauth-lessons/auth-server";
import {
  exitOnSettingsError,
  loadEnv,
  parseSettings,
  SettingsError,
} from "@oauth-lessons/server-utils";
import { KEYS_PATH } from "./settings.ts";

try {
  // Somebody who types `--help` does not expect a rotation.
  if (process.argv.length > 2) {
    throw new SettingsError(["rotate-keys takes no arguments. KEYS_PATH names the file."]);
  }
  const path = parseSettings(loadEnv(), { KEYS_PATH }).KEYS_PATH;
  for (const { alg, kid } of await rotateKeys(path)) console.log(`${alg} now signs with ${kid}`);
  console.log(`The old keys stay published for 30 days. Copy ${path} to any other machine.`);
} catch (error) {
  exitOnSettingsError(error);
}
