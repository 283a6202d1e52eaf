import type { Chapter } from "../../model/chapter.js";

/** `lang` is empty where the language is unknown, as HTML has it. */
export type Language = { lang: string; dir: "ltr" | "rtl" };

export const ENGLISH: Language = { lang: "en", dir: "ltr" };

const SAMPLE = 4000;
const SCRIPTS =
  "Latn Cyrl Arab Hebr Thaa Grek Hani Hang Thai Laoo Khmr Mymr Deva Beng Guru Gujr Taml Telu Knda Mlym Sinh Geor Armn Ethi"
    .split(" ")
    .map((name) => ({ name, letters: new RegExp(`\\p{Script=${name}}`, "gu") }));

/** For the scripts that many languages share: frequent words that tell them apart. */
const COMMON_WORDS = Object.entries({
  en: "the of and shall or to by is be any may that this with repealed",
  es: "de la el los las del y que en por se con una para al",
  pt: "de do da dos das os e que em não ao ou uma para pelo",
  ca: "de la el els les del i que amb per és dels al aquesta",
  fr: "de la le les des du et est dans une par pour ou au sont",
  it: "di la il del della delle dei e che per è sono non con",
  ro: "de la și şi în care sau pentru cu se este din prin",
  de: "der die das und des oder ist von nicht den zu werden",
  nl: "de het van een en of is voor dat wordt niet op",
  sv: "och att som av för eller är till inte ska om",
  da: "og at som af for eller er til ikke skal efter",
  no: "og å som av for eller er til ikke skal etter",
  fi: "ja on tai että ei jos sekä mukaan joka",
  pl: "w i z się na do lub nie oraz przez jest",
  cs: "v se na nebo je podle pro který která že",
  hu: "az és vagy hogy nem kell szerint egy",
  tr: "ve bir bu veya ile için olarak göre",
  id: "yang dan dengan atau dalam untuk pada dari",
  vi: "của và các có được trong theo hoặc",
  ru: "и в на не или с по что для от если",
  uk: "і в на не або з що для від та якщо",
  bg: "и в на не или се от за да по който",
  ar: "في من على أو إلى أن هذا التي عن",
  fa: "در از به که را این است یا با",
  ur: "کے کی میں سے ہے اور کو کا",
  hi: "के की में से है और को का या",
  mr: "आणि आहे किंवा व असेल या",
  ne: "र वा छ गर्न तथा बमोजिम",
}).map(([lang, words]) => ({ lang, words: new Set(words.split(" ")) }));

/** A dataset does not record its language, so a chapter's first words tell. */
export function languageOf({ name, sections }: Chapter): Language {
  let text = name ?? "";
  for (const section of sections) {
    if (text.length >= SAMPLE) break;
    text += ` ${section.name ?? ""} ${section.text.slice(0, SAMPLE).replace(/<[^>]*>?|&\w+;/g, " ")}`;
  }
  const count = (letters: RegExp): number => text.match(letters)?.length ?? 0;
  const script = most(SCRIPTS, ({ letters }) => count(letters))?.name ?? "Latn";
  const dir = /Arab|Hebr|Thaa/.test(script) ? "rtl" : "ltr";
  if (count(/[\p{Script=Hiragana}\p{Script=Katakana}]/gu) > text.length / 20) return { lang: "ja", dir };
  const usual = new Intl.Locale(`und-${script}`).maximize().language;
  if (!/Latn|Cyrl|Arab|Deva/.test(script)) return { lang: usual, dir };
  const all = text.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? [];
  const own = COMMON_WORDS.filter(({ lang }) => new Intl.Locale(lang).maximize().script === script);
  const hits = ({ words }: { words: Set<string> }): number => all.filter((word) => words.has(word)).length;
  const best = most(own, hits);
  return { lang: best && hits(best) >= all.length / 12 ? best.lang : "", dir };
}

function most<T>(list: readonly T[], score: (each: T) => number): T | undefined {
  const scores = list.map(score);
  return list[scores.indexOf(Math.max(1, ...scores))];
}
