/** What the site repeats with each section: buttons, links to the top, counters. */

import { ANNOUNCES_LIST } from "../../../src/read/language/words/formulas.js";
import {
  absenceIn,
  isReferral,
  opensAsAuthority,
  opensAsNote,
} from "../../../src/read/language/words/history.js";
import { citesChange, isDated } from "../../../src/read/lines/citation.js";
import { controlsAmong } from "../../../src/read/lines/controls.js";
import { creditSign } from "../../../src/read/lines/credit-lines.js";
import type { Ledger } from "../../../src/read/lines/ledger.js";
import { type Line, renumbered } from "../../../src/read/lines/lines.js";
import { concatMap, findEach, groupBy, share } from "../../../src/read/lines/tally.js";
import { opensItem, templateOf } from "../../../src/read/lines/text.js";
import { isInControl } from "../../../src/read/lines/tree.js";
import type { Part } from "../../../src/read/passes/part.js";
import { enclosingTable } from "../../../src/toolkit.js";
import type { Cut } from "../cut/cut.js";

const REPEATED = 3;
const MOST_SECTIONS = 0.6;
/** As a link, it is a paragraph's own address, or points at the act that amended what follows. */
const SIGN = /^(?:[§¶#🔗]|[▼►]\w{1,4}(?: —+)?)$/u;

/** A link that leads nowhere is a button. */
function isScriptLink({ link, displayed, label, paragraph }: Line): boolean {
  return (
    link &&
    !displayed &&
    !label &&
    paragraph.runs.every(({ style }) => !style.href || /^(?:#?$|javascript:)/i.test(style.href))
  );
}

/** Short links between a section's heading and its wording. */
function isButtonAbove(line: Line, { leader, rest, stretch }: Part): boolean {
  if (!line.link || line.text.length >= 40 || /\d/.test(line.text)) return false;
  const at = stretch.slice(0, 6).indexOf(line);
  const from = rest || stretch[0]?.link || stretch[0]?.prose ? 0 : 1;
  return (
    at >= from &&
    !leader.prose &&
    (rest !== undefined || from === 1) &&
    stretch.slice(from, at).every(({ prose }) => !prose) &&
    stretch.slice(at + 1, at + 6).some(({ prose }) => prose > 0)
  );
}

/** Credits that are set as footnotes to the whole section get the number 0, in a cell of its own. */
function numbersCredit({ text, paragraph: { container } }: Line, next: Line): boolean {
  return (
    text === "0" &&
    container?.tag === "td" &&
    container.parent === next.paragraph.container?.parent &&
    citesChange(next.text)
  );
}

/** A counter in brackets may go on in more than digits. */
function patternOf({ text }: Line): string {
  const template = templateOf(text);
  return template.startsWith("[") ? template.replace(/^(\[\p{L}+ #).*\]$/u, "$1") : template;
}

interface Placed {
  line: Line;
  part: Part;
  /** It stands before or after all of its section's long wording; after all of its prose. */
  atEdge: boolean;
  isLast: boolean;
}

const isWording = ({ prose }: Line): boolean => prose > 60;
const isProse = ({ prose }: Line): boolean => prose > 0;

/** The short lines of a section that are not in a table of its own. */
function shortLinesOf(part: Part): Placed[] {
  const { stretch, rest, leader } = part;
  const first = rest?.prose ? -1 : stretch.findIndex(isWording);
  const last = stretch.findLastIndex(isWording);
  const lastProse = stretch.findLastIndex(isProse);
  return findEach(stretch, (line, i) => {
    const { text, label, link, introduced, paragraph } = line;
    if (text.length > 150 || introduced || (label && !link && label.kind !== "unknown") || opensItem(text))
      return undefined;
    const isCell = !link && (enclosingTable(paragraph)?.first ?? -1) > leader.paragraph.index;
    return isCell ? undefined : { line, part, atEdge: i < first || i > last, isLast: i > lastProse };
  });
}

/** Links after the last section's wording are left, since they help to show where the law ends. */
function controlsIn({ stretch, rest }: Part, isLast: boolean): Line[] {
  const controls = controlsAmong(stretch);
  if (controls.size === 0) return [];
  const wording = rest?.prose ? -1 : stretch.findIndex((line) => line.prose && !controls.has(line));
  const goesOn = (next: Line | undefined): boolean =>
    next !== undefined && (opensItem(next.text) || opensAsNote(next.text) || Boolean(creditSign(next)));
  return stretch.filter(
    (line, i) =>
      controls.has(line) &&
      (!isLast ||
        !line.link ||
        line.paragraph.container?.tag === "td" ||
        i < wording ||
        goesOn(stretch[i + 1])),
  );
}

export function removeFurniture(
  cut: Cut,
  lines: readonly Line[],
  ledger: Ledger,
  isSpared: (line: Line) => boolean,
): void {
  const { parts } = cut;
  const mayBe = ({ line }: Placed): boolean => {
    const { text, link } = line;
    if (
      isSpared(line) ||
      absenceIn(text) ||
      isReferral(text) ||
      (!link && opensAsNote(text)) ||
      opensAsAuthority(text)
    )
      return false;
    return !creditSign(line);
  };
  const proseLooks = new Set<string>();
  for (const { prose, look } of lines) if (prose > 150) proseLooks.add(look);
  const placed = concatMap(parts, shortLinesOf).filter(mayBe);
  const furniture = new Set<Line>();
  // What the site puts above each section is also above the first.
  const opening = new Set(cut.front.slice(-3).map(patternOf));
  for (const [template, same] of groupBy(placed, ({ line }) => patternOf(line))) {
    if (same.length === 1 && !opening.has(template)) continue;
    const sections = new Set(same.map(({ part }) => part)).size + Number(opening.has(template));
    const isWithMost = sections >= Math.max(parts.length * MOST_SECTIONS, 2) && parts.length > 1;
    const links = same.filter(
      ({ line }) => line.link && !ANNOUNCES_LIST.test(lines[line.at - 1]?.text.slice(-80) ?? ""),
    );
    const isButton = template.includes("#")
      ? isWithMost && sections >= REPEATED
      : isWithMost || links.length >= REPEATED;
    const isCounter =
      isWithMost &&
      same.length <= sections * 2.5 &&
      sections >= REPEATED &&
      same.every(
        ({ line, isLast }) =>
          !line.prose && !line.bold && (!proseLooks.has(line.look) || (isLast && sections > REPEATED)),
      ) &&
      share(same, ({ atEdge }) => atEdge) > 0.9;
    // A bar of buttons may come with every paragraph, in elements that hold nothing else.
    const isToolbar =
      isWithMost &&
      same.length > sections + REPEATED &&
      template.length > 20 &&
      same.every(({ line }) => !line.prose && !line.displayed && !proseLooks.has(line.look)) &&
      sections >= parts.length - 1 &&
      !template.includes("#");
    for (const { line } of isCounter || isToolbar ? same : isButton ? links : []) furniture.add(line);
  }
  for (const { line, part } of placed)
    if (!line.prose && part !== parts.at(-1) && isInControl(line.block)) furniture.add(line);
  // Names may be such links too, but then most sections have one.
  const underLeaders = placed.filter(
    ({ line, part }) => line === part.stretch[0] && part.stretch.length > 1 && isScriptLink(line),
  );
  if (underLeaders.length * 2 < parts.length) for (const { line } of underLeaders) furniture.add(line);
  for (const { line, part, isLast } of placed)
    if (
      isButtonAbove(line, part) ||
      (isLast && isScriptLink(line) && !isDated(line.text)) ||
      (SIGN.test(line.text) && line.paragraph.runs[0]?.style.href)
    )
      furniture.add(line);
  for (const { stretch } of parts)
    for (let i = 1; i < stretch.length; i++)
      if (numbersCredit(stretch[i - 1] as Line, stretch[i] as Line)) furniture.add(stretch[i - 1] as Line);
  for (const part of parts)
    for (const line of controlsIn(part, part === parts.at(-1))) if (!isSpared(line)) furniture.add(line);
  if (furniture.size === 0) return;
  const kindOf = ({ look, link }: Line): string => look + link;
  const templates = new Set([...furniture].map(patternOf));
  for (const line of cut.front) if (templates.has(patternOf(line))) furniture.add(line);
  // A button is one after a colon or a dash too.
  for (const { stretch } of parts) {
    const last = stretch.at(-1);
    if (last?.introduced && isScriptLink(last) && templates.has(patternOf(last))) furniture.add(last);
  }
  const found = lines.filter((line) => furniture.has(line));
  for (const same of groupBy(found, kindOf).values())
    ledger.leaveOut(
      same.map(({ paragraph }) => paragraph),
      "the site's own",
    );
  const isKept = (line: Line): boolean => !furniture.has(line);
  renumbered(lines.filter(isKept));
  cut.front = cut.front.filter(isKept);
  for (const part of parts) part.stretch = part.stretch.filter(isKept);
}
