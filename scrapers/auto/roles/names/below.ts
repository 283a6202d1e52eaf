import { isShort } from "../../evidence/divisions.js";
import type { Line } from "../../evidence/lines.js";
import { count, groupBy, share } from "../../evidence/tally.js";
import { continuesSentence, opensItem, opensLower, pauses } from "../../evidence/text.js";
import type { Part } from "../parts.js";
import { isHabit, nameTest } from "./habit.js";
import { isPhrase, isRemark, isSetOff, mayBeName } from "./own-line.js";
import { mayHoldName } from "./signs.js";

/** Takes names out of the lines under bare labels, and the rest of a bold name that runs on. */
export function namesBelow(parts: readonly Part[]): [Part, Line][] {
  const wordingLooks = new Set(
    parts
      .flatMap(({ stretch }) => stretch.slice(1).filter(({ prose }) => prose > 100))
      .map(({ look }) => look),
  );
  const nameLooks = new Set(
    parts.flatMap(({ stretch: [line] }) =>
      line && !line.prose && mayHoldName(line) && !wordingLooks.has(line.look) ? line.look : [],
    ),
  );
  const bare = parts.filter(({ isNamed, rest, stretch: [line] }) => {
    return (
      !isNamed &&
      (!rest || isRemark(rest)) &&
      line &&
      line.label?.kind !== "division" &&
      mayBeName(line) &&
      (mayHoldName(line) || line.bold || (!line.prose && nameLooks.has(line.look))) &&
      (!line.label ||
        line.label.kind === "unknown" ||
        line.label.kind === "inner" ||
        line.bold ||
        nameLooks.has(line.look))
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
    const hasOwnLook = !wordingLooks.has(look ?? "") && share(same, isPlain) >= 0.8;
    const areAll = isHabit(parts, count(same, isNameLike)) && share(same, isNameLike) >= 0.75;
    for (const part of same)
      if (
        (hasOwnLook && same.length > 1 && !part.stretch[0]?.prose) ||
        ((hasOwnLook || areAll) && part.stretch.length > 1 && !pauses(part.stretch[0]?.text ?? ""))
      )
        named.add(part);
  }
  const wrapped = parts.filter(
    ({ leader, name, rest, stretch: [next, wording] }) =>
      name !== null &&
      !rest &&
      leader.bold &&
      /[\p{L},]$/u.test(leader.text) &&
      wording &&
      next?.bold &&
      /^\p{Ll}{2}/u.test(next.text),
  );
  for (const part of named) part.isNamed = true;
  return [...named, ...wrapped].map((part) => [part, part.stretch.shift() as Line]);
}
