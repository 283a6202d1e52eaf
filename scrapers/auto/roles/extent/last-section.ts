/** No leader follows the last section, so its end is found from the tree and from what the others look like. */
import { divisionOf, isAttachment, isTransitory } from "../../evidence/divisions.js";
import type { Ledger } from "../../evidence/ledger.js";
import type { Line } from "../../evidence/lines.js";
import { indexOrEnd } from "../../evidence/tally.js";
import { endsSentence, hasLetters, opensItem, opensLower } from "../../evidence/text.js";
import { boxAt, closest, sharedBox } from "../../evidence/tree.js";
import { ANNOUNCES_LIST, isClosingFormula } from "../../words/formulas.js";
import { absenceIn, opensAsAuthority, opensAsNote } from "../../words/history.js";
import { isFooter } from "../../words/sites.js";
import { isDated } from "../asides/citation.js";
import { creditSign } from "../asides/credit-lines.js";
import { linesOf, type Part } from "../parts.js";
import { boundLines } from "./bound.js";
import type { Ends } from "./ends.js";

/** With this many sections, the page has shown all the looks of its law. */
const MANY_SECTIONS = 8;

export interface LastEnd {
  /** How many of its lines are the section's, and how many are of the law's document at all. */
  section: number;
  document: number;
}

/** The other parts must have been cut to their own lines already. */
export function endOfLast(parts: readonly Part[], ends: Ends, word: string, ledger: Ledger): LastEnd {
  const part = parts.at(-1) as Part;
  const { stretch, rest } = part;
  const earlier = parts.slice(0, -1).flatMap(linesOf);
  const looks = new Set(earlier.map(({ look }) => look));
  const document = documentEnd(parts);
  // Where the formula is itself the last article, the signatures follow it at once.
  if (rest && part.label && isClosingFormula(rest.text) && /[.\-–—]$/.test(rest.text))
    return { section: 0, document };
  const bound = boundLines(part);
  const first =
    rest || absenceIn(part.name ?? "")
      ? -1
      : indexOrEnd(stretch, (line) => line.prose || absenceIn(line.text));
  const boxEnd = ends.isBoxed && ends.boxEnd(part) > first ? ends.boxEnd(part) : document;
  const limit = Math.min(
    document,
    boxEnd + indexOrEnd(stretch.slice(boxEnd), (line) => !looks.has(line.look) || !creditSign(line)),
  );
  const hasRules = earlier.some(({ paragraph }) => paragraph.afterRule);
  const closes = (line: Line, i: number): boolean => {
    if (i <= first && first < limit) return false;
    const isEnding =
      isClosingFormula(line.text) && !(line.introduced && endsSentence(line.text) && line.text.length > 60);
    if (bound.has(line))
      return (
        isEnding &&
        !line.introduced &&
        endsSentence(stretch[i - 1]?.text ?? "") &&
        line.paragraph.container?.tag !== "li"
      );
    const isDivision =
      isAttachment(line) ||
      isTransitory(line) ||
      (parts.length > 1 &&
        (ends.isOwnDivision(line) ||
          (line.label?.kind === "division" &&
            divisionOf(line, word) !== undefined &&
            !stretch.slice(0, i).some(({ introduced }) => introduced))));
    const isUnderRule = line.paragraph.afterRule && !hasRules && !opensItem(line.text) && !creditSign(line);
    return (
      isEnding ||
      isDivision ||
      isUnderRule ||
      isLinkBar(line) ||
      (isFooter(line.text) && !opensItem(line.text))
    );
  };
  const own = stretch.slice(0, indexOrEnd(stretch.slice(0, limit), closes));
  if (rest) looks.add(rest.look);
  const isAside = (line: Line): boolean =>
    creditSign(line) !== undefined || opensAsNote(line.text) || opensAsAuthority(line.text);
  const isLaw = (line: Line): boolean =>
    opensItem(line.text) || absenceIn(line.text) !== undefined || (line.prose > 0 && looks.has(line.look));
  let inAsides = false;
  const section = indexOrEnd(own, (line, i) => {
    const above = own[i - 1] ?? rest;
    const isAfterStop =
      above !== undefined && (endsSentence(above.text) || /[)\]]$/.test(above.text) || inAsides);
    const isAnnounced = above !== undefined && ANNOUNCES_LIST.test(above.text.slice(-80));
    const staysAside =
      inAsides &&
      (line.paragraph.afterBreak ||
        (above !== undefined && !above.prose && isAside(above)) ||
        parts.length === 1) &&
      !line.link;
    inAsides = isAside(line) || staysAside;
    const isSigned =
      i > first &&
      isAfterStop &&
      !bound.has(line) &&
      !inAsides &&
      !isAnnounced &&
      isSignature(line, own[i + 1]);
    if (
      isSigned &&
      !own.slice(i + 1, i + 3).some((next) => isLaw(next) && !isSignature(next, undefined) && next.prose > 60)
    )
      return true;
    if (
      i <= first ||
      bound.has(line) ||
      !isAfterStop ||
      inAsides ||
      isLaw(line) ||
      (isAnnounced && !line.displayed)
    ) {
      if (!inAsides && line.prose) looks.add(line.look);
      return false;
    }
    const ahead = own.slice(i + 1, i + 4);
    if (line.prose && !line.displayed) {
      if (opensLower(line.text) || ahead.some(isLaw)) return false;
      const isElsewhere =
        line.block.parent !== above.block.parent &&
        line.block.depth <= part.leader.block.depth &&
        parts.length > 1;
      if (isElsewhere || sizeOf(line) < sizeOf(above) * 0.9) return true;
      if (parts.length >= MANY_SECTIONS)
        ledger.warn(
          "doubtful-end",
          line.paragraph,
          "this is kept in the last section, but looks like no other section's wording",
        );
      looks.add(line.look);
      return false;
    }
    const headsMore = ahead[0] !== undefined && isLaw(ahead[0]) && !/^[-–—•] /.test(ahead[0].text);
    const isSubheading = looks.has(line.look) || parts.length === 1 || !line.paragraph.centered;
    return !(headsMore && isSubheading) && !(!hasLetters(line.text) && ahead.some(isLaw));
  });
  const left = own
    .slice(section)
    .find(
      (line) =>
        looks.has(line.look) &&
        !line.italic &&
        line.prose > 100 &&
        !/^[-–—•] /.test(line.text) &&
        line.block.parent === part.leader.block.parent,
    );
  if (left)
    ledger.warn(
      "doubtful-end",
      left.paragraph,
      "this looks like the wording of the last section, but follows what seems to end it",
    );
  return { section, document };
}

