/** The style sheet of the inspector's shadow root. */
export const STYLE = `
:host { all: initial; display: block; color-scheme: inherit; }
:host([hidden]) { display: none; }
:host([data-docked]) {
  position: fixed; inset: auto 12px 12px; z-index: 2147483647;
  max-width: 960px; margin: auto; color-scheme: light dark;
  border-radius: 14px; box-shadow: 0 8px 32px #0004;
}
* { box-sizing: border-box; }
section {
  --accent: var(--lissom-accent, light-dark(#c93a17, #ff7a52));
  --paper: var(--lissom-background, light-dark(#fffdf9, #1c1b20));
  --ink: var(--lissom-color, light-dark(#1d1b18, #f1eee8));
  --soft: color-mix(in srgb, var(--ink) 66%, var(--paper));
  --line: color-mix(in srgb, var(--ink) 11%, var(--paper));
  container-type: inline-size; overflow: hidden; direction: ltr;
  border: 1px solid var(--line); border-radius: 14px;
  background: var(--paper); color: var(--ink);
  font: 12px/1 ui-monospace, "SF Mono", Menlo, Consolas, monospace;
}
button { all: unset; box-sizing: border-box; cursor: pointer; }
button:hover { color: var(--accent); }
button[aria-disabled="true"] { color: inherit; opacity: .3; cursor: default; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }

.toolbar { display: flex; align-items: center; gap: 4px; padding: 10px; }
.toolbar button {
  display: grid; place-items: center; flex: none;
  width: 32px; height: 32px; border-radius: 50%; font-size: 15px;
}
.toolbar .play { background: var(--ink); color: var(--paper); outline-offset: 2px; }
.play::before, .restart::before {
  content: ""; width: 10px; height: 12px; background: currentColor;
  forced-color-adjust: none;
  clip-path: path("M1 0l9 6-9 6z");
}
.play[aria-label="Pause"]::before { clip-path: path("M0 0h3v12H0zM7 0h3v12H7z"); }
.restart::before { clip-path: path("M0 1h2v10H0zM10 1v10L2 6z"); }
.clock { flex: none; }
.title {
  flex: 1; padding: 4px 8px; overflow: hidden; color: var(--soft);
  text-align: right; text-overflow: ellipsis; white-space: nowrap;
}
.speed { display: flex; align-items: center; border-radius: 16px; background: var(--line); }
output { width: 5ch; text-align: center; }

.chart {
  --names: clamp(112px, 36cqw, 232px);
  max-height: var(--lissom-height, 40vh); overflow: hidden auto;
  border-top: 1px solid var(--line); scrollbar-width: thin; user-select: none;
}
.body { position: relative; }
.top { position: sticky; top: 0; z-index: 1; background: var(--paper); }
.ruler {
  position: relative; height: 32px; margin: 0 16px 0 var(--names);
  border-radius: 4px; cursor: ew-resize; touch-action: none;
}
.ruler span {
  position: absolute; bottom: 4px; padding: 0 0 6px 5px; white-space: nowrap;
  border-left: 1px solid var(--line); color: var(--soft); font-size: 10px;
}
@container (width < 640px) { .ruler span:nth-child(even) { font-size: 0; } }
@container (width < 420px) { .title { visibility: hidden; padding: 0; } }
ul { margin: 0; padding: 0 0 10px; list-style: none; }
ul:empty::before { content: "Nothing here yet"; display: block; padding: 8px 16px; color: var(--soft); }
li { display: grid; grid-template-columns: var(--names) 1fr; height: 24px; padding-right: 16px; }
li:hover { background: color-mix(in srgb, var(--ink) 4%, transparent); }
.name {
  padding: 0 8px 0 calc(16px + var(--depth, 0) * 12px); overflow: hidden;
  border-radius: 4px; line-height: 24px; text-overflow: ellipsis; white-space: nowrap;
}
.name[aria-expanded]::before {
  content: ""; display: inline-block; width: 6px; height: 8px; margin-right: 6px;
  background: var(--soft); clip-path: path("M0 0l6 4-6 4z");
}
.name[aria-expanded="true"]::before { rotate: 90deg; }
.label { --tint: light-dark(#0b7268, #5ad1c2); color: var(--tint); }
.timeline, .call { --tint: var(--soft); }
.lane { position: relative; cursor: ew-resize; }
.bar, .playhead { forced-color-adjust: none; }
.bar {
  position: absolute; inset-block: 6px; min-width: 2px;
  border-radius: 4px; background: var(--tint, var(--accent));
  box-shadow: 0 0 0 .5px var(--paper);
}
.timeline .bar { inset-block: 10px; }
.label .bar:not(.point) {
  border-left: 2px solid; border-radius: 0 4px 4px 0;
  background: color-mix(in srgb, var(--tint) 22%, transparent);
}
.repeat { opacity: .45; }
.dense { mask: repeating-linear-gradient(90deg, #000 0 3px, #0006 0 5px); }
.point { inset-block: 8px; min-width: 8px; margin-left: -4px; border-radius: 1px; rotate: 45deg; }
.overlay { position: absolute; inset: 0 16px 0 var(--names); z-index: 1; pointer-events: none; }
.playhead { position: absolute; inset: 0; border-left: 1px solid var(--ink); }
.playhead::before {
  content: ""; position: sticky; top: 0; display: block;
  width: 11px; height: 8px; margin-left: -6px;
  background: var(--ink); clip-path: path("M0 0h11L5.5 8z");
}
`;
