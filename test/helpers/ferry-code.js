const range = (count) => Array.from({ length: count }, (_, i) => i + 1);
const THINGS = [
  "Ferries",
  "Orchards",
  "Markets",
  "Harbors",
  "Bridges",
  "Wells",
  "Kennels",
  "Quarries",
  "Mills",
  "Docks",
];

const page = (title, body) =>
  `<!DOCTYPE html><html><head><title>${title}</title></head><body><h1>${title}</h1>\n${body}</body></html>`;
const list = (links) =>
  `<ul>${links.map(([to, text]) => `<li><a href="${to}">${text}</a></li>`).join("\n")}</ul>`;
const chapterName = (c) => `Chapter ${c}. ${THINGS[c - 1]}`;
const sectionName = (c, s) => `§ ${c}-${s}. Keepers of ${THINGS[s - 1].toLowerCase()}.`;
const wording = (c, s, town) =>
  `<p>A keeper in ward ${c} of ${town} shall file a report with the clerk within ${s + 10} days after the year ends.</p>`;

/** An invented code with a page for each section, by path. `sizes` are its chapters' counts of sections. */
export function ferryCode(sizes, town = "Alder") {
  const chapters = range(sizes.length);
  return [
    ["/code/", page(`Code of ${town}`, list(chapters.map((c) => [`ch${c}/`, chapterName(c)])))],
    ...chapters.flatMap((c) => {
      const sections = range(sizes[c - 1]);
      return [
        [`/code/ch${c}/`, page(chapterName(c), list(sections.map((s) => [`s${s}.html`, sectionName(c, s)])))],
        ...sections.map((s) => [`/code/ch${c}/s${s}.html`, page(sectionName(c, s), wording(c, s, town))]),
      ];
    }),
  ];
}

/** A whole chapter on one page. */
export const ferryChapter = (c, town = "Alder") =>
  page(
    chapterName(c),
    range(4)
      .map((s) => `<h2>${sectionName(c, s)}</h2>${wording(c, s, town)}`)
      .join("\n"),
  );
