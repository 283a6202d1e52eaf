import { join } from "node:path";
import * as z from "zod";
import { type Section, sectionSchema } from "../../model/chapter.js";
import { documentAt } from "../../store/dataset/layout.js";
import { decodeFile } from "../../store/dataset/read.js";
import { checkJson } from "../../store/disk/read.js";
import { eachBlob } from "../../store/git/objects.js";
import type { Timeline } from "./timeline.js";

/** One id in one chapter: its record at each step that changed it, oldest first. */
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
    const quoted = JSON.stringify(wanted).replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
    const pattern = new RegExp(`"(?:id|number)":\\s*${quoted}`, "i");
    const chapters = new Set<string>();
    for (const [{ chapter }, bytes] of eachBlob(directory, among))
      if (bytes && pattern.test(bytes.toString())) chapters.add(chapter);
    return chapters;
  };

  const trace = (chapters: ReadonlySet<string>, wanted: string): Life[] => {
    const lives = new Map<string, Life & { json?: string | undefined }>();
    const own = revisions.filter(({ chapter }) => chapters.has(chapter));
    for (const [{ chapter, file, step }, bytes] of eachBlob(directory, own)) {
      const path = `${join(directory, file)} at ${steps[step]?.commit.slice(0, 7)}`;
      const id = lives.get(chapter)?.id;
      const part = bytes && id?.toLowerCase() === wanted ? withOnly(id, bytes) : bytes;
      const sections = part ? decodeFile(part, path, outlineSchema).sections : [];
      const match =
        sections.find(({ id }) => id.toLowerCase() === wanted) ??
        sections.find(({ number }) => number?.toLowerCase() === wanted);
      if (match && !lives.has(chapter)) lives.set(chapter, { chapter, id: match.id, states: [] });
      const [life, json] = [lives.get(chapter), JSON.stringify(match)];
      if (!life || life.json === json) continue;
      life.json = json;
      life.states.push({ step, section: match && checkJson(match, path, sectionSchema) });
    }
    return [...lives.values()];
  };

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
    const lives = known.get(key) ?? find(wanted.toLowerCase(), chapter?.toLowerCase());
    known.set(key, lives);
    return lives;
  };
}
