import { createRequire } from "node:module";

export const WESTERN = "windows-1252";

export interface Guess {
  name: string;
  /** Set if the guess is unsure. */
  rival?: string | undefined;
}

interface Candidate {
  name: string;
  confidence: number;
}

/** What Western languages add to ASCII, with š, œ and ž as windows-1252 has them. */
const ALPHABETS = [
  "àâçéèêëîïôùûü\x8c\x9c",
  "áàçéèíïñóòúü",
  "áàâãçéêíóôõúü",
  "àèéìíòóùú",
  "äåæéöøüß",
  "áæðéíóöúýþ",
  "äëéèïõöü",
];
/** Read as Latin-1: an accented letter beside another letter, or a sign in the middle of a word. */
const LETTER =
  /[\x81-\x83\x88-\x90\x9a-\x9f\xc0-\xd6\xd8-\xf6\xf8-\xff](?:(?=[a-z\xc0-\xff])|(?<=[a-z\xc0-\xff].))|[\xa1-\xa6\xa9\xaa\xaf\xb1\xb3\xb6\xb9-\xbf](?<=[a-z].)(?=[a-z])/gi;
const MOST_LETTERS = 2000;
const MOST_STRAYS = { ofAccented: 0.04, ofAll: 0.004 };
/** A word with no ASCII in it. */
const OTHER_SCRIPT = /([\xc0-\xff])(?!\1)[\xa1-\xff]{3}/;
const SAMPLE_LENGTH = 16_384;
/** On the detector's scale of 0 to 100. */
const SURE = { confidence: 20, lead: 1.5 };
/** The detector tells these apart only by bytes that a page need not have. */
const TWINS = new Map([
  ["iso-8859-2", "windows-1250"],
  ["iso-8859-7", "windows-1253"],
  ["iso-8859-8", "windows-1255"],
]);
/** These differ from each other in too few letters for a guess to be sure. */
const CENTRAL = /^(?:iso-8859-2|windows-125[0478])$/;

/** The legacy encoding of bytes that are not Unicode. It takes more to overrule a page that says it is Western. */
export function guessEncoding(bytes: Buffer, saysWestern: boolean): Guess {
  if (bytes.includes("\x1b$B")) return { name: "iso-2022-jp" };
  const latin1 = bytes.toString("latin1");
  if (looksWestern(latin1)) return { name: WESTERN };
  const sample = sampleOf(latin1);
  const ranked = candidates(sample);
  const [best, next] = ranked;
  if (!best) return { name: WESTERN, rival: "another code page" };
  const leads = (other?: Candidate): boolean => best.confidence >= SURE.lead * (other?.confidence ?? 0);
  const isSure = best.confidence >= SURE.confidence && leads(next) && !CENTRAL.test(best.name);
  const rival = isSure ? undefined : (next?.name ?? "another code page");
  if (best.name === WESTERN) return { name: WESTERN, rival };
  if (saysWestern ? !isSure : !leads(ranked.find(({ name }) => name === WESTERN)))
    return { name: WESTERN, rival: best.name };
  // The detector lacks KOI8-U, which has Ukrainian letters where KOI8-R draws boxes.
  if (best.name === "koi8-r" && /[\xc0-\xff][\xa4\xa6\xa7]/.test(latin1)) return { name: "koi8-u", rival };
  const twin = TWINS.get(best.name) ?? best.name;
  const read = (name: string): string => new TextDecoder(name).decode(sample);
  return { name: best.name, rival: read(twin) === read(best.name) ? rival : twin };
}

/** Whether its accented letters belong to one Western language, but for a few names and borrowed words. */
function looksWestern(latin1: string): boolean {
  const letters: string[] = [];
  for (const { 0: letter, index } of latin1.matchAll(LETTER)) {
    // A letter over and over draws a line.
    if (letter !== latin1[index - 1] && letters.push(letter.toLowerCase()) >= MOST_LETTERS) break;
  }
  const strays = Math.min(...ALPHABETS.map((own) => letters.filter((each) => !own.includes(each)).length));
  if (strays <= Math.max(1, MOST_STRAYS.ofAccented * letters.length)) return true;
  if (letters.length >= MOST_LETTERS || OTHER_SCRIPT.test(latin1)) return false;
  const wording = latin1.replace(/<(script|style)\b.*?(?:<\/\1|$)|<[^<>]*>|&#?\w+;|\s+/gis, "");
  return strays <= MOST_STRAYS.ofAll * wording.length;
}

/** The wording around letters outside ASCII. Markup would make any page look English. */
function sampleOf(latin1: string): Buffer {
  let sample = "";
  for (const [text] of latin1.matchAll(/[^<>"]+/g)) {
    if (text.search(LETTER) >= 0) sample += `${text.replace(/&#?\w+;/g, " ")} `;
    if (sample.length >= SAMPLE_LENGTH) break;
  }
  return Buffer.from(sample.slice(0, 2 * SAMPLE_LENGTH), "latin1");
}

/** The likeliest first. */
function candidates(sample: Buffer): Candidate[] {
  const chardet: typeof import("chardet") = createRequire(import.meta.url)("chardet");
  return chardet
    .analyse(sample)
    .filter(({ name, confidence }) => confidence > 0 && !/^(?:ASCII|UTF|ISO-2022)/.test(name))
    .map(({ name, confidence }) => ({ name: new TextDecoder(name).encoding, confidence }));
}
