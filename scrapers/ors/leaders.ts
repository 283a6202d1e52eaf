import { firstMatch, type Rule } from "../../src/sequence/index.js";
import { boldLead, comparable, type Paragraph, sliceParagraph, styledUntil } from "../../src/toolkit.js";
import { SECTION, sectionNumbersIn } from "./numbers.js";

/** A paragraph that starts a record. */
export interface Leader {
  kind: "section" | "stub" | "version" | "note" | "uncodified";
  /** Section numbers, a `Sec.` number, or a note's label. */
  labels: string[];
  name: string | null;
  /** What the paragraph prints after the heading. */
  rest: Paragraph[];
}

export interface Candidate {
  paragraph: Paragraph;
  /** Names by number, from the contents list. */
  listed: ReadonlyMap<string, string>;
  /** The numbers of the sections so far. */
  seen: ReadonlySet<string>;
  /** The wording before it is complete: it ended in a credit, or it is a note or a heading. */
  afterClose: boolean;
  /** It follows a note or its uncodified law. */
  inNote: boolean;
  /** The page prints its leaders in bold, so one in plain type is a lone misprint. */
  pageHasBold: boolean;
}

/** A number that was used twice is marked "(Original)" and "(Reassigned)". */
const STUB = new RegExp(
  String.raw`^${SECTION}(?:(?:,? and|,| to) ${SECTION})*\.? ?(\([A-Z][a-z]+\) ?)?(?=\[)`,
);
const NUMBER = new RegExp(String.raw`^(${SECTION})(?!\d)(\.?) ?`);
const NOTE = /^(?:Notes?|NOTES?)(?: \d+)?:/;
const UNCODIFIED = /^(Sec\.|SECTION|Section) ?(\d+[a-zA-Z]{0,2})\./;
const isBold = ({ bold }: { bold: boolean }): boolean => bold;

function leader(
  kind: Leader["kind"],
  labels: string[],
  paragraph: Paragraph,
  from: number,
  to = from,
): Leader {
  const name = paragraph.text.slice(from, to).trim().replace(/\.$/, "");
  return { kind, labels, name: name || null, rest: sliceParagraph(paragraph, to) };
}

/** Where the name that the contents list gives ends in the paragraph, if it is printed there. */
function listedNameEnd(
  { paragraph: { text }, listed }: Candidate,
  number: string,
  from: number,
): number | undefined {
  const name = listed.get(number);
  if (!name) return undefined;
  const wanted = comparable(name);
  for (const stop of text.slice(from, from + name.length + 20).matchAll(/\.”?(?= |\(|$)/g)) {
    const end = from + stop.index + stop[0].length;
    if (comparable(text.slice(from, end)) === wanted) return end;
  }
  return undefined;
}

/** Bold gives the name, unless it stops short or runs on and the contents list shows where the name ends. */
function nameEnd(candidate: Candidate, number: string, from: number): number {
  const { text } = candidate.paragraph;
  const boldEnd = styledUntil(candidate.paragraph, isBold, from);
  if (text.slice(from, boldEnd) === `${candidate.listed.get(number)}.`) return boldEnd;
  const stop = /^(?:\.”?|”)/.exec(text.slice(boldEnd, boldEnd + 2))?.[0] ?? "";
  const trailingLabel = /(?<=\.”?) ?(?:\(\w{1,3}\)|[“(])$/.exec(
    text.slice(Math.max(boldEnd - 9, from), boldEnd),
  )?.[0];
  return listedNameEnd(candidate, number, from) ?? boldEnd + stop.length - (trailingLabel?.length ?? 0);
}

function numbered(accepts: (candidate: Candidate, number: string, from: number, dotted: boolean) => boolean) {
  return (candidate: Candidate): Leader | undefined => {
    const [label, number = "", dot] = NUMBER.exec(candidate.paragraph.text) ?? [];
    if (!label || !accepts(candidate, number, label.length, dot === ".")) return undefined;
    return leader(
      "section",
      [number],
      candidate.paragraph,
      label.length,
      nameEnd(candidate, number, label.length),
    );
  };
}

const opensBold = ({ paragraph }: Candidate): boolean => paragraph.runs[0]?.style.bold ?? false;
const mayLead = (candidate: Candidate): boolean =>
  opensBold(candidate) || (candidate.afterClose && candidate.pageHasBold);

const RULES: Rule<Candidate, Leader>[] = [
  {
    name: "number, then only a bracket",
    apply(candidate) {
      const { paragraph } = candidate;
      const [label, mark = ""] = STUB.exec(paragraph.text) ?? [];
      const isWholeBracket = label && paragraph.text.indexOf("]") === paragraph.text.length - 1;
      const leads =
        mayLead(candidate) ||
        (isWholeBracket && candidate.pageHasBold && /epealed|enumbered/.test(paragraph.text));
      if (!label || !leads) return undefined;
      return leader("stub", sectionNumbersIn(label), paragraph, label.length - mark.length, label.length);
    },
  },
  {
    name: "a number and no name",
    apply(candidate) {
      const { paragraph } = candidate;
      const [label, number = "", dot] = NUMBER.exec(paragraph.text) ?? [];
      if (!label || boldLead(paragraph).length > label.length + 4) return undefined;
      const isNew = !candidate.seen.has(number) && !(candidate.inNote && dot === ".");
      const leads = opensBold(candidate) || (dot === "." && candidate.inNote);
      return leads && !isNew ? leader("version", [number], paragraph, label.length) : undefined;
    },
  },
  { name: "bold number and name", apply: numbered(opensBold) },
  {
    name: "number outside the bold name",
    apply: numbered(({ paragraph }, _number, from) => styledUntil(paragraph, isBold, from) > from),
  },
  {
    name: "plain heading that the contents list confirms",
    apply: numbered(
      (candidate, number, from) =>
        candidate.pageHasBold &&
        !candidate.seen.has(number) &&
        listedNameEnd(candidate, number, from) !== undefined,
    ),
  },
  {
    name: "Note:",
    apply(candidate) {
      const label = NOTE.exec(candidate.paragraph.text)?.[0];
      const leads = label?.startsWith("NO")
        ? candidate.afterClose && opensBold(candidate)
        : mayLead(candidate);
      return label && leads
        ? leader("note", [label.slice(0, -1)], candidate.paragraph, label.length)
        : undefined;
    },
  },
  {
    name: "Sec. and a number",
    apply(candidate) {
      const { paragraph, inNote, afterClose } = candidate;
      const [label, word, number = ""] = UNCODIFIED.exec(paragraph.text) ?? [];
      const leads = word === "Sec." && opensBold(candidate) ? inNote || afterClose : inNote && afterClose;
      if (!label || !leads) return undefined;
      return leader(
        "uncodified",
        [number],
        paragraph,
        label.length,
        styledUntil(paragraph, isBold, label.length),
      );
    },
  },
];

export function mayBeLeader(text: string): boolean {
  return /^(?:\d|N[oO]|S[eE])/.test(text);
}

export function findLeader(candidate: Candidate): { rule: string; value: Leader } | undefined {
  return firstMatch(candidate, RULES);
}
