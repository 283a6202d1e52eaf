/** What follows a law, known by its shape in any language. */

import { ANNOUNCES_LIST, commands, readsAsSentence } from "../language/words/formulas.js";
import { enclosingTable } from "../page/simple-html.js";
import { isDated } from "./citation.js";
import type { Line } from "./lines.js";
import { share } from "./tally.js";
import { announces, endsSentence, isCapitals, opensItem, opensLower } from "./text.js";

const LONGEST_SIGNATURE = 80;

/** Only in capitals, since the lines of an address have this shape too. */
const isPersonsName = (text: string): boolean =>
  isCapitals(text) && /^\p{Lu}[\p{L}.'’-]*(?: \p{Lu}[\p{L}.'’-]*){1,4}$/u.test(text);

/** A place and a date, a name with initials, or an office above a name. */
export function isSignature({ text }: Line, next: Line | undefined): boolean {
  if (
    text.length > LONGEST_SIGNATURE ||
    !/^\p{Lu}/u.test(text) ||
    (opensItem(text) && !/^\p{Lu}\. ?\p{Lu}/u.test(text))
  )
    return false;
  const isPlace = text.endsWith(",") && isCapitals(text);
  if (isPlace && next !== undefined && next.text.length < 30 && isDated(next.text)) return true;
  if (text.endsWith(",") && !/\d/.test(text) && !commands(text) && isPersonsName(next?.text ?? ""))
    return true;
  const smallWords = text.match(/(?<!\S)\p{Ll}{2,}/gu)?.length ?? 0;
  if (isDated(text)) return smallWords <= 2 && next !== undefined && next.text.length <= LONGEST_SIGNATURE;
  const isSigned = /(?:^| )\p{Ll}\. ?\p{Ll}\.$/u.test(text) && !/ [ap]\. ?m\.$/.test(text);
  return (
    smallWords <= (isSigned ? 2 : 0) &&
    /(?:^| )(?:\p{Lu}\. ?\p{Lu}|\p{Ll}\. ?\p{Ll}\.$)/u.test(text) &&
    !/\d/.test(text)
  );
}

/** Whether the first of some lines opens a small table of offices and names. */
export function opensSignatureTable(lines: readonly Line[]): boolean {
  const table = lines[0] && enclosingTable(lines[0].paragraph);
  if (!table || table.first !== lines[0]?.paragraph.index || table.last - table.first >= lines.length)
    return false;
  if (/^_{8,}$/.test(lines[0].text)) return true;
  const cells = lines.slice(0, table.last - table.first + 1);
  const isWords =
    cells.every(({ text }) => text.length <= LONGEST_SIGNATURE) &&
    share(cells, ({ text }) => /\d/.test(text)) < 0.2;
  return (
    isWords &&
    cells.some(
      ({ text, paragraph: { container } }) =>
        isCapitals(text) && container && container.last > container.first,
    )
  );
}

/** What follows it is set out by the law, and may look like anything. */
export const announcesText = (text: string): boolean =>
  announces(text) || ANNOUNCES_LIST.test(text.slice(-80));

/** It has too few small words for a sentence, as offices, names, places and dates do. */
export function isFragment({ text }: { text: string }): boolean {
  if (text.length > LONGEST_SIGNATURE || readsAsSentence(text) || /[$€£%;]/.test(text)) return false;
  if (opensItem(text) && !/^\p{L}\. ?\p{Lu}/u.test(text)) return false;
  const smallWords = text.match(/(?<!\S)[\p{Ll}\p{Lo}]\S{3,}/gu)?.length ?? 0;
  return !endsSentence(text) || (/^\p{Lu}/u.test(text) && smallWords === 0);
}

/** Lines that are all fragments, with a signature or a blank to sign on. */
export function areSignatures(lines: readonly Line[]): boolean {
  return (
    !opensLower(lines[0]?.text ?? "") &&
    lines.every(isFragment) &&
    lines.some((line, i) => /^_{8,}$/.test(line.text) || isSignature(line, lines[i + 1]))
  );
}

/** "Home | Contact | Privacy" */
export function isLinkBar({ link, text, paragraph }: Line): boolean {
  const linked = paragraph.runs.filter(({ style }) => style.href);
  const isMostlyLinks = link || linked.reduce((sum, run) => sum + run.text.length, 0) > text.length * 0.7;
  return isMostlyLinks && new Set(linked.map(({ style }) => style.href)).size > 1 && /[|·•]| - /.test(text);
}
