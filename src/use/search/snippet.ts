import type { Phrase } from "./query.js";
import { termOf, wordsIn } from "./terms.js";

/** In characters. */
const [LENGTH, LEAD] = [220, 50];

export interface Match {
  start: number;
  end: number;
  phrase: Phrase;
}

export function matchesIn(text: string, phrases: readonly Phrase[]): Match[] {
  const words = [...wordsIn(text)];
  const terms = words.map(([word]) => termOf(word));
  return words.flatMap(({ index: start }, at) =>
    phrases.flatMap((phrase) => {
      const last = words[at + phrase.length - 1];
      const fits = last && phrase.every((term, i) => terms[at + i] === term);
      return fits ? [{ start, end: last.index + last[0].length, phrase }] : [];
    }),
  );
}

export const phrasesMatched = (matches: readonly Match[]): number =>
  new Set(matches.map(({ phrase }) => phrase)).size;

/** One line around the best matches, or else how the text begins. Every second part is a match. */
export function snippetOf(text: string, matches: readonly Match[]): string[] {
  const worth = matches.map(({ start }, i) =>
    phrasesMatched(matches.slice(i, i + 30).filter(({ end }) => end <= start + LENGTH - LEAD)),
  );
  const best = matches[worth.indexOf(worth.reduce((a, b) => Math.max(a, b), 0))];
  const from = best && best.start > LEAD ? Math.min(best.start, breakAfter(text, best.start - LEAD)) : 0;
  const to = breakAfter(text, Math.max(from + LENGTH, best?.end ?? 0));
  const parts: string[] = [];
  let at = from;
  for (const { start, end } of matches) {
    if (start < at || end > to) continue;
    parts.push(text.slice(at, start), text.slice(start, end));
    at = end;
  }
  parts.push(text.slice(at, to).trimEnd() + (to < text.length ? "…" : ""));
  return parts.map((part, i) => (i === 0 && from > 0 ? "…" : "") + part.replace(/\s+/g, " "));
}

/** After the next space, or where there is none near, between two whole characters. */
function breakAfter(text: string, at: number): number {
  const near = text.slice(at, at + 25);
  return at + (/^\S*\s/.exec(near) ?? /^[\p{M}\p{Cs}]*/u.exec(near) ?? [""])[0].length;
}
