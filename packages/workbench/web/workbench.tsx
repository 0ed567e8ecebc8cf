import { lazy, type ReactNode, Suspense, useState, useSyncExternalStore } from "react";
import { createRoot } from "react-dom/client";
import type { About } from "../src/server/about.ts";
import type { Doc } from "../src/server/docs.ts";
import { call } from "./api.ts";
import { type Bench, BenchContext, isDocked } from "./bench.ts";
import { Header } from "./header.tsx";
import { Result } from "./parts.tsx";
import "./styles/workbench.css";
import { Tabs } from "./tabs.tsx";
import { findBearerUrl } from "./tokens/bearer-url.ts";
import { TokensPanel } from "./tokens/panel.tsx";
import { TrafficPanel } from "./traffic/panel.tsx";
import { TryPanel } from "./try/panel.tsx";
import { readSteps, type Step } from "./try/steps.ts";
import { useLoaded } from "./use-action.ts";
import { useTraffic } from "./use-traffic.ts";
import { WhatIfPanel } from "./what-if.tsx";

const ChapterPanel = lazy(() => import("./docs/chapter-panel.tsx"));
const wideScreen = matchMedia("(min-width: 64rem)");

function onScreenChange(listener: () => void): () => void {
  wideScreen.addEventListener("change", listener);
  return () => wideScreen.removeEventListener("change", listener);
}

interface Lesson {
  about: About;
  title: string;
  steps: Step[];
}

function Workbench({ about: atFirst, title, steps }: Lesson): ReactNode {
  const [reveal, setReveal] = useState(false);
  const { traffic, offline } = useTraffic(reveal);
  // A restart may have brought other settings, and with them another provider.
  const [run] = traffic.version.split(".");
  const about = useLoaded(call<About>, `lesson?run=${run}`).value ?? atFirst;
  const [token, setToken] = useState("");
  const [tab, setTab] = useState(isDocked() ? "Traffic" : "Try it");
  // With room for it, the traffic stays in sight beside whatever causes it.
  const isWide = useSyncExternalStore(onScreenChange, () => wideScreen.matches);

  const bench: Bench = {
    about,
    traffic,
    send: (body) => call(`send?reveal=${Number(reveal)}`, { method: "POST", body }),
    bearerUrl: findBearerUrl(traffic.exchanges, steps, about),
    openToken(value) {
      setToken(value);
      setTab("Tokens");
    },
    showTraffic: () => isWide || setTab("Traffic"),
  };

  function toggleReveal(): void {
    // A revealed value lingers in whatever panel was given it, so masking starts the page afresh.
    if (reveal) location.reload();
    else setReveal(true);
  }

  const trafficPanel = <TrafficPanel />;
  const all: Record<string, ReactNode> = {
    Traffic: !isWide && trafficPanel,
    "Try it": (steps.length > 0 || !isDocked()) && <TryPanel steps={steps} />,
    Tokens: <TokensPanel text={token} onChange={setToken} />,
    "What if": about.provider && <WhatIfPanel />,
    Chapter: (
      <Suspense>
        <ChapterPanel />
      </Suspense>
    ),
  };
  const panels = Object.entries(all).filter(([, content]) => content);

  return (
    <BenchContext value={bench}>
      {!isDocked() && <Header title={title} />}
      <main className="workbench" aria-label="Workbench">
        {isDocked() && <h1 className="unseen">Workbench</h1>}
        {offline && (
          <p className="strip bad" role="status">
            The lesson does not answer. It is restarting, or has stopped: see its terminal.
          </p>
        )}
        {traffic.hasSecrets && (
          <p className="strip">
            Real secrets are {reveal ? "in plain sight" : "masked"}.
            <button type="button" onClick={toggleReveal}>
              {reveal ? "Mask secrets" : "Reveal secrets"}
            </button>
          </p>
        )}
        <div className="columns">
          <Tabs panels={panels} current={all[tab] ? tab : "Tokens"} onSelect={setTab} />
          {isWide && trafficPanel}
        </div>
      </main>
    </BenchContext>
  );
}

async function loadLesson(): Promise<Lesson> {
  const about = await call<About>("lesson");
  // A lesson without a chapter still has traffic to show.
  const chapter = await call<Doc>(`docs/${about.name}`).catch(() => undefined);
  const title = chapter?.title ?? about.name;
  document.title = title;
  return { about, title, steps: readSteps(chapter?.markdown ?? "", about) };
}

function App(): ReactNode {
  return <Result of={useLoaded(loadLesson, "")}>{(lesson) => <Workbench {...lesson} />}</Result>;
}

createRoot(document.getElementById("root") ?? document.body).render(<App />);
