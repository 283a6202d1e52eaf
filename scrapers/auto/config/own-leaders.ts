/** Finds where a section starts on its own page, given its number. */

import type { Label } from "../../../src/read/language/labels/label.js";
import { type Line, standsOut } from "../../../src/read/lines/lines.js";
import type { Evidence } from "../../../src/read/passes/evidence.js";

export interface Found {
  line: Line;
  label: Label;
}

export const UNREAD_LABEL: Label = {
  word: "",
  kind: "unknown",
  spelling: "",
  punctuation: "",
  number: "",
  key: [0],
  notation: "digits",
  numberAt: 0,
  numberEnd: 0,
  end: 0,
  opensQuote: false,
};

/** The runs of letters and of digits in a number, or in the first of a series, each between spaces. */
export function spacedParts(number: string): string {
  const [first = ""] = number.toLowerCase().split(/,| (?:to|through|and|[–—-]) |—/);
  return ` ${first.match(/\d+|\p{L}+/gu)?.join(" ") ?? ""} `;
}

/** A heading may link to itself; any other link is a menu's. */
function isMenu({ link, block, text, prose }: Line): boolean {
  return (link && !/^h\d$/.test(block.tag)) || (!prose && / [>»›] /.test(text));
}

export function ownLeaders({ lines, quoted }: Evidence, number: string): Found[] {
  const wanted = spacedParts(number);
  const open = lines.filter((line) => !isMenu(line));
  const labelled = open.flatMap((line) => line.labels.map((label) => ({ line, label })));
  const isUnit = ({ line, label }: Found): boolean =>
    label.kind === "unit" || (label.kind !== "division" && (label.key.length > 1 || line.displayed));
  const exact = labelled.filter(({ label }) => spacedParts(label.number) === wanted);
  const tiers = [
    () => exact.filter(isUnit),
    () => labelled.filter((each) => isUnit(each) && isOtherForm(each, wanted)),
    () => exact.filter(({ line, label }) => label.kind !== "division" && line.boldLabel),
    () => open.flatMap((line) => spelledOut(line, number)),
  ];
  for (const tier of tiers) {
    const found = tier().filter(({ line }, i, all) => all[i - 1]?.line !== line);
    const leader = aboveMostWording(found, lines);
    if (!leader) continue;
    const alike = labelled.filter(
      (each) => each === leader || (!quoted.has(each.line) && isAlike(each, leader)),
    );
    return alike.includes(leader) ? withNeighbours(leader, alike) : [leader];
  }
  return [];
}

/** "Section 3" for 5-3, or "5-3" for 3. A bare "3." is a list's, and "4-3" is not 5-3. */
function isOtherForm({ label }: Found, wanted: string): boolean {
  const printed = spacedParts(label.number);
  return (
    printed.endsWith(wanted) || (wanted.endsWith(printed) && (label.kind === "unit" || label.key.length > 1))
  );
}

/** A number in a notation that `auto` does not read, just as the contents print it. */
function spelledOut(line: Line, number: string): Found[] {
  const numberAt = /^(?:§§?|sec(?:tion|s?\.)|rule)? ?/i.exec(line.text)?.[0].length ?? 0;
  const numberEnd = numberAt + number.length;
  const after = /^[.:]?(?: [-–—] | |$)/.exec(line.text.slice(numberEnd));
  if (!after || !line.text.startsWith(number, numberAt) || !standsOut(line)) return [];
  return [
    { line, label: { ...UNREAD_LABEL, number, numberAt, numberEnd, end: numberEnd + after[0].length } },
  ];
}

function aboveMostWording(found: readonly Found[], lines: readonly Line[]): Found | undefined {
  const setOff = found.filter(({ line }) => standsOut(line));
  const rivals = setOff.length > 0 ? setOff : found;
  const wording = rivals.map(({ line }, i) =>
    lines.slice(line.at, rivals[i + 1]?.line.at).reduce((sum, { prose }) => sum + prose, 0),
  );
  return rivals[wording.lastIndexOf(Math.max(...wording))];
}

function isAlike({ line, label }: Found, leader: Found): boolean {
  return (
    label.word === leader.label.word &&
    label.key.length === leader.label.key.length &&
    label.key[0] !== undefined &&
    (label.key.length === 1 || label.key[0] === leader.label.key[0]) &&
    line.place === leader.line.place &&
    line.boldLabel === leader.line.boldLabel &&
    !label.opensQuote
  );
}

/** Its other versions, and the sections around it as far as the numbers rise. A quoted law starts again. */
function withNeighbours(leader: Found, alike: readonly Found[]): Found[] {
  const order = (a: Found, b: Found): number =>
    a.label.number.localeCompare(b.label.number, "en", { numeric: true });
  const run = [leader];
  const at = alike.indexOf(leader);
  for (const each of alike.slice(0, at).reverse()) {
    if (order(each, run[0] as Found) > 0) break;
    run.unshift(each);
  }
  for (const each of alike.slice(at + 1)) {
    const step = order(each, run.at(-1) as Found);
    if (step < 0 || (step > 0 && each.line.introduced)) break;
    run.push(each);
  }
  return run;
}
