import { asciiDigits, inHan, inWords } from "../../../read/language/labels/numerals.js";
import { fold } from "../../../read/language/words/fold.js";
import { labelWord } from "../../../read/language/words/labels.js";

/** "Chapter 5-A: Kites", as a link or a heading prints it. */
export interface Caption {
  text: string;
  /** The label made uniform, such as "chapter"; "" for none. */
  word: string;
  spelling: string;
  /** Whether the label is one that codes use, and for what. */
  rank: "unit" | "division" | "other";
  /** "" for none. */
  number: string;
  name: string;
  /** The "Title 1" of "Title 1 Chapter 2". */
  outer?: Caption;
}

const MORE_DIVISIONS: Record<string, string> = {
  ch: "chapter",
  chs: "chapter",
  chapters: "chapter",
  tit: "title",
  pt: "part",
  div: "division",
  subch: "subchapter",
  vol: "volume",
  volume: "volume",
  act: "act",
  appendix: "appendix",
  schedule: "schedule",
};

const DIGITS = String.raw`\d+(?:[A-Z]{1,3}(?![A-Za-z])|[a-z]{1,2}(?![a-z])| ?[¼-¾⅐-⅞]|[ -][13][/⁄][24](?=[.:]| ?[-–—]| [A-Z]|$))?`;
const LETTERS = String.raw`(?:[IVXLC]{1,7}|[A-Z]{1,2}|[a-z]{1,2}(?! [a-z]))(?![\p{L}'’])`;
const REST = String.raw`(?:[-–‑.:/]${DIGITS}|-${LETTERS}(?! \p{L}{2})|-[A-Z](?= ))*`;
const NUMBER = new RegExp(`^(?:[A-Z]{1,4}[-.]?)?${DIGITS}${REST}`, "u");
const NUMERAL = new RegExp(String.raw`^(?:[IVXLC]{1,7}|[A-Z])(?![\p{L}'’])${REST}`, "u");
const WORD =
  /^(?:(?:(?:\p{Lu}[\p{Lu}.]{1,8}|Gen\.|Code|Laws) ){1,4}(?=§|[CST]\p{Ll}))?(§+|\p{L}{1,14}(?![\p{L}]))[.:]? ?(?:(?:No|Number)[.:]? ?)?/u;
/** "Republic Act No. 7", "Lei nº 7": the last word says what kind it is. */
const ENACTMENT =
  /^(?!(?:Title|Chapter|Part|Article|Section) )(?:\p{Lu}[\p{L}-]+ ){0,3}(\p{Lu}[\p{L}-]+) (?:N[Oo]\.?|[Nn]\.? ?[º°]|[Nn]r\.|Blg\.|(?<= Act )) ?(?=\d)/u;
/** In "7 §51", the first number is the title's. */
const TITLE_AND_SIGN = /^\d{1,3}(?:-?[A-Z])? (?:[A-Z.]{3,10} )?(§+) ?(?=\d)/;
/** The sections that a chapter spans are no part of its name. */
const SPAN = / (?:Secs?[.:]|§§) ?\d[\d.A-Za-z]*(?: ?[-–] ?\d[\d.A-Za-z]*){1,3}$/;
const CITATION = new RegExp(String.raw`^\d{1,3} [A-Z]{2,4}[CRS] (${DIGITS}${REST})(/(?= |$))?`, "u");
const AROUND_NAME = /^[ .,:)|\]\-–—]+|[ .]+$/g;
const DATE =
  /^(?:\d{1,2}[-/.]\d{1,2}[-/.](?:19|20)\d\d|(?:19|20)\d\d(?:-[01]\d-[0-3]\d|[-–](?:19|20)?\d\d)?)$/;

const DAY = String.raw`(?:\d{1,2}[º°]?[-/.]\d{1,2}[-/.]\d{2,4}|\d{4}-\d\d-\d\d|\p{L}{3,10}\.? \d{1,2},? \d{4}|\d{1,2}(?:[º°.]|st|nd|rd|th|er)? (?:de |of )?\p{L}{3,10}\.?,? (?:de )?\d{4}|(?<=(?:of|de|s\.) )\d{4})`;
const OPENING_DATE = new RegExp(
  String.raw`^[ ,([]*(?:(?:of|de|del|du|vom|dated|approved|enacted|s\.)(?: on)?:? )?${DAY}(?!\d)[ .,:)\]\-–—]*`,
  "iu",
);

/** The date after an act's number is no part of its name. */
export const withoutDate = (name: string): string => name.replace(OPENING_DATE, "");

