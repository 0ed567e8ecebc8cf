import type { ReactNode } from "react";
import { call } from "./api.ts";
import { useBench } from "./bench.ts";
import { Empty, Result } from "./parts.tsx";
import { useAction } from "./use-action.ts";

export function WhatIfPanel(): ReactNode {
  const { about, showTraffic } = useBench();
  const [outcome, run] = useAction<void>();

  if (!about.provider?.local) {
    return (
      <Empty title="Only the local provider takes orders">
        This lesson talks to a real one. Take your own settings out of its <code>.env</code>, and
        you can arrange for things to go wrong.
      </Empty>
    );
  }
  const arrange = (id: string): void =>
    run(() => call(`what-ifs/${id}`, { method: "POST" }).then(showTraffic));

  return (
    <div className="scroller stack">
      <p className="muted">
        Get the lesson working first. Then pick one, and the provider does it once. The diagram
        shows how the lesson copes, or where it stops and why.
      </p>
      <Result of={outcome} waiting="Arranging…">
        {() => null}
      </Result>
      <ul className="choices">
        {about.whatIfs.map(({ id, title, next }) => (
          <li key={id}>
            <button type="button" onClick={() => arrange(id)}>
              <strong>What if {title}?</strong> <span className="muted">{next}</span>
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}
