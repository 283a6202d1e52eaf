const UNSEEN = /[\u00ad\u200b\u200e\u200f\u2060\ufeff]|(?<=\p{Script=Latin})(?:\u200c|\u200d)/gu;

/** Without soft hyphens, ligatures and other hints to a typesetter, which hide a word from a search. */
export function withoutHints(text: string): string {
  return text.replace(UNSEEN, "").replace(/[\ufb00-\ufb06]/g, (ligature) => ligature.normalize("NFKC"));
}

/** The same for all ways to set the same words. Single and double marks stay apart, as feet and inches do. */
export function plainlySet(text: string): string {
  return withoutHints(text)
    .normalize("NFC")
    .replace(/[‘’‚‛′ʼ`´]/g, "'")
    .replace(/« ?| ?»|[“”„‟″]|''/g, '"')
    .replace(/[\u2010-\u2015\u2212]|-{2,3}/g, "-")
    .replace(/\s+/g, " ")
    .replace(/…|\. \. \./g, "...")
    .replace(/ ?- ?(?=\p{L})/gu, "-")
    .replace(/([§¶]) /g, "$1")
    .trim();
}
