import type { Chapter } from "../../model/chapter.js";

/** The share of wording that must survive: less where the chapter and its sections keep their names. */
const MUST_SURVIVE = { named: 0.3, other: 0.6 };

/** Why a chapter seems to be another code's than the published one of its number, if it does. */
export function whyAnotherChapter(before: Chapter, now: Chapter): string | undefined {
  if (before.url && now.url) {
    return placeOf(before.url) === placeOf(now.url) ? undefined : `that came from ${before.url}`;
  }
  const wording = overlap(phrasesOf(before), phrasesOf(now));
  const isRenamed = before.name !== null && now.name !== null && plain(before.name) !== plain(now.name);
  const keepsNames = !isRenamed && overlap(namesOf(before), namesOf(now)) > 0.5;
  if (wording >= (keepsNames ? MUST_SURVIVE.named : MUST_SURVIVE.other)) return undefined;
  const name = isRenamed ? `that is named "${before.name}", and ` : "";
  return `${name}they share ${Math.round(wording * 100)}% of their wording`;
}

const plain = (text: string): string => (text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join(" ");
const placeOf = (url: string): string =>
  url
    .toLowerCase()
    .replace(/^https?:\/\/(?:www\.)?|#.*|;jsessionid=[^?]*/g, "")
    .replace(/\/(?:index\.html?)?$/, "");
const namesOf = ({ sections }: Chapter): Set<string> =>
  new Set(sections.flatMap(({ name }) => (name ? [plain(name)] : [])));

/** Pairs of words, since any two laws share most of their single words. */
function phrasesOf({ sections }: Chapter): Set<string> {
  const phrases = new Set<string>();
  for (const { text } of sections) {
    const words = plain(text.replace(/<[^>]*>/g, " ")).split(" ");
    for (const [at, word] of words.entries()) if (word) phrases.add(`${words[at - 1] ?? ""} ${word}`);
  }
  return phrases;
}

/** As a share of the smaller set, so that growth is no difference. Losses have their own guard. */
function overlap(a: Set<string>, b: Set<string>): number {
  const smaller = Math.min(a.size, b.size);
  return smaller === 0 ? 1 : [...a].filter((each) => b.has(each)).length / smaller;
}
