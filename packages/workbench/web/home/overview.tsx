import { type ReactNode, useState } from "react";
import type { ListedLesson } from "../../src/home/serve-home.ts";
import type { Doc, DocEntry } from "../../src/server/docs.ts";
import { call } from "../api.ts";
import { Result } from "../parts.tsx";
import { useLoaded } from "../use-action.ts";
import { Chooser } from "./chooser.tsx";
import { readQuestions } from "./questions.ts";

type Lesson = ListedLesson & { running: boolean };

export function Overview(): ReactNode {
  const lessons = useLoaded(call<Lesson[]>, "lessons");
  const docs = useLoaded(call<DocEntry[]>, "docs");
  const whichFlow = useLoaded(call<Doc>, "docs/which-flow");
  const first = lessons.value?.[0];

  return (
    <div className="scroller overview">
      <section className="hero">
        <div>
          <h1>Learn OAuth by running it</h1>
          <p>
            JWT, OAuth 2.0 and OpenID Connect, one idea at a time. Each lesson is a small working
            app. Open one, and a workbench beside it draws every request as it happens.
          </p>
          {first && (
            <a className="button primary" href={`#/run/${first.name}`}>
              Start with lesson {first.name.slice(0, 2)}
            </a>
          )}
        </div>
        {whichFlow.value && <Chooser questions={readQuestions(whichFlow.value.markdown)} />}
      </section>

      <h2>The lessons</h2>
      <Result of={lessons}>
        {(all) => (
          <ol className="lessons">
            {all.map((lesson) => (
              <LessonCard key={lesson.name} lesson={lesson} />
            ))}
          </ol>
        )}
      </Result>
      <p className="muted">
        Each lesson has exercises: code with one real mistake in it, for you to find and fix. In a
        terminal, <code>npx pnpm exercise</code> opens the first that you have not solved.
      </p>

      <h2>Reference</h2>
      <ul className="choices">
        {docs.value
          ?.filter(({ name }) => !/^\d/.test(name))
          .map(({ name, title }) => (
            <li key={name}>
              <a className="button" href={`#/docs/${name}`}>
                <strong>{title}</strong>
              </a>
            </li>
          ))}
      </ul>
    </div>
  );
}

function LessonCard({ lesson }: { lesson: Lesson }): ReactNode {
  const { name, title, summary, provider } = lesson;
  const number = name.slice(0, 2);
  const [running, setRunning] = useState(lesson.running);

  async function stop(): Promise<void> {
    // If the home itself has gone, so has the lesson.
    await call(`lessons/${name}/stop`, { method: "POST" }).catch(() => {});
    setRunning(false);
  }

  return (
    <li>
      <p className="card-top">
        <span className="number">{number}</span>
        {provider && <span className="muted">{provider}</span>}
        {running && (
          <button
            type="button"
            className="badge"
            aria-label={`Running · Stop ${title}`}
            onClick={stop}
          >
            Running · Stop
          </button>
        )}
      </p>
      <h3>
        <a href={`#/run/${name}`}>{title}</a>
      </h3>
      <p className="muted">{summary}</p>
      <p className="card-foot">
        <a href={`#/docs/${name}`} aria-label={`Chapter ${number}`}>
          Chapter
        </a>
        <code>pnpm exercise {number}</code>
      </p>
    </li>
  );
}
