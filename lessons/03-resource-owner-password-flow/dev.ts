import { runLesson } from "@oauth-lessons/workbench";
import { createApp } from "./src/app.ts";

await runLesson({
  name: "03-resource-owner-password-flow",
  createApp,
  defaults: {
    CLIENT_ID: "demo-client",
    CLIENT_SECRET: "demo-secret",
    USERS_PATH: "dev/users.json",
  },
  // That file holds only their hashes.
  accounts: [
    { username: "demo", password: "demo-password" },
    { username: "admin", password: "admin-password" },
  ],
});
