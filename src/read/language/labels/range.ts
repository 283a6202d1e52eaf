import { absenceIn } from "../words/history.js";
import { inDigits, type ReadNumber, readNumber } from "./number.js";

/** A comma, a dash, or a short word of any language, perhaps with the label again. */
const JOINT = /^\.?(?:,? \p{Ll}{1,7} |, ?| ?[–—] ?| - |--|(?<=\.)-)(?:(?:§|\p{Lu}\p{L}{1,8}\.?) ?(?=\d))?/u;

/** Sections that are gone share one leader: "3 to 5. Repealed", "6, 7 Reserved". */
export function restOfRange(
  first: ReadNumber,
  text: string,
  printed: string,
  isPlural: boolean,
): ReadNumber | undefined {
  let { length } = first;
  let last = first;
  for (let joint = JOINT.exec(text.slice(length)); joint; joint = JOINT.exec(text.slice(length))) {
    const at = length + joint[0].length;
    const next = inDigits(text.slice(at), printed.slice(at));
    if (!next || (next.key[0] ?? 0) < Math.floor(last.key[0] ?? 0)) break;
    length = at + next.length;
    last = next;
  }
  if (last === first && first.key.length % 2 === 1) return undefined;
  const after = text.slice(length).replace(/^[ .:\-–—§]*/, "");
  const isGone = after === "" || absenceIn(after) !== undefined;
  if (last === first) return isGone ? dashedRange(first, isPlural) : undefined;
  if (!isGone && !(isPlural && /^[.:]/.test(text.slice(length)))) return undefined;
  return readNumber(printed.slice(0, length), first.key, first.notation, length, last);
}

/** "§§ 3-5" and "6-2–6-4" read at first as one number, with an even count of parts. */
function dashedRange(read: ReadNumber, isPlural: boolean): ReadNumber | undefined {
  const half = read.key.length / 2;
  const key = read.key.slice(0, half);
  const last = read.key.slice(half);
  const isRange =
    half > 1 ? key[0] === last[0] : /[-–]/.test(read.number) && (isPlural || read.number.includes("–"));
  if (!isRange || (last.at(-1) ?? 0) <= (key.at(-1) ?? 0)) return undefined;
  const { number, notation, length } = read;
  return readNumber(number, key, notation, length, readNumber(number, last, notation, length));
}
