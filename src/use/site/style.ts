export const STYLE = `:root { color-scheme: light dark; --ink: #1f2328; --paper: #fffefb; --quiet: #5b6169; --rule: #dcd8ce;
  --link: #17508c; --panel: #f5f2ea; --mark: #fdf0c2; --old: #9b1111; --new: #0b5a1e; --serif: Charter, "Bitstream Charter", Georgia, serif }
@media screen and (prefers-color-scheme: dark) { :root { --ink: #e4e2dc; --paper: #16181c; --quiet: #a3a8b0; --rule: #3a3e45;
  --link: #8fbdf0; --panel: #21242a; --mark: #463c15; --old: #ff9d9d; --new: #8fdca1 } }
* { box-sizing: border-box }
body { margin: 0; font: 1rem/1.5 system-ui, sans-serif; color: var(--ink); background: var(--paper); overflow-wrap: anywhere }
a { color: var(--link); text-underline-offset: .15em; text-decoration-thickness: 1px }
:focus-visible { outline: 2px solid var(--link); outline-offset: 2px }
.skip { position: absolute; top: -5rem; padding: .5rem; background: var(--paper) } .skip:focus { top: 0 }
.top, .unofficial, footer { padding: .7rem max(1rem, 50% - 33rem); margin: 0 }
.top { display: flex; flex-wrap: wrap; gap: .25rem 1rem; justify-content: space-between; align-items: baseline; background: #1b2f4a }
.top a { color: #fff; text-decoration: none; outline-color: #fff } .top a:hover { text-decoration: underline }
.top nav { display: flex; gap: 1.1rem; font-size: .9rem } .brand { font: 700 1.15rem var(--serif) }
.unofficial { padding-block: .4rem; background: var(--panel) } .unofficial, footer { font-size: .85rem; color: var(--quiet) }
footer { border-top: 1px solid var(--rule); margin-top: 3rem }
main { max-width: 46rem; margin: 1.75rem auto; padding: 0 1rem } main:has(.chapter) { max-width: 68rem }
h1 { font: 700 clamp(1.6rem, 5vw, 2.2rem)/1.2 var(--serif); margin: .25rem 0 1.25rem }
.group { font-size: .9rem; letter-spacing: .04em; color: var(--quiet); margin: 2rem 0 .75rem; padding-bottom: .3rem; border-bottom: 1px solid var(--rule) }
.catchline { font: 700 1.2rem/1.3 var(--serif); margin: 0 0 .4rem } .catchline a { text-decoration: none; margin-right: .25rem }
.section { margin: 1.6rem 0 } .section:not(.current) .catchline { font-size: 1rem; margin: 0 }
.law, .redline { font: 1.08rem/1.6 var(--serif) } .law p { margin: .45rem 0 }
.d1 { padding-left: min(1.6rem, 3.5vw) } .d2 { padding-left: min(3.2rem, 7vw) } .d3 { padding-left: min(4.8rem, 10.5vw) }
.d4 { padding-left: min(6.4rem, 14vw) } .d5 { padding-left: min(8rem, 17.5vw) }
.label { color: inherit; font-weight: 700; text-decoration: none } .term { color: inherit; text-decoration-style: dotted }
.credit { font: .82rem system-ui, sans-serif } .credit, .quiet { color: var(--quiet) } p.quiet { font-size: .9rem; margin: .3rem 0 }
[id] { scroll-margin-top: 1.5rem } .law :target, .law p:has(> :target), :target > .catchline, mark { background: var(--mark); color: inherit }
.kind { font: 600 .72rem/1.5 system-ui, sans-serif; text-transform: uppercase; letter-spacing: .06em; color: var(--quiet); margin: .6rem 0 .2rem }
.badge { font: 600 .72rem system-ui, sans-serif; padding: .1rem .5rem; border: 1px solid var(--rule); border-radius: 1rem; color: var(--quiet); vertical-align: middle }
.note { background: var(--panel); border-left: 3px solid var(--rule); padding: .2rem 1rem .4rem; margin: .75rem 0; font-size: .92rem }
.note p:not(.kind) { margin: .35rem 0 } .note .law { font-size: 1rem } .version { border-color: #c08a1e }
details, .official { font-size: .88rem; margin: .25rem 0 } summary { cursor: pointer; color: var(--link); padding: .15rem 0 }
details[open] > :not(summary) { margin-left: 1rem }
.redline { white-space: pre-line; font-size: 1rem; margin: 0 0 .75rem } del { color: var(--old) } ins { color: var(--new) } del + ins { margin-left: .15em }
.wide { overflow-x: auto; margin: .75rem 0 } table { border-collapse: collapse; overflow-wrap: normal; font-size: .95rem }
th, td { padding: .25rem .75rem; border-block: 1px solid var(--rule); text-align: left; vertical-align: top } .law td p, .law th p { margin: 0; padding: 0 }
.plain { list-style: none; padding: 0; margin: 0 } .plain > li:not(.kind) { margin: .15rem 0 }
.contents a, .chapters a { display: flex; gap: .6rem; padding: .15rem 0; text-decoration: none } .contents span, .chapters span { color: var(--ink) }
.contents b, .chapters b { flex: none; min-width: 3.4em; max-width: 50%; font-weight: 600 } .contents a:hover span, .chapters a:hover span { text-decoration: underline }
.contents { font-size: .85rem; line-height: 1.35; max-height: 40vh; overflow-y: auto; border-block: 1px solid var(--rule); padding: .25rem; margin-bottom: 1rem }
.contents a:not(.current) span { color: var(--quiet); font-style: italic }
.turn { display: flex; gap: 2rem; justify-content: space-between; margin-top: 3rem; font-size: .9rem }
form { display: flex; gap: .5rem; margin: 1rem 0 } input, button { font: inherit; padding: .5rem .9rem; border: 1px solid var(--quiet); border-radius: .3rem }
input { flex: 1; min-width: 0 } button { background: #1b2f4a; color: #fff; cursor: pointer; white-space: nowrap }
.results a { font: 700 1.1rem var(--serif) } .results p { margin: .15rem 0 1.2rem }
@media screen and (min-width: 60rem) {
  .chapter { display: grid; grid-template-columns: 18rem minmax(0, 1fr); column-gap: 3rem; grid-template-rows: auto 1fr }
  .chapter > header, .text { grid-column: 2 }
  .contents { grid-area: 1 / 1 / 3; position: sticky; top: 1rem; align-self: start; max-height: calc(100vh - 2rem); border: 0 }
}
@media print {
  .top, .skip, .contents, .turn, form, .official, details:not([open]) { display: none }
  body, .unofficial, .note { background: none; color: #000 } main, main:has(.chapter) { max-width: none } .law { font-size: 11pt }
  a { color: inherit; text-decoration: none } .unofficial a::after { content: " (" attr(href) ")" }
  h2, h3 { break-after: avoid } tr { break-inside: avoid } .wide { overflow: visible }
}
`;
