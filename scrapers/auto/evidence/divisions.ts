import { fold } from "../words/fold.js";
import { absenceIn } from "../words/history.js";
import { ATTACHMENT, CLOSING_PROVISIONS, labelWord, TRANSITORY } from "../words/labels.js";
import type { Line } from "./lines.js";
import { endsSentence, hasLetters, isCapitals, opensLower, pauses } from "./text.js";

const LONGEST_HEADING = 300;

/** Short, and not the middle or the end of a sentence or a quotation. */
export function isShort({ text }: Line): boolean {
  return (
    text.length <= LONGEST_HEADING &&
    hasLetters(text) &&
    !pauses(text) &&
    !/[.,;]["”»’]$|["”»’][.,;]$/.test(text)
  );
}

/** A heading that opens a schedule or the like. */
export function isAttachment(line: Line): boolean {
  const { text, displayed } = line;
  if (text.length > 160 || line.label?.kind === "unit" || opensLower(text)) return false;
  // Set like any other line, "Schedule 2 applies" is a mention.
  const isMention =
    !isCapitals(text) &&
    !line.paragraph.centered &&
    !(line.bold && /^\d/.test(text)) &&
    /^\S+ (?:\w+ )?\p{Ll}{2}/u.test(text);
  return (displayed || !line.prose) && !isMention && ATTACHMENT.test(fold(text.slice(0, 60)));
}

/** A heading over transitory provisions that has no number in the law's own divisions. */
export function isTransitory(line: Line): boolean {
  if (line.label || line.text.length > 80 || (line.prose && !line.displayed && line.text.length > 30))
    return false;
  // A gazette may space the letters out.
  const folded = fold(line.text).replace(/(?<=^\p{L}| \p{L}) (?=\p{L}(?: |$))/gu, "");
  return TRANSITORY.test(folded) || CLOSING_PROVISIONS.test(folded);
}

/** The kind of a heading like "PART 2" or "Erster Teil", whose word is not the sections' own. */
export function divisionOf(line: Line, sectionWord: string): string | undefined {
  const { label, text, displayed } = line;
  if (text.length > LONGEST_HEADING || label?.opensQuote) return undefined;
  if (isAttachment(line)) return "attachment";
  const isAlone = label !== undefined && label.end >= text.length;
  if (!isAlone && (!isShort(line) || (!displayed && endsSentence(text) && label?.kind !== "division")))
    return undefined;
  if (label?.kind === "division") {
    return label.word !== sectionWord && (displayed || !line.prose || text.length < 80)
      ? label.word
      : undefined;
  }
  if (label?.kind === "unit") {
    if (absenceIn(text.slice(label.end)) || (label.word === "§" && !line.bold && !line.paragraph.centered))
      return undefined;
    const mayGroup =
      displayed ||
      isAlone ||
      label.notation !== "digits" ||
      (sectionWord === "article" && label.word !== "§");
    return label.word !== sectionWord && mayGroup ? label.word : undefined;
  }
  if (label && label.kind !== "unknown") return undefined;
  // "Preliminary Title" or "Título final". Alone, "Title" is a section's name.
  const words = text.replace(/[.:].*/, "").split(" ");
  if (words.length > 3 || (!line.paragraph.centered && !isCapitals(text))) return undefined;
  const known = words.length === 2 ? words.map(labelWord).find(({ kind }) => kind === "division") : undefined;
  return known && known.word !== "part" && /prelim|final|sole|uni[cq]/.test(fold(text))
    ? known.word
    : undefined;
}
