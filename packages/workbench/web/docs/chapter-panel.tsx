import type { ReactNode } from "react";
import { useBench } from "../bench.ts";
import DocPage from "./doc-page.tsx";
import { useRoute } from "./links.ts";

export default function ChapterPanel(): ReactNode {
  const { about } = useBench();
  const [, name = about.name, anchor] = useRoute();
  const run = about.home ? (
    <a href={`${about.home}/#/run/${name}`} target="_top">
      Run this lesson
    </a>
  ) : (
    <code>pnpm --filter {name} dev</code>
  );
  return (
    <DocPage name={name} anchor={anchor}>
      {name !== about.name && (
        <p className="doc-bar">
          <a href={`#/docs/${about.name}`}>Back to {about.name}</a>
          {/^\d[\w-]+$/.test(name) && run}
        </p>
      )}
    </DocPage>
  );
}
