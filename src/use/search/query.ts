import { withoutHints } from "../../read/page/typography.js";

/** More than anyone types. A pasted page would only be slow. */
const MOST_TERMS = 64;

/** Each word or "phrase" in quotation marks, inside which FTS5 has no syntax. Empty if there are no words. */
export function toQuery(words: string): string {
  const terms = withoutHints(words)
    .normalize("NFC")
    .replace(/[“”„«»]/g, '"')
    .replace(/\p{Cc}/gu, " ")
    .match(/"[^"]*"|[^\s"]+/g);
  const quoted = (terms ?? [])
    .filter((term) => /[\p{L}\p{N}]/u.test(term))
    .map((term) => `"${term.replaceAll('"', "")}"`);
  return [...new Set(quoted)].slice(0, MOST_TERMS).join(" ");
}
