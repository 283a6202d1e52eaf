import type { Leader } from "../choice/readings.js";
import type { Ledger } from "../evidence/ledger.js";
import { isLabelAlone, type Line, partOf } from "../evidence/lines.js";
import { sharedBox } from "../evidence/tree.js";
import { lower } from "../labels/numerals.js";
import { DATED_TEXT } from "../words/history.js";

/** A leader that may come with a name, as one from a user's pattern does. */
export type NamedLeader = Leader & { name?: string | null };

/** A leader, and the lines from it to the next. Those that are not its wording are taken out in turn. */
export interface Part {
  leader: Line;
  label: Leader["label"];
  number: string | null;
  name: string | null;
  /** Whether the name is settled, as one or as none. */
  isNamed: boolean;
  /** What the leader prints after its label and name. */
  rest: Line | undefined;
  stretch: Line[];
  /** Lines beside or above it that are about it, such as side notes. */
  asides: Line[];
  /** Credits that are printed above it. */
  credits: Line[];
  /** A line above it that says when this text applies. */
  dating: Line[];
  /** The index of its first paragraph, which may be its name. */
  start: number;
}

export interface Cut {
  front: Line[];
  parts: Part[];
}

export function cutAt(lines: readonly Line[], leaders: readonly NamedLeader[], ledger: Ledger): Cut {
  const byLine = new Map<Line, NamedLeader>();
  for (const leader of leaders) byLine.set(leader.line, leader);
  const cut: Cut = { front: [], parts: [] };
  for (const line of lines) {
    const previous = cut.parts.at(-1);
    const above = previous?.stretch ?? cut.front;
    const leader = byLine.get(line);
    if (previous && leaders.length === 1 && isReprint(previous, line)) {
      ledger.mark(previous.leader.paragraph, "skipped", "a line below repeats this number");
      cut.front.push(...above);
      cut.parts[0] = newPart({ line, label: line.label });
    } else if (previous && !previous.rest && isFarEcho(previous, line)) {
      ledger.mark(previous.leader.paragraph, "skipped", "a line below repeats this number");
      cut.parts.pop();
      (cut.parts.at(-1)?.stretch ?? cut.front).push(...above);
      cut.parts.push(newPart(leader ?? { line, label: line.label }));
    } else if (previous && echoes(previous.leader, line, above) && previous.name === null) {
      takeOver(previous, leader ?? { line, label: line.label }, ledger);
    } else if (leader) {
      cut.parts.push(withLinesAbove(newPart(leader), above, ledger));
    } else {
      above.push(line);
    }
  }
  return cut;
}

function newPart({ line, label, name }: NamedLeader): Part {
  const number = label && [label.number, label.qualifier].filter(Boolean).join(" ");
  return {
    leader: line,
    label,
    number: number || null,
    name: name ?? null,
    isNamed: name !== undefined,
    start: line.paragraph.index,
    rest: partOf(line, label?.end ?? 0).at(0),
    stretch: [],
    asides: [],
    credits: [],
    dating: [],
  };
}

const isDating = ({ text }: Line): boolean => /^[[(].*[\])]$/.test(text) && DATED_TEXT.test(text);

/** A heading that prints the number, or the number and name, before the line that prints the number again. */
function echoes(heading: Line, line: Line, between: readonly Line[]): boolean {
  const first = heading.label;
  const second = line.label;
  if (
    !first ||
    !second ||
    between.length > 3 ||
    first.number.length !== second.number.length ||
    lower(first.number) !== lower(second.number) ||
    !between.every((each) => isDating(each) || each.link)
  )
    return false;
  const isHeading =
    first.end >= heading.text.length ||
    (!heading.prose && (heading.displayed || heading.look !== line.look) && !second.opensQuote);
  const isSameLabel =
    first.key.length > 1 ? first.kind !== "division" : first.word === second.word && first.word !== "";
  return isHeading && isSameLabel && !heading.paragraph.runs[0]?.style.struck;
}

