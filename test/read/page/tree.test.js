import fc from "fast-check";
import { parse } from "parse5";
import { adapter } from "parse5-htmlparser2-tree-adapter";
import { expect, it } from "vitest";
import { buildTree } from "../../../src/read/page/tree/dom.ts";
import { SEEDED } from "../../helpers/records.js";

const shapeOf = ({ type, name, namespace, attribs, data, children }) => [
  [type, name, namespace, attribs && Object.entries(attribs), data],
  children?.map(shapeOf),
];

const TAGS =
  "p b a div table tr td colgroup select option pre textarea title style script noscript template frameset svg math mglyph foreignObject image html body head plaintext";
const PIECES = [
  ...TAGS.split(" ").flatMap((tag) => [`<${tag}>`, `</${tag}>`]),
  ...`<P CLASS=x>|<p class=x CLASS=y>|<a href=x/>|<a href="x"/>|<a b/>|<a b = c>|<a b=>|<a b="1"c>|<a b='>'>|<a b='>|<a b="&amp=&lt&#x80;\r\n">|<a b=&copy>|<a b=c"d>|<a __proto__=x>|<a xlink:href=x viewbox=y>|<svg viewbox=y>|<body id=b>|<html id=h>|</p x=">">|</p/>|<br />|<p/ a>|<a b="\0">|<é>|<aé>|<!--|-->|--|<!doctype html>|<![CDATA[|]]>|<?x|</|<|>|'|"|&|&amp;|&#32;|&#10;|&nbsp|&notit;|two words| |\n|\r|\r\n|\f|\0|\u00a0|𝔸|\ud835`.split(
    "|",
  ),
];

it("builds the tree that parse5 builds by itself, on any markup", () => {
  const markup = fc
    .array(fc.constantFrom(...PIECES), { maxLength: 24, size: "max" })
    .map((parts) => parts.join(""));
  fc.assert(
    fc.property(markup, (html) => {
      expect(JSON.stringify(shapeOf(buildTree(html)))).toBe(
        JSON.stringify(shapeOf(parse(html, { treeAdapter: adapter }))),
      );
    }),
    { ...SEEDED, numRuns: 10_000 },
  );
});

it.each([
  ["start", (attributes) => `<p ${attributes}>`],
  ["end", (attributes) => `</p ${attributes}>`],
])("refuses a %s tag of too many attributes", (_, tag) => {
  const attributes = (count) => Array.from({ length: count }, (_, i) => `a${i}`).join(" ");
  expect(() => buildTree(tag(attributes(256)))).not.toThrow();
  expect(() => buildTree(tag(attributes(257)))).toThrow("over 256 attributes");
});
