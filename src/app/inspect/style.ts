/** Each role's hue. Its lightness follows the reader's colour scheme. */
const HUES = {
  "title, .edition": 270,
  heading: 32,
  section: 210,
  credit: 170,
  "note, .notice": 55,
  uncodified: 120,
  version: 325,
  none: 0,
};

export const VIEW_STYLE = `
:root { color-scheme: light dark; --ink: #1c1c1c; --paper: #fff; --quiet: #505050; --line: #bbb; --tint: 88%; --alarm: #b00 }
@media (prefers-color-scheme: dark) {
  :root { --ink: #ececec; --paper: #16181b; --quiet: #bdbdbd; --line: #555; --tint: 20%; --alarm: #ff8f87 }
}
body { max-width: 90rem; color: var(--ink); background: var(--paper) } h2 { border-color: var(--line) }
.quiet, small, summary, dt { color: var(--quiet) } summary { cursor: pointer; font-size: .85rem }
:focus-visible, p:target { outline: 3px solid #3d8bfd; outline-offset: -1px }
.finding > p { margin: .2rem 0 } .remedy { font-weight: 600 } .left-out h3 { font-size: .95rem } ul { margin: .25rem 0 }
.pair { display: grid; grid-template-columns: 1fr 1fr; gap: 1rem; border-top: 1px solid var(--line); padding: .5rem 0 }
.pair > * { min-width: 0 } .pair p { margin: 0 0 2px; font-size: .9rem }
.pair > :first-child p { padding: .2rem .5rem; border-inline-start: 4px solid transparent }
.pair p a { display: block; color: inherit; text-decoration: none } .pair p:has(a:hover) { outline: 1px solid var(--ink) }
.pair small, .pair span[dir] { display: block } .pair > :first-child p.doubtful { border-color: var(--alarm) }
.record { display: grid; grid-template-columns: auto 1fr; gap: .2rem .75rem; margin: 0; font-size: .9rem }
.record dt { white-space: nowrap } .record dd { margin: 0; min-width: 0 } div.record { display: block }
pre { font-size: .78rem; white-space: pre-wrap } .fact { max-height: 6rem; overflow: auto }
nav ol { max-height: 12rem; overflow: auto; columns: 16rem; list-style: none; padding: 0; font-size: .85rem }
.readings { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(17rem, 100%), 1fr)); gap: .75rem;
  list-style: none; padding: 0; font-size: .9rem }
.readings li { border: 1px solid var(--line); border-radius: .4rem; padding: .5rem .75rem }
.readings th, .readings td { padding: 0 .6rem 0 0 } .readings th { text-align: right; font-weight: 500 }
@media (max-width: 40rem) { h1 { font-size: 1.2rem } .pair { grid-template-columns: 1fr; gap: .25rem } }
.text, .annotation { background: hsl(210 80% 55% / .09) } .front-matter, .back-matter { background: hsl(35 30% 50% / .16) }
.contents, .navigation, .skipped { background: hsl(0 0% 50% / .16); color: var(--quiet) }
${Object.entries(HUES)
  .map(([roles, hue]) => `.${roles} { background: hsl(${hue} 65% var(--tint)) }`)
  .join("\n")}`;
