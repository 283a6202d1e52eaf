import { isDeepStrictEqual } from "node:util";
import type { Level, LevelKind } from "../../read/scraper/walk-plan.js";
import { ignorePageError } from "../page-faults.js";
import { infersLinks } from "./contents/contents.js";
import { descendants, type Entry, type Trail } from "./contents/entry.js";
import { levelsBelow } from "./contents/levels.js";
import { groupBy } from "./group-by.js";
import { namesEntry } from "./links/caption.js";
import { addressPattern } from "./links/pattern.js";
import { mayBeSameNumber } from "./links/same-number.js";
import { type Opened, openPage, sectionsInLaw } from "./open-page.js";
import { captionsOf } from "./page/pager.js";
import type { SiteReader } from "./page/reader.js";

const MOST_PROBES = 4;
/** What stands above a chapter, or is a law of its own. */
const LARGE = /^(?:chapter|title|act|book)$/;

/** Gives each entry its level: the config's, or one that is learned from a look at the first of its family. */
export async function assignLevels(
  reader: SiteReader,
  entries: readonly Entry[],
  trail: Trail,
): Promise<void> {
  const isInside = trail.entries.some(({ level }) => level?.kind === "chapter");
  const unassigned = entries.filter(({ level }) => !level);
  for (const family of groupBy(unassigned, (entry) => entry.family)) {
    const linked = family.filter(({ url }) => url);
    const kind = linked.length > 0 ? await probe(reader, linked, trail, isInside) : undefined;
    const level = kind && addLevel(reader, kind, linked, trail);
    for (const entry of family)
      entry.level = (entry.url && level) || { kind: kind ?? kindByWord(entry, isInside) };
  }
}

function kindByWord({ word, rank, children, url }: Entry, isInside: boolean): LevelKind {
  if (word === "section" && children.length === 0) return "section";
  if (isInside) return rank === "unit" && url ? "section" : "part";
  const holdsChapters = descendants(children).some((each) =>
    each.level ? /chapter|title/.test(each.level.kind) : LARGE.test(each.word),
  );
  return word === "chapter" && !holdsChapters ? "chapter" : word === "title" ? "title" : "group";
}

async function probe(
  reader: SiteReader,
  family: readonly Entry[],
  trail: Trail,
  isInside: boolean,
): Promise<LevelKind | undefined> {
  const votes: LevelKind[] = [];
  for (const entry of family.slice(0, MOST_PROBES)) {
    const opening = { trail: { ...trail, entries: [...trail.entries, entry] }, seen: [] };
    const opened = await openPage(reader, entry.url as string, opening).catch(ignorePageError);
    const kind = opened && (isOwnPage(reader, entry, opened) ? "section" : kindOf(entry, opened, isInside));
    if (!kind) continue;
    // A chapter may have one section, and a section may quote several, so that doubt needs a second page.
    // Among sections, one may also stand over others.
    const isSure = entry.rank === "division" || (opened.entries.length > 0 && !isInside);
    if (isSure || votes.includes(kind)) return kind;
    votes.push(kind);
  }
  return votes[0];
}

/** A section's page may show no leader, or only its subsections', until the listed number and name point to it. */
function isOwnPage(reader: SiteReader, entry: Entry, { law, entries, fetched }: Opened): boolean {
  const { number, name, rank } = entry;
  const mayBeSection = rank === "unit" || (rank === "other" && !entry.word && /\d\D+\d/.test(number));
  const isUnread = sectionsInLaw(law).every((section) => !/\d/.test(section.number ?? ""));
  if (!mayBeSection || !isUnread || descendants(entries).some((each) => each.number)) return false;
  try {
    const [own, other] = sectionsInLaw(reader.read(fetched, undefined, [{ number, name }]));
    return (
      !other && own?.status === "current" && own.text !== "" && mayBeSameNumber(own.number ?? "", number)
    );
  } catch (error) {
    return ignorePageError(error) ?? false;
  }
}

function kindOf(
  entry: Entry,
  { law, entries, whole, fetched }: Opened,
  isInside: boolean,
): LevelKind | undefined {
  const numbers = sectionsInLaw(law).map(({ number }) => number ?? "");
  // A part that prints its sections is one file, though its subparts print them again.
  const hasSubparts = entries.length > 0 && entries.every(({ word }) => word === `sub${entry.word}`);
  if (law && hasSubparts && !isInside && entry.word !== "title") return "chapter";
  const { word } = captionsOf(fetched.links).find((each) => namesEntry(each, entry)) ?? entry;
  if (entries.length > 0 || (whole && !law))
    return isInside
      ? "part"
      : kindByWord({ ...entry, word: word === "section" ? "" : word, children: entries }, false);
  if (!law) return undefined;
  const isOwn = numbers.length > 0 && numbers.every((number) => mayBeSameNumber(number, entry.number));
  const holdsOthers =
    numbers.filter((number) => number.startsWith(entry.number) && number !== entry.number).length > 1;
  const isSection =
    entry.rank !== "division" &&
    (isOwn ||
      (entry.word === "section" && !holdsOthers) ||
      (!entry.number && numbers.length === 1 && isInside));
  return isSection ? "section" : isInside ? "part" : "chapter";
}

/** Adds the level to the plan, so that the next list like it needs no look. */
function addLevel({ plan }: SiteReader, kind: LevelKind, family: readonly Entry[], trail: Trail): Level {
  const [first] = family as [Entry];
  if (!infersLinks(plan) || (first.isOptional && trail.entries.length > 0)) return { kind };
  const links = addressPattern(family.map(({ url }) => url as string));
  const level: Level = first.rank === "other" ? { kind, links } : { kind, label: first.spelling };
  // A config without levels infers by default, and the first level that is learned must not end that.
  plan.inferLinks = true;
  plan.levels ??= [];
  const below = levelsBelow(plan.levels, trail);
  const known = below.find((each) => isDeepStrictEqual(each, level));
  if (known) return known;
  const depth = (each: Level): number =>
    ["title group", "chapter", "part", "section"].findIndex((kinds) => kinds.includes(each.kind));
  const at = below.findIndex(
    (each) => depth(each) > depth(level) || (depth(each) === depth(level) && first.rank !== "other"),
  );
  plan.levels.splice(plan.levels.length - below.length + (at < 0 ? below.length : at), 0, level);
  return level;
}
