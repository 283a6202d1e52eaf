import type { PageDocument } from "../../model/document.js";
import type { Warning } from "../../model/primitives.js";
import { readLabels } from "../language/labels/label.js";
import { isControlLine } from "../lines/controls.js";
import type { Page } from "../page/page.js";
import type { Paragraph } from "../page/paragraph.js";
import { type ContentsEntry, excerpt, placeOf } from "../scraper/reading.js";
import type { ParagraphRole } from "../scraper/roles.js";
import { countWords, isProse, isSentence, mentionsTheSite, readsAsLaw, speaksOfTheSite } from "./prose.js";
import { DROPPED, Surroundings } from "./surroundings.js";

/** A rule that drops more than this many is reported once. */
const FEW = 3;
/** A sentence of more words after a section's number is its wording, and not another name for it. */
const LONGEST_NAME = 12;
/** A longer link is an `<a>` that was never closed. */
const LONGEST_LINK = 300;
const REPEATED = 3;

/** Reports what a scraper left out on purpose, unless the page or the records bear the scraper out. */
export function auditDropped(
  page: Page,
  roles: readonly (ParagraphRole | undefined)[],
  document: PageDocument,
  contents: readonly ContentsEntry[],
): Warning[] {
  const around = new Surroundings(page.paragraphs, roles, document, contents);
  const byCause = new Map<string, Paragraph[]>();
  for (const paragraph of page.paragraphs) {
    const taken = roles[paragraph.index];
    if (!taken || !DROPPED.has(taken.role)) continue;
    const isContents = taken.role === "contents";
    if (isContents ? mayBeListed(paragraph, around) : mayGo(paragraph, around)) continue;
    const doubt = isContents ? "it matches no section or heading" : "nothing shows it to be the site's";
    const cause = `this is left out as ${taken.role} (${taken.rule}), but ${doubt}`;
    if (!byCause.get(cause)?.push(paragraph)) byCause.set(cause, [paragraph]);
  }
  return [...byCause].flatMap(([cause, lost]) => {
    const others = lost.length > FEW ? `, and so with ${lost.length - 1} more` : "";
    return lost.slice(0, others ? 1 : FEW).map((paragraph) => ({
      code: "lost-wording",
      place: placeOf(paragraph),
      message: `${cause}${others}: ${excerpt(paragraph.text)}`,
    }));
  });
}

/** Besides its entries, a list has its title and buttons, and may lead on to other pages. */
function mayBeListed(paragraph: Paragraph, around: Surroundings): boolean {
  const { text, navigation, runs } = paragraph;
  if (around.isEntry(text)) return true;
  const [label] = readLabels(paragraph);
  if (label && label.kind !== "division" && around.hasNumber(label.number)) {
    const name = text.slice(label.end);
    if (!isSentence(name) || (countWords(name) <= LONGEST_NAME && !readsAsLaw(name))) return true;
  } else if (label?.kind === "unit" || (label?.kind === "bare" && label.key.length > 1)) {
    const leadsAway = runs.some(({ style }) => style.href && !style.href.startsWith("#"));
    return navigation || (leadsAway && isOnlyLinks(paragraph)) || around.isRepeated(paragraph);
  }
  // A list is often set apart from the law, so that shows nothing of a sentence.
  const isBorneOut =
    !isSentence(text) || navigation || isOnlyLinks(paragraph) || around.isRepeated(paragraph);
  return isBorneOut && mayGo(paragraph, around);
}

/** It is no prose, is kept elsewhere, or is shown to be the site's. A scraper's role or rule for it shows nothing. */
function mayGo(paragraph: Paragraph, around: Surroundings): boolean {
  const { text, navigation } = paragraph;
  const isOutside = around.isOutsideLaw(paragraph);
  // Amid the law, a sentence in a link or a `<footer>` is as likely its section's.
  if ((navigation || isOnlyLinks(paragraph)) && (isOutside || !isSentence(text))) return true;
  if (!isProse(text) || isControlLine(paragraph) || (isOutside && standsApart(paragraph, around)))
    return true;
  // Every section may end with the same sentence or fine, so coming often is not enough.
  const mayBeRunningHead = !readsAsLaw(text) && (!isSentence(text) || speaksOfTheSite(text));
  return (mayBeRunningHead && around.timesDropped(text) >= REPEATED) || around.isRepeated(paragraph);
}

/** What follows the last wording that was kept may be the rest of it, so being outside the law is not enough. */
function standsApart(paragraph: Paragraph, around: Surroundings): boolean {
  const { text } = paragraph;
  if (speaksOfTheSite(text)) return true;
  if (readsAsLaw(text)) return mentionsTheSite(text) && around.isSetApart(paragraph);
  return !isSentence(text) || (readLabels(paragraph)[0]?.kind !== "unit" && around.isSetApart(paragraph));
}

function isOnlyLinks({ runs }: Paragraph): boolean {
  return runs.every(({ text, style }) =>
    style.href ? text.length <= LONGEST_LINK : !/[\p{L}\p{N}]/u.test(text),
  );
}
