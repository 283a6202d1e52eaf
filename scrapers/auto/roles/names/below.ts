import { actionIn } from "../../../../src/read/language/words/history.js";
import { isShort } from "../../../../src/read/lines/divisions.js";
import type { Line } from "../../../../src/read/lines/lines.js";
import { count, groupBy, reachesShare } from "../../../../src/read/lines/tally.js";
import { continuesSentence, opensItem, opensLower, pauses } from "../../../../src/read/lines/text.js";
import type { Part } from "../../../../src/read/passes/part.js";
import { isHabit, nameTest } from "./habit.js";
import { isPhrase, isRemark, isSetOff, mayBeName } from "./own-line.js";
import { mayHoldName } from "./signs.js";

/** Takes names out of the lines under bare labels, and the rest of a bold name that runs on. */
export function namesBelow(parts: readonly Part[]): [Part, Line][] {
  const wordingLooks = new Set<string>();
  const nameLooks = new Set<string>();
  for (const { stretch } of parts) {
    stretch.forEach(({ prose, look }, i) => {
      if (i > 0 && prose > 100) wordingLooks.add(look);
    });
  }
  for (const { stretch } of parts) {
    const line = stretch.at(0);
    if (line && !line.prose && !wordingLooks.has(line.look) && !nameLooks.has(line.look) && mayHoldName(line))
      nameLooks.add(line.look);
  }
  const bare = parts.filter(({ isNamed, rest, stretch }) => {
    const line = stretch.at(0);
    return (
      !isNamed &&
      (!rest || isRemark(rest)) &&
      line &&
      line.label?.kind !== "division" &&
      (!line.label ||
        line.label.kind === "unknown" ||
        line.label.kind === "inner" ||
        line.bold ||
        nameLooks.has(line.look)) &&
      (line.bold || (!line.prose && nameLooks.has(line.look)) || mayHoldName(line)) &&
      mayBeName(line)
    );
  });
  const isPlain = ({ stretch: [line, wording] }: Part): boolean => {
    if (!line || !wording) return false;
    const wraps =
      continuesSentence(wording.text) &&
      (!opensItem(wording.text) || line.look === wording.look || !nameLooks.has(line.look));
    return (
      (isSetOff(line) && (isShort(line) || line.bold)) ||
      (isPhrase(line) && !wraps && (!opensLower(line.text) || nameLooks.has(line.look)))
    );
  };
  const isName = nameTest(parts);
  const named = new Set(bare.filter(isPlain));
  for (const [look, same] of groupBy(bare, ({ stretch }) => stretch[0]?.look)) {
    const isNameLike = ({ stretch: [line, wording] }: Part): boolean =>
      line !== undefined &&
      wording !== undefined &&
      (wording.prose > 0 || opensItem(wording.text)) &&
      !pauses(line.text) &&
      isName(line.text);
    const hasOwnLook = !wordingLooks.has(look ?? "") && reachesShare(same, 0.8, isPlain);
    const areAll = reachesShare(same, 0.75, isNameLike) && isHabit(parts, count(same, isNameLike));
    for (const part of same)
      if (
        (hasOwnLook && same.length > 1 && !part.stretch[0]?.prose) ||
        ((hasOwnLook || areAll) && part.stretch.length > 1 && !pauses(part.stretch[0]?.text ?? ""))
      )
        named.add(part);
  }
  for (const part of citingNames(parts, named)) named.add(part);
  const wrapped = parts.filter(
    ({ leader, name, rest, stretch }) =>
      name !== null &&
      !rest &&
      leader.bold &&
      stretch.length > 1 &&
      stretch[0]?.bold &&
      /^\p{Ll}{2}/u.test(stretch[0].text) &&
      /[\p{L},]$/u.test(leader.text),
  );
  for (const part of named) part.isNamed = true;
  return [...named, ...wrapped].map((part) => [part, part.stretch.shift() as Line]);
}

/** Where names stand in brackets, one that names the law that it amends would pass for a credit. */
function citingNames(parts: readonly Part[], named: ReadonlySet<Part>): Part[] {
  const isBracketed = ({ stretch: [line] }: Part): boolean => /^\(\p{Lu}.*\)\.?$/u.test(line?.text ?? "");
  const models = [...named].filter(isBracketed);
  if (!isHabit(parts, models.length)) return [];
  const looks = new Set(models.map(({ stretch }) => stretch[0]?.look));
  return parts.filter((part) => {
    const [line, wording] = part.stretch;
    if (!line || !wording?.prose || part.isNamed || part.rest || !looks.has(line.look)) return false;
    return isBracketed(part) && /^\(\p{L}{4,} \p{Ll}/u.test(line.text) && !actionIn(line.text.slice(0, 40));
  });
}
