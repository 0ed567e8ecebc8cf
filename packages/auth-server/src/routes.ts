import { HttpError } from "@oauth-lessons/server-utils";
import { type RequestHandler, Router } from "express";

/** One table both serves the routes and describes them, so the two cannot differ. */
export interface Route {
  methods: ("GET" | "POST")[];
  path: string;
  summary: string;
  handlers: RequestHandler[];
  /** The engine answers its CORS preflight. */
  preflight?: RequestHandler;
}

export function mountRoutes(routes: Route[]): Router {
  const router = Router();
  for (const { methods, path, handlers, preflight } of routes) {
    const route = router.route(path);
    for (const method of methods) route[method === "GET" ? "get" : "post"](...handlers);
    if (preflight) route.options(preflight);
    route.all((req) => {
      throw new HttpError({
        status: 405,
        code: "invalid_request",
        description: `${path} takes ${methods.join(" or ")}, not ${req.method}.`,
        headers: { Allow: methods.join(", ") },
      });
    });
  }
  return router;
}