const sizeOf = ({ paragraph, text }: Line): number => boxAt(paragraph, text.length >> 1).size;

/** A place and a date, or a name with initials, in any language. */
function isSignature({ text }: Line, next: Line | undefined): boolean {
  if (text.length > 80 || (opensItem(text) && !/^\p{Lu}\. ?\p{Lu}/u.test(text))) return false;
  const small = text.match(/(?<!\S)\p{Ll}{2,}/gu)?.length ?? 0;
  if (isDated(text))
    return small <= 2 && next !== undefined && next.text.length < 80 && /^\p{Lu}/u.test(text);
  return small === 0 && /(?:^| )\p{Lu}\. ?\p{Lu}/u.test(text) && !/\d/.test(text);
}

/** "Home | Contact | Privacy" */
function isLinkBar({ link, text, paragraph }: Line): boolean {
  const linked = paragraph.runs.filter(({ style }) => style.href);
  const isMostlyLinks = link || linked.reduce((sum, run) => sum + run.text.length, 0) > text.length * 0.7;
  return isMostlyLinks && new Set(linked.map(({ style }) => style.href)).size > 1 && /[|·•]| - /.test(text);
}

/** The law ends with the element that holds its sections. A lone section's is the one that holds its first wording. */
function documentEnd(parts: readonly Part[]): number {
  const [first, last] = [parts[0] as Part, parts.at(-1) as Part];
  const { stretch } = last;
  const wording = last.rest?.prose ? undefined : stretch.slice(0, 12).find(({ prose }) => prose > 0);
  let box = sharedBox(first.leader.paragraph, (wording ?? last.leader).paragraph);
  if (box.first === box.last || box.tag === "p")
    box = closest(box, (each) => each.last > box.last || each.first < box.first) ?? box;
  let end = indexOrEnd(stretch, ({ paragraph }) => paragraph.index > box.last);
  // An element may close too early, or hold only the first subsection.
  const looks = new Set([last.rest, ...stretch.slice(0, end)].map((line) => line?.prose && line.look));
  for (let next = stretch[end]; next && !next.link; next = stretch[++end]) {
    const goesOn =
      next.introduced ||
      (opensItem(next.text) &&
        (next.prose > 0 || next.text.length < 8 || next.look === stretch[end - 1]?.look)) ||
      (next.prose > 0 && looks.has(next.look) && next.block.className !== "");
    const isItemWording = opensItem(stretch[end - 1]?.text ?? "") && (stretch[end - 1]?.text.length ?? 9) < 8;
    if (!goesOn && !isItemWording && (creditSign(next) ?? "figures") === "figures") break;
  }
  return end;
}
