/** The stylesheet of the graph's page. A lifetime's class sets `--hue`, the colour of its mark. */
export const styles = `
:root { color-scheme: light dark; --paper: #f6f5f1; --card: #fff; --ink: #1d2127; --soft: #5b626c; --line: #d9d7cf;
  --needs: #d8e8fc; --needed: #fce9c8; --bad: #b3261e }
@media (prefers-color-scheme: dark) { :root { --paper: #15171b; --card: #1f2228; --ink: #e8e9ec; --soft: #a2a8b2;
  --line: #383d46; --needs: #1f3a5c; --needed: #56400f; --bad: #ff8a80 } }
* { box-sizing: border-box }
body { margin: 0; height: 100vh; display: grid; grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) 400px;
  font: 14px/1.45 system-ui, sans-serif; background: var(--paper); color: var(--ink) }
header { grid-column: 1 / -1; display: flex; flex-wrap: wrap; gap: 8px 20px; align-items: center; padding: 12px 20px;
  background: var(--card); border-bottom: 1px solid var(--line) }
h1 { font-size: 17px; margin: 0 }
h2 { font-size: 15px; margin: 0 0 8px; overflow-wrap: anywhere }
h3 { font-size: 13px; margin: 20px 0 6px }
p { margin: 0 }
a { color: inherit; text-decoration: none }
input { font: inherit; padding: 7px 10px; width: min(100%, 360px); border: 1px solid var(--soft); border-radius: 6px;
  background: var(--card); color: inherit }
::placeholder { color: var(--soft) }
small, #count { color: var(--soft); font-weight: 400 }
main { overflow: auto; padding: 16px 20px; display: grid; gap: 12px; align-content: start;
  grid-template-columns: repeat(auto-fill, minmax(min(100%, 420px), 1fr)) }
section { background: var(--card); border: 1px solid var(--line); border-radius: 8px; padding: 12px }
aside { overflow: auto; padding: 16px 20px; background: var(--card); border-left: 1px solid var(--line) }
aside h2 { font-size: 19px; margin-bottom: 2px }
aside p { overflow-wrap: anywhere; white-space: pre-wrap }
aside input { width: 100%; margin-bottom: 8px }
ul, ol { list-style: none; margin: 0; padding: 0 }
ol li + li::before { content: '\\2193'; display: block; padding-left: 12px; line-height: 1.2; color: var(--soft) }
[hidden] { display: none !important }
.chip { display: inline-block; max-width: 100%; margin: 2px 4px 2px 0; padding: 2px 8px; font-size: 13px; overflow-wrap: anywhere;
  border: 1px solid var(--line); border-left: 4px solid var(--hue, var(--line)); border-radius: 4px }
a.chip:hover { outline: 1px solid var(--ink) }
.single { --hue: #2f6fde } .scoped { --hue: #8e4ec6 } .factory { --hue: #1a9160 } .value { --hue: #8a8f98 }
.supplied { --hue: #d98a00 } .external { --hue: #0e9db5 } .missing { --hue: var(--bad) }
.broken { color: var(--bad); border-color: var(--bad); font-weight: 600 }
.problem { color: var(--bad); margin: 8px 0 }
.needs { background: var(--needs) } .needed { background: var(--needed) }
.chosen { background: var(--ink); color: var(--card) } .apart { opacity: 0.45 }
@media (max-width: 800px) { body { grid-template: auto minmax(0, 1fr) minmax(0, 1fr) / minmax(0, 1fr) }
  aside { border-left: 0; border-top: 1px solid var(--line) } }
`;
