/** Parts a leader into its number, its name and what follows them. */
import type { Label } from "../language/labels/label.js";
import { afterSeries, inDigits, withoutDigits } from "../language/labels/number.js";
import { asciiDigits } from "../language/labels/numerals.js";
import { type Line, partOf } from "../lines/lines.js";
import type { Leader } from "../passes/leader.js";
import { tidyName } from "../passes/names.js";
import type { Conditions } from "./conditions.js";
import { cutsFirst, type RuledPage } from "./ruled-page.js";

export interface Opening extends Leader {
  name: string | null;
  /** Its law, if that starts in the same paragraph. */
  rest: Line | undefined;
}

export function nameIn(line: Line | undefined, start = 0, end?: number): string | null {
  const [part] = line ? partOf(line, start, end) : [];
  return (part && tidyName(part)?.replace(/^[ .:\-–—―]+/, "")) || null;
}

/** What follows an offset and the punctuation there. The stop of ".5" and the dash of "-5" are the law's. */
function from(line: Line, at: number): Line | undefined {
  if (at === 0) return line;
  const between = /^(?:[ :–—―]|(?<! )[-.]|[-.](?!\d))*/.exec(line.text.slice(at, at + 8))?.[0] ?? "";
  return partOf(line, at + between.length)[0];
}

/** The label of a number that a pattern found, with its order where the number is of a known kind. */
function labelFor(number: string, line: Line, end: number): Label {
  const plain = asciiDigits(number);
  const read = inDigits(plain, number) ?? afterSeries(plain, number) ?? withoutDigits(plain);
  const numberAt = Math.max(line.text.indexOf(number), 0);
  const own = line.label?.numberAt === numberAt ? line.label : undefined;
  return {
    number,
    key: read?.length === number.length ? read.key : (plain.match(/\d+/g) ?? []).map(Number),
    notation: read?.notation ?? "digits",
    through: undefined,
    word: own?.word ?? "",
    kind: own?.kind ?? "unit",
    spelling: own?.spelling ?? "",
    punctuation: own?.punctuation ?? "",
    numberAt,
    numberEnd: numberAt + number.length,
    end,
    opensQuote: own?.opensQuote ?? false,
  };
}

/** What a leader's or a chapter's own rule reads of it. */
export function openingBy(conditions: Conditions, line: Line): Opening {
  const { rule } = conditions;
  const label = rule.label === undefined ? undefined : conditions.labelOf(line);
  if (label) return { line, label, name: null, rest: from(line, label.end) };
  const match = conditions.matchIn(line.paragraph);
  const end = match
    ? match.index + match[0].length
    : (conditions.rangesIn(line.paragraph)[0]?.[1] ?? line.text.length);
  const { number, name } = match?.groups ?? {};
  const rest = from(line, end);
  if (match?.groups) {
    const labelEnd = name ? Math.max(line.text.lastIndexOf(name, end - name.length), 0) : end;
    return {
      line,
      label: number ? labelFor(number, line, labelEnd) : undefined,
      name: name ? nameIn(line, labelEnd, labelEnd + name.length) : null,
      rest,
    };
  }
  // With no groups, all that the rule reaches is a heading: a label if there is one, and a name.
  const own = line.label && line.label.numberEnd <= end ? line.label : undefined;
  return { line, label: own, name: nameIn(line, own?.end, end), rest };
}

/** Where the name ends that a rule finds at the start of a line, which an aside there cuts short. */
export function nameEnd(naming: Conditions, rest: Line, limit: number): number | undefined {
  const [named] = limit < rest.text.length ? partOf(rest, 0, limit) : [rest];
  const [range] = named ? naming.partsOf(named, false) : [];
  return range && !/[\p{L}\p{N}]/u.test(rest.text.slice(0, range[0])) ? range[1] : undefined;
}

/** Where the first credit or note starts in what follows a leader's label. */
export function nameLimit(line: Line, rest: Line, parts: readonly Conditions[], page: RuledPage): number {
  const asides = parts.filter(
    (each) => each.rule.is !== "name" && !each.rule.before && !cutsFirst(each.rule) && each.fits(line, page),
  );
  return Math.min(rest.text.length, ...asides.map((each) => each.partsOf(rest, false)[0]?.[0] ?? Infinity));
}

/** Takes the name off what follows the label, by the first rule that finds one there. */
export function withName(opening: Opening, parts: readonly Conditions[], page: RuledPage): Opening {
  const { line, rest } = opening;
  if (!rest || opening.name !== null) return opening;
  const limit = nameLimit(line, rest, parts, page);
  for (const naming of parts) {
    const end =
      naming.rule.is === "name" && naming.fits(line, page) ? nameEnd(naming, rest, limit) : undefined;
    if (end === undefined) continue;
    page.used.add(naming.rule);
    return { ...opening, name: nameIn(rest, 0, end), rest: from(rest, end) };
  }
  return opening;
}
