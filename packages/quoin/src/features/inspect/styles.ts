/** What the inspector adds to the stylesheet of the graph's page. */
export const styles = `
:root { --good: #17764d; --hot: #9a4a00; --hot-paper: #fdecd2 }
@media (prefers-color-scheme: dark) { :root { --good: #6fd6a4; --hot: #ffc078; --hot-paper: #43300f } }
body { grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) }
header { padding: 0 20px; gap: 0 12px }
button { font: inherit; color: inherit; background: var(--card); border: 1px solid var(--soft); border-radius: 6px;
  padding: 4px 12px; cursor: pointer }
nav { display: flex; flex-wrap: wrap; margin: 0 auto 0 12px }
nav button { border: 0; border-bottom: 2px solid transparent; border-radius: 0; padding: 14px 14px 12px; outline-offset: -4px }
nav button:hover { background: var(--paper) }
nav [aria-selected=true] { border-color: var(--ink); font-weight: 600 }
nav .services { color: var(--bad) }
.view { overflow: auto; padding: 20px; display: grid; gap: 16px; align-content: start; justify-content: center;
  grid-template-columns: minmax(0, 1240px); outline-offset: -2px }
.view section { padding: 16px 20px }
.view h2 { font-size: 17px; margin-bottom: 4px }
.view a { text-decoration: underline; text-decoration-color: var(--line); text-underline-offset: 3px }
.note { color: var(--soft); margin: 4px 0 }
#graph { display: grid; grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) 400px }
#graph .tools { display: flex; flex-wrap: wrap; gap: 8px 20px; align-items: center; padding: 16px 20px 0 }
#graph aside { grid-area: 1 / 2 / 3 }
.table { overflow-x: auto } .table > button { margin: 10px 2px 2px }
table { width: 100%; border-collapse: collapse; margin-top: 8px }
th { font-size: 12px; color: var(--soft); font-weight: 500; text-align: left }
th, td { padding: 5px 20px 5px 0; border-bottom: 1px solid var(--line); white-space: nowrap }
tbody tr:last-child td { border-bottom: 0 } tbody tr:hover { background: var(--paper) }
th:last-child, td:last-child { width: 100%; padding-right: 0; white-space: normal }
.number { text-align: right; font-variant-numeric: tabular-nums } .number:last-child { text-align: left }
.name { display: block; width: max-content; max-width: 380px; white-space: normal; overflow-wrap: anywhere }
code { font: 13px ui-monospace, monospace; overflow-wrap: anywhere } code small { font: inherit }
.badge { font-size: 12px; padding: 1px 8px; border-radius: 10px; border: 1px solid; color: var(--soft) }
.badge + .badge { margin-left: 4px }
.badge.ready, .badge.running, .badge.ok { color: var(--good) } .badge.failed { color: var(--bad) }
.badge.critical { color: var(--hot); background: var(--hot-paper); border-color: transparent }
.legend { display: flex; flex-wrap: wrap; gap: 6px 18px; margin-top: 12px; color: var(--soft); font-size: 13px }
.legend label { margin-left: auto } .legend input { width: auto; vertical-align: -2px }
.legend i { display: inline-block; width: 12px; height: 12px; margin-right: 6px; vertical-align: -1px }
.axis { display: flex; justify-content: space-between; min-width: 280px }
.axis span { width: 0; display: flex; justify-content: center; white-space: nowrap }
.axis span:first-child { justify-content: start } .axis span:last-child { justify-content: end }
.waterfall td:last-child { padding-right: 3px;
  background: linear-gradient(to right, var(--line) 1px, transparent 1px) 0 0 / 25% 100% }
.bar { height: 14px; min-width: 3px; border-radius: 3px; background: var(--hue); opacity: 0.35 }
.bar.critical { opacity: 1 }
.bar.build { --hue: #3b7be6 } .bar.task { --hue: #9a5fd0 } .bar.service { --hue: #1fa06c } .bar.failed { --hue: var(--bad) }
.chip.unbuilt { border-top-style: dashed; border-right-style: dashed; border-bottom-style: dashed }
.chip.unbuilt:not(.chosen, .needs, .needed) { color: var(--soft) }
.chip.built::after { content: ' \\25cf' attr(data-more); color: var(--good); font-size: 11px }
.chip.built.chosen::after { color: inherit }
@media (max-width: 800px) { #graph { grid-template: auto minmax(0, 1fr) minmax(0, 1fr) / minmax(0, 1fr) }
  #graph aside { grid-area: auto } }
`;
