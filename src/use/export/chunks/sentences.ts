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

/** Weaker and weaker places to cut: the ends that `sentencesOf` doubts and those of other scripts, then clauses. */
const WEAKER_ENDS = [
  /(?:(?<!(?:^|[^\p{L}\p{N}])(?:\p{L}|Pub|Nos?|St|Mrs?|Ms|Dr|Stat|Secs?|Art|Ord|Ch|Rev|Reg|Fed|Or|Jan|Feb|Aug|Sept|Oct|Nov|Dec|vs|cf|ch|art|secs?|no|pt|subd|para?))\.|[?!؟۔।॥։።])["”’»)\]]* (?![\p{Ll}§])|[。！？．][」』）]* ?/gu,
  /(?<=\p{L}{2} \p{Lu})\. (?=\p{Lu}\p{Ll})|(?<=\p{Script=Thai}) /gu,
  /[;؛] |； ?/g,
];

/** Sentences, cut further only where one is longer than `room`. Joined with nothing, they give the text back. */
export function partsWithin(text: string, room: number): string[] {
  const sentences = sentencesOf(text).map((each, i, all) => (i < all.length - 1 ? `${each} ` : each));
  return WEAKER_ENDS.reduce(
    (parts, ends) => parts.flatMap((part) => (part.trimEnd().length > room ? cutAfter(part, ends) : part)),
    sentences,
  );
}

function cutAfter(text: string, ends: RegExp): string[] {
  const cuts = [0, ...Array.from(text.matchAll(ends), ({ 0: end, index }) => index + end.length)];
  return cuts.map((at, i) => text.slice(at, cuts[i + 1])).filter(Boolean);
}
