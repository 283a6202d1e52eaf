import { leadsIn } from "../../../../src/read/language/words/formulas.js";
import { absenceIn, opensAsAuthority, opensAsNote } from "../../../../src/read/language/words/history.js";
import { creditSign } from "../../../../src/read/lines/credit-lines.js";
import type { Line } from "../../../../src/read/lines/lines.js";
import { endsSentence, extentOf, hasLetters, pauses } from "../../../../src/read/lines/text.js";
import { isInControl } from "../../../../src/read/lines/tree.js";
import { bracketedName, LONGEST_NAME } from "./signs.js";

export function mayBeName(line: Line | undefined): boolean {
  if (!line || line.text.length > LONGEST_NAME || !hasLetters(line.text) || absenceIn(line.text))
    return false;
  return (
    !isInControl(line.block) &&
    !creditSign(line) &&
    !(opensAsNote(line.text) && line.prose) &&
    !opensAsAuthority(line.text)
  );
}

/** A short credit beside the number, such as the date of the last change. */
export const isRemark = (line: Line): boolean =>
  line.text.length < 60 && creditSign(line) === "brackets" && !absenceIn(line.text);
export const isSetOff = (line: Line): boolean =>
  line.displayed || line.italic || bracketedName(line) === line.text.length - Number(line.text.endsWith("."));
export const isPhrase = ({ text, prose }: Line): boolean =>
  !prose && extentOf(text) < 200 && !endsSentence(text) && !pauses(text) && !leadsIn(text);
