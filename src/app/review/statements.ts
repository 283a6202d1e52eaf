/** Turns what a person says of paragraphs into examples, which claim as little else as they can. */
import { lettersOf } from "../../read/learn/words.js";
import type { Paragraph } from "../../read/page/paragraph.js";
import type { Example } from "../../read/recipe/rules.js";
import { chunkBy } from "../../sequence/index.js";
import type { InspectedParagraph, Inspection } from "../inspect/inspection.js";
import { labelIn, leaderMarks, type Mark, marksOf, wordsIn } from "../inspect/marks.js";

export const SAYINGS = [
  "leader",
  "name",
  "law",
  "credit",
  "note",
  "furniture",
  "outside",
  "chapter",
] as const;

export interface Statement {
  page: number;
  at: number;
  is: (typeof SAYINGS)[number];
  /** The first and the last word, if it is not the whole paragraph. */
  words?: readonly [number, number] | undefined;
}

interface Marked {
  at: number;
  printed: string;
  mark: Mark;
  /** The person spoke of its paragraph. */
  isSaid: boolean;
}

/** So many words tell one place from another. */
const ENOUGH = 10;
const NAME_ABOVE = 3;

const textOf = (words: readonly Marked[]): string =>
  words
    .map(({ printed, at }, i) => printed.replaceAll("…", "...") + (words[i + 1]?.at === at ? "" : " "))
    .join("")
    .replace(/ +/g, " ")
    .trim();

/** One page as it is read now, with the statements laid over it. */
export class MarkedPage {
  readonly #leaders: number[];
  readonly #read: number[];

