import type { Section } from "../../model/chapter.js";
import type { Provision } from "../../model/wording.js";
import { readableLines } from "../../read/page/readable.js";
import { plainlySet } from "../../read/page/typography.js";

export type SectionPair = [before: Section | undefined, after: Section | undefined];

/** Fewer words than this, with no name to bear them out, may be alike by chance. */
const TELLING_WORDS = 6;
/** The share of its words that a section keeps if it is moved and amended at once. */
const ALIKE = 0.6;
/** Bounds the time that is spent on a chapter that is rewritten whole. */
const MOST_RIVALS = 50;

const lawIn = (provisions: readonly Provision[]): string =>
  provisions.map(({ label, text, provisions: inner }) => `${label ?? ""} ${text} ${lawIn(inner)}`).join(" ");
const nameOf = ({ name }: Section): string => plainlySet(name ?? "").toLowerCase();
/** Without the credit, which may tell of the move. */
const wordingOf = ({ provisions, text }: Section): string =>
  plainlySet(provisions.length > 0 ? lawIn(provisions) : readableLines(text).join(" "));

function telling(section: Section): string {
  const wording = wordingOf(section);
  return wording.split(" ").length >= TELLING_WORDS ? wording : "";
}

/** What a section is known by under any number; "" if it has too little. */
export function identityOf(section: Section): string {
  const name = nameOf(section);
  return name ? `${name}\n${wordingOf(section)}` : telling(section);
}

export function isUnmoved(before: Section, after: Section): boolean {
  return before.name === after.name && before.text === after.text;
}

/** An id may change while the number does not: "4_2" becomes "II-4". */
export function isRenumbering(before: Section, after: Section): boolean {
  const hasPart = ({ id, number }: Section): boolean => id.endsWith(`-${number}`);
  return before.id !== after.id && (before.number !== after.number || (hasPart(before) && hasPart(after)));
}

/** Each section with what it became, under any number. In the new order, a removed one after the one that it followed. */
export function pairSections(before: readonly Section[], after: readonly Section[]): SectionPair[] {
  const heirs = heirsOf(before, after);
  const origins = new Map([...heirs].map(([old, heir]) => [heir, old]));
  const ids = new Set(after.map(({ id }) => id));
  const removedAfter = new Map<Section | undefined, SectionPair[]>([[undefined, []]]);
  let anchor: Section | undefined;
  for (const section of before) {
    if (heirs.has(section)) {
      anchor = heirs.get(section);
      removedAfter.set(anchor, []);
    } else if (section.status === "current" || !ids.has(section.id)) {
      removedAfter.get(anchor)?.push([section, undefined]);
    }
  }
  const rest = after.flatMap((section): SectionPair[] => [
    [origins.get(section), section],
    ...(removedAfter.get(section) ?? []),
  ]);
  return [...(removedAfter.get(undefined) ?? []), ...rest];
}

/** The surest evidence is used first. */
function heirsOf(before: readonly Section[], after: readonly Section[]): Map<Section, Section> {
  const heirs = new Map<Section, Section>();
  const [olds, news] = [byId(before), byId(after)];
  const pair = (old: Section, heir: Section): void => {
    heirs.set(old, heir);
    olds.delete(old.id);
    news.delete(heir.id);
  };
  const inPlace = (fits: (old: Section, heir: Section) => boolean): void => {
    for (const old of olds.values()) {
      const heir = news.get(old.id);
      if (heir && fits(old, heir)) pair(old, heir);
    }
  };
  const byKey = (keyOf: (section: Section) => string, match: (from: Section[], to: Section[]) => void) => {
    const arrivals = grouped(news.values(), keyOf);
    for (const [key, group] of grouped(olds.values(), keyOf)) match(group, arrivals.get(key) ?? []);
  };
  const inOrder = (from: Section[], to: Section[]): void => {
    if (from.length === to.length) for (const [i, old] of from.entries()) pair(old, to[i] as Section);
  };
  const ifCurrent = (keyOf: (section: Section) => string) => (section: Section) =>
    section.status === "current" ? keyOf(section) : "";

  inPlace(isUnmoved);
  inPlace((old, heir) => nameOf(old) === nameOf(heir) && wordingOf(old) === wordingOf(heir));
  // The publisher's own word on a section's fate stands, unless that stub was only pushed here.
  const stubs = new Set([...olds.values()].filter(({ status }) => status !== "current").map(stubKey));
  inPlace((_, heir) => !/^(?:current|reserved)$/.test(heir.status) && !stubs.has(stubKey(heir)));
  byKey(ifCurrent(identityOf), inOrder);
  const hasMoves = [...heirs].some(([old, heir]) => old.id !== heir.id);
  byKey(
    ifCurrent((section) => nameOf(section) || (hasMoves ? "\n" : "")),
    (from, to) => {
      for (const old of to.length > MOST_RIVALS ? [] : from) {
        const heir = mostAlike(
          old,
          to.filter(({ id }) => news.has(id)),
        );
        if (heir) pair(old, heir);
      }
    },
  );
  inPlace((old, heir) => nameOf(old) !== "" && nameOf(old) === nameOf(heir));
  byKey(ifCurrent(telling), inOrder);
  // Stubs read alike, so one has moved only if no section is left that it could be the end of.
  const isOwnEnd = ({ id }: Section): boolean => olds.get(id)?.status === "current" && news.has(id);
  if (hasMoves) byKey((each) => (each.status === "current" || isOwnEnd(each) ? "" : stubKey(each)), inOrder);
  inPlace(() => true);
  return heirs;
}

const stubKey = (section: Section): string => `${section.status}\n${nameOf(section)}\n${wordingOf(section)}`;
const byId = (sections: readonly Section[]): Map<string, Section> =>
  new Map(sections.map((section) => [section.id, section]));

function grouped(sections: Iterable<Section>, keyOf: (section: Section) => string): Map<string, Section[]> {
  const groups = new Map<string, Section[]>();
  for (const section of sections) {
    const key = keyOf(section);
    if (key) groups.get(key)?.push(section) ?? groups.set(key, [section]);
  }
  return groups;
}

function mostAlike(section: Section, rivals: readonly Section[]): Section | undefined {
  const wordsOf = (each: Section): Set<string> => new Set(wordingOf(each).split(" "));
  const own = wordsOf(section);
  const scored = rivals.map((rival) => {
    const words = wordsOf(rival);
    const shared = [...words].filter((word) => own.has(word)).length;
    return { rival, share: (2 * shared) / (own.size + words.size) };
  });
  const alike = scored.filter(({ share }) => share >= ALIKE).sort((a, b) => b.share - a.share);
  return (alike.find(({ rival }) => rival.id === section.id) ?? alike[0])?.rival;
}
