import { type ReactNode, useState } from "react";
import { useBench } from "../bench.ts";
import { CodeBox, Inline, Result } from "../parts.tsx";
import { ReplyView } from "../traffic/message.tsx";
import { useAction } from "../use-action.ts";
import { type Ran, runCommand, type Terminal } from "./run-command.ts";
import type { Step } from "./steps.ts";

export function TryPanel({ steps }: { steps: Step[] }): ReactNode {
  const { about } = useBench();
  // Read when a button is pressed and never drawn, so changing it needs no render.
  const [terminal] = useState<Terminal>({ variables: new Map(), jars: new Map() });
  const own = { intro: "Or write a request of your own.", command: `curl -i ${about.url}/` };
  return (
    <div className="scroller stack">
      <p className="muted">
        The chapter's requests, in order. Edit any of them. A value that one step keeps, such as{" "}
        <code>$TOKEN</code>, is there for the steps after it.
      </p>
      <ol className="requests">
        {[...steps, own].map((step, index) => (
          <Request key={index} number={index + 1} step={step} terminal={terminal} />
        ))}
      </ol>
    </div>
  );
}

interface RequestProps {
  number: number;
  step: Step;
  terminal: Terminal;
}

function Request({ number, step, terminal }: RequestProps): ReactNode {
  const { send } = useBench();
  const [text, setText] = useState(step.command);
  const [outcome, run] = useAction<Ran>();

  return (
    <li className="stack">
      {step.intro && (
        <p>
          <Inline text={step.intro} />
        </p>
      )}
      <div className="command">
        <CodeBox label={`Command ${number}`} hideLabel value={text} onChange={setText} />
        <button
          type="button"
          className="primary"
          aria-label={`Send ${number}`}
          onClick={() => run(() => runCommand(text, terminal, send))}
        >
          Send
        </button>
      </div>
      {text !== step.command && (
        <button type="button" className="link" onClick={() => setText(step.command)}>
          Undo my changes
        </button>
      )}
      <Result of={outcome} waiting="Waiting for the reply…">
        {({ reply, kept }) => (
          <>
            {reply && <ReplyView reply={reply} />}
            {kept && (
              <p className="muted">
                <code>${kept.name}</code>{" "}
                {kept.isSet ? "is set." : "was not set: the reply has no such field."}
              </p>
            )}
          </>
        )}
      </Result>
    </li>
  );
}
