import { fold } from "../language/words/fold.js";
import { absenceIn } from "../language/words/history.js";
import { labelWord, namesClosingProvisions, opensAsAttachment } from "../language/words/labels.js";
import { isLabelAlone, type Line } from "./lines.js";
import { endsSentence, hasLetters, isCapitals, opensLower, pauses } from "./text.js";

const LONGEST_HEADING = 300;

/** Short, and not the middle or the end of a sentence or a quotation. */
export function isShort({ text }: Line): boolean {
  return (
    text.length <= LONGEST_HEADING &&
    hasLetters(text) &&
    !pauses(text) &&
    !/[.,;]["”»’]$|["”»’][.,;]$/.test(text.slice(-2))
  );
}

/** A heading that opens a schedule or the like. */
export function isAttachment(line: Line): boolean {
  line.knownAttachment ??= readsAsAttachment(line);
  return line.knownAttachment;
}

function readsAsAttachment(line: Line): boolean {
  const { text, displayed } = line;
  if (text.length > 160 || (line.prose && !displayed) || line.label?.kind === "unit") return false;
  if (opensLower(text) || !opensAsAttachment(text)) return false;
  // English puts no number first: "4. Schedule of fees" is a section.
  if (/^\d+\.? (?:schedule|append|attachment|exhibit)/i.test(text)) return false;
  // Set like any other line, "Schedule 2 applies" is a mention.
  const isMention =
    !isCapitals(text) &&
    !line.paragraph.centered &&
    !(line.bold ? /^\d/.test(text) : /^\d+\. \p{Ll}/u.test(text)) &&
    /^\S+ (?:\w+ )?\p{Ll}{2}/u.test(text);
  return !isMention;
}

/** A heading over transitory provisions that has no number in the law's own divisions. */
export function isTransitory(line: Line): boolean {
  line.knownTransitory ??= readsAsTransitory(line);
  return line.knownTransitory;
}

function readsAsTransitory(line: Line): boolean {
  if (line.label || line.text.length > 80 || (line.prose && !line.displayed && line.text.length > 30))
    return false;
  return namesClosingProvisions(line.text);
}

/** The kind of a heading like "PART 2" or "Erster Teil", whose word is not the sections' own. */
export function divisionOf(line: Line, sectionWord: string): string | undefined {
  const { label, text, displayed } = line;
  if (text.length > LONGEST_HEADING || label?.opensQuote) return undefined;
  if (isAttachment(line)) return "attachment";
  if (label?.kind === "bare" || label?.kind === "inner") return undefined;
  const isKnown = label !== undefined && label.kind !== "unknown";
  if (isKnown && label.word === sectionWord) return undefined;
  if (!isKnown && !line.paragraph.centered && !isCapitals(text)) return undefined;
  const isAlone = isLabelAlone(line);
  if (!isAlone && (!isShort(line) || (!displayed && endsSentence(text) && label?.kind !== "division")))
    return undefined;
  if (label?.kind === "division") {
    return displayed || !line.prose || text.length < 80 ? label.word : undefined;
  }
  if (label?.kind === "unit") {
    if (absenceIn(text.slice(label.end)) || (label.word === "§" && !line.bold && !line.paragraph.centered))
      return undefined;
    const mayGroup =
      displayed ||
      isAlone ||
      label.notation !== "digits" ||
      (sectionWord === "article" && label.word !== "§");
    return mayGroup ? label.word : undefined;
  }
  // "Preliminary Title" or "Título final". Alone, "Title" is a section's name.
  const words = text.replace(/[.:].*/, "").split(" ", 3);
  const known = words.length === 2 ? words.map(labelWord).find(({ kind }) => kind === "division") : undefined;
  return known && known.word !== "part" && /prelim|final|sole|uni[cq]/.test(fold(text))
    ? known.word
    : undefined;
}
