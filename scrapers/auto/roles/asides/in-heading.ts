/** Some editors print a section's credit in its heading, where it would hide the name or pass for a part of it. */

import { absenceIn, actionIn, DATED_TEXT } from "../../../../src/read/language/words/history.js";
import {
  citesChange,
  closingBracket,
  isCitation,
  openingBracket,
} from "../../../../src/read/lines/citation.js";
import { partOf } from "../../../../src/read/lines/lines.js";
import { endsSentence, pauses } from "../../../../src/read/lines/text.js";
import type { Part } from "../../../../src/read/passes/part.js";
import { boldLead } from "../../../../src/toolkit.js";

/** A name may cite a law too, so a credit must tell of a change, or be dated figures with no whole word. */
function isCredit(text: string): boolean {
  if (absenceIn(text) || DATED_TEXT.test(text) || !isCitation(text)) return false;
  const isFigures = /\d{4}/.test(text) && /\d\D+\d+\D+\d/.test(text) && !/\p{L}{5}|U\.?S\.?C/u.test(text);
  return isFigures || actionIn(text.slice(0, 30)) !== undefined;
}

/** Between the number and a bold name, or on a line of its own above one. */
export function takeCreditBeforeName(part: Part): void {
  const { rest, stretch } = part;
  const [line, name, wording] = stretch;
  if (rest) {
    const bracket = openingBracket(rest.text);
    if (!bracket || !isCredit(bracket.inside)) return;
    const end = bracket.end + Number(rest.text[bracket.end] === ".");
    const [after] = partOf(rest, end);
    if (!after || !/^\p{L}{2}/u.test(boldLead(after.paragraph))) return;
    part.credits.push(...partOf(rest, 0, end));
    part.rest = after;
  } else if (line && name && wording && !name.prose && !name.label && line.text.length < 200) {
    const isApart = !endsSentence(line.text) && !pauses(line.text) && !absenceIn(line.text);
    if (isApart && !part.name && citesChange(line.text)) part.credits.push(...stretch.splice(0, 1));
  }
}

export function takeCreditAfterName(part: Part): void {
  const { name, leader } = part;
  const bracket = name && closingBracket(name);
  if (!bracket || bracket.start === 0 || !isCredit(bracket.inside)) return;
  const at = leader.text.indexOf(name.slice(bracket.start));
  if (at < 0) return;
  part.credits.push(...partOf(leader, at, at + name.length - bracket.start));
  part.name = name.slice(0, bracket.start).replace(/[ .:\-–—]+$/, "");
}
