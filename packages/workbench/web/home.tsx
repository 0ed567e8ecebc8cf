import { lazy, type ReactNode, Suspense } from "react";
import { createRoot } from "react-dom/client";
import { useRoute } from "./docs/links.ts";
import { Overview } from "./home/overview.tsx";
import { Starting } from "./home/starting.tsx";
import "./styles/home.css";

const DocPage = lazy(() => import("./docs/doc-page.tsx"));

function Page(): ReactNode {
  const [section, name, anchor] = useRoute();
  if (section === "run" && name) return <Starting name={name} />;
  if (section !== "docs" || !name) return <Overview />;
  return (
    <Suspense>
      <DocPage name={name} anchor={anchor}>
        {/^\d/.test(name) && (
          <p className="doc-bar">
            <a className="button primary" href={`#/run/${name}`}>
              Run this lesson
            </a>
            <span className="muted">
              Afterwards: <code>npx pnpm exercise {name.slice(0, 2)}</code>
            </span>
          </p>
        )}
      </DocPage>
    </Suspense>
  );
}

createRoot(document.getElementById("root") ?? document.body).render(
  <>
    <header className="masthead">
      <a className="brand" href="#/">
        OAuth lessons
      </a>
      <span className="muted">All on this machine, with no account</span>
    </header>
    <main>
      <Page />
    </main>
  </>,
);
