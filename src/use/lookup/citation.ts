import { CatchlineError, UsageError } from "../../model/errors.js";
import { labelWord } from "../../read/language/words/labels.js";

export interface TypedCitation {
  /** The initials of the code that it names, in lower case: "ors" for "Or. Rev. Stat."; "" if it names none. */
  code: string;
  number: string;
  /** The labels of the pinpoint, without their brackets. */
  labels: string[];
}

const FILLERS = /^(?:ann|annotated|of|the)$/;
/** As in "Oregon Administrative Rules". */
const ENDS_A_NAME = /^(?:rules?|regulations?)$/;
const LATIN = "bis|ter|qu[aá]ter|quinquies|sexies";
const NUMBER_AND_LABELS = new RegExp(
  String.raw`^([^\s(),]+(?: (?:${LATIN})\b)?)\s*((?:(?:\(\s*\w{1,7}\s*\)|\w{1,3}\b\.?)\s*)*)$`,
  "i",
);
const BEFORE_LATIN = new RegExp(`[ .-]+(?=(?:${LATIN})$)`);

const isFiller = (word: string): boolean => FILLERS.test(word) || labelWord(word).kind === "unit";

/** Reads a citation as people type it: "ORS 901.040 (5)(a)", "Or. Rev. Stat. § 901.040(5) (2021)", "901.040". */
export function readCitation(typed: string): TypedCitation {
  const text = tidyCitation(typed)
    .replace(/\s*\([^()\d]*\d{4}[^()\d]*\)$/, "")
    .replace(/^(?:subsection|paragraph) ?((?:\(\w+\) ?)+)of (.+)$/i, "$2$1")
    .replace(/^[第제] ?(\d+) ?[条條조]$/, "$1");
  // What stands before the number is set off by a space or a section sign, or is capitals run into it.
  const parts = /^([^\d(]*[\s§]|[A-Za-z.]{3,}(?=\d))(.+)$/.exec(text) ?? [];
  // But the letters of GEN.03.10 are its own.
  const isLettered = /^[A-Za-z]+\.$/.test(parts[1] ?? "") && !isFiller((parts[1] ?? "").slice(0, -1));
  const [, prefix = "", rest = text] = isLettered ? [] : parts;
  const [, number, pinpoint = ""] =
    NUMBER_AND_LABELS.exec(rest.replace(/,|\b(?:subsection|paragraph)s?\b/gi, " ")) ?? [];
  if (!number || /\b(?:to|and|or)\b/.test(pinpoint)) {
    throw new UsageError(`"${typed}" is not a citation of one section; write one like 901.040(5)(a)`);
  }
  const words = (
    prefix
      .toLowerCase()
      // Or "N.H. Rev. Stat." would have the initials of Nevada's statutes.
      .replace(/^n\.? ?h\b/, "new hampshire")
      .replace(/\b(\w)\.(?=\w\b)/g, "$1")
      .match(/[\p{L}\p{M}]+/gu) ?? []
  ).filter((word, i) => !isFiller(word) || (i > 0 && ENDS_A_NAME.test(word)));
  const code = words.length > 1 ? words.map((word) => word[0]).join("") : (words[0] ?? "");
  return { code, number: number.replace(/^0+(?=\d)/, ""), labels: pinpoint.match(/\w+/g) ?? [] };
}

export function citationIn(words: string): TypedCitation | undefined {
  try {
    return readCitation(words);
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
}

/** The same for all ways to type or print a number: in either case, with any dash, and with or without leading zeros. */
export function numberKey(number: string): string {
  return tidyCitation(number)
    .toLowerCase()
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/(?<=^|\/)0+(?=\d)/g, "")
    .replace(BEFORE_LATIN, "");
}

/** Cut short, since a pasted page would only be slow. */
export function tidyCitation(typed: string): string {
  return typed
    .slice(0, 200)
    .replace(/(?<=\d)\.?[º°]/g, "")
    .normalize("NFKC")
    .trim()
    .replace(/[\s.,;]+$/, "");
}

/** "CHAPTER/ID" names a section where numbers repeat from chapter to chapter. */
export function splitChapter(cited: string): { id: string; chapter: string | undefined } {
  const [id = "", chapter] = cited.split("/").reverse();
  return { id, chapter };
}

export function ambiguousNumber(cited: string, choices: readonly string[]): CatchlineError {
  return new CatchlineError(
    "ambiguous",
    `${choices.length} sections are numbered ${cited}; ask for one like ${choices.slice(0, 8).join(", ")}`,
  );
}
