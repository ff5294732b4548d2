export const STYLES = `
:host { display: block; color-scheme: light dark; container-type: inline-size; }
:host(.floating) { position: fixed; z-index: 2147483647; inset: auto 12px 12px auto; width: min(920px, 100vw - 24px); }
* { box-sizing: border-box; }
details {
  --line: light-dark(#dcdfe6, #333947); --soft: light-dark(#5b6373, #9aa3b5); --accent: light-dark(#8a4b00, #f5b95f);
  --back: light-dark(#fff, #181b23);
  font: 12px/1.5 system-ui, sans-serif; text-align: start; color: light-dark(#1c2029, #e6e9f0); background: var(--back);
  border: 1px solid var(--line); border-radius: 12px; overflow: hidden;
}
:host(.floating) details { max-height: calc(100vh - 24px); overflow: auto; box-shadow: 0 8px 32px #0004; }
summary { padding: 10px 14px; font-size: 13px; font-weight: 600; cursor: pointer; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
.note { color: var(--soft); font-weight: 400; margin-inline: 8px auto; }
.panes { display: grid; grid-template-columns: minmax(0, 2fr) minmax(0, 3fr); gap: 1px; padding-block: 1px; background: var(--line); }
@container (max-width: 640px) { .panes { grid-template-columns: minmax(0, 1fr); } }
section { background: var(--back); }
header { display: flex; align-items: center; gap: 6px; height: 38px; padding: 0 14px; white-space: nowrap; }
h2 { margin: 0; font-size: 12px; }
.scroll { height: 176px; overflow: auto; }
.subscribers .scroll, .failures .scroll { height: 132px; }
table { width: 100%; table-layout: fixed; border-collapse: collapse; }
th, td { padding: 2px 6px; text-align: start; white-space: pre; overflow: hidden; text-overflow: ellipsis; }
tr > :first-child { padding-inline-start: 14px; }
tr > :last-child { padding-inline-end: 14px; }
th { position: sticky; top: 0; color: var(--soft); background: var(--back); font-weight: 500; }
td { font-family: ui-monospace, monospace; font-size: 11px; }
tbody tr:nth-child(odd) { background: light-dark(#f5f6f9, #1e222c); }
.number { width: 76px; text-align: end; }
.time { width: 78px; color: var(--soft); }
.name { width: 15%; }
.wide { width: 38%; }
td.topic { color: var(--accent); }
td.code { color: light-dark(#b3261e, #ff8f87); }
form { display: flex; flex-wrap: wrap; align-items: center; gap: 6px; padding: 10px 14px; }
form input { flex: 1 1 140px; }
input, button { min-width: 0; padding: 3px 8px; font: inherit; color: inherit; background: none; border: 1px solid var(--line); border-radius: 6px; }
button { cursor: pointer; }
button[aria-pressed='true'] { color: var(--back); background: var(--accent); }
`;
