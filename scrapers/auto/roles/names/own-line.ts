import { absenceIn, opensAsAuthority, opensAsNote } from "../../../../src/read/language/words/history.js";
import type { Line } from "../../evidence/lines.js";
import { endsSentence, extentOf, hasLetters, pauses } from "../../evidence/text.js";
import { isInControl } from "../../evidence/tree.js";
import { creditSign } from "../asides/credit-lines.js";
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
  !prose && extentOf(text) < 200 && !endsSentence(text) && !pauses(text);
