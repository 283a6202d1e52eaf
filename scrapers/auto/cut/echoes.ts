/** Many pages print a section's number twice: in a heading, and again before its wording. */

import { lower } from "../../../src/read/language/labels/numerals.js";
import { DATED_TEXT } from "../../../src/read/language/words/history.js";
import type { Ledger } from "../../../src/read/lines/ledger.js";
import { isLabelAlone, type Line, partOf } from "../../../src/read/lines/lines.js";
import { sharedBox } from "../../../src/read/lines/tree.js";
import type { Part } from "../../../src/read/passes/part.js";

export const isDating = ({ text }: Line): boolean => /^[[(].*[\])]$/.test(text) && DATED_TEXT.test(text);

/** A heading that prints the number, or the number and name, before the line that prints the number again. */
export function echoes(heading: Line, line: Line, between: readonly Line[]): boolean {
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
export function isFarEcho({ leader, stretch }: Part, line: Line): boolean {
  const isHeadings =
    line.label !== undefined &&
    stretch.length > 0 &&
    stretch.length <= 4 &&
    stretch.every((each) => !each.prose && !each.link && !isDating(each));
  return isHeadings && line.label?.word !== "" && echoes(leader, line, []);
}

/** A page of one section may print its number and name in a title, above the code's headings and the true leader. */
export function isReprint({ label, leader, stretch }: Part, line: Line): boolean {
  const own = line.label;
  if (
    !label ||
    !own ||
    own.number.toLowerCase() !== label.number.toLowerCase() ||
    line.link ||
    isLabelAlone(line)
  )
    return false;
  const [name] = stretch;
  if (!leader.prose && name && stretch.length === 1 && line.text.slice(own.end) === name.text) return true;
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

/** Some codes print "3(2)" before each later subsection of section 3. */
export function repeatsForSubsection(
  { label, leader }: Part,
  { label: own, text, look, introduced }: Line,
): boolean {
  return (
    own !== undefined &&
    own.number === label?.number &&
    own.word === label.word &&
    look === leader.look &&
    !introduced &&
    /^\((?!1\))\d/.test(text.slice(own.end, own.end + 4)) &&
    leader.text.startsWith("(1)", label.end)
  );
}

/** The name as the leader prints it, of which a breadcrumb may have only the start. */
export function fullestName(part: Part, printed: readonly (Line | undefined)[]): Line | undefined {
  const lengths = printed.map((line) =>
    line && opensWithName(part, line) ? line.text.replace(/[ .]+$/, "").length : 0,
  );
  const length = Math.max(0, ...lengths);
  return length > 0 && part.rest ? partOf(part.rest, 0, length)[0] : undefined;
}

/** Under a heading "Dogs", "Dogs shall be…" opens with its subject, not with a name. */
function opensWithName({ rest }: Part, { text }: Line): boolean {
  const name = text.toLowerCase().replace(/[ .]+$/, "");
  if (!rest?.text.toLowerCase().startsWith(name)) return false;
  return !/^(?:[,'’]| ?\p{Ll})/u.test(rest.text.slice(name.length, name.length + 2));
}

export function nameFromEcho(part: Part, heading: Line, name: Line | undefined, ledger: Ledger): void {
  ledger.mark(heading.paragraph, "skipped", "the next line repeats this number");
  if (!name || part.isNamed) return;
  part.name = name.text.replace(/[ .:]+$/, "");
  part.isNamed = true;
  if (part.rest && opensWithName(part, name)) {
    const { length } = part.name;
    [part.rest] = partOf(
      part.rest,
      length + (/^[ .:\-–—]*/.exec(part.rest.text.slice(length))?.[0].length ?? 0),
    );
  }
}

/** A bare label above the leader is left out. If it opens the section's element, the remarks under it are the section's. */
export function takeFarEcho(part: Part, above: Line[], ledger: Ledger): void {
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
