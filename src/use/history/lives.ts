import { join } from "node:path";
import * as z from "zod";
import { type Section, sectionSchema } from "../../model/chapter.js";
import { documentAt } from "../../store/dataset/layout.js";
import { decodeFile } from "../../store/dataset/read.js";
import { isUnmoved, pairSections } from "../../store/diff/pairs.js";
import { checkJson } from "../../store/disk/read.js";
import { eachBlob } from "../../store/git/objects.js";
import { numberKey } from "../lookup/citation.js";
import type { Timeline } from "./timeline.js";

/** One section in one chapter, by its last id: its record at each step that changed it, oldest first. */
export interface Life {
  chapter: string;
  id: string;
  states: { step: number; section: Section | undefined }[];
}

type Revision = { chapter: string; file: string; step: number; blob: string | null };

/** Checking every section of every revision would take most of the time, so only the wanted one is checked. */
const outlineSchema = z.object({
  sections: z.array(z.custom<Section>((each) => typeof (each as Section | null)?.id === "string")),
});

/** A chapter's file cut down to one section, by the indentation that catchline writes; in any other layout, all of it. */
function withOnly(id: string, bytes: Buffer): Buffer {
  const opening = '\n  "sections": [';
  const list = bytes.indexOf(opening);
  const start = bytes.indexOf(`\n    {\n      "kind": "section",\n      "id": ${JSON.stringify(id)},`);
  const end = bytes.indexOf("\n    }", start);
  if (list < 0 || start < list || end < 0) return bytes;
  return Buffer.concat([
    bytes.subarray(0, list + opening.length),
    bytes.subarray(start, end),
    Buffer.from("}]}"),
  ]);
}

/** A chapter at one step. Given an id, `sections` may leave out the others. */
type Text = { step: number; path: string; sections(id?: string): Section[] };
type Sighting = { text: Pick<Text, "step" | "path">; section: Section | undefined };

/** A section in each further text of its chapter, under whatever id it has there. */
function* follow(
  start: { text: Text; section: Section },
  texts: Iterable<Text>,
  direction: "back" | "on",
): Generator<Sighting> {
  let { id } = start.section;
  let last: { text: Text; section: Section | undefined } = start;
  for (const text of texts) {
    const holder = text.sections(id).find((each) => each.id === id);
    let section = holder;
    if (last.section ? !holder || !isUnmoved(last.section, holder) : holder) {
      const [near, far] = [last.text.sections(), text.sections()];
      const pairs =
        direction === "on"
          ? pairSections(near, far)
          : pairSections(far, near).map((pair) => pair.toReversed());
      section = pairs.find(([own, other]) => (last.section ? own?.id === id : !own && other?.id === id))?.[1];
    }
    yield { text: { step: text.step, path: text.path }, section };
    // Beyond this the id is another section's.
    if (!section && (holder || direction === "on")) return;
    id = section?.id ?? id;
    last = { text, section };
  }
}

/** Finds the lives of an id or a number, in one chapter if that is named. */
export function lifeFinder({ directory, steps }: Timeline): (wanted: string, chapter?: string) => Life[] {
  const revisions = steps.flatMap(({ files }, step) =>
    [...files].flatMap(([file, blob]): Revision[] => {
      const document = documentAt(file);
      return document?.kind === "chapter" ? [{ chapter: document.number, file, step, blob }] : [];
    }),
  );
  const newest = [...new Map(revisions.map((each) => [each.chapter, each])).values()];

  const holders = (among: readonly Revision[], wanted: string): Set<string> => {
    const printed = /"(?:id|number)":\s*("(?:[^"\\]|\\.)*")/g;
    // Most numbers are ruled out by a plain run of their digits, which is quicker.
    const digits = /\d+(?=\D*$)/.exec(wanted)?.[0] ?? "";
    const holds = (json: string): boolean =>
      [...json.matchAll(printed)].some(
        ([, number = ""]) => number.includes(digits) && numberKey(JSON.parse(number)) === wanted,
      );
    const chapters = new Set<string>();
    for (const [{ chapter }, bytes] of eachBlob(directory, among))
      if (bytes && holds(bytes.toString())) chapters.add(chapter);
    return chapters;
  };

  function* textsOf(among: readonly Revision[]): Generator<Text> {
    for (const [{ file, step }, bytes] of eachBlob(directory, among)) {
      const path = `${join(directory, file)} at ${steps[step]?.commit.slice(0, 7)}`;
      const sections = (id?: string): Section[] =>
        bytes ? decodeFile(id ? withOnly(id, bytes) : bytes, path, outlineSchema).sections : [];
      yield { step, path, sections };
    }
  }

  /** The life of the last section that had the id or the number. */
  const lifeIn = (chapter: string, wanted: string): Life[] => {
    const own = revisions.filter((each) => each.chapter === chapter);
    for (const text of textsOf(own.toReversed())) {
      const sections = text.sections();
      const section =
        sections.find(({ id }) => numberKey(id) === wanted) ??
        sections.find(({ number }) => numberKey(number ?? "") === wanted);
      if (!section) continue;
      const start = { text, section };
      const earlier = follow(start, textsOf(own.filter(({ step }) => step < text.step).reverse()), "back");
      const later = follow(start, textsOf(own.filter(({ step }) => step > text.step)), "on");
      const states = [...[...earlier].reverse(), start, ...later]
        .filter((each, i, all) => JSON.stringify(each.section) !== JSON.stringify(all[i - 1]?.section))
        .map(({ text: { step, path }, section }) => ({
          step,
          section: section && checkJson(section, path, sectionSchema),
        }));
      return [{ chapter, id: states.findLast((each) => each.section)?.section?.id ?? section.id, states }];
    }
    return [];
  };
  const trace = (chapters: ReadonlySet<string>, wanted: string): Life[] =>
    [...chapters].flatMap((chapter) => lifeIn(chapter, wanted));

  const find = (wanted: string, named: string | undefined): Life[] => {
    const isOwn = (chapter: string): boolean =>
      named ? chapter === named : wanted.startsWith(chapter) && /[.:-]/.test(wanted.charAt(chapter.length));
    const own = newest.map(({ chapter }) => chapter).filter((chapter) => isOwn(chapter.toLowerCase()));
    const lives = trace(new Set(own), wanted);
    if (named || lives.length > 0 || (own.length > 0 && wanted.includes("."))) return lives;
    const current = trace(holders(newest, wanted), wanted);
    return current.length > 0 ? current : trace(holders(revisions, wanted), wanted);
  };

  const known = new Map<string, Life[]>();
  return (wanted, chapter) => {
    const key = `${chapter ?? ""}/${wanted}`.toLowerCase();
    const lives = known.get(key) ?? find(numberKey(wanted), chapter?.toLowerCase());
    known.set(key, lives);
    return lives;
  };
}
