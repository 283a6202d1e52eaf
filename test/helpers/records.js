import { parse } from "../../src/index.ts";
import { plainLines } from "../../src/read/page/simple-html.ts";
import { wordFragment } from "./word-page.js";

export const SEEDED = { seed: 901, numRuns: 100 };

/** The records of a few Oregon paragraphs in the shorthand of `wordParagraph`. */
export const readOregon = (...lines) => parse(wordFragment(lines), { scraper: "ors" });
export const sectionOf = (first, ...rest) => readOregon(`*>901.010 Fares.* ${first}`, ...rest).sections[0];
export const codesOf = ({ warnings }) => warnings.map(({ code, place }) => `${code} at ${place}`);

export const flatten = (provisions) => provisions.flatMap((each) => [each, ...flatten(each.provisions)]);

/** The tree's shape, such as "(1){(a) (b) ·} (2)", with a dot for unlabelled wording. */
export const shapeOf = (provisions) =>
  provisions
    .map(({ label, provisions: inner }) => (label ?? "·") + (inner.length ? `{${shapeOf(inner)}}` : ""))
    .join(" ");

export function wordingsOf({ sections, notes }) {
  const uncodified = [...notes, ...sections.flatMap((section) => section.notes)].flatMap(
    (note) => note.uncodified,
  );
  return [...sections, ...sections.flatMap((section) => section.versions), ...uncodified];
}

/** What the text prints after the provisions' wording; `undefined` if they do not give it back. */
export function afterProvisions({ text, provisions }) {
  const bare = (wording) => wording.replace(/\s/g, "");
  const given = bare(
    flatten(provisions)
      .map((each) => (each.label ?? "") + each.text)
      .join(""),
  );
  const printed = bare(plainLines(text).join(""));
  return printed.startsWith(given) ? printed.slice(given.length) : undefined;
}
