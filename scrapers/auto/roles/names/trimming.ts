import { absenceIn, opensAsNote } from "../../../../src/read/language/words/history.js";
import { creditSign } from "../../../../src/read/lines/credit-lines.js";
import type { Ledger } from "../../../../src/read/lines/ledger.js";
import { type Line, partOf } from "../../../../src/read/lines/lines.js";
import { concatMap, groupBy } from "../../../../src/read/lines/tally.js";
import { endsSentence, wordCount } from "../../../../src/read/lines/text.js";
import type { Box } from "../../../../src/toolkit.js";

const MOST_SECTIONS = 0.6;
const MOST_WORDS = 3;

/** A few words in an element of their own, at the start or the end of a line. */
interface Edge {
  key: string;
  from: number;
  to: number;
}

function edgesOf(line: Line): Edge[] {
  const { spans, text } = line.paragraph;
  if (spans.length < 2) return [];
  const last = spans.at(-1);
  return [
    edgeAt(line, spans[0]?.box, 0, spans[1]?.at ?? 0),
    edgeAt(line, last?.box, last?.at ?? 0, text.length),
  ].filter((edge) => edge !== undefined);
}

function edgeAt({ text, prose }: Line, box: Box | undefined, from: number, to: number): Edge | undefined {
  if (!box || box.block || !(box.className || box.tag === "a" || box.tag === "span")) return undefined;
  // In running prose, only what follows the last full stop can be the site's.
  if (prose && !(from > 0 && endsSentence(text.slice(0, from).trimEnd()))) return undefined;
  const words = text.slice(from, to).trim();
  const isShort = words.length < 40 && /[^\d .,:;()[\]–—-]/.test(words) && wordCount(words) <= MOST_WORDS;
  return isShort && !absenceIn(words) ? { key: `${box.tag}.${box.className} ${words}`, from, to } : undefined;
}

/** No one prints "Label:Name" or "NameBADGE" without a space, so a sheet that the copy lacks must set the words apart. */
function isFused({ from, to }: Edge, line: Line): boolean {
  if (from > 0) return /^\p{Ll}\p{Lu}[^\p{Ll}]+$/u.test(line.text.slice(from - 1, to));
  return line.text[to - 1] === ":" && !opensAsNote(line.text) && !creditSign(line);
}

/**
 * Learns what the site adds to most of some lines, such as a button after each name, and gives a
 * function that takes it off any line.
 */
export function learnTrimming(
  lines: readonly Line[],
  sections: number,
  ledger: Ledger,
): (line: Line) => Line | undefined {
  const uses = groupBy(concatMap(lines, edgesOf), ({ key }) => key);
  const enough = Math.max(sections * MOST_SECTIONS, sections > 2 ? 3 : 2);
  return (line) => {
    const added = edgesOf(line).filter(
      (edge) => (uses.get(edge.key)?.length ?? 0) >= enough || isFused(edge, line),
    );
    // Sections may share a name, but none is all button.
    if (added.length > 1 && added[0]?.to === added[1]?.from) added.shift();
    if (added.length === 0) return line;
    for (const { from, to } of added) ledger.trim(line.paragraph, from, to);
    return partOf(
      line,
      added.find(({ from }) => from === 0)?.to ?? 0,
      added.find(({ from }) => from > 0)?.from,
    )[0];
  };
}
