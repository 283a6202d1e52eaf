import fc from "fast-check";
import { expect, it } from "vitest";
import { buildProvisions } from "../../../src/read/extract/provisions/tree.ts";
import { afterProvisions, flatten, SEEDED, sectionOf, shapeOf } from "../../helpers/records.js";
import { LONG_RULE } from "../../helpers/word-page.js";

const items = (labels) => labels.split(" ").map((label) => `${label} Words.`);
const letters = (last) =>
  [..."abcdefghijklmnopqrstuvwxyz".slice(0, last)].map((letter) => `(${letter})`).join(" ");
const shape = (...lines) => shapeOf(sectionOf(...lines).provisions);

it("gives pinpoints to stacked labels", () => {
  const { provisions } = sectionOf(...items("(1) (2)(a)(A) (B) (b)"));
  expect(flatten(provisions).map(({ id, text }) => [id.slice(7), text])).toEqual([
    ["(1)", "Words."],
    ["(2)", ""],
    ["(2)(a)", ""],
    ["(2)(a)(A)", "Words."],
    ["(2)(a)(B)", "Words."],
    ["(2)(b)", "Words."],
  ]);
});

it.each([
  ["letters past z", `(1) ${letters(26)} (aa) (bb)`, `(1){${letters(26)} (aa) (bb)}`],
  ["(i) as a letter before (j)", `(1) ${letters(8)} (A) (B) (i) (j)`, `(1){${letters(8)}{(A) (B)} (i) (j)}`],
  [
    "(i) as a numeral before (ii)",
    `(1) ${letters(8)} (A) (i) (ii) (B)`,
    `(1){${letters(8)}{(A){(i) (ii)} (B)}}`,
  ],
  ["(i) as the last letter", `(1) ${letters(8)} (A) (B) (i) (2)`, `(1){${letters(8)}{(A) (B)} (i)} (2)`],
  [
    "all five levels",
    "(1) (a) (A) (i) (I) (II) (ii) (B) (b) (2)",
    "(1){(a){(A){(i){(I) (II)} (ii)} (B)} (b)} (2)",
  ],
])("nests %s", (_, labels, expected) => {
  expect(shape(...items(labels))).toBe(expected);
});

it("puts closing wording after the list, not in its last item", () => {
  expect(shape("(1) A person who:", "(a) Rows; or", "(b) Sails,", "must wear a hat.", "(2) Words.")).toBe(
    "(1){(a) (b) ·} (2)",
  );
});

it("keeps a form's own numbering out of the tree", () => {
  const form = [LONG_RULE, "(1) Name: ___", "(2) Age: ___", "(3) Boat: ___", LONG_RULE];
  expect(shape("(1) Use this form:", ...form, "(2) Words.")).toBe("(1){· · · · ·} (2)");
});

it("leaves the credit out", () => {
  expect(sectionOf("Pay. [1999 c.12 §3]").provisions).toEqual([
    { id: null, label: null, text: "Pay.", provisions: [] },
  ]);
});

it("always gives the text back, under ids that are unique", () => {
  const label = fc.constantFrom(
    ..."(1) (2) (3) (a) (b) (h) (i) (ii) (j) (A) (B) (I) (aa) (L) (99) 1. ()".split(" "),
  );
  const wording = fc.constantFrom(
    "Words:",
    "words; or",
    "Words.",
    "and more",
    "of this section.",
    "“Quoted",
    "end.”",
    "a~~~b",
    "",
  );
  const line = fc.oneof(
    {
      weight: 9,
      arbitrary: fc
        .tuple(fc.array(label, { maxLength: 3 }), wording)
        .map(([labels, text]) => `${labels.join("")} ${text}`),
    },
    { weight: 1, arbitrary: fc.constant(LONG_RULE) },
  );
  fc.assert(
    fc.property(fc.array(line, { maxLength: 25 }), (lines) => {
      const section = sectionOf("Lead-in:", ...lines, "Last. [1999 c.12 §3]");
      const ids = flatten(section.provisions).flatMap(({ id }) => id ?? []);
      expect(afterProvisions(section)).toBe("[1999c.12§3]");
      expect(new Set(ids).size).toBe(ids.length);
    }),
    { ...SEEDED, numRuns: 500 },
  );
});

it.each([
  [
    "(a) (1) (A) (i) (I) (aa) (AA) (BB) (bb) (II) (ii) (B) (2) (b)",
    "(a){(1){(A){(i){(I){(aa){(AA) (BB)} (bb)} (II)} (ii)} (B)} (2)} (b)",
  ],
  ["I. A. 1. a) aa) bb) b) 2. B. II.", "I.{A.{1.{a){aa) bb)} b)} 2.} B.} II."],
  ["(a) (1) (a) (b) (2) (b)", "(a){(1){(a) (b)} (2)} (b)"],
  ["(1) (a) (1) (2) (b) (2) (3)", "(1){(a){(1) (2)} (b)} (2) (3)"],
  ["(1) (a) (aa) (b) (ba) (c) (1¹) (2)", "(1){(a) (aa) (b) (ba) (c)} (1¹) (2)"],
  [`${letters(26)} (aa) (bb)`, `${letters(26)} (aa) (bb)`],
  [`${letters(8)} (1) (2) (i) (1) (2)`, `${letters(8)}{(1) (2)} (i){(1) (2)}`],
])("nests %s for a publisher whose levels are unknown", (labels, expected) => {
  const { provisions, outOfSequence } = buildProvisions("1", items(labels), undefined);
  expect([shapeOf(provisions), outOfSequence]).toEqual([expected, []]);
});

it("does not nest a second list in the last item of the first", () => {
  const lines = [...items("(1) (a) (b)"), "And these:", ...items("(1) (2)")];
  expect(buildProvisions("1", lines, undefined).outOfSequence).toEqual(["(1) Words."]);
});
