import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { readMermaid } from "../web/diagram/mermaid.ts";
import { Markdown } from "../web/docs/markdown.tsx";

const render = (markdown: string) =>
  renderToStaticMarkup(<Markdown markdown={markdown} page="here" />);

test("HTML in a page is shown as text, and markers not at all", () => {
  const page = render(
    '<!-- run -->\n\n<img src=x onerror="f()">\n\nA <b>tag</b> and [a link](javascript:f())',
  );
  expect(page).not.toMatch(/<img|<b>|href|run/);
  expect(page).toContain("&#60;img");
});

test("links lead to pages and headings in here, or away in a new tab", () => {
  const page = render(
    "[a](05-pkce.md#run-it) [b](#top) [c](https://example.com/) [d](../lessons/x.ts)",
  );
  expect(page.match(/href="[^"]*"/g)).toEqual([
    'href="#/docs/05-pkce/run-it"',
    'href="#/docs/here/top"',
    'href="https://example.com/"',
  ]);
});

test("a sequence diagram is read, and any other kind is left as text", () => {
  expect(
    readMermaid(
      "sequenceDiagram\n participant A as The app\n A->>B: x: 1\n B-->>A: #35;y\n Note over A,B: z",
    ),
  ).toMatchObject({
    lanes: [{ name: "The app" }, { name: "B" }],
    rows: [
      { kind: "request", from: "A", to: "B", text: "x: 1" },
      { kind: "reply", from: "B", to: "A", text: "#y" },
      { kind: "note", from: "A", to: "B", text: "z" },
    ],
  });
  expect(render("```mermaid\nflowchart LR\n```")).toContain("<code>flowchart LR</code>");
});
