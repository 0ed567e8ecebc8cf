import { runLesson } from "@oauth-lessons/workbench";
import { createApp } from "./src/app.ts";

await runLesson({
  name: "03-resource-owner-password-flow",
  createApp,
  // The passwords in that file are demo-password and admin-password.
  defaults: {
    CLIENT_ID: "demo-client",
    CLIENT_SECRET: "demo-secret",
    USERS_PATH: "dev/users.json",
  },
});
