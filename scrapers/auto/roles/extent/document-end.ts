import { opensAsNote } from "../../../../src/read/language/words/history.js";
import { creditSign } from "../../../../src/read/lines/credit-lines.js";
import type { Line } from "../../../../src/read/lines/lines.js";
import { indexOrEnd } from "../../../../src/read/lines/tally.js";
import { opensItem } from "../../../../src/read/lines/text.js";
import { closest, sharedBox } from "../../../../src/read/lines/tree.js";
import type { Part } from "../../../../src/read/passes/part.js";

/** Less prose than this beside a label may be only its name. */
const LONGEST_RUN_IN_NAME = 80;

const REFERENCES = /^[\p{L} ]{0,40}\breferences\b[\p{L} ]{0,30}:$/iu;

const isBareItem = (line: Line | undefined): boolean =>
  line !== undefined && line.text.length < 8 && opensItem(line.text);

/**
 * How many of the lines after the last leader are in the element that holds the sections. A lone
 * section's is the one that holds its first wording too.
 */
export function documentEnd(parts: readonly Part[]): number {
  const [first, last] = [parts[0] as Part, parts.at(-1) as Part];
  const { stretch } = last;
  const wording =
    (last.rest?.prose ?? 0) > LONGEST_RUN_IN_NAME
      ? undefined
      : stretch.slice(0, 12).find(({ prose }) => prose > 0);
  const isOwnWording =
    last.rest?.prose && !last.leader.bold && wording && wording.look !== last.rest.look && parts.length > 1;
  const shared = sharedBox(
    first.leader.paragraph,
    (isOwnWording ? last.leader : (wording ?? last.leader)).paragraph,
  );
  const isParagraph = shared.first === shared.last || shared.tag === "p";
  const box =
    (isParagraph && closest(shared, (each) => each.last > shared.last || each.first < shared.first)) ||
    shared;
  let end = indexOrEnd(stretch, ({ paragraph }) => paragraph.index > box.last);
  const looks = new Set([last.rest, ...stretch.slice(0, end)].map((line) => line?.prose && line.look));
  const isCredited = creditSign(stretch[end - 1] ?? last.leader) === "label";
  // An element may close too early, or hold only the first subsection.
  const goesOn = (line: Line, above: Line | undefined): boolean => {
    if (line.introduced || isBareItem(above) || (creditSign(line) ?? "figures") !== "figures") return true;
    if (line.link) return false;
    if (isCredited && (opensAsNote(line.text) || REFERENCES.test(line.text))) return true;
    if (opensItem(line.text)) return line.prose > 0 || isBareItem(line) || line.look === above?.look;
    return line.prose > 0 && looks.has(line.look) && line.block.className !== "";
  };
  while (end < stretch.length && goesOn(stretch[end] as Line, stretch[end - 1])) end++;
  return end;
}
