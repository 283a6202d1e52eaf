const END = /[.?!]["”’)\]]* (?=["“‘¿¡]?\p{Lu})/gu;
/** Any short capitalised word may be one. A missed end only makes a longer piece; a false one cuts a sentence. */
const ABBREVIATION =
  /(?:^|[^\p{L}])(?:\p{L}|\p{Lu}\p{Ll}{1,4}|Admin|Assemb|Messrs|vs|etc|seq|al|viz|cf|ch|art|secs?|no|pt|subd|para?)\.$|^\W*\w{1,4}\.$/u;

/** Joined with spaces, they give the text back. */
export function sentencesOf(text: string): string[] {
  const sentences: string[] = [];
  let start = 0;
  for (const { 0: end, index } of text.matchAll(END)) {
    if (ABBREVIATION.test(text.slice(Math.max(start, index - 12), index + 1))) continue;
    sentences.push(text.slice(start, index + end.length - 1));
    start = index + end.length;
  }
  return [...sentences, text.slice(start)];
}
