/** What follows a law in the law's own type: signatures, a drafter's summary, the site's next box. */

import {
  commands,
  commences,
  opensExplanation,
  readsAsSentence,
} from "../../../../src/read/language/words/formulas.js";
import { absenceIn } from "../../../../src/read/language/words/history.js";
import { announcesText, areSignatures, isFragment } from "../../../../src/read/lines/closings.js";
import type { Line } from "../../../../src/read/lines/lines.js";
import { endsSentence, opensItem } from "../../../../src/read/lines/text.js";
import { isHeadingTag } from "../../../../src/read/lines/tree.js";
import type { Part } from "../../../../src/read/passes/part.js";
import { enclosingTable } from "../../../../src/toolkit.js";

const MOST_SIGNATURES = 16;

/** Where it starts among the last section's lines, of which those up to `first` are surely its own. */
export function trailerAt(
  { rest, leader }: Part,
  lines: readonly Line[],
  first: number,
  earlier: readonly Line[],
): number | undefined {
  const headings = new Set(earlier.filter(({ displayed }) => displayed).map(({ look }) => look));
  const mayBeExplained = earlier.length > 0 && !earlier.some(({ text }) => opensExplanation(text));
  for (let i = 0; i < lines.length; i++) {
    const line = lines[i] as Line;
    const above = (lines[i - 1] ?? rest)?.text ?? "";
    const next = lines[i + 1];
    // A list of items ends where its items do, but nothing shows the end of other announced wording.
    if (announcesText(above) && !opensItem(line.text)) break;
    if (i <= first || !endsSentence(above) || absenceIn(line.text)) continue;
    const ahead = lines.slice(i, i + MOST_SIGNATURES);
    const isShort = isFragment(line);
    const explains = (isShort ? ahead.slice(0, 3) : [line]).some(({ text }) => opensExplanation(text));
    if (explains && mayBeExplained) return i;
    const isAfterEnd = earlier.length > 0 && commences(above) && !ahead.some(({ text }) => commences(text));
    const isDateline =
      next !== undefined && isFragment(next) && !readsAsSentence(line.text) && !opensItem(line.text);
    // A table may give the dates.
    if (
      isAfterEnd &&
      !enclosingTable(line.paragraph) &&
      (isShort || (isDateline && endsSentence(line.text))) &&
      !headsLaw(next)
    )
      return i;
    if (!isShort) continue;
    if (i + MOST_SIGNATURES >= lines.length && areSignatures(ahead)) return i;
    const { tag } = line.block;
    const outranks =
      isHeadingTag(tag) && (isHeadingTag(leader.block.tag) ? tag <= leader.block.tag : earlier.length > 2);
    if (outranks && !line.label && !headings.has(line.look) && !headsLaw(next)) return i;
  }
  return undefined;
}

const headsLaw = (line: Line | undefined): boolean =>
  line !== undefined && (commands(line.text) || /^\(\w{1,3}\)/.test(line.text));
