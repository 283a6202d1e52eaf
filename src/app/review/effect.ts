/** What the last correction did: to its own section, to the rules, and to every other section. */
import type { Section } from "../../model/chapter.js";
import { plural } from "../../model/log.js";
import { describeRule } from "../../read/recipe/describe.js";
import type { Rule } from "../../read/recipe/rules.js";
import { diffWords } from "../../store/diff/words.js";
import { elided, wordChangeHtml } from "../../use/changes/words.js";
import { type Html, html } from "../../use/html.js";
import { blockAt, blocksOf, startOf, titleOf } from "../inspect/blocks.js";
import type { Inspection } from "../inspect/inspection.js";
import { fieldsOf, placeHtml, type View } from "../inspect/view.js";
import type { Session, Step } from "./session.js";
import type { Statement } from "./statements.js";

const AROUND_A_CHANGE = 40;
const SHOWN = 8;

export const rulesHtml = (rules: readonly Rule[]): Html =>
  html`<ol class="rules">${rules.map((rule) => html`<li>${describeRule(rule)}</li>`)}</ol>`;

export function effectHtml(
  { steps, now }: Session,
  view: View,
  names: Record<Statement["is"], string>,
): Html {
  const before = steps.at(-2) as Step;
  const { page, at, is } = now.statements.at(-1) as Statement;
  const missingFrom = ({ config }: Step, other: Step): Rule[] => {
    const known = new Set(other.config.rules?.map(describeRule));
    // The last rule only takes what the others leave.
    return (config.rules ?? []).slice(0, -1).filter((rule) => !known.has(describeRule(rule)));
  };
  const [added, dropped] = [missingFrom(now, before), missingFrom(before, now)];
  const own = blockAt(now.pages[page] as Inspection, at)?.section;
  const changes = now.pages.flatMap((after, i) =>
    changesHtml(before.pages[i] as Inspection, after, own, (start) => view.href(i, start)),
  );
  const more = changes.slice(SHOWN);
  return html`<section class="effect"><h2>You said: ${names[is]}</h2>${placeHtml(view, page, at)}
${added.length > 0 ? html`<h3>${added.length > 1 ? "New rules" : "New rule"}</h3>${rulesHtml(added)}` : html`<p>No rule was added.</p>`}
${dropped.length > 0 && html`<h3>No longer needed</h3>${rulesHtml(dropped)}`}
<h3>It changes ${plural(changes.length, "other section")}</h3><ul class="changes">${changes.slice(0, SHOWN)}</ul>
${more.length > 0 && html`<details><summary>${more.length} more</summary><ul class="changes">${more}</ul></details>`}</section>`;
}

function changesHtml(
  before: Inspection,
  after: Inspection,
  own: Section | undefined,
  href: (at: number) => string,
): Html[] {
  const [old, fresh] = [before, after].map(
    (each) =>
      new Map(
        blocksOf(each).flatMap((block) => (block.section ? [[startOf(block), block.section] as const] : [])),
      ),
  );
  const starts = [...new Set([...(old?.keys() ?? []), ...(fresh?.keys() ?? [])])].sort((a, b) => a - b);
  return starts.flatMap((at) => {
    const [was, is] = [old?.get(at), fresh?.get(at)];
    if (is && is === own) return [];
    const what =
      was && is
        ? fieldChanges(was, is)
        : [html`<div>${is ? "is now a section" : "is no longer a section"}</div>`];
    return what.length > 0
      ? html`<li><a href="${href(at)}"><bdi>${titleOf((is ?? was) as Section)}</bdi></a>${what}</li>`
      : [];
  });
}

function fieldChanges(before: Section, after: Section): Html[] {
  const old = new Map(fieldsOf(before));
  return fieldsOf(after).flatMap(([field, lines]) => {
    const [was, is] = [old.get(field)?.join("\n") ?? "", lines.join("\n")];
    if (was === is) return [];
    const words = diffWords(was, is);
    const shown = words.map((word, i) =>
      word.change === "same" && word.text.length > 3 * AROUND_A_CHANGE
        ? elided(words, i, AROUND_A_CHANGE, " … ")
        : wordChangeHtml(word),
    );
    return html`<div><span class="quiet">${field}:</span> <bdi>${shown}</bdi></div>`;
  });
}
