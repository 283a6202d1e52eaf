import fc from "fast-check";
import { expect, it } from "vitest";
import { asciiDigits, hasDigits } from "../../../src/read/language/labels/numerals.js";
import { fold } from "../../../src/read/language/words/fold.js";
import { isClosingFormula } from "../../../src/read/language/words/formulas.js";
import { namesClosingProvisions } from "../../../src/read/language/words/labels.js";
import { Stems } from "../../../src/read/language/words/stems.js";
import { Key } from "../../../src/read/lines/key.ts";
import { reachesShare, share } from "../../../src/read/lines/tally.ts";
import { Reprints } from "../../../src/read/passes/reprints.ts";
import { comparable } from "../../../src/toolkit.ts";
import { SEEDED } from "../../helpers/records.js";

const textOf = (...pieces) => fc.string({ unit: fc.constantFrom(...pieces), maxLength: 6 });

it("never rules out by its stems a word that the folded text has", () => {
  const stems = new Stems("ki ως e'", "(");
  const text = textOf("k", "K", "\u212a", "í", "İ", "ı", "Ώ", "Σ", "É", "’", "\u0301", "(", " ", "𝐀");
  const property = fc.property(text, (printed) => {
    const folded = fold(printed);
    if (/^\(*(?:ki|ως|e')/.test(folded)) expect(stems.mayOpen(printed)).toBe(true);
    if (/^(?:\S* ){0,2}(?:ki|ως|e')/.test(folded)) expect(stems.mayComeEarly(printed)).toBe(true);
    if (/(?<!\p{L})(?:ki|ως|e')/u.test(folded)) expect(stems.mayOccur(printed, 9)).toBe(true);
  });
  fc.assert(property, { ...SEEDED, numRuns: 5000 });
  expect([stems.mayOpen("Kate"), stems.mayComeEarly("a b c kite"), stems.mayOccur("a skit", 9)]).toEqual([
    false,
    false,
    false,
  ]);
});

it.each([
  "Passed",
  "Approved",
  "Adopted",
  "Enacted",
  "Signed",
  "Dated",
  "Ordained",
  "Attested",
  "Lapsed into law",
  "(Sgd.) A. Kite",
  "/s/ A. Kite",
  "The foregoing ordinance was adopted",
])("lets the closing formula %s through its stems", (text) => expect(isClosingFormula(text)).toBe(true));

it.each(["Régimen transitorio", "T R A N S I T O R I O S", "Disposiciones finales"])(
  "lets the heading %s through its stems",
  (text) => expect(namesClosingProvisions(text)).toBe(true),
);

it("looks for digits wherever Unicode has any", () => {
  const digits = Array.from({ length: 0x20000 }, (_, code) => String.fromCodePoint(code)).filter((each) =>
    /\p{Nd}/u.test(each),
  );
  expect(digits.filter((digit) => !hasDigits(digit))).toEqual([]);
  expect(digits.filter((digit) => digit.length === 1 && !/\d/.test(asciiDigits(digit)))).toEqual([]);
});

it("finds the last line that compares equal to each", () => {
  const texts = fc.array(textOf("a", "Á", "á", "İ", "i", "\u212a", "k", "1", "-", "条"));
  const property = fc.property(texts, (all) => {
    const lines = all.map((text, at) => ({ text, at }));
    const reprints = new Reprints(lines);
    for (const line of lines)
      expect(reprints.lastOf(line)).toBe(
        all.findLastIndex((text) => comparable(text) === comparable(line.text)),
      );
  });
  fc.assert(property, SEEDED);
});

it("stops counting early with the answer of a full count", () => {
  const property = fc.property(
    fc.array(fc.boolean()),
    fc.constantFrom(0.3, 0.5, 0.7, 0.9),
    (items, least) => {
      expect(reachesShare(items, least, Boolean)).toBe(share(items, Boolean) >= least);
    },
  );
  fc.assert(property, SEEDED);
});

it("joins a key's parts as an array's are joined", () => {
  const keys = new Key();
  for (const parts of [["", "p", true], ["", "p", 1.5], ["p"], ["", "p", true]])
    expect(parts.reduce((key, part) => key.and(part), keys).text).toBe(parts.join());
});
