import express from "express";
import { createRouter } from "../src/flow.ts";
import { readSettings } from "../src/settings.ts";

export function createShop(env: NodeJS.ProcessEnv): express.Express {
  const app = express();
  app.set("trust proxy", 1);
  app.get("/", (_req, res) => res.send("The shop's own page"));

  // Adds /x/api/login, /x/api/callback, /x/api/me, /x/api/posts and /x/api/logout.
  app.use("/x", createRouter(readSettings(env)));
  // A finished login arrives here.
  app.get("/x/", (_req, res) => res.redirect("/"));
  return app;
}