/** A bare label may head the section's element, above its name and the true leader. */
function isFarEcho({ leader, stretch }: Part, line: Line): boolean {
  const isHeadings =
    line.label !== undefined &&
    stretch.length > 0 &&
    stretch.length <= 4 &&
    stretch.every((each) => !each.prose && !each.link && !isDating(each));
  return isHeadings && line.label?.word !== "" && echoes(leader, line, []);
}

/** A page of one section may print its number and name in a title, above the code's headings and the true leader. */
function isReprint({ label, leader, stretch }: Part, line: Line): boolean {
  const own = line.label;
  if (!label || !own || lower(own.number) !== lower(label.number) || line.link || isLabelAlone(line))
    return false;
  if (own.key.length < 2 && (own.kind !== "unit" || label.kind !== "unit" || own.key[0] === 1)) return false;
  const isHeading = ({ prose, displayed }: Line): boolean => prose === 0 || (displayed && prose < 100);
  return (
    stretch.length > 1 &&
    stretch.length <= 12 &&
    isHeading(leader) &&
    stretch.every(isHeading) &&
    !stretch.some(isDating)
  );
}

function takeOver(part: Part, leader: Leader, ledger: Ledger): void {
  const { rest, leader: heading, start, stretch, dating, asides } = part;
  Object.assign(part, newPart(leader), { start, asides, dating: [...dating, ...stretch.filter(isDating)] });
  ledger.mark(
    stretch.filter((line) => !isDating(line)).map(({ paragraph }) => paragraph),
    "navigation",
    "nothing but links",
  );
  nameFromEcho(part, heading, rest, ledger);
}

function nameFromEcho(part: Part, heading: Line, name: Line | undefined, ledger: Ledger): void {
  ledger.mark(heading.paragraph, "skipped", "the next line repeats this number");
  const isRepeated =
    name && (part.rest?.text ?? "").toLowerCase().startsWith(name.text.toLowerCase().replace(/[ .]+$/, ""));
  if (!name || part.isNamed) return;
  part.name = name.text.replace(/[ .:]+$/, "");
  part.isNamed = true;
  if (isRepeated && part.rest) {
    const { length } = part.name;
    [part.rest] = partOf(
      part.rest,
      length + (/^[ .:\-–—]*/.exec(part.rest.text.slice(length))?.[0].length ?? 0),
    );
  }
}

/** "[Section 5 effective until…]" just above section 5 is about it, not about the section before. */
function withLinesAbove(part: Part, above: Line[], ledger: Ledger): Part {
  const last = above.at(-1);
  if (last && isDating(last) && last.text.includes(` ${part.number} `)) part.dating = above.splice(-1);
  const cited = above.at(-1);
  const citesIt =
    cited !== undefined &&
    (part.label?.key.length ?? 0) > 1 &&
    /^\([^()]*[ /]([^ /()]+)\)(?: \(|$)/.exec(cited.text)?.[1] === part.number &&
    !/^\(\p{Lu}\p{Ll}/u.test(cited.text);
  if (citesIt) part.asides = above.splice(-1);
  takeFarEcho(part, above, ledger);
  const heading = above.at(-1);
  if (heading && echoes(heading, part.leader, [])) {
    above.pop();
    nameFromEcho(part, heading, partOf(heading, heading.label?.end ?? 0)[0], ledger);
  }
  return part;
}

/** A bare label above the leader is left out. If it opens the section's element, the remarks under it are the section's. */
function takeFarEcho(part: Part, above: Line[], ledger: Ledger): void {
  const far = above
    .slice(-6, -1)
    .findLast((line) => isLabelAlone(line) && line.label?.word !== "" && echoes(line, part.leader, []));
  if (!far) return;
  const at = above.lastIndexOf(far);
  const remarks = above.slice(at + 1, -1).findLastIndex(({ prose }) => prose > 0) + 1;
  if (remarks > 0 && sharedBox(far.paragraph, part.leader.paragraph).first !== far.paragraph.index) return;
  ledger.mark(far.paragraph, "skipped", "a line below repeats this number");
  part.asides.push(...above.splice(at, remarks + 1).slice(1));
}

/** Its wording, with all that is not yet told apart from it. */
export function linesOf({ rest, stretch }: Part): Line[] {
  return rest ? [rest, ...stretch] : stretch;
}
