import { type Label, readLabels } from "../language/labels/label.js";
import { endsSentence, isCapitals, opensLower } from "../lines/text.js";
import type { Page } from "../page/page.js";
import type { Paragraph } from "../page/paragraph.js";
import type { Role } from "../scraper/reading.js";
import type { ParagraphRole } from "../scraper/roles.js";

const LONGEST = 200;
const MAY_HEAD = new Set<Role | undefined>(["title", "heading", "front-matter", "skipped"]);

const isLink = ({ runs }: Paragraph): boolean => runs.some(({ style }) => style.href && !style.superscript);

function wordsFrom({ runs }: Paragraph, start: number): string {
  const unmarked = runs.map(({ text, style }) => (style.superscript ? " ".repeat(text.length) : text));
  return unmarked
    .join("")
    .slice(start)
    .replace(/ +/g, " ")
    .replace(/^[ \-–—:]+|[ .:*]+$/g, "");
}

/** "Chapter 5 of the laws of 1999" and "Chapter 5 Applies here." only mention one. */
function chapterLabel(paragraph: Paragraph): Label | undefined {
  if (paragraph.text.length > LONGEST) return undefined;
  const label = readLabels(paragraph).find(({ word }) => word === "chapter");
  if (!label || label.through || label.opensQuote) return undefined;
  const rest = wordsFrom(paragraph, label.end);
  return opensLower(rest) || /^(?:[,;]|OF THE )/.test(rest) ? undefined : label;
}

function isName(paragraph: Paragraph): boolean {
  const { text, centered, runs } = paragraph;
  const isDisplayed = centered || isCapitals(text) || runs.every(({ style }) => style.bold);
  const isLabelled = readLabels(paragraph).some(({ kind }) => kind !== "unknown");
  const isAside = /^[([]|^(?:table of )?contents$|^sections?:?$/i.test(text);
  return text.length <= LONGEST && !isLabelled && !isAside && (isDisplayed || !endsSentence(text));
}

/** The chapter that a page prints above its first section, unless the page holds several. */
export function printedChapter(
  { paragraphs }: Page,
  roles: readonly (ParagraphRole | undefined)[],
): { number: string; name: string | undefined } | undefined {
  const mayHead = (each: Paragraph): boolean => MAY_HEAD.has(roles[each.index]?.role) && !isLink(each);
  const lawAt = roles.findIndex((each) => each?.role === "section");
  const headings = paragraphs.filter(mayHead).flatMap((paragraph) => {
    const label = chapterLabel(paragraph);
    return label ? [{ paragraph, label }] : [];
  });
  const number = headings[0]?.label.number;
  const above = headings.filter(({ paragraph }) => paragraph.index < lawAt);
  if (!number || above.length === 0 || headings.some(({ label }) => label.number !== number))
    return undefined;
  const beside = above.map(({ paragraph, label }) => wordsFrom(paragraph, label.end));
  const below = above.map(({ paragraph }) => {
    const next = paragraphs[paragraph.index + 1];
    return next && mayHead(next) && isName(next) ? wordsFrom(next, 0) : "";
  });
  return { number, name: [...beside, ...below].find((name) => /\p{L}/u.test(name)) };
}
