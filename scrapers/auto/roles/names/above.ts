import { ENACTING_FORMULA, readsAsSentence } from "../../../../src/read/language/words/formulas.js";
import { absenceIn } from "../../../../src/read/language/words/history.js";
import { divisionOf, isShort } from "../../../../src/read/lines/divisions.js";
import { isLabelAlone, type Line } from "../../../../src/read/lines/lines.js";
import { count, findEach, largestGroups, share } from "../../../../src/read/lines/tally.js";
import {
  extentOf,
  isCapitals,
  opensItem,
  opensLower,
  pauses,
  templateOf,
  wordCount,
} from "../../../../src/read/lines/text.js";
import { sharedBox } from "../../../../src/read/lines/tree.js";
import type { Part } from "../../../../src/read/passes/part.js";
import type { Cut } from "../../cut/cut.js";

import { isHabit, nameTest } from "./habit.js";
import { isPhrase, isSetOff, mayBeName } from "./own-line.js";

const isCaption = (line: Line | undefined): boolean =>
  line?.text.endsWith(".") === true &&
  wordCount(line.text) <= 14 &&
  extentOf(line.text) < 120 &&
  !readsAsSentence(line.text);

/** Takes names out of the last lines before the leaders. A line above only a few of them heads a group instead. */
export function namesAbove({ front, parts }: Cut, word: string): [Part, Line][] {
  const isName = nameTest(parts);
  // Names may end in a stop like any sentence, but then the first section has one too.
  const hasStops =
    parts.length > 3 &&
    isCaption(front.at(-1)) &&
    share(parts.slice(0, -1), ({ stretch }) => isName(stretch.at(-1)?.text ?? "") && stretch.length > 0) >
      0.5;
  const found = findEach(parts, (part, i) => {
    if (part.isNamed) return undefined;
    const previous = i > 0 ? parts[i - 1] : undefined;
    const above = previous?.stretch ?? front;
    const line = above.at(-1);
    const before = above.at(-2);
    if (
      !line ||
      !(
        mayBeName(line) ||
        (/^\[?\p{L}+\]?$/u.test(line.text) &&
          absenceIn(line.text) &&
          (line.text[0] === "[" || absenceIn(part.rest?.text ?? "")))
      ) ||
      ENACTING_FORMULA.test(line.text)
    )
      return undefined;
    if (
      (divisionOf(line, word) && !(line.label && /^\p{Ll}/u.test(line.text.slice(line.label.end)))) ||
      (previous && !before && !previous.rest && !previous.isNamed)
    )
      return undefined;
    const namesDivision =
      before !== undefined && isLabelAlone(before) && divisionOf(before, word) !== undefined;
    const isPlain =
      (!absenceIn(line.text) || absenceIn(part.rest?.text ?? "") !== undefined) &&
      (isSetOff(line)
        ? isShort(line) || line.bold
        : (isPhrase(line) || (hasStops && isCaption(line))) &&
          !opensItem(line.text) &&
          !opensLower(line.text)) &&
      !line.introduced &&
      !namesDivision;
    const box = sharedBox(line.paragraph, part.leader.paragraph);
    const isInOwnBox =
      box.first === line.paragraph.index && box.last < (parts[i + 1]?.leader.paragraph.index ?? Infinity);
    return { part, line, above, isPlain, namesDivision, isInOwnBox };
  });
  const kindOf = ({ line }: (typeof found)[number]): string => line.look;
  const [usual = []] = largestGroups(
    found.filter(({ isPlain }) => isPlain),
    kindOf,
  );
  const [model] = usual;
  // Names differ from each other.
  if (
    !model ||
    (usual.length > 2 &&
      (largestGroups(usual, ({ line }) => templateOf(line.text).slice(0, 12))[0]?.length ?? 0) ===
        usual.length &&
      /\d/.test(model.line.text))
  )
    return [];
  const isSole =
    parts.length === 1 &&
    !isCapitals(model.line.text) &&
    !model.line.paragraph.centered &&
    !/^h[12]$/.test(model.line.block.tag) &&
    (isSetOff(model.line) ||
      model.line.look !== model.part.leader.look ||
      model.line.block.className !== model.part.leader.block.className) &&
    !model.line.label &&
    !model.line.link;
  const isAlike = (each: (typeof found)[number]): boolean => kindOf(each) === kindOf(model);
  const isLike = (each: (typeof found)[number]): boolean =>
    isAlike(each) ||
    (each.line.bold === model.line.bold &&
      each.line.paragraph.centered === model.line.paragraph.centered &&
      isCapitals(each.line.text) === isCapitals(model.line.text) &&
      each.line.block.tag === model.line.block.tag &&
      (each.line.bold || each.line.place === model.line.place));
  if (
    !isSole &&
    !isHabit(
      parts,
      count(found, (each) => each.isPlain && isLike(each)),
    )
  )
    return [];
  // A section that is set apart, as one not yet in force may be, has its name set apart too.
  const otherUses = new Set(
    found.filter(({ part }) => part.leader.place === model.part.leader.place).map(({ line }) => line.place),
  );
  const hasOwnLook =
    model.line.look !== model.part.leader.look &&
    share(found.filter(isAlike), ({ isPlain }) => isPlain) >= 0.8;
  return found
    .filter(
      (each) =>
        (each.isPlain && isLike(each)) ||
        (each.isPlain &&
          !each.line.displayed &&
          each.part.leader.place !== model.part.leader.place &&
          !each.namesDivision &&
          !otherUses.has(each.line.place)) ||
        (each.isInOwnBox && model.isInOwnBox && !pauses(each.line.text)) ||
        (hasOwnLook &&
          isAlike(each) &&
          (!each.namesDivision || each.above.at(-2)?.place !== each.line.place)),
    )
    .map(({ part, above }) => [part, above.pop() as Line]);
}
