/** The review's three views. They are links and forms, so they need no script. */
import { plural } from "../../model/log.js";
import { type Html, html, htmlPage } from "../../use/html.js";
import { blockAt, blocksOf } from "../inspect/blocks.js";
import { doubtsIn, layoutsOf, leftOutOf } from "../inspect/findings.js";
import type { InspectedParagraph, Inspection } from "../inspect/inspection.js";
import { wordsIn } from "../inspect/marks.js";
import { VIEW_STYLE } from "../inspect/style.js";
import {
  doubtsHtml,
  findingHtml,
  pairHtml,
  paragraphHtml,
  placeHtml,
  recordHtml,
  type View,
} from "../inspect/view.js";
import { effectHtml, rulesHtml } from "./effect.js";
import type { Session } from "./session.js";
import type { Statement } from "./statements.js";

const STYLE = `${VIEW_STYLE}
body { margin-top: 1rem } html { scroll-padding-top: 5rem } h1 { margin: 0 }
.bar { position: sticky; top: 0; display: flex; flex-wrap: wrap; gap: .5rem 1rem; align-items: center; padding: .5rem 0;
  background: var(--paper); border-bottom: 1px solid var(--line) }
button, select { font: inherit; padding: .35rem .8rem; max-width: 100% } button { cursor: pointer }
.message, .effect, .pick { border: 2px solid var(--line); border-radius: .5rem; padding: .5rem 1rem; margin: 1rem 0 }
.message.fault { border-color: var(--alarm) } .effect h2, .pick h2 { margin-top: .25rem; border: 0 }
.words a { color: inherit; text-decoration: none } .words a:hover { text-decoration: underline }
.words .picked, ins { background: hsl(130 60% var(--tint)) } del { background: hsl(0 70% var(--tint)) }
.sayings { display: flex; flex-wrap: wrap; gap: .5rem; margin: .75rem 0 }`;

export const SAYING_NAMES: Record<Statement["is"], string> = {
  leader: "The start of a section",
  name: "The section's name",
  law: "Law",
  credit: "A credit",
  note: "A note",
  furniture: "The site's: leave it out",
  outside: "A heading, or what follows the law",
  chapter: "The chapter's name",
};

const pickHref = (page: number, at: number | undefined): string =>
  at === undefined ? `/page?page=${page}` : `/pick?page=${page}&at=${at}`;

/** Pages are named without the folders that they share. */
function viewOf({ now, subject }: Session): View {
  const paths = subject.pages.map(({ name }) => name.split(/\/(?!$)/));
  const shared = paths[0]?.findIndex((part, i) =>
    paths.some((path) => path[i] !== part || i === path.length - 1),
  );
  return { pages: now.pages, names: paths.map((path) => path.slice(shared).join("/")), href: pickHref };
}

/** A form names the step that it was made for, so that one sent twice counts once. */
const stepField = ({ steps }: Session): Html =>
  html`<input type="hidden" name="step" value="${steps.length}">`;

function framed(session: Session, body: Html): string {
  const { steps, now, saved, subject } = session;
  const sections = now.pages.reduce((sum, { drafts }) => sum + drafts.length, 0);
  const state = `${plural(sections, "section")} on ${plural(now.pages.length, "page")} · ${plural(steps.length - 1, "correction")} · ${saved?.step === now ? "saved" : "not saved"}`;
  return htmlPage(
    `Review of ${subject.config.name}`,
    STYLE,
    html`<form class="bar" method="post">${stepField(session)}<a href="/">What needs a look</a><span class="quiet">${state}</span>
<button formaction="/undo"${steps.length === 1 && " disabled"}>Undo</button><button formaction="/save">Save</button></form>
<main>${body}</main>`,
  );
}

export function overviewPage(session: Session, fault?: string): string {
  const { now, saved, subject, byAuto } = session;
  const view = viewOf(session);
  const pinned = saved?.pins.length ? ", and pinned the pages of its examples" : "";
  const pages = view.names?.map((name, i) => html`<li><a href="${pickHref(i, undefined)}">${name}</a></li>`);
  return framed(
    session,
    html`${fault && html`<p class="message fault" role="alert">${fault}</p>`}
${saved?.step === now && html`<p class="message" role="status">Wrote ${subject.file}${pinned}. Next, run: <code>catchline ${subject.next}</code></p>`}
${now.unmet.map((each) => html`<p class="message fault" role="alert">${each}. Correct the rest of that section, or undo.</p>`)}
${session.steps.length > 1 ? effectHtml(session, view, SAYING_NAMES) : html`<p>Where the record on the right is wrong, pick the paragraph on the left and say what it is.</p>`}
${doubtsHtml(view, doubtsIn(now.pages, now.config.rules ? byAuto : []), leftOutOf(now.pages))}
<h2>One section of each layout</h2>${layoutsOf(now.pages).map((each) => findingHtml(view, each))}
<h2>The recipe</h2>${rulesHtml(now.config.rules ?? [])}
<h2>Whole pages</h2><ul>${pages}</ul>`,
  );
}

export function wholePage(session: Session, page: number): string {
  const pairs = blocksOf(session.now.pages[page] as Inspection).map(({ paragraphs, section }) =>
    pairHtml(
      paragraphs.map((each) => paragraphHtml(each, { href: pickHref(page, each.paragraph.index) })),
      recordHtml(section),
    ),
  );
  return framed(session, html`<h2>${viewOf(session).names?.[page]}</h2>${pairs}`);
}

/** A first click on a word picks it and all after it, and a second click the last word. The lists do the same by keyboard. */
export function pickPage(session: Session, page: number, at: number, from?: number, to?: number): string {
  const inspection = session.now.pages[page] as Inspection;
  const { paragraph, rule } = inspection.paragraphs[at] as InspectedParagraph;
  const words = wordsIn(paragraph);
  const [first, last] = [from ?? 0, to ?? words.length - 1];
  const links = words.map(({ printed }, i) => {
    const range = from !== undefined && to === undefined && i >= from ? `from=${from}&to=${i}` : `from=${i}`;
    return html`<a tabindex="-1" href="${pickHref(page, at)}&amp;${range}"${i >= first && i <= last && html` class="picked"`}>${printed}</a>`;
  });
  const list = (name: string, chosen: number): Html =>
    html`<select name="${name}" dir="auto">${words.map(
      ({ printed }, i) =>
        html`<option value="${i}"${i === chosen && " selected"}>${printed.trim()} (${i + 1})</option>`,
    )}</select>`;
  const buttons = Object.entries(SAYING_NAMES).map(
    ([is, name], i) => html`<button name="is" value="${is}"${i === 0 && " autofocus"}>${name}</button>`,
  );
  const section = blockAt(inspection, at)?.section;
  return framed(
    session,
    html`<form class="pick" method="post" action="/say">${stepField(session)}
<input type="hidden" name="page" value="${page}"><input type="hidden" name="at" value="${at}">
<h2>What is this?</h2><p class="words" dir="auto">${words.length > 0 ? links : paragraph.text}</p>
<p class="quiet">To pick only some words, click the first and then the last. To start a section, pick it all, or its number.</p>
<label>First word ${list("from", first)}</label> <label>Last word ${list("to", last)}</label>
<div class="sayings">${buttons}</div><p class="quiet">It is now read by ${rule}.</p></form>
<h2>${section ? `Section ${section.id}` : "Around it"}, on <a href="${pickHref(page, undefined)}">${viewOf(session).names?.[page]}</a></h2>
${placeHtml(viewOf(session), page, at)}`,
  );
}