export function wordOf(spelling: string): Pick<Caption, "word" | "rank"> {
  const more = MORE_DIVISIONS[fold(spelling)];
  if (typeof more === "string") return { word: more, rank: "division" };
  const { word, kind } = labelWord(spelling);
  // A title may be called a section or an article, so these are only units until their pages are seen.
  return {
    word: word === "§" ? "section" : word,
    rank: kind === "unit" || kind === "division" ? kind : "other",
  };
}

/** "Chapters 1 - 50" stands over chapters, and is not one itself. */
export const isRange = ({ spelling }: Caption): boolean => /^(?:chapters|chs|titles)$/i.test(spelling);

/** A link may hold only "1.04", and leave it to its page to say "Chapter 1.04". */
export const namesEntry = (heading: Caption, entry: Caption | undefined): boolean =>
  entry?.word === "" &&
  heading.rank === "division" &&
  /\d\D+\d/.test(entry.number) &&
  heading.number === entry.number;

export function unlabelled(text: string): Caption {
  return { text, word: "", spelling: "", rank: "other", number: "", name: text };
}

export function captionOf(text: string): Caption {
  const caption = labelled(
    text,
    asciiDigits(text.slice(0, 120)).replace(/^[•▪►*+[ -]+/, (lead) => " ".repeat(lead.length)),
  );
  if (!caption) return unlabelled(text);
  const inner = caption.rank === "division" ? labelled(caption.name, caption.name) : undefined;
  const isCompound =
    inner &&
    caption.name.startsWith(inner.spelling) &&
    inner.rank !== "other" &&
    inner.word !== caption.word &&
    !/s$|§§/i.test(inner.spelling);
  return isCompound
    ? { ...inner, text, outer: { ...caption, text: `${caption.spelling} ${caption.number}`, name: "" } }
    : { ...caption, name: caption.rank === "division" ? caption.name.replace(SPAN, "") : caption.name };
}

/** Reads "4.08.1900 Bells" as numbered, which `captionOf` does not, since alone it may be a date. */
export function captionDespiteDate(text: string): Caption | undefined {
  const [number = ""] = NUMBER.exec(text) ?? [];
  const name = text.slice(number.length).replace(AROUND_NAME, "");
  return DATE.test(number) ? { ...unlabelled(text), number, name } : undefined;
}

function labelled(text: string, plain: string): Caption | undefined {
  const start = plain.trimStart();
  const make = (spelling: string, number: string, length: number): Caption => ({
    text,
    ...wordOf(spelling),
    spelling,
    number: number.replace(/[–‑]/g, "-"),
    name: text.slice(plain.length - start.length + length).replace(AROUND_NAME, ""),
  });
  const [counted, figure = "", counter = ""] =
    /^[第제] ?(.{1,8}?) ?([条條章節节編编조장절편])/.exec(start) ?? [];
  if (counted) return make(counter, String(inHan(figure)?.value ?? figure), counted.length);

  // In "5 ILCS 70/" or "12 CMR 4.00", the first number is the same all down the list. A bare stroke marks an act.
  const [cited, own = "", stroke] = CITATION.exec(start) ?? [];
  if (cited && !DATE.test(own)) return make(stroke ? "Act" : "", own, cited.length);

  const [opening, spelling = ""] =
    TITLE_AND_SIGN.exec(start) ?? ENACTMENT.exec(start) ?? WORD.exec(start) ?? [];
  if (opening) {
    const rest = start.slice(opening.length);
    const isKnown = wordOf(spelling).rank !== "other";
    const [number] = NUMBER.exec(rest) ?? (isKnown ? NUMERAL.exec(rest) : null) ?? [];
    if (
      number &&
      (isKnown ||
        (!DATE.test(number) && /[ .]$/.test(opening) && !/^,? (?:19|20)\d\d/.test(rest.slice(number.length))))
    )
      return make(spelling, number, opening.length + number.length);
    const spelt = isKnown ? inWords(rest) : undefined;
    if (spelt) return make(spelling, String(spelt.value), opening.length + spelt.length);
  }
  const [numeral] = NUMERAL.exec(start) ?? [];
  const number =
    NUMBER.exec(start)?.[0] ??
    (numeral && /^(?:[.:] | [-–—]|$)/.test(start.slice(numeral.length)) ? numeral : undefined);
  if (!number || DATE.test(number)) return undefined;
  const [after, word = ""] = /^\.? (§|\p{Ll}+)(?![\p{L}])/u.exec(start.slice(number.length)) ?? [];
  return after && wordOf(word).rank !== "other"
    ? make(word, number, number.length + after.length)
    : make("", number, number.length);
}
