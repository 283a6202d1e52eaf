import { CatchlineError, UsageError } from "../../model/errors.js";

export interface TypedCitation {
  /** The initials of the code that it names, in lower case: "ors" for "Or. Rev. Stat."; "" if it names none. */
  code: string;
  number: string;
  /** The labels of the pinpoint, without their brackets. */
  labels: string[];
}

const FILLERS = /^(?:s|ss|secs?|sections?|art|article|ann|annotated|of|the)$/;
const NUMBER_AND_LABELS = /^([^\s(),]+)\s*((?:(?:\(\s*\w{1,7}\s*\)|\w{1,3}\b\.?)\s*)*)$/;

/** Reads a citation as people type it: "ORS 901.040 (5)(a)", "Or. Rev. Stat. § 901.040(5) (2021)", "901.040". */
export function readCitation(typed: string): TypedCitation {
  const text = tidyCitation(typed).replace(/\s*\([^()\d]*\d{4}[^()\d]*\)$/, "");
  // What stands before the number is set off by a space or a section sign, or is capitals run into it.
  const [, prefix = "", rest = text] = /^([^\d(]*[\s§]|[A-Za-z.]{3,}(?=\d))(.+)$/.exec(text) ?? [];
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
      .match(/[a-z]+/g) ?? []
  ).filter((word) => !FILLERS.test(word));
  const code = words.length > 1 ? words.map((word) => word[0]).join("") : (words[0] ?? "");
  return { code, number: number.replace(/^0+(?=\d)/, ""), labels: pinpoint.match(/\w+/g) ?? [] };
}

/** Cut short, since a pasted page would only be slow. */
export function tidyCitation(typed: string): string {
  return typed
    .slice(0, 200)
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
