import hljs from "highlight.js/lib/core";
import bash from "highlight.js/lib/languages/bash";
import diff from "highlight.js/lib/languages/diff";
import http from "highlight.js/lib/languages/http";
import json from "highlight.js/lib/languages/json";
import typescript from "highlight.js/lib/languages/typescript";
import { Marked, type Token } from "marked";
import { type ReactNode, useMemo } from "react";
import { BASE } from "../../src/server/shell.ts";
import { Diagram } from "../diagram/diagram.tsx";
import { readMermaid } from "../diagram/mermaid.ts";
import { docHash, slugOf } from "./links.ts";

for (const [name, language] of Object.entries({ bash, diff, http, json, typescript })) {
  hljs.registerLanguage(name, language);
}
hljs.registerAliases(["js", "jsx"], { languageName: "typescript" });

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function createReader(page: string): Marked {
  return new Marked({
    renderer: {
      // The markers are comments. Any other HTML is shown, never run.
      html: ({ text }) => escapeHtml(text.replace(/<!--.*?-->/gs, "")),
      heading({ tokens, depth, text }) {
        return `<h${depth} id="${slugOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
      code({ text, lang = "" }) {
        const code = hljs.getLanguage(lang)
          ? hljs.highlight(text, { language: lang }).value
          : escapeHtml(text);
        return text ? `<pre tabindex="0"><code>${code}</code></pre>` : "";
      },
      link({ href, tokens }) {
        const words = this.parser.parseInline(tokens);
        const hash = docHash(href, page);
        if (hash) return `<a href="${escapeHtml(hash)}">${words}</a>`;
        if (/^https?:\/\//.test(href)) {
          return `<a href="${escapeHtml(href)}" target="_blank" rel="noreferrer">${words}</a>`;
        }
        // A file of the project. Source is for the learner's editor, and is not served.
        return `<span class="file" title="${escapeHtml(href.replace(/^\.\.\//, ""))}">${words}</span>`;
      },
      image: ({ href, text }) =>
        `<img src="${BASE}/api/docs/${escapeHtml(href)}" alt="${escapeHtml(text)}">`,
    },
  });
}

function Block({ token, reader }: { token: Token; reader: Marked }): ReactNode {
  const diagram = token.type === "code" && token.lang === "mermaid" && readMermaid(token.text);
  if (diagram) return <Diagram {...diagram} />;
  const __html = reader.parser([token]).replace("<table>", '<table tabindex="0">');
  // The reader above has escaped all HTML and checked each link.
  return __html.trim() ? <div dangerouslySetInnerHTML={{ __html }} /> : null;
}

/** `page` is the name of the page that it is on, for links to its own headings. */
export function Markdown({ markdown, page }: { markdown: string; page: string }): ReactNode {
  return useMemo(() => {
    const reader = createReader(page);
    return reader
      .lexer(markdown)
      .map((token, index) => <Block key={index} token={token} reader={reader} />);
  }, [markdown, page]);
}
