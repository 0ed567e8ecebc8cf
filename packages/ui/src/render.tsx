/// <reference types="vite/client" />
import { type ReactNode, StrictMode } from "react";
import { createRoot } from "react-dom/client";
import "./styles.css";

export interface PageProps {
  /** Above the title: "Lesson 05". */
  kicker: string;
  title: string;
  intro: string;
  children: ReactNode;
}

export function renderPage({ kicker, title, intro, children }: PageProps): void {
  const root = document.getElementById("root");
  if (!root) throw new Error("index.html needs an element with the id root.");
  createRoot(root).render(
    <StrictMode>
      <main className="page">
        <header>
          <p className="kicker">{kicker}</p>
          <h1>{title}</h1>
          <p className="intro">{intro}</p>
        </header>
        {children}
      </main>
    </StrictMode>,
  );
}
