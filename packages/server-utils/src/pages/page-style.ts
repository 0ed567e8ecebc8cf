/** For the pages that a server writes. Inline, so that they need no second request. */
export const PAGE_STYLE = `
:root { color-scheme: light dark; font: 16px/1.55 Inter, system-ui, sans-serif;
  --page: light-dark(#f5f6f9, #0f1218); --card: light-dark(#fff, #181c25);
  --text: light-dark(#191d27, #e8eaf0); --muted: light-dark(#565e70, #a2aabb);
  --line: light-dark(#dcdfe8, #2e3543); --accent: light-dark(#4543d1, #a5a6ff);
  --danger: light-dark(#b3261e, #ff9d94); }
* { box-sizing: border-box; }
body { margin: 0; padding: clamp(1rem, 9vh, 6rem) 1rem; background: var(--page); color: var(--text); }
main { max-width: 30rem; margin: auto; padding: clamp(1.25rem, 5vw, 2rem); background: var(--card);
  border: 1px solid var(--line); border-radius: 14px; overflow-wrap: anywhere; }
main.wide { max-width: 56rem; }
main > :first-child { margin-top: 0; }
main > :last-child { margin-bottom: 0; }
h1 { font-size: 1.45rem; line-height: 1.25; letter-spacing: -0.01em; }
h2 { font-size: 1.05rem; margin-top: 1.75rem; }
a { color: var(--accent); }
code, pre { font: 0.875em/1.5 ui-monospace, SFMono-Regular, Menlo, Consolas, monospace; }
code { padding: 0.1em 0.35em; background: var(--page); border-radius: 5px; }
pre { padding: 0.75rem 1rem; background: var(--page); border-radius: 8px; white-space: pre-wrap; }
pre code { padding: 0; font-size: 1em; }
label { display: block; margin: 1rem 0 0.25rem; font-weight: 600; }
input { width: 100%; padding: 0.6rem 0.75rem; font: inherit; color: inherit; background: none;
  border: 1px solid var(--muted); border-radius: 8px; }
button, .button { padding: 0.6rem 1.1rem; font: inherit; font-weight: 600; text-decoration: none;
  color: var(--card); background: var(--accent); border: 1px solid var(--accent);
  border-radius: 8px; cursor: pointer; }
.quiet { color: var(--text); background: none; border-color: var(--line); }
:focus-visible { outline: 3px solid var(--accent); outline-offset: 2px; }
.actions { display: flex; flex-wrap: wrap; gap: 0.6rem; margin: 1.5rem 0 0; }
.muted { color: var(--muted); font-size: 0.9rem; }
.note { padding: 0.7rem 0.9rem; font-size: 0.9rem; border: 1px dashed var(--muted); border-radius: 8px; }
.error { color: var(--danger); font-weight: 600; }
`;
