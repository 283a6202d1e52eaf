import fc from "fast-check";
import { expect, it } from "vitest";
import { SEEDED } from "../../helpers/records.js";
import { doubtsOf, outlineOf, readUnknown } from "../../helpers/unknown-page.js";

const NAMES = [
  "Lineae",
  "Caudae longae",
  "Lucernae et campanae",
  "De ventis",
  "Custodes agrorum",
  "Poenae",
  "Finis",
];
const LABELS = [
  "Section #.",
  "Art. #.",
  "§ #.",
  "Статья #.",
  "#. gr.",
  "#. pants.",
  "第#条",
  "Blorg #.",
  "#. blorg.",
];
const CLASSES = [
  ["art", "head", "text", "src"],
  ["src", "text", "head", "art"],
  ["c1", "c2", "c3", "c4"],
];
const FRAMES = [
  (law) => law,
  (
    law,
  ) => `<div><a href=/>Home</a> <a href=/l>Laws</a><h2>Office of the Clerk</h2><p>We are closed on holidays.</p></div>
    <div>${law}</div><div><h3>About</h3><p>These texts are not official. Section 5 of the Print Act applies.</p></div>`,
  (law) =>
    `<table><tr><td><ol><li><a href=/1>1. Start</a><li><a href=/2>2. Fees</a></ol><td>${law}</table><p>© Elmwick`,
];

const law = fc.array(fc.record({ items: fc.constantFrom(0, 2, 3), credited: fc.boolean() }), {
  minLength: 3,
  maxLength: 7,
});
const printing = fc.record({
  label: fc.constantFrom(...LABELS),
  classes: fc.constantFrom(...CLASSES),
  frame: fc.constantFrom(...FRAMES),
  bold: fc.boolean(),
  boxed: fc.boolean(),
  name: fc.constantFrom("above", "beside", "below"),
});

function print(sections, { label, classes: [box, head, text, source], frame, bold, boxed, name }) {
  const heading = (words) => `<p class=${head}>${bold ? `<b>${words}</b>` : words}</p>`;
  const printed = sections.map(({ n, items, credited }) => {
    const [number, title] = [label.replace("#", n), NAMES[n - 1]];
    const lines = [
      {
        above: heading(title),
        beside: heading(`${number} ${title}`),
        below: heading(number) + heading(title),
      }[name],
      `<p class=${text}>${name === "above" ? (bold ? `<b>${number}</b>` : number) : ""} {${n}}</p>`,
      ...Array.from({ length: items }, (_, i) => `<p class=${text}>${i + 1}. {${10 + i}}</p>`),
      credited ? `<p class=${source}>(Ord. No. 12-${n}, § 2, 1998)</p>` : "",
    ].join("");
    return boxed ? `<div class=${box}>${lines}</div>` : lines;
  });
  return `!${frame(printed.join(""))}`;
}

const numbered = (sections) => sections.map((section, i) => ({ ...section, n: i + 1 }));
const expected = ({ n, items, credited }) =>
  `${n}/${NAMES[n - 1]}/{${n}}${Array.from({ length: items }, (_, i) => ` ${i + 1}. {${10 + i}}`).join("")}${credited ? " C" : ""}`;

it("gives the same records under any classes, labels and frame, with or without bold", () => {
  fc.assert(
    fc.property(law.map(numbered), printing, (sections, how) => {
      const document = readUnknown(print(sections, how));
      expect([outlineOf(document), doubtsOf(document)]).toEqual([sections.map(expected), []]);
    }),
    { ...SEEDED, numRuns: 300 },
  );
});

it("gives the same record for a section that is cut out", () => {
  // One line alone cannot show that an unknown word is a label.
  const known = printing.filter(({ label }) => !/blorg/i.test(label));
  fc.assert(
    fc.property(law.map(numbered), known, fc.nat(), (sections, how, at) => {
      const section = sections[at % sections.length];
      expect(outlineOf(readUnknown(print([section], how)))).toEqual([expected(section)]);
    }),
    { ...SEEDED, numRuns: 300 },
  );
});
