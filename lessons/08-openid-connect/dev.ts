import { google } from "@oauth-lessons/local-provider/google";
import { issuerForLogin } from "@oauth-lessons/local-provider/issuer";
import { parseSettings } from "@oauth-lessons/server-utils";
import { runLesson } from "@oauth-lessons/workbench";
import { z } from "zod";
import { createApp } from "./src/app.ts";

const choice = z
  .string()
  .toLowerCase()
  .pipe(z.enum(["plain", "google"], "must be plain or google."));

await runLesson({
  name: "08-openid-connect",
  createApp,
  provider(env) {
    const { LOCAL_PROVIDER } = parseSettings(env, { LOCAL_PROVIDER: choice.optional() });
    return LOCAL_PROVIDER === "google" || (env.CLIENT_ID && !env.ISSUER) ? google : issuerForLogin;
  },
});
