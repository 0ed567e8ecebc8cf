import { createLessonApp, type Env } from "@oauth-lessons/server-utils";
import { type Express, Router } from "express";
import { readSettings } from "./settings.ts";

/** No part of the flow is here. Any static host that serves these same files will do. */
export function createApp(env: Env): Express {
  const settings = readSettings(env);
  const { issuer, apiUrl = issuer } = settings;
  return createLessonApp({
    env,
    router: Router().get("/settings.json", (_req, res) => void res.json(settings)),
    webRoot: new URL("../web", import.meta.url),
    // Discovery may name endpoints on other hosts. Once you know them, list them instead of https:.
    connectTo: ["https:", new URL(issuer).origin, new URL(apiUrl).origin],
  });
}
