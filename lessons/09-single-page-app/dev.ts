import { issuerForSpa } from "@oauth-lessons/local-provider/issuer";
import { runLesson } from "@oauth-lessons/workbench";
import { createApp } from "./src/app.ts";

await runLesson({ name: "09-single-page-app", createApp, provider: issuerForSpa });
