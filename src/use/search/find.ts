/** The search itself, over any index. It runs in the browser too, so it imports nothing of Node's. */
import type { Section } from "../../model/chapter.js";
import { citationIn, numberKey, tidyCitation } from "../lookup/citation.js";
import { type CodeName, citationOf, isCitedAs, isOtherCode, sourceOf } from "../lookup/codes.js";
import { type Phrase, phrasesOf } from "./query.js";
import { matchesIn, phrasesMatched, snippetOf } from "./snippet.js";

/** What an index keeps of a section. */
export interface Entry extends Pick<Section, "id" | "name" | "status" | "renumbered_to"> {
  chapter: string;
  url: string | null;
  pinpoints: string[];
  text: string;
  notes: string;
}

export interface SearchIndex {
  code: CodeName;
  /** The sections that have a number's key, current ones first. */
  numbered(key: string): Promise<number[]>;
  /** Those with every phrase: current law first, matches in the law before those in notes, names before text. */
  matching(phrases: readonly Phrase[]): Promise<number[]>;
  entry(key: number): Promise<Entry>;
}

export interface Hit {
  entry: Entry;
  /** The provision that was cited, or else the section's id. */
  pinpoint: string;
  citation: string;
  /** Every second part is a match. */
  snippet: string[];
  inNotes: boolean;
}

export interface Findings {
  /** Of all pages. */
  total: number;
  /** What is wrong with the citation. */
  notice: string | null;
  hits: Hit[];
}

interface Cited {
  /** Each section's key, with the provision that was cited. */
  places: Map<number, string | undefined>;
  notice: string | null;
}

export const formerKey = (number: string): string => `formerly ${numberKey(number)}`;

/** The sections that the words cite, and then those that hold them all. */
export async function find(index: SearchIndex, words: string, limit: number, offset = 0): Promise<Findings> {
  const phrases = phrasesOf(words);
  if (phrases.length === 0) return { total: 0, notice: null, hits: [] };
  const [{ places, notice }, matching] = await Promise.all([cited(index, words), index.matching(phrases)]);
  const keys = [...new Set([...places.keys(), ...matching])];
  const hits = keys.slice(offset, offset + limit).map(async (key): Promise<Hit> => {
    const entry = await index.entry(key);
    const pinpoint = places.get(key) ?? entry.id;
    const shown = places.has(key) ? opening(entry, pinpoint) : excerpt(entry, phrases);
    return { entry, pinpoint, citation: citationOf(index.code, pinpoint), ...shown };
  });
  return { total: keys.length, notice, hits: await Promise.all(hits) };
}

/** How a section that is not law is marked in a list. */
export function statusMark({ status, renumbered_to }: Pick<Entry, "status" | "renumbered_to">): string {
  if (status === "current") return "";
  return status === "renumbered" ? `${status} ${renumbered_to.join(" and ")}`.trim() : status;
}

async function cited(index: SearchIndex, words: string): Promise<Cited> {
  const places: Cited["places"] = new Map();
  const { code, number, labels } = await citationFor(index, words);
  if (number === undefined) return { places, notice: null };
  if (!isOwnCode(code, index.code) && isOtherCode(code, index.code.source))
    return { places, notice: "That is a citation of another code." };
  let notice: string | null = null;
  let keys = await index.numbered(numberKey(number));
  if (keys.length === 0) {
    keys = await index.numbered(formerKey(number));
    // "30 days" and "$500" read as citations too.
    const isMeant = code !== "" || /^[\p{L}§].*\d|^\w+[.:–-]\d/u.test(words.trim());
    if (keys.length > 0) notice = `${number} was renumbered.`;
    else if (isMeant) notice = `There is no section ${number}.`;
  }
  for (const key of keys) {
    const { id, status, pinpoints } = await index.entry(key);
    const wanted = id + labels.map((label) => `(${label})`).join("");
    const found =
      pinpoints.find((each) => each === wanted) ??
      pinpoints.find((each) => each.toLowerCase() === wanted.toLowerCase());
    if (!found && labels.length > 0 && status === "current" && keys.length === 1)
      notice = `There is no ${wanted}.`;
    places.set(key, found ?? pinpoints.findLast((each) => wanted.startsWith(each)));
  }
  // A map visits what is added to it, and only once, so a circle of renumberings ends.
  for (const key of places.keys()) {
    const { status, renumbered_to } = await index.entry(key);
    for (const next of status === "renumbered" ? renumbered_to : [])
      for (const each of await index.numbered(numberKey(next))) places.set(each, places.get(each));
  }
  return { places, notice };
}

const isOwnCode = (code: string, own: CodeName): boolean =>
  code === own.source || sourceOf(code) === own.source || isCitedAs(code, own);

async function citationFor(
  index: SearchIndex,
  words: string,
): Promise<{ code: string; number?: string; labels: string[] }> {
  const none = { code: "", labels: [] };
  // A section's own number finds it, whatever its shape.
  const prefix = citationOf(index.code, "").toLowerCase();
  const text = tidyCitation(words);
  const bare = text.toLowerCase().startsWith(prefix) ? text.slice(prefix.length) : text;
  if ((await index.numbered(numberKey(bare))).length > 0) return { ...none, number: bare };
  const citation = citationIn(bare);
  if (!citation) return none;
  const { code, labels } = citation;
  if (bare !== text && code === "") return { ...citation, code: index.code.source };
  // "ferry 20" and "20 men" are words.
  const isNamed = code === "" || isOwnCode(code, index.code) || isOtherCode(code, index.code.source);
  const isCounted = labels.length > 0 && /^\d+ [^(]/.test(text);
  return (isNamed || text.includes("§")) && !isCounted ? citation : none;
}

function opening({ id, text }: Entry, pinpoint: string): Pick<Hit, "snippet" | "inNotes"> {
  let at = 0;
  for (const label of pinpoint.slice(id.length).match(/\w+/g) ?? []) {
    const next = text.slice(at).search(new RegExp(`^\\(?${label}[.)]`, "m"));
    // Another provision's words would mislead.
    if (next < 0) return { snippet: [""], inNotes: false };
    at += next;
  }
  return { snippet: snippetOf(text.slice(at), []), inNotes: false };
}

function excerpt({ name, text, notes }: Entry, phrases: readonly Phrase[]): Pick<Hit, "snippet" | "inNotes"> {
  const inText = matchesIn(text, phrases);
  const inName = matchesIn(name ?? "", phrases);
  const inLaw = new Set([...inText, ...inName].map(({ phrase }) => phrase));
  const inNotes = inLaw.size < phrases.length ? matchesIn(notes, phrases) : [];
  if (phrasesMatched(inNotes.filter(({ phrase }) => !inLaw.has(phrase))) > 0)
    return { snippet: snippetOf(notes, inNotes), inNotes: true };
  const isInName = inText.length === 0 && inName.length > 0;
  return {
    snippet: isInName ? snippetOf(`${name}. ${text}`, inName) : snippetOf(text, inText),
    inNotes: false,
  };
}
