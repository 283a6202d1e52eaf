import fc from "fast-check";
import { expect, it } from "vitest";
import { readPage } from "../../../src/read/page/page.ts";
import { loadByStandard, loadQuickly } from "../../../src/read/page/tree/build.ts";
import { SEEDED } from "../../helpers/records.js";
import { shapeOf } from "../../helpers/trees.js";

const RUNS = 6000;
const COMMON = "p b a span div table tr td li ul h1 font".split(" ");
const RARE =
  "th tbody thead tfoot caption colgroup col dl dd dt ol h2 center form button input select option optgroup pre textarea title style script noscript iframe template frameset svg path g math image html body head plaintext br hr nobr o:p desc summary object";
const ODD =
  `<P CLASS=x>|<p class=x CLASS=y>|<i title=x/>|<i title="x"/>|<u b/>|<u b = c>|<u b=>|<u b="1"c>|<u b='>'>|<u b='>|<u b="&amp=&lt&#x80;\r\n">|<u b=&copy>|<u b=c"d>|<svg viewbox=y>|<svg/>|<path/>|<script/>|<body id=b>|<html id=h>|</p x=">">|</p/>|</p >|</ p>|</>|<br />|<p/ a>|<u b="\0">|<é>|<aé>|<!--|-->|--!>|--|<!-->|<!>|<!->|<!--x-->|<![endif]>|<!doctype html>|<![CDATA[|]]>|<?x|</|<|>|'|"|&|&amp;|&#32;|&#10;|&nbsp|&notit;|\n|\rx|\r\n|\f|\0|\u00a0|𝔸`.split(
    "|",
  );

const tag = fc.oneof(fc.constantFrom(...COMMON), fc.constantFrom(...COMMON, ...RARE.split(" ")));
const { markup } = fc.letrec((tie) => ({
  markup: fc.array(tie("piece"), { maxLength: 4 }).map((pieces) => pieces.join("")),
  piece: fc.oneof(
    { maxDepth: 4 },
    { weight: 4, arbitrary: fc.constantFrom("two words", " ") },
    { weight: 1, arbitrary: fc.constantFrom(...ODD) },
    { weight: 1, arbitrary: tag.map((name) => `</${name}>`) },
    { weight: 2, arbitrary: tag.map((name) => `<${name}>`) },
    {
      weight: 4,
      arbitrary: fc.tuple(tag, tie("markup")).map(([name, inner]) => `<${name}>${inner}</${name}>`),
    },
    {
      weight: 1,
      arbitrary: fc
        .tuple(fc.constantFrom("<table><tr><td>", "<ul><li>", "<select><option>", "<svg>"), tie("markup"))
        .map((parts) => parts.join("")),
    },
  ),
}));

it("builds the same tree by either back end, wherever it takes the fast one", () => {
  let quick = 0;
  const head = fc.oneof({ weight: 5, arbitrary: fc.constant("<title>Code</title>") }, markup);
  fc.assert(
    fc.property(
      fc.boolean(),
      head,
      markup,
      fc.constantFrom("", "</body></html>\n"),
      (quirks, top, body, end) => {
        const html = `${quirks ? "" : "<!doctype html>"}<html><head>${top}</head><body>${body}${end}`;
        const $ = loadQuickly(html, quirks);
        if (!$) return;
        quick++;
        expect(shapeOf($)).toBe(shapeOf(loadByStandard(html)));
      },
    ),
    { ...SEEDED, numRuns: RUNS },
  );
  expect(quick).toBeGreaterThan(RUNS / 4);
});

it.each([
  ["start", (attributes) => `<p ${attributes}>`],
  ["end", (attributes) => `</p ${attributes}>`],
])("refuses a %s tag of too many attributes", (_, tag) => {
  const attributes = (count) => Array.from({ length: count }, (_, i) => `a${i}`).join(" ");
  expect(() => readPage(tag(attributes(256)))).not.toThrow();
  expect(() => readPage(tag(attributes(257)))).toThrow("over 256 attributes");
});
