import type { PageDocument } from "../../model/document.js";
import type { Box } from "../page/box.js";
import type { Paragraph } from "../page/paragraph.js";
import type { ContentsEntry, Role } from "../scraper/reading.js";
import type { ParagraphRole } from "../scraper/roles.js";
import { comparable } from "./contents.js";

/** The roles whose wording no record holds as it is printed. */
export const DROPPED: ReadonlySet<Role | undefined> = new Set<Role>([
  "title",
  "edition",
  "contents",
  "navigation",
  "skipped",
]);
const LAW = new Set<Role | undefined>(["section", "text", "credit", "version", "uncodified", "annotation"]);
/** Such as "Sec. 12-3.", "CHAPTER IV" or "(a)". */
const LABEL = /^(?:\P{N}{0,24}\p{N}\S*|(?:\S+ )?[IVXLC]+\b\S*|\S{1,3}[.)]) /u;
const FIRST_NUMBER = /\d[\w.-]*|\b[IVXLC]+\b/;

const templateOf = (text: string): string => text.replace(/\d+/g, "#");
const keyOf = (text: string): string => comparable(text.normalize("NFKC"));

function blockOf({ spans }: Paragraph): Box | undefined {
  let box = spans[0]?.box;
  while (box?.parent && !box.block) box = box.parent;
  return box;
}

/** How it is set: its element, the one around that, and its type. */
export function kindOf(paragraph: Paragraph): string {
  const block = blockOf(paragraph);
  const boxes = [block, block?.parent].map((box) => `${box?.tag}.${box?.className}`);
  return `${boxes} ${paragraph.spans[0]?.box.size} ${paragraph.centered}`;
}

/** Where a dropped paragraph stands, and what repeats it. Few pages need every index, so each is built when asked for. */
export class Surroundings {
  readonly #first: number;
  readonly #last: number;
  #entries: Set<string> | undefined;
  #headings: Set<string> | undefined;
  #numbers: Set<string> | undefined;
  #dropped: Map<string, number> | undefined;
  #kept: { lines: Set<string>; sectionAt: number[] } | undefined;
  #setting: { kinds: Set<string>; from: number; to: number } | undefined;

  constructor(
    private readonly paragraphs: readonly Paragraph[],
    private readonly roles: readonly (ParagraphRole | undefined)[],
    private readonly document: PageDocument,
    private readonly contents: readonly ContentsEntry[],
  ) {
    this.#first = roles.findIndex((each) => LAW.has(each?.role));
    this.#last = roles.findLastIndex((each) => LAW.has(each?.role));
  }

  isOutsideLaw({ index }: Paragraph): boolean {
    return index < this.#first || index > this.#last;
  }

  /** It is in no article of the law, and is beyond the law's element or a rule, or is set as none of the law is. */
  isSetApart(paragraph: Paragraph): boolean {
    let article = blockOf(paragraph) ?? null;
    while (article && !/^(?:article|section)$/.test(article.tag)) article = article.parent;
    if (article && article.first <= this.#last && article.last >= this.#first) return false;
    this.#setting ??= this.#settingOfLaw();
    const { kinds, from, to } = this.#setting;
    return paragraph.index < from || paragraph.index > to || !kinds.has(kindOf(paragraph));
  }

  /** It prints an entry of the reading's `contents`, which has an audit of its own. */
  isEntry(text: string): boolean {
    this.#entries ??= new Set(this.contents.map(({ number, name }) => `${number} ${name}`));
    return this.#entries.has(text) || this.#entries.has(text.slice(text.indexOf(" ") + 1));
  }

  /** It is the number of a section or a heading, or a range of them, or is already reported as missing. */
  hasNumber(number: string): boolean {
    const { document } = this;
    this.#numbers ??= new Set(
      [...(document.kind === "chapter" ? document.sections : document.entries), ...this.contents]
        .map((each) => each.number ?? "")
        .concat(document.warnings.flatMap(({ code, place }) => (code === "missing-section" ? place : [])))
        .concat(headingsOf(document))
        .flatMap((printed) => [keyOf(printed), keyOf(FIRST_NUMBER.exec(printed)?.[0] ?? "")]),
    );
    const [, from = "", to = ""] = /^(\d+)[-–](\d+)$/.exec(number) ?? [];
    const has = (each: string): boolean => each !== "" && this.#numbers?.has(keyOf(each)) === true;
    return has(number) || (has(from) && has(to));
  }

  /** The records have its words: as a name, a heading or a line nearby. */
  isRepeated(paragraph: Paragraph): boolean {
    this.#headings ??= new Set(
      headingsOf(this.document).flatMap((heading) => [heading, heading.replace(LABEL, "")].map(keyOf)),
    );
    const { text } = paragraph;
    const name = text.replace(LABEL, "");
    const withoutPage = name.replace(/ \d+$/, "");
    return (
      [text, name, withoutPage].map(keyOf).some((key) => key && this.#headings?.has(key)) ||
      this.#isKeptNearby(paragraph)
    );
  }

  /** How many dropped lines differ from it in their figures at most. */
  timesDropped(text: string): number {
    if (!this.#dropped) {
      this.#dropped = new Map();
      for (const each of this.paragraphs) {
        if (!DROPPED.has(this.roles[each.index]?.role)) continue;
        const template = templateOf(each.text);
        this.#dropped.set(template, (this.#dropped.get(template) ?? 0) + 1);
      }
    }
    return this.#dropped.get(templateOf(text)) ?? 0;
  }

  /** In its own section, since each that prints a sentence must keep it; anywhere, if it stands above them all. */
  #isKeptNearby({ index, text }: Paragraph): boolean {
    if (!this.#kept) {
      const lines = new Set<string>();
      let section = 0;
      const sectionAt = this.paragraphs.map((each) => {
        const role = this.roles[each.index]?.role;
        if (role === "section") section++;
        if (!DROPPED.has(role)) lines.add(`${section} ${each.text}`).add(`0 ${each.text}`);
        return section;
      });
      this.#kept = { lines, sectionAt };
    }
    return this.#kept.lines.has(`${this.#kept.sectionAt[index]} ${text}`);
  }

  #settingOfLaw(): { kinds: Set<string>; from: number; to: number } {
    const { paragraphs } = this;
    const law = paragraphs.filter(({ index }) => LAW.has(this.roles[index]?.role));
    let box = law[0] && blockOf(law[0]);
    while (box?.parent && (box.last < this.#last || box.first === box.last)) box = box.parent;
    const ruleAbove = paragraphs.findLastIndex(({ afterRule, index }) => afterRule && index <= this.#first);
    const ruleBelow = paragraphs.findIndex(({ afterRule, index }) => afterRule && index > this.#last);
    return {
      kinds: new Set(law.map(kindOf)),
      from: Math.max(box?.first ?? 0, ruleAbove),
      to: Math.min(box?.last ?? Infinity, ruleBelow < 0 ? Infinity : ruleBelow - 1),
    };
  }
}

function headingsOf(document: PageDocument): string[] {
  if (document.kind === "annotations") return [];
  const { name, sections, notes } = document;
  const names = [{ name }, ...sections, ...sections.flatMap(({ versions }) => versions)];
  const headings = new Set([...sections, ...notes].flatMap(({ headings }) => headings));
  return [...names.map((each) => each.name ?? ""), ...headings];
}
