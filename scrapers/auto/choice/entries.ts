/** Signs that a reading's leaders are only the entries of a contents list, a pager or a search. */

import { readsAsSentence } from "../../../src/read/language/words/formulas.js";
import { absenceIn } from "../../../src/read/language/words/history.js";
import { isContentsTitle } from "../../../src/read/language/words/sites.js";
import { isLabelAlone, type Line } from "../../../src/read/lines/lines.js";
import { count, reachesShare, share } from "../../../src/read/lines/tally.js";
import { extentOf, hasNoStops } from "../../../src/read/lines/text.js";
import { isHeadingTag } from "../../../src/read/lines/tree.js";
import type { Leader } from "../../../src/read/passes/leader.js";
import type { Reading } from "./readings.js";
import type { Survey } from "./survey.js";

export function areOnlyNames(leaders: readonly Leader[], end: number, survey: Survey): boolean {
  const isName = ({ line, label }: Leader, i: number): boolean => {
    const isSetAsWording = line.boldLabel && !line.bold;
    const next = leaders[i + 1]?.line.at ?? end;
    const hasCell = isLabelAlone(line) && survey.linksAway(line.at) && next === line.at + 2;
    if (isSetAsWording || (!hasCell && survey.prose(line.at + 1, next) > 0)) return false;
    const rest = hasCell ? (survey.lines[line.at + 1] as Line).text : line.text.slice(label?.end);
    return extentOf(rest) < (rest.endsWith("。") ? 0 : hasNoStops(rest) ? 40 : 80) && !readsAsSentence(rest);
  };
  return (
    leaders.length >= 5 &&
    reachesShare(leaders, 0.8, isName) &&
    share(leaders, ({ line, label }) => absenceIn(line.text.slice(label?.end))) < 0.5
  );
}

export function hasContentsTitle([first]: readonly Leader[], { lines }: Survey, title: string): boolean {
  const at = first?.line.at ?? 0;
  return [...title.split(/ [-–|] |: /), ...lines.slice(Math.max(at - 6, 0), at).map(({ text }) => text)].some(
    isContentsTitle,
  );
}

/** One label amid the links to the sections before and after. */
export function isInPager({ leaders: [leader, second] }: Reading, { lines }: Survey): boolean {
  if (second || !leader?.line.link || isHeadingTag(leader.line.block.tag)) return false;
  const { at } = leader.line;
  return at > 0 && lines.slice(at - 1, at + 2).every(({ link }) => link);
}

/** The last entry of an index would take a remark under the index for its wording. */
export function endsIndex({ leaders: [leader, second], label }: Reading, survey: Survey): boolean {
  if (second || !leader || !survey.linksAway(leader.line.at)) return false;
  const { at, look } = leader.line;
  const isEntry = (line: Line): boolean =>
    line.look === look && line.label?.word === label?.word && survey.linksAway(line.at);
  return count(survey.lines.slice(Math.max(at - 8, 0), at), isEntry) >= 2;
}

export const isSnippet = ({ text }: Line): boolean => /^(?:…|\.\.\.)|(?:…|\.\.\.)$/.test(text);

/** An entry of an index or a search result: a link away, and at most a name or a snippet beside it. */
export function onlyLinks({ line }: Leader, end: number, survey: Survey): boolean {
  const to = Math.min(end, line.at + 6);
  if (!survey.linksAway(line.at, Math.max(to, line.at + 1))) return false;
  const stretch = survey.lines.slice(line.at, to);
  const linksAway = ({ at }: Line): boolean => survey.linksAway(at);
  const below = stretch[1];
  const isLink = line.link
    ? linksAway(line)
    : line.paragraph.runs[0]?.style.href
      ? linksAway(line) && line.text.length < 200
      : !line.prose && below?.link && linksAway(below);
  if (!isLink)
    return (
      !survey.hasSentence(line.at, end) &&
      stretch.some((each) => each.link && linksAway(each)) &&
      !stretch.some(({ text }) => absenceIn(text) || absenceIn(text.slice(line.label?.end)))
    );
  const isName =
    line.link &&
    (line.label?.end ?? 0) >= line.text.length &&
    !line.displayed &&
    end - line.at <= 2 &&
    (below?.text.length ?? 0) < 200;
  return isName || survey.prose(line.at + 1, end) === 0 || stretch.some(isSnippet);
}
