import type { Note, Section } from "../../model/chapter.js";
import type { PageDocument } from "../../model/document.js";
import type { Warning } from "../../model/primitives.js";
import { chunkBy } from "../../sequence/index.js";
import type { Page } from "../page/page.js";
import type { Paragraph } from "../page/paragraph.js";
import { plainLines } from "../page/simple-html.js";
import { excerpt, placeOf } from "../scraper/reading.js";
import type { ParagraphRole } from "../scraper/roles.js";
import { mayBeLabel } from "./prose.js";
import { DROPPED } from "./surroundings.js";

const WORD = /[\p{L}\p{N}]+/gu;
/** A name has m² or x^(1.5) where its paragraph has raised characters. */
const SHIFTED = /[²³¹\u02b0-\u02e3\u1d43-\u1dbb\u2070-\u209c\u2c7c]|[_^]\(([^()]*)\)/g;
const wordsOf = (text: string): string[] =>
  text.replace(SHIFTED, (char, spelled) => spelled ?? char.normalize("NFKC")).match(WORD) ?? [];

/** A line that is not found this near is matched word by word instead. */
const LOOK_THROUGH = 32;

/** Lines to be ticked off, each once. They are filed by length, since hashing them all is slow. */
class Lines {
  readonly #byLength = new Map<number, string[]>();

  constructor(inOrder: readonly string[]) {
    for (const line of inOrder.toReversed()) {
      if (!this.#byLength.get(line.length)?.push(line)) this.#byLength.set(line.length, [line]);
    }
  }

  take(line: string): boolean {
    const lines = this.#byLength.get(line.length) ?? [];
    for (let at = lines.length - 1; at >= Math.max(lines.length - LOOK_THROUGH, 0); at--) {
      if (lines[at] === line) return lines.splice(at, 1).length > 0;
    }
    return false;
  }

  left(): string[] {
    return [...this.#byLength.values()].flat();
  }
}

/** Takes words from a text, so that a word printed twice must be kept twice. */
function wordTaker(text: string): (word: string) => boolean {
  const counts = new Map<string, number>();
  for (const word of wordsOf(text)) counts.set(word, (counts.get(word) ?? 0) + 1);
  return (word) => {
    const count = counts.get(word) ?? 0;
    counts.set(word, count - 1);
    return count > 0;
  };
}

/**
 * Checks that all printed wording is in some record. It reads the finished records, not the
 * scraper's account of them: first line against line, then word against word for what was split or joined.
 */
export function auditWording(
  page: Page,
  roles: readonly (ParagraphRole | undefined)[],
  document: PageDocument,
): Warning[] {
  const { texts, fields } = wordingOf(document);
  const lines = new Lines(texts.flatMap(plainLines));
  const heads = new Lines(document.kind === "chapter" ? document.sections.map(headOf) : []);

  const unmatched: { paragraph: Paragraph; text: string }[] = [];
  for (const paragraph of page.paragraphs) {
    const role = roles[paragraph.index];
    if (DROPPED.has(role?.role)) continue;
    const { text, runs } = paragraph;
    const head = runs.length > 1 ? (runs[0]?.text ?? "") : "";
    const restIsKept = head !== "" && lines.take(text.slice(head.length).trimStart());
    if (restIsKept && heads.take(head)) continue;
    // A bare label may tick off a line that repeats it, which then needs its words.
    if (role?.label && mayBeLabel(role.label)) fields.push(role.label);
    if (!restIsKept && lines.take(text)) continue;
    unmatched.push({ paragraph, text: restIsKept ? head : text });
  }

  const takeWord = wordTaker([...lines.left(), ...heads.left(), ...fields].join(" "));
  // A paragraph with no role is the likeliest loser, so it draws on the words last.
  const hasRole = ({ paragraph }: { paragraph: Paragraph }): number => (roles[paragraph.index] ? 1 : 0);
  return unmatched
    .sort((a, b) => hasRole(b) - hasRole(a))
    .filter(({ text }) => wordsOf(text).some((word) => !takeWord(word)))
    .map(({ paragraph }) => ({
      code: "lost-wording",
      place: placeOf(paragraph),
      message: `not all of this is in a record: ${excerpt(paragraph.text)}`,
    }));
}

/** How a section's number and name are most often printed. */
function headOf({ number, name }: Section): string {
  return name ? `${number ?? ""} ${name}.` : (number ?? "");
}

function wordingOf(document: PageDocument): { texts: string[]; fields: (string | null)[] } {
  const texts: string[] = [];
  const fields: (string | null)[] = [];
  if (document.kind === "annotations") {
    for (const part of document.entries.flatMap(({ parts }) => parts)) {
      texts.push(part.text);
      fields.push(part.heading, ...part.subheadings);
    }
    return { texts, fields };
  }
  const addNamed = ({ name, text }: { name: string | null; text: string }): void => {
    texts.push(text);
    fields.push(name);
  };
  const addNote = ({ label, text, uncodified }: Note): void => {
    addNamed({ name: label, text });
    uncodified.forEach(addNamed);
  };
  texts.push(document.front_matter ?? "", document.back_matter ?? "");
  for (const notice of document.notices) texts.push(notice.text);
  document.notes.forEach(addNote);
  for (const section of document.sections) {
    texts.push(section.text);
    section.notes.forEach(addNote);
    section.versions.forEach(addNamed);
  }
  for (const records of [document.notes, document.sections]) {
    for (const [heading] of chunkBy(
      records.map(({ headings }) => headings.join(" ")),
      (path) => path,
    ))
      fields.push(heading);
  }
  return { texts, fields };
}
