const COLOURS = {
  "title, .edition": "#e3d5f7",
  "front-matter, .back-matter": "#efe9df",
  "contents, .navigation, .skipped": "#eeeeee",
  heading: "#ffe1b3",
  section: "#c5e0fb",
  "text, .annotation": "#eaf4fe",
  credit: "#d9eef0",
  "note, .notice": "#fdf6c9",
  uncodified: "#d9f3d9",
  version: "#fadcec",
  none: "#ffb8b8",
};

/** The page may run no script, so its filter is a checkbox that stands before all that it hides. */
export const INSPECTION_STYLE = `
body { max-width: 110rem } td:last-child { width: 100% }
.shape, .sheets { max-height: 6rem; overflow: auto }
.warnings { max-height: 20rem; overflow: auto }
.readings { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(17rem, 100%), 1fr)); gap: .75rem;
  list-style: none; padding: 0; font-size: .9rem }
.readings li { border: 1px solid #ccc; border-radius: .4rem; padding: .5rem .75rem }
.readings li:first-child { border: 2px solid #1c1c1c }
.readings th, .readings td { padding: 0 .6rem 0 0 } .readings th { text-align: right; font-weight: 500 }
#only-doubts { width: 1.1rem; height: 1.1rem; margin: 0 .4rem 0 0; vertical-align: -.15rem }
#only-doubts:checked ~ .columns :is(.pair, .pair p, nav li):not(.doubtful), .all-clear { display: none }
#only-doubts:checked ~ .all-clear { display: block }
.columns { display: flex; gap: 1rem; align-items: start; margin-top: .75rem } main { flex: 1; min-width: 0 }
nav { flex: 0 0 15rem; position: sticky; top: 0; max-height: 100vh; overflow: auto; font-size: .85rem }
nav h3 { margin-top: 0 } nav ol { list-style: none; margin: 0; padding: 0 }
nav a { display: block; padding: .2rem .4rem; text-decoration: none } nav a:hover { text-decoration: underline }
.pair { display: grid; grid-template-columns: 1fr 1fr; gap: 1rem; border-top: 1px solid #bbb; padding: .5rem 0 }
.pair > * { min-width: 0 } .pair p { margin: 0 0 2px; padding: .2rem .5rem; font-size: .9rem }
.pair small { display: block; color: #4a4a4a } p:target { outline: 3px solid #b00 }
p.doubtful, li.doubtful { border-left: 4px solid #b00 } .pair .warning { color: #900; font-weight: 600 }
pre { margin: 0; font-size: .78rem; white-space: pre-wrap; overflow: auto; contain: size; min-height: 10rem;
  background: #f8f8f8 }
.back { display: none }
@media (max-width: 60rem) {
  .columns { display: block } nav { position: static; max-height: 16rem; margin-bottom: 1rem; border: 1px solid #ccc }
  nav h3 { margin: .4rem } nav a { padding: .4rem }
  .back { display: block; position: sticky; bottom: .75rem; width: fit-content; margin-left: auto; padding: .5rem .9rem;
    border-radius: 1.2rem; background: #1c1c1c; color: #fff; text-decoration: none }
}
@media (max-width: 40rem) {
  h1 { font-size: 1.2rem } .pair { grid-template-columns: 1fr; gap: .25rem } pre { min-height: 7rem }
}
${Object.entries(COLOURS)
  .map(([roles, colour]) => `.${roles} { background: ${colour} }`)
  .join("\n")}`;
