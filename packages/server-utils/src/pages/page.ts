import { createHash } from "node:crypto";
import type { ServerResponse } from "node:http";
import { Html, html } from "./html.ts";
import { PAGE_STYLE } from "./page-style.ts";

export interface Page {
  title: string;
  body: Html;
  wide?: boolean;
}

const styleHash = createHash("sha256").update(PAGE_STYLE).digest("base64");

export const PAGE_HEADERS: Record<string, string> = {
  "Content-Type": "text/html; charset=utf-8",
  "Cache-Control": "no-store",
  // No script runs, and no other site can frame the page to steal a click (RFC 9700 §4.16).
  "Content-Security-Policy": `default-src 'none'; style-src 'sha256-${styleHash}'; img-src data:; base-uri 'none'; frame-ancestors 'none'`,
  // The page's own URL may hold a code (RFC 9700 §4.2).
  "Referrer-Policy": "same-origin",
};

export function renderPage({ title, body, wide }: Page): string {
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
<style>${new Html(PAGE_STYLE)}</style>
</head>
<body><main${wide && html` class="wide"`}>${body}</main></body>
</html>`.markup;
}

export function sendPage(res: ServerResponse, page: Page): void {
  for (const [name, value] of Object.entries(PAGE_HEADERS)) res.setHeader(name, value);
  res.end(renderPage(page));
}
