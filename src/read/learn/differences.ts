import type { Section } from "../../model/chapter.js";
import type { PageDocument } from "../../model/document.js";
import type { Provision } from "../../model/wording.js";
import { lettersOf } from "./words.js";

export interface Difference {
  id: string;
  what: "the start" | "the name" | "the law";
  before: Section | undefined;
  after: Section | undefined;
}

/** These tell little of whether a section was cut rightly. */
export const INCIDENTAL: ReadonlySet<string> = new Set(
  "image navigation hidden-wording struck-wording garbled-text label-sequence unknown-credit missing-style-sheet".split(
    " ",
  ),
);

const lawOf = (provisions: readonly Provision[]): string =>
  provisions.map(({ label, text, provisions: inner }) => `${label ?? ""}${text}${lawOf(inner)}`).join("");

/** The sections that two readings of one page cut otherwise. */
export function differences(first: PageDocument | undefined, second: PageDocument | undefined): Difference[] {
  const [a, b] = [first, second].map(
    (document) =>
      new Map((document?.kind === "chapter" ? document.sections : []).map((each) => [each.id, each])),
  ) as [Map<string, Section>, Map<string, Section>];
  return [...new Set([...a.keys(), ...b.keys()])].flatMap((id): Difference[] => {
    const [before, after] = [a.get(id), b.get(id)];
    if (!before || !after) return [{ id, what: "the start", before, after }];
    if (lettersOf(before.name) !== lettersOf(after.name)) return [{ id, what: "the name", before, after }];
    return lettersOf(lawOf(before.provisions)) === lettersOf(lawOf(after.provisions))
      ? []
      : [{ id, what: "the law", before, after }];
  });
}
