import { issuerForClientAuth } from "@oauth-lessons/local-provider/issuer";
import { runLesson } from "@oauth-lessons/workbench";
import { createApp } from "./src/app.ts";

await runLesson({ name: "11-client-authentication", createApp, provider: issuerForClientAuth });
