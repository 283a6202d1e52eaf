import { isClosingFormula } from "../language/words/formulas.js";
import { absenceIn, opensAsAuthority, opensAsNote } from "../language/words/history.js";
import { isFooter } from "../language/words/sites.js";
import {
  announcesText,
  areSignatures,
  isLinkBar,
  isSignature,
  opensSignatureTable,
} from "../lines/closings.js";
import { creditSign } from "../lines/credit-lines.js";
import { divisionOf, isAttachment, isShort } from "../lines/divisions.js";
import { isLabelAlone, type Line } from "../lines/lines.js";
import { endsSentence, hasWords, isCapitals, opensItem, opensLower, pauses } from "../lines/text.js";
import { boxAt } from "../lines/tree.js";
import { enclosingTable } from "../page/simple-html.js";
import { inBrackets } from "../passes/names.js";

/** What a look is judged against. */
export interface Setting {
  readonly lines: readonly Line[];
  readonly navigation: ReadonlySet<Line>;
  readonly quoted: ReadonlySet<Line>;
  readonly usualSize: number;
  /** The label of the sections, which is therefore no division's. */
  readonly sectionWord: string;
}

type Test = (line: Line, setting: Setting) => boolean;

const sizeOf = ({ paragraph, text }: Line): number => boxAt(paragraph, text.length >> 1).size;
const LONG_PROSE = 60;
const MOST_SIGNATURES = 16;

function closesLaw(line: Line, { lines }: Setting): boolean {
  const { text, at } = line;
  if (line.introduced) return false;
  if (isAttachment(line) || isClosingFormula(text) || isLinkBar(line)) return true;
  if (isFooter(text)) return !opensItem(text);
  const [above, ahead] = [lines[at - 1]?.text ?? "", lines.slice(at + 1, at + MOST_SIGNATURES)];
  if (!(endsSentence(above) || /[)\]}]$/.test(above)) || announcesText(above) || line.prose > LONG_PROSE * 2)
    return false;
  const near = ahead.slice(0, 2);
  return (
    (isSignature(line, near[0]) && near.every(({ prose }) => prose <= LONG_PROSE)) ||
    opensSignatureTable([line, ...ahead]) ||
    (near.length > 0 && areSignatures([line, ...near]))
  );
}

/** It is a division's label, or the name under a bare one. */
function isDivision(line: Line, { lines, sectionWord }: Setting): boolean {
  const above = lines[line.at - 1];
  const isUnderLabel = above && isLabelAlone(above) && !line.prose && !line.label && isShort(line);
  return [line, ...(isUnderLabel ? [above] : [])].some((each) => divisionOf(each, sectionWord) !== undefined);
}

function isHeading(line: Line, setting: Setting): boolean {
  if (isDivision(line, setting)) return true;
  const standsAlone = line.displayed && !line.prose && !line.introduced && !setting.quoted.has(line);
  return standsAlone && isShort(line) && /\p{L}{3}|\p{Lo}/u.test(line.text);
}

/** Its links may say what struck it. */
function isAllStruck({ paragraph: { runs } }: Line): boolean {
  return (
    runs.some(({ style }) => style.struck) &&
    runs.every(({ text, style }) => style.struck || style.href || !hasWords(text))
  );
}

/** All that a rule's `look` can ask of a paragraph. docs/recipes.md says what each means. */
export const LOOKS = {
  bold: ({ bold }) => bold,
  italic: ({ italic }) => italic,
  link: ({ link }) => link,
  centered: ({ paragraph }) => paragraph.centered,
  capitals: ({ text }) => isCapitals(text),
  small: (line, { usualSize }) => sizeOf(line) < usualSize * 0.93,
  large: (line, { usualSize }) => sizeOf(line) > usualSize * 1.07,
  displayed: ({ displayed }) => displayed,
  "bold-start": ({ paragraph, boldLabel }) => boldLabel || paragraph.runs[0]?.style.bold === true,
  "italic-start": ({ paragraph }) => paragraph.runs[0]?.style.italic === true,
  "lower-case": ({ text }) => opensLower(text),
  indented: ({ paragraph }) => paragraph.indent > 0,
  struck: isAllStruck,
  prose: ({ prose }) => prose > 0,
  stopped: ({ text }) => endsSentence(text),
  unfinished: ({ text }) => pauses(text),
  item: ({ text }) => opensItem(text),
  "label-alone": isLabelAlone,
  announced: ({ introduced }) => introduced,
  quoted: (line, { quoted }) => quoted.has(line) || line.label?.opensQuote === true,
  "after-break": ({ paragraph }) => paragraph.afterBreak,
  "after-blank": ({ paragraph }) => paragraph.afterBlank,
  "after-rule": ({ paragraph }) => paragraph.afterRule,
  table: ({ paragraph }) => Boolean(enclosingTable(paragraph)),
  navigation: (line, { navigation }) => navigation.has(line),
  division: isDivision,
  heading: isHeading,
  bracketed: ({ text }) => inBrackets(text)?.length === text.length,
  closing: closesLaw,
  citation: (line) => creditSign(line) !== undefined,
  "note-label": ({ text }) => opensAsNote(text) || opensAsAuthority(text),
  repeal: ({ text, label }) => absenceIn(text.slice(label?.end)) !== undefined,
} satisfies Record<string, Test>;

export type Look = keyof typeof LOOKS;
