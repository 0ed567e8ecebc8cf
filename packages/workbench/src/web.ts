import { readFile } from "node:fs/promises";
import type { Server } from "node:http";
import { join } from "node:path";
import { Router } from "express";

export interface Web {
  router: Router;
  close(): Promise<void>;
}

/** The paths at which the page itself is served. */
export const PAGE_PATHS = ["/", "/index.html", "/callback"];

/** Serves a lesson's `web/` through Vite, on the lesson's own port and origin. */
export async function serveWeb({ root, server }: { root: string; server: Server }): Promise<Web> {
  const [{ createServer }, { default: react }] = await Promise.all([
    import("vite"),
    import("@vitejs/plugin-react"),
  ]);
  const vite = await createServer({
    root: join(root, "web"),
    configFile: false,
    envDir: false,
    appType: "custom",
    logLevel: "warn",
    plugins: [react()],
    server: {
      middlewareMode: true,
      hmr: { server },
      cors: false,
      fs: { deny: [".env", ".env.*", "*.{crt,key,pem}", "**/.git/**", "**/.data/**"] },
    },
  });

  const router = Router();
  router.get(PAGE_PATHS, async (_req, res) => {
    const page = await readFile(join(root, "web", "index.html"), "utf8");
    res.set("Cache-Control", "no-store").send(await vite.transformIndexHtml("/index.html", page));
  });
  // The lesson's own routes skip Vite, which would take a stray `%` in them for its own error.
  router.use((req, res, next) =>
    req.path.startsWith("/api/") ? next() : vite.middlewares(req, res, next),
  );
  return { router, close: () => vite.close() };
}
