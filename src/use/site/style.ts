export const STYLE = `:root { color-scheme: light dark; --ink: #1f2328; --paper: #fffefb; --quiet: #5b6169; --rule: #dcd8ce;
  --link: #17508c; --panel: #f5f2ea; --mark: #fdf0c2; --old: #9b1111; --new: #0b5a1e; --serif: Charter, "Bitstream Charter", Georgia, serif }
@media screen and (prefers-color-scheme: dark) { :root { --ink: #e4e2dc; --paper: #16181c; --quiet: #a3a8b0; --rule: #3a3e45;
  --link: #8fbdf0; --panel: #21242a; --mark: #463c15; --old: #ff9d9d; --new: #8fdca1 } }
* { box-sizing: border-box }
body { margin: 0; font: 1rem/1.5 system-ui, sans-serif; color: var(--ink); background: var(--paper); overflow-wrap: anywhere }
a { color: var(--link); text-underline-offset: .15em; text-decoration-thickness: 1px }
:focus-visible { outline: 2px solid var(--link); outline-offset: 2px }
.skip { position: fixed; z-index: 4; top: -5rem; padding: .5rem; background: var(--paper) } .skip:focus { top: 0 }
.top, .unofficial, footer { padding: .7rem max(1rem, 50% - 33rem); margin: 0 }
.top { position: sticky; top: 0; z-index: 3; height: 2.75rem; padding-block: 0; display: flex; gap: 1rem; justify-content: space-between; align-items: center; white-space: nowrap; background: #1b2f4a }
.top a { padding-block: .5rem; color: #fff; text-decoration: none; outline-color: #fff } .top a:hover { text-decoration: underline }
.top nav { display: flex; gap: min(1.1rem, 3vw); font-size: .9rem } .brand { font: 700 clamp(.95rem, 4vw, 1.15rem) var(--serif); overflow: hidden; text-overflow: ellipsis }
.unofficial { padding-block: .4rem; background: var(--panel) } .unofficial, footer { font-size: .85rem; color: var(--quiet) }
footer { border-top: 1px solid var(--rule); margin-top: 3rem }
main { max-width: 46rem; margin: 1.75rem auto; padding: 0 1rem } main:has(.chapter) { max-width: 68rem }
h1 { font: 700 clamp(1.6rem, 5vw, 2.2rem)/1.2 var(--serif); margin: .25rem 0 1.25rem }
.group { font-size: .9rem; letter-spacing: .04em; color: var(--quiet); margin: 2rem 0 .75rem; padding-bottom: .3rem; border-bottom: 1px solid var(--rule) }
.catchline { font: 700 1.2rem/1.3 var(--serif); margin: 0; padding-bottom: .3rem; min-height: 1.8rem; position: relative; z-index: 2; background: var(--paper) }
.catchline a { margin-inline-end: .25rem } h1.catchline { font-size: clamp(1.3rem, 4.5vw, 1.7rem) }
/* The section's name stays in view. Its heading covers it until the heading scrolls away. */
.section::before { content: attr(data-name); content: attr(data-name) / ""; display: block; position: sticky; top: 2.75rem; z-index: 1; height: 1.8rem; margin-bottom: -1.8rem;
  font: 700 .9rem/1.75rem var(--serif); white-space: nowrap; overflow: hidden; text-overflow: ellipsis; background: var(--paper); border-bottom: 1px solid var(--rule) }
.place, .past { font-size: .9rem } .place { color: var(--quiet) } .place li { display: inline } .place li + li::before { content: " › " }
.section { margin: 1.6rem 0 } .chapter .section:not(.current) .catchline { font-size: 1rem; padding: 0 }
.law, .redline { font: 1.08rem/1.6 var(--serif) } .law p { margin: .45rem 0 }
.d1 { padding-inline-start: min(1.6rem, 3.5vw) } .d2 { padding-inline-start: min(3.2rem, 7vw) } .d3 { padding-inline-start: min(4.8rem, 10.5vw) }
.d4 { padding-inline-start: min(6.4rem, 14vw) } .d5 { padding-inline-start: min(8rem, 17.5vw) }
.label { display: inline-block; min-width: 24px; font-weight: 700 } .term { color: inherit; text-decoration-style: dotted }
.credit { font: .82rem system-ui, sans-serif } .credit, .quiet { color: var(--quiet) } p.quiet { font-size: .9rem; margin: .3rem 0 }
html { scroll-padding-top: 5.25rem } .law :target, .law p:has(> :target), :target > .catchline, mark { background: var(--mark); color: inherit }
.kind { font: 600 .72rem/1.5 system-ui, sans-serif; text-transform: uppercase; letter-spacing: .06em; color: var(--quiet); margin: .6rem 0 .2rem }
.badge { font: 600 .72rem system-ui, sans-serif; padding: .1rem .5rem; border: 1px solid var(--rule); border-radius: 1rem; color: var(--quiet); vertical-align: middle }
.note { background: var(--panel); border-inline-start: 3px solid var(--rule); padding: .2rem 1rem .4rem; margin: .75rem 0; font-size: .92rem }
.note p:not(.kind) { margin: .35rem 0 } .note .law { font-size: 1rem } .version { border-color: #c08a1e }
details, .official { font-size: .88rem; margin: .25rem 0 } summary { cursor: pointer; color: var(--link); padding: .15rem 0 }
details[open] > :not(summary) { margin-inline-start: 1rem }
.redline { white-space: pre-line; font-size: 1rem; margin: 0 0 .75rem } del { color: var(--old) } ins { color: var(--new) } del + ins { margin-inline-start: .15em }
.wide { overflow-x: auto; margin: .75rem 0 } table { border-collapse: collapse; overflow-wrap: normal; font-size: .95rem }
th, td { padding: .25rem .75rem; border-block: 1px solid var(--rule); text-align: start; vertical-align: top } .law td p, .law th p { margin: 0; padding: 0 }
.plain { list-style: none; padding: 0; margin: 0 } .plain > li:not(.kind) { margin: .15rem 0 }
.contents a, .chapters a { display: flex; gap: .6rem; padding: .15rem 0; text-decoration: none } .contents span, .chapters span { color: var(--ink) }
.contents b, .chapters b { flex: none; min-width: 3.4em; max-width: 50%; font-weight: 600 } .contents a:hover span, .chapters a:hover span { text-decoration: underline }
.contents { font-size: .85rem; line-height: 1.35; max-height: 40vh; overflow-y: auto; border-block: 1px solid var(--rule); padding: .25rem; margin-bottom: 1rem }
.contents a:not(.current) span { color: var(--quiet); font-style: italic }
.turn { display: flex; gap: 2rem; justify-content: space-between; margin-top: 3rem; font-size: .9rem }
.turn a { max-width: 50% } [rel=next] { margin-inline-start: auto; text-align: end } [rel=prev]::before { content: "‹ " } [rel=next]::after { content: " ›" }
.redline, .results li > * { unicode-bidi: plaintext }
form { display: flex; gap: .5rem; margin: 1rem 0 } input, button { font: inherit; padding: .5rem .9rem; border: 1px solid var(--quiet); border-radius: .3rem }
input { flex: 1; min-width: 0 } button { background: #1b2f4a; color: #fff; cursor: pointer; white-space: nowrap }
.results a { font: 700 1.1rem var(--serif) } .results p { margin: .15rem 0 1.2rem }
@media screen and (min-width: 60rem) {
  .chapter { display: grid; grid-template-columns: 18rem minmax(0, 1fr); column-gap: 3rem; grid-template-rows: auto 1fr }
  .chapter > header, .text { grid-column: 2 }
  .contents { grid-area: 1 / 1 / 3; position: sticky; top: 3.75rem; align-self: start; max-height: calc(100vh - 4.75rem); border: 0 }
}
@media print {
  .top, .skip, .contents, .turn, form, .official, .past, .section::before, footer a, details:not([open]) { display: none }
  body, .unofficial, .note, .catchline, :target > .catchline, .law :target, .law p:has(> :target) { background: none; color: #000 } main, main:has(.chapter) { max-width: none } .law { font-size: 11pt }
  a { color: inherit; text-decoration: none } .unofficial a::after { content: " (" attr(href) ")" }
  h1, h2, h3 { break-after: avoid } tr { break-inside: avoid } .wide { overflow: visible }
}
`;
