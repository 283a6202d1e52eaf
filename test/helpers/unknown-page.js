import { expect, it } from "vitest";
import { parse } from "../../src/index.ts";
import { flatten } from "./records.js";

/** In no language that `auto` has words for, so that only the page's shape can help. */
const sentence = (n) =>
  `Velum ${n}x super agros volitat atque lineam suam longe a viis publicis tectisque omnibus semper tenet.`;
const SENTENCE = /Velum (\d+)x super [a-z ]+\./g;

/**
 * A page from shorthand. Paragraphs are parted by " | ": *bold*, _italic_, ^centred, and `{3}` for
 * the third sentence of invented law. One that opens with a tag is taken as it is.
 */
export function unknownPage(shorthand) {
  const styled = shorthand.replace(/\*(.*?)\*/g, "<b>$1</b>").replace(/(?<![\w#])_(.*?)_/g, "<i>$1</i>");
  const isBlock =
    /^(?:!|<(?:\/|h\d|p\b|div|table|tr|ul|ol|li|section|article|hr|pre|title|nav|main|style|dl|blockquote))/;
  const block = (line) =>
    isBlock.test(line)
      ? line.replace(/^!/, "")
      : line.replace(/^(\^?)(.*)/s, (_, c, text) => `<p${c && " align=center"}>${text}</p>`);
  return styled
    .split(/\s+\|\s+/)
    .map(block)
    .join("\n")
    .replace(/\{(\d+)\}/g, (_, n) => sentence(n));
}

export const readUnknown = (shorthand) => parse(unknownPage(shorthand), { scraper: "auto" });

const short = (text) => text.replace(SENTENCE, "{$1}");
const plain = (html) =>
  html
    .replace(/(?:<\/?(?:p|li|td)>)+/g, " ")
    .replace(/<.*?>/g, "")
    .trim();

/** Each section as "number/name/law", then " C" for a credit, " N" for notes, and a status other than current. */
export function outlineOf({ sections }) {
  return sections.map(({ number, name, provisions, history, notes, status }) => {
    const law = flatten(provisions)
      .flatMap(({ label, text }) => [label, text])
      .filter(Boolean)
      .join(" ");
    const marks = [history.length > 0 && "C", notes.length > 0 && "N", status !== "current" && status];
    return [`${number ?? ""}/${name ?? ""}/${short(law)}`, ...marks.filter(Boolean)].join(" ");
  });
}

export const notesOf = ({ notes }) =>
  notes.map(({ label, text }) => short([label, plain(text)].filter(Boolean).join(": ")));

/** The warnings that are about the sections. */
export const doubtsOf = ({ warnings }) =>
  warnings
    .map(({ code }) => code)
    .filter((code) => !/^(?:navigation|struck-wording|label-sequence|hidden-wording|image)$/.test(code));

/** A test for each `[title, shorthand, outline]`: the page reads so, with no doubt. */
export const reads = (cases) =>
  it.each(cases)("%s", (_, page, expected) => {
    const document = readUnknown(page);
    expect([outlineOf(document).join(" | "), doubtsOf(document)]).toEqual([expected, []]);
  });

export const each = (numbers, make) => numbers.map(make).join(" | ");
