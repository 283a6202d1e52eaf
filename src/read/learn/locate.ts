/** Finds an example on its page, and says what it makes each line. */
import type { Label } from "../language/labels/label.js";
import type { Line } from "../lines/lines.js";
import { groupBy } from "../lines/tally.js";
import { styledUntil } from "../page/paragraph.js";
import type { Range } from "../recipe/parts.js";
import type { Example } from "../recipe/rules.js";
import { bareNumber, isSameNumber, partsOf } from "./numbers.js";
import { type Named, type Sample, type Truth, truthFrom } from "./truth.js";
import { type Alignment, align, lettersOf, opensLate, stopsEarly, type Word, wordsOf } from "./words.js";

export interface Located {
  example: Example;
  sample: Sample;
  /** None if the page does not print its number. */
  leader: Line | undefined;
  /** The label that has its number, or else where the number is printed. */
  label: Label | undefined;
  numberAt: Range | undefined;
  /** From its first line to its last. A middle that is left out has no truths. */
  lines: Line[];
  truths: Map<Line, Truth>;
  /** Its credit and notes, where the lines do not have them. */
  missing: string[];
}

/** In words: how far a section's law may start from its number, and a name stand above it. */
const REACH = { law: 500, name: 60, aside: 20_000 };
const MOST_TRIED = 40;

interface Start {
  /** The words of its number. */
  from: number;
  to: number;
  label: Label | undefined;
  cost: number;
}

export class Locator {
  readonly #words: Word[];
  readonly #firstOf = new Map<Line, number>();

