import { cpSync, mkdirSync, readdirSync, realpathSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { listSourceFiles } from "../files.ts";
import { bareEnv, type RunningServer, startServer } from "../programs.ts";
import { freePorts, type PortPairs } from "./ports.ts";

export interface DevServer extends RunningServer {
  ports: PortPairs;
}

/**
 * Starts a lesson's `dev` as it is in a fresh clone. It runs from a copy in `scratch`, where it
 * finds no `.env` or key of the reader's, and where all that it writes is thrown away.
 */
export async function startDev(root: string, name: string, scratch: string): Promise<DevServer> {
  const [from, cwd] = [join(root, "lessons", name), join(scratch, "lessons", name)];
  for (const file of listSourceFiles(from)) cpSync(join(from, file), join(cwd, file));

  // One link for each package, as Vite keeps its cache in node_modules itself.
  mkdirSync(join(cwd, "node_modules"));
  for (const entry of readdirSync(join(from, "node_modules")).filter((it) => it[0] !== ".")) {
    const target = realpathSync(join(from, "node_modules", entry));
    symlinkSync(target, join(cwd, "node_modules", entry), "junction");
  }

  const number = Number.parseInt(name, 10);
  const ports = await freePorts([3000 + number, 4000 + number]);
  const [PORT, PROVIDER_PORT] = ports.map(([, real]) => String(real));
  const command = [process.execPath, "node_modules/@oauth-lessons/workbench/bin/lesson-dev.js"];
  const server = await startServer(command, { cwd, env: { ...bareEnv(), PORT, PROVIDER_PORT } });
  return { ...server, ports };
}
