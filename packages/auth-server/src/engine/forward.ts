import { IncomingMessage } from "node:http";
import { HttpError } from "@oauth-lessons/server-utils";
import type { Request, RequestHandler } from "express";
import type { Provider } from "oidc-provider";
import type { Context } from "../context.ts";

/** The engine builds its URLs from these, so a caller's `Host` cannot get into any of them. */
export function issuerHeaders(issuer: string): Record<string, string> {
  const { host, protocol } = new URL(issuer);
  return { "x-forwarded-host": host, "x-forwarded-proto": protocol.slice(0, -1) };
}

/** Hands a request to the engine. */
export function forwardTo({ issuer }: Context, provider: Provider): RequestHandler {
  const engine = provider.callback();
  const pinned = issuerHeaders(issuer);
  return (req, res) => {
    // Express knows which proxies to trust, so its word on the address replaces the caller's.
    Object.assign(req.headers, pinned, { "x-forwarded-for": req.ip });
    // For the engine's self-submitting forms. It adds the hash of their one script.
    res.setHeader(
      "Content-Security-Policy",
      "default-src 'none'; script-src 'self'; base-uri 'none'; frame-ancestors 'none'",
    );
    return engine(req.body === undefined ? req : withForm(req, toForm(req.body)), res);
  };
}

/** A parsed body, whether it came as a form or as JSON. A list stands for a repeated parameter. */
export function toForm(body: object): URLSearchParams {
  const form = new URLSearchParams();
  for (const [name, values] of Object.entries(body)) {
    for (const value of [values].flat()) {
      if (typeof value !== "string" || Array.isArray(body)) {
        const description = "The body must be an object whose values are strings.";
        throw new HttpError({ status: 400, code: "invalid_request", description });
      }
      form.append(name, value);
    }
  }
  return form;
}

/** The engine reads only forms, and only from the stream, so a parsed body goes into a new one. */
function withForm(req: Request, form: URLSearchParams): IncomingMessage {
  const body = Buffer.from(form.toString());
  const { method, url, originalUrl, baseUrl } = req;
  const { "transfer-encoding": _, ...headers } = req.headers;
  headers["content-type"] = "application/x-www-form-urlencoded";
  headers["content-length"] = String(body.length);
  const copy = new IncomingMessage(req.socket);
  Object.assign(copy, { method, url, originalUrl, baseUrl, headers, complete: true });
  copy.push(body);
  copy.push(null);
  return copy;
}
