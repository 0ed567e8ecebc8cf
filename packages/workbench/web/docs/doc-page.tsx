import { type ReactNode, useEffect, useRef } from "react";
import type { Doc } from "../../src/server/docs.ts";
import { call } from "../api.ts";
import { Result } from "../parts.tsx";
import { useLoaded } from "../use-action.ts";
import { Markdown } from "./markdown.tsx";

interface DocPageProps {
  name: string;
  anchor: string | undefined;
  /** Shown above the text. */
  children?: ReactNode;
}

export default function DocPage({ name, anchor, children }: DocPageProps): ReactNode {
  const doc = useLoaded(call<Doc>, `docs/${name}`);
  const scroller = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const heading = doc.value && anchor ? document.getElementById(anchor) : undefined;
    scroller.current?.scrollTo({ top: heading ? heading.offsetTop - 16 : 0 });
  }, [doc.value, anchor]);

  return (
    <div className="scroller" ref={scroller}>
      <article className="prose">
        {children}
        <Result of={doc}>
          {({ markdown, previous, next }) => (
            <>
              <Markdown markdown={markdown} page={name} />
              {(previous || next) && (
                <nav className="pager" aria-label="Chapters">
                  {previous && (
                    <a href={`#/docs/${previous.name}`} rel="prev">
                      <small>Previous</small> {previous.title}
                    </a>
                  )}
                  {next && (
                    <a href={`#/docs/${next.name}`} rel="next">
                      <small>Next</small> {next.title}
                    </a>
                  )}
                </nav>
              )}
            </>
          )}
        </Result>
      </article>
    </div>
  );
}
