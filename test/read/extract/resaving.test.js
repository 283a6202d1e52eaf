import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, it } from "vitest";
import { parse } from "../../../src/index.ts";
import { SEEDED } from "../../helpers/records.js";
import { fixture } from "../../helpers/scratch.js";

/** Each takes the page and a source of yes and no. */
const RESAVINGS = {
  rewrap: (html, toss) => inText(html, (text) => text.replace(/[ \n]+/g, () => (toss() ? "\r\n" : " "))),
  splitSpans: (html, toss) =>
    inText(html, (text) =>
      text.replace(/[a-z]{2}(?= )| |\d(?=\.)/g, (part) => (toss() ? `<span lang=EN>${part}</span>` : part)),
    ),
  dropClosingTags: (html, toss) => html.replace(/<\/p>/g, (tag) => (toss() ? "" : tag)),
  capitalTags: (html, toss) => html.replace(/<\/?\w+/g, (tag) => (toss() ? tag.toUpperCase() : tag)),
  references: (html, toss) =>
    html.replace(/[^\p{ASCII}]/gu, (char) => (toss() ? `&#${char.codePointAt(0)};` : char)),
};

function inText(html, change) {
  const start = html.search(/<body/i);
  return (
    html.slice(0, start) +
    html.slice(start).replace(/(?<=>)[^<>]+(?=<)/g, (text) => (text.trim() ? change(text) : text))
  );
}

it.each(["ors/ors901.html", "ors/ors901A.html", "ors/ors902.html", "ors/ano901.html", "nrs/NRS-901.html"])(
  "no way of saving %s again changes its records",
  (name) => {
    const expected = parse(fixture(name));
    const html = iconv.decode(fixture(name), "windows-1252");
    const encodings = fc.constantFrom("windows-1252", "utf-8", "utf-16");
    const tosses = fc.array(fc.boolean(), { minLength: 7, maxLength: 31 });
    fc.assert(
      fc.property(fc.subarray(Object.keys(RESAVINGS)), tosses, encodings, (ways, coins, encoding) => {
        let i = 0;
        const saved = ways.reduce((page, way) => RESAVINGS[way](page, () => coins[i++ % coins.length]), html);
        expect(parse(iconv.encode(saved, encoding))).toEqual(expected);
      }),
      { ...SEEDED, numRuns: 40 },
    );
  },
);
