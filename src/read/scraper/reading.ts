import type { AnnotationEntry } from "../../model/annotations.js";
import type { Section } from "../../model/chapter.js";
import type { Warning } from "../../model/primitives.js";
import type { HistoryEntry } from "../../model/wording.js";
import type { Paragraph } from "../page/paragraph.js";

/** What a paragraph was taken for. */
export type Role =
  | "title"
  | "edition"
  | "front-matter"
  | "notice"
  | "contents"
  | "heading"
  | "section"
  | "text"
  | "credit"
  | "note"
  | "uncodified"
  | "version"
  | "annotation"
  | "back-matter"
  | "navigation"
  | "skipped";

export interface Credit {
  /** The credit as printed. The body ends with it. */
  text: string;
  history: HistoryEntry[];
}

export interface WordingDraft {
  /** The wording after the heading, credit included. */
  body: readonly Paragraph[];
  credit?: Credit | undefined;
  /**
   * The body without its credits, where these stand amid it rather than at its end. The credit's
   * `text` is then not used, and a part of it that is not understood gives no warning.
   */
  law?: readonly Paragraph[];
  name?: string | null | undefined;
  /** The paragraph that prints the number. The audit excuses the label before the number. */
  leader?: Paragraph | undefined;
}

export interface OperativeDates {
  operativeFrom?: string | null;
  operativeUntil?: string | null;
}

export interface NoteDraft {
  label?: string | null;
  body: readonly Paragraph[];
  uncodified?: (WordingDraft & { number: string })[];
}

export interface VersionDraft extends WordingDraft, OperativeDates {
  note?: string | null;
}

export interface SectionDraft extends WordingDraft, OperativeDates {
  number: string | null;
  /** Defaults to the number, or else the name. A repeated id gets a suffix. */
  id?: string;
  status?: Section["status"];
  renumberedTo?: string[];
  headings?: readonly string[];
  notes?: NoteDraft[];
  versions?: VersionDraft[];
}

export interface ContentsEntry {
  number: string;
  name: string;
}

/** One way to read a page, as `inspect` shows it. */
export interface WeighedReading {
  /** What it takes for the sections, in words. */
  description: string;
  score: number;
  /** What the score is the sum of. */
  evidence: { reason: string; points: number }[];
}

/** A scraper's account of a chapter page. Catchline turns it into records and audits them. */
export interface ChapterReading {
  kind?: "chapter";
  number?: string | null;
  name?: string | null;
  edition?: number | null;
  /** The page lacks the heading that a whole chapter has. It parses, but a crawl holds it back. */
  fragment?: boolean;
  frontMatter?: readonly Paragraph[];
  notices?: readonly Paragraph[];
  /** The page's own list of its current sections, which the audit holds the sections against. */
  contents?: readonly ContentsEntry[];
  notes?: (NoteDraft & { headings?: readonly string[] })[];
  sections: SectionDraft[];
  backMatter?: readonly Paragraph[];
  warnings?: Warning[];
  /** By paragraph: words such as a label or a button, which it prints and no record repeats. */
  excused?: ReadonlyMap<number, string>;
  /** The readings that were weighed, best first, for `inspect`. */
  weighed?: readonly WeighedReading[];
}

type PartDraft = Omit<AnnotationEntry["parts"][number], "text"> & { body: readonly Paragraph[] };

export interface AnnotationsReading {
  kind: "annotations";
  number: string | null;
  entries: (Omit<AnnotationEntry, "parts"> & { parts: PartDraft[] })[];
  warnings?: Warning[];
}

export type Reading = ChapterReading | AnnotationsReading;

/** Records what paragraphs were taken for and by which rule, for `inspect` and the audit. */
export type Mark = (paragraphs: Paragraph | readonly Paragraph[], role: Role, rule: string) => void;

export function placeOf({ index }: Pick<Paragraph, "index">): string {
  return `paragraph ${index + 1}`;
}

/** The start of a text in quotes, for a message. */
export function excerpt(text: string): string {
  return `"${text.length > 80 ? `${text.slice(0, 80)}…` : text}"`;
}

/** A history entry with everything unknown but what is given. */
export function historyEntry(raw: string, known: Partial<HistoryEntry> = {}): HistoryEntry {
  return {
    action: known.action ?? "unknown",
    year: known.year ?? null,
    special_session: known.special_session ?? null,
    chapter: known.chapter ?? null,
    sections: known.sections ?? [],
    other_laws: known.other_laws ?? [],
    numbers: known.numbers ?? [],
    raw,
  };
}
