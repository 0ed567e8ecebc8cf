// The `hash-password` command: prints what goes into a user's `password_hash`.
import { askNewPassword, exitOnSettingsError, hashPassword } from "@oauth-lessons/server-utils";

console.log(await askNewPassword().then(hashPassword).catch(exitOnSettingsError));