  constructor(
    private readonly name: string,
    private readonly inspection: Inspection,
    private readonly statements: readonly Statement[],
  ) {
    this.#read = inspection.paragraphs.flatMap(({ starts, paragraph }) => (starts ? paragraph.index : []));
    const leaders = new Set(this.#read);
    for (const { at, is, words } of statements) {
      if (is === "leader") leaders.add(at);
      else if (!words) leaders.delete(at);
    }
    this.#leaders = [...leaders].sort((a, b) => a - b);
  }

  /** The leader of the section that a statement is about. A name just above a leader is that one's. */
  leaderOf({ at, is }: Statement): number | undefined {
    const above = this.#leaders.findLast((leader) => leader <= at);
    const isNameAbove = is === "name" && above !== at && this.#leaders.includes(at + 1) && above !== at - 1;
    return isNameAbove ? at + 1 : above;
  }

  examples(): Example[] {
    const leaders = new Set(this.statements.flatMap((each) => this.leaderOf(each) ?? []));
    return [...leaders].map((leader) => this.#exampleAt(leader));
  }

  /** If the statement takes a leader for something else, the example that says so. */
  denial({ at, is, words }: Statement): Example[] {
    const draft = this.inspection.drafts[this.#read.indexOf(at)];
    if (!draft || is === "leader" || words) return [];
    const opening = draft.body[0] ? wordsIn(draft.body[0]).slice(0, ENOUGH) : [];
    const law = opening.map(({ printed }) => printed).join("");
    return [{ page: this.name, number: draft.number, name: draft.name ?? null, law, isSection: false }];
  }

  #marked(at: number): Marked[] {
    const inspected = this.inspection.paragraphs[at] as InspectedParagraph;
    const own = this.#read.findLastIndex((leader) => leader <= at);
    let marks = marksOf(inspected, this.inspection.drafts[own]);
    const said = this.statements.filter((each) => each.at === at);
    for (const { is, words } of said) {
      const mark = is === "chapter" ? "outside" : is;
      const [from, to] = words ?? [0, marks.length];
      if (mark === "leader")
        marks = inspected.starts && !words ? marks : leaderMarks(inspected.paragraph, words);
      else {
        // Words are picked out of law, and a new name takes the old one's place.
        const isFreed = (old: Mark): boolean => old === "outside" || (old === "name" && mark === "name");
        marks = marks.map((old, i) => (i >= from && i <= to ? mark : isFreed(old) ? "law" : old));
      }
    }
    return wordsIn(inspected.paragraph).map(({ printed }, i) => ({
      at,
      printed,
      mark: marks[i] as Mark,
      isSaid: said.length > 0,
    }));
  }

  #exampleAt(leader: number): Example {
    const next = this.#leaders.find((each) => each > leader) ?? this.inspection.paragraphs.length;
    const all = Array.from({ length: next - leader }, (_, i) => this.#marked(leader + i)).flat();
    const closing = all.findIndex(({ mark, isSaid }) => isSaid && mark === "outside");
    const words = closing < 0 ? all : all.slice(0, closing);
    const said = this.statements.filter((each) => this.leaderOf(each) === leader);
    const named = said.filter(({ is }) => is === "name").map(({ at }) => at);
    const { paragraph, starts } = this.inspection.paragraphs[leader] as InspectedParagraph;
    const draft = starts ? this.inspection.drafts[this.#read.indexOf(leader)] : undefined;
    const above = [...new Set(named.filter((at) => at < leader && at >= leader - NAME_ABOVE))].flatMap((at) =>
      this.#marked(at),
    );
    const isNameRead =
      draft &&
      !said.some(({ at, words }) => named.length > 0 || words || isIn(draft.name, this.inspection, at));
    const nameWords = [
      ...above,
      ...words.filter(
        ({ mark, at }) =>
          mark === "name" && (named.length === 0 ? at < leader + NAME_ABOVE : named.includes(at)),
      ),
    ];
    // A name that was read elsewhere is law, once the person has pointed at the right one.
    for (const word of words)
      if (word.mark === "name" && !nameWords.includes(word) && named.length > 0) word.mark = "law";
    const asides = (mark: Mark): string[] =>
      [...chunkBy(words, (word) => `${word.mark} ${word.at}`)]
        .filter(([first]) => first.mark === mark && first.isSaid)
        .map(textOf);
    const [credits, notes] = [asides("credit"), asides("note")];
    const picked = said.findLast(({ is }) => is === "leader")?.words;
    return {
      page: this.name,
      number: picked ? numberIn(paragraph, picked) : (draft?.number ?? labelIn(paragraph)?.number ?? null),
      name:
        (isNameRead
          ? draft.name
          : textOf(nameWords) ||
            (named.length === 0 && !words.some((each) => each.isSaid && each.at <= leader + 1)
              ? draft?.name
              : null)) ?? null,
      law: lawOf(words, closing >= 0),
      ...(credits.length > 0 ? { credit: credits.join(" … ") } : {}),
      ...(notes.length > 0 ? { notes } : {}),
    };
  }
}

const isIn = (name: string | null | undefined, { paragraphs }: Inspection, at: number): boolean =>
  lettersOf(name).includes(lettersOf(paragraphs[at]?.paragraph.text) || "\n");

function numberIn(paragraph: Paragraph, [from, to]: readonly [number, number]): string {
  const words = wordsIn(paragraph).slice(from, to + 1);
  return words
    .map(({ printed }) => printed)
    .join("")
    .replace(/^[^\p{L}\p{N}]+|[^\p{L}\p{N}]+$/gu, "");
}

/** The law of the paragraphs that were spoken of, and on both sides of what was cut out. The rest is "…". */
function lawOf(words: readonly Marked[], isClosed: boolean): string {
  const law = words.flatMap((word, i) => (word.mark === "law" ? { ...word, i } : []));
  const kept = new Set(law.flatMap(({ isSaid }, n) => (isSaid ? n : [])));
  const keep = (from: number, to: number): void => {
    for (let n = Math.max(from, 0); n < Math.min(to, law.length); n++) kept.add(n);
  };
  if (isClosed) keep(law.length - ENOUGH, law.length);
  const cuts = words.flatMap(({ mark, isSaid }, i) =>
    isSaid && mark === "furniture" && words[i - 1]?.mark !== mark ? i : [],
  );
  for (const cut of cuts) {
    const after = law.filter(({ i }) => i < cut).length;
    keep(after - ENOUGH, after + ENOUGH);
  }
  const isCutAtEnd = cuts.some((cut) => cut > (law.at(-1)?.i ?? -1));
  const parts = [...chunkBy(law.entries(), ([n]) => kept.has(n))].map((run) =>
    kept.has(run[0][0])
      ? shortened(
          run.map(([, word]) => word),
          cuts.length > 0,
        )
      : "…",
  );
  return [...parts, ...(isClosed || isCutAtEnd || parts.at(-1) === "…" ? [] : ["…"])].join(" ");
}

function shortened(words: readonly Marked[], hasCuts: boolean): string {
  const isWhole = hasCuts || words.length < ENOUGH * 3 || words.at(-1)?.at !== words[0]?.at;
  return isWhole ? textOf(words) : `${textOf(words.slice(0, ENOUGH))} … ${textOf(words.slice(-ENOUGH))}`;
}