  constructor(private readonly sample: Sample) {
    this.#words = sample.ruled.lines.flatMap(wordsOf);
    this.#words.forEach(({ line }, at) => {
      if (!this.#firstOf.has(line)) this.#firstOf.set(line, at);
    });
  }

  /** `undefined` if its name or its law is not there. */
  locate(example: Example): Located | undefined {
    const tried = this.#starts(example)
      .flatMap((start) => this.#tryAt(example, start))
      .sort((a, b) => a.cost - b.cost);
    const found = tried[0] ?? (lettersOf(example.law) ? this.#tryAt(example, undefined)[0] : undefined);
    if (!found) return undefined;
    const { start, named } = found;
    const first = Math.min(...[...named.keys()].slice(0, 200));
    const asides = example.isSection === false ? [] : [example.credit, ...(example.notes ?? [])];
    const missing: string[] = [];
    asides.forEach((aside, i) => {
      const [letters, isNamed] = [
        lettersOf(aside),
        (at: number): boolean => named.has(at) && named.get(at) !== "middle",
      ];
      const taken =
        letters &&
        this.#alignParts(aside ?? "", Math.max(first - REACH.name, 0), REACH.aside, isNamed, first);
      if (letters && !taken) missing.push(aside ?? "");
      for (const at of taken ? taken.taken : []) named.set(at, i === 0 ? "credit" : "note");
    });
    return { ...this.#located(example, start, named, Math.max(first, found.last)), missing };
  }

  /** The places where its number is printed, or its name if it has none; the likeliest first. */
  #starts({ number, name, law }: Example): Start[] {
    const words = this.#words;
    const wanted = number ? partsOf(bareNumber(number)) : [];
    const opening = lettersOf(law.split("…")[0]).slice(0, 12);
    const starts: Start[] = [];
    for (const [line, first] of this.#firstOf) {
      const isProposed = this.sample.truths.get(line)?.role === "leader";
      const cost = (isProposed ? 0 : 1) + Number(line.link);
      const label = number
        ? line.labels.find(
            (each) =>
              isSameNumber(each.number, number) ||
              isSameNumber(`${each.number} ${each.qualifier}`, number) ||
              (each.notation === "words" && `${each.key}` === number),
          )
        : undefined;
      let to = first;
      while (label && words[to]?.line === line && (words[to] as Word).from < label.numberEnd) to++;
      if (label)
        starts.push({
          from: first,
          to,
          label,
          cost: cost + (label.kind === "bare" ? 0.3 : label.kind === "division" ? 3 : 0),
        });
      else if (!number && lettersOf(name).startsWith((words[first] as Word).letters))
        starts.push({ from: first, to, label, cost });
      for (let at = first; !label && wanted.length > 0 && words[at]?.line === line; at++) {
        const isHere = wanted.every(
          (part, i) =>
            words[at + i]?.line === line && words[at + i]?.letters.replace(/^0+(?=\d)/, "") === part,
        );
        if (isHere)
          starts.push({
            from: at,
            to: at + wanted.length,
            label,
            cost: cost + 1.5 + Math.min((at - first) / 4, 3),
          });
      }
    }
    const isNear = ({ to }: Start): boolean =>
      words
        .slice(to, to + REACH.law)
        .map(({ letters }) => letters)
        .join("")
        .includes(opening);
    const near = starts.length > MOST_TRIED ? starts.filter(isNear) : starts;
    return (near.length > 0 ? near : starts).sort((a, b) => a.cost - b.cost).slice(0, MOST_TRIED);
  }

  #tryAt(
    { name, law, isSection }: Example,
    start: Start | undefined,
  ): { start: Start | undefined; named: Map<number, Named>; cost: number; last: number }[] {
    const words = this.#words;
    const { from = 0, to = 0 } = start ?? {};
    const reach = start ? REACH : { name: Infinity, law: Infinity };
    const letters = lettersOf(name);
    const below = letters ? align(words, letters, to, reach.name) : { taken: [], cost: 0 };
    const lowest = Math.max(from - REACH.name - (name?.length ?? 0) / 3, 0) | 0;
    const above =
      letters && start ? align(words.slice(lowest, from), letters, 0, Infinity, () => false) : undefined;
    const raised = above && {
      taken: above.taken.map((at) => at + lowest),
      cost: above.cost + (from - lowest - (above.taken.at(-1) ?? 0)) * 0.2,
    };
    // What is no section was named by a reader that may have gone wrong.
    return [below, raised, isSection === false ? { taken: [], cost: 8 } : undefined].flatMap((naming) => {
      if (!naming) return [];
      const after = Math.max(to, (naming.taken.at(-1) ?? -1) + 1);
      const wording = opensLate(law)
        ? this.#alignParts(law, after, Infinity, () => false)
        : this.#alignParts(law, after, reach.law);
      if (!wording) return [];
      const named = new Map<number, Named>();
      for (let at = from; at < to; at++) named.set(at, "label");
      for (const at of naming.taken) named.set(at, "name");
      for (let at = after; opensLate(law) && at < (wording.taken[0] ?? 0); at++) named.set(at, "middle");
      for (const at of wording.middle) named.set(at, "middle");
      for (const at of wording.taken) named.set(at, "law");
      const goesOn =
        wording.taken.length === 0 && (words[after]?.line.prose ?? 0) > 0 && !words[after]?.line.label;
      const cost = (start?.cost ?? 0) + naming.cost + wording.cost + (goesOn && isSection === false ? 3 : 0);
      return [{ start, named, cost, last: wording.taken.at(-1) ?? after - 1 }];
    });
  }

  /** An aside is looked for from `preferred` on, and only then above that. */
  #alignParts(
    text: string,
    from: number,
    reach: number,
    isFree?: (at: number) => boolean,
    preferred = from,
  ): (Alignment & { middle: number[] }) | undefined {
    const whole = { taken: [] as number[], middle: [] as number[], cost: 0 };
    for (const letters of text.split("…").map(lettersOf).filter(Boolean)) {
      const last = whole.taken.at(-1);
      const part =
        last === undefined
          ? (align(this.#words, letters, preferred, reach, isFree) ??
            (preferred > from ? align(this.#words, letters, from, preferred - from, isFree) : undefined))
          : align(this.#words, letters, last + 1, Infinity, isFree ?? (() => false));
      if (!part) return undefined;
      for (let at = (last ?? Infinity) + 1; at < (part.taken[0] as number); at++) whole.middle.push(at);
      whole.taken = whole.taken.concat(part.taken);
      whole.cost += last === undefined ? part.cost : 0;
    }
    return whole;
  }

  #located(
    example: Example,
    start: Start | undefined,
    named: Map<number, Named>,
    lastOfLaw: number,
  ): Omit<Located, "missing"> {
    const words = this.#words;
    const { sample } = this;
    const places = [...named.keys()].sort((a, b) => a - b);
    const lineAt = (at: number | undefined): Line => (words[at ?? 0] as Word).line;
    const hasOwnStart = !example.number && !example.name;
    const leader = start || hasOwnStart ? lineAt(start?.from ?? places[0]) : undefined;
    // A note that stands beyond the next section is a footnote, which a pass files.
    const next = sample.ruled.lines
      .slice(lineAt(lastOfLaw).at + 1)
      .find(
        (line) => sample.truths.get(line)?.role === "leader" && !named.has(this.#firstOf.get(line) ?? -1),
      );
    const own = places.filter((at) => !next || lineAt(at).at < next.at);
    const lines = sample.ruled.lines.slice(lineAt(own[0]).at, lineAt(own.at(-1)).at + 1);
    const byLine = groupBy(words.slice(this.#firstOf.get(lineAt(own[0]))).keys(), (i) =>
      lineAt(i + (this.#firstOf.get(lineAt(own[0])) ?? 0)),
    );
    const truths = new Map<Line, Truth>();
    for (const line of lines) {
      const first = this.#firstOf.get(line) ?? 0;
      const ownWords = words.slice(first, first + (byLine.get(line)?.length ?? 0));
      const kinds = ownWords.map(
        (word, i) =>
          named.get(first + i) ??
          (line === leader && first + i < (start?.from ?? 0)
            ? "label"
            : mayBeLeftOut(word, ownWords) || (stopsEarly(example.law) && first + i > lastOfLaw)
              ? "middle"
              : undefined),
      );
      const truth = truthFrom(ownWords, kinds, line === leader);
      if (truth) truths.set(line, { ...truth, label: line === leader ? start?.label : undefined });
    }
    const numberAt: Range | undefined =
      start && start.to > start.from
        ? [(words[start.from] as Word).from, (words[start.to - 1] as Word).to]
        : undefined;
    return { example, sample, leader, label: start?.label, numberAt, lines, truths };
  }
}

/** Whoever types a section may leave out what is struck, and a footnote's mark at the end of a line. */
function mayBeLeftOut(word: Word, words: readonly Word[]): boolean {
  const { line, from } = word;
  return (
    styledUntil(
      line.paragraph,
      (style) => style.struck || (style.superscript && word === words.at(-1)),
      from,
    ) > from
  );
}
