/** Finds a section's heading on its own page by the number and name that the contents list. */

import { escapeRegExp } from "../language/patterns.js";
import type { Ledger } from "../lines/ledger.js";
import { blockOf, isHeadingTag } from "../lines/tree.js";
import { boldLead, joinParagraphs, type Paragraph, sliceParagraph } from "../page/paragraph.js";
import type { ContentsEntry } from "../scraper/reading.js";

const LONGEST_HEADING = 500;
const partsOf = (text: string): string[] => (text.match(/[\p{L}\p{N}]+/gu) ?? []).map(escapeRegExp);

/** The source of a pattern for a number, whichever dashes it is printed with. */
export const numberPattern = (number: string): string =>
  String.raw`(?<![\p{L}\p{N}]|\d[-–‑.:])${partsOf(number).join("[-–‑.:/]")}(?![\p{L}\p{N}]|[-–‑.:]\d)`;

function isHeading(paragraph: Paragraph): boolean {
  const { text, runs } = paragraph;
  if (text.length > LONGEST_HEADING || / [>»›→] /.test(text)) return false;
  if (isHeadingTag(blockOf(paragraph).tag)) return true;
  const isMarked = boldLead(paragraph) === text || /title|head/i.test(paragraph.className);
  return isMarked && runs.some(({ style }) => !style.href);
}

/**
 * The paragraphs with that heading as a leader is printed: out of the site's banner, and with the number first.
 * Nothing if no heading has both the number and the name.
 */
export function withListedLeader(
  paragraphs: readonly Paragraph[],
  entry: ContentsEntry,
  ledger: Ledger,
): { paragraphs: Paragraph[]; index: number } | undefined {
  if (partsOf(entry.number).length === 0) return undefined;
  const number = new RegExp(
    String.raw`(?:§+ ?|\b(?:sec(?:tion|\.)|rule|art(?:icle|\.)) )?${numberPattern(entry.number)}`,
    "iu",
  );
  // A list may cut a long name short.
  const name = new RegExp(partsOf(entry.name).slice(0, 4).join(String.raw`[^\p{L}\p{N}]+`), "iu");
  const found = paragraphs.flatMap((paragraph, at) => {
    const label = isHeading(paragraph) ? number.exec(paragraph.text) : null;
    if (!label) return [];
    const [from, to] = [label.index, label.index + label[0].length];
    const [isAfter, nameAt] = [
      name.test(paragraph.text.slice(to)),
      paragraph.text.slice(0, from).search(name),
    ];
    const isBelow = !isAfter && nameAt < 0 && paragraphs[at + 1]?.text.search(name) === 0;
    return isAfter || nameAt >= 0 || isBelow
      ? [{ paragraph, at, from, to, isBelow, nameAt: isAfter ? -1 : nameAt }]
      : [];
  });
  const heading = found.find(({ paragraph }) => isHeadingTag(blockOf(paragraph).tag)) ?? found[0];
  if (!heading) return undefined;
  const { paragraph, at, from, to, isBelow, nameAt } = heading;
  const nameEnd = paragraph.text.slice(0, from).replace(/[ ,:|([\-–—]+$/, "").length;
  const [first, ...rest] =
    nameAt < 0
      ? sliceParagraph(paragraph, from)
      : [...sliceParagraph(paragraph, from, to), ...sliceParagraph(paragraph, nameAt, nameEnd)];
  if (!first) return undefined;
  ledger.excuse(paragraph, 0, nameAt < 0 ? from : nameAt);
  const leader = joinParagraphs([first, ...rest]);
  return {
    index: paragraph.index,
    paragraphs: paragraphs.map((each, i) =>
      i === at || (isBelow && i === at + 1) ? { ...(i === at ? leader : each), navigation: false } : each,
    ),
  };
}
