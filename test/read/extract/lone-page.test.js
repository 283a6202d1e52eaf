import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { parse } from "../../../src/index.js";
import { remedyFor } from "../../../src/model/remedies.js";

const sections = (from, extra = () => "") =>
  Array.from(
    { length: 6 },
    (_, i) =>
      `<p><b>Section ${from + i}. Bell ${"ABCDEF"[i]}.</b> A ringer shall pay ${extra(i)} the fee.</p>`,
  ).join("");
const read = (body, options) => parse(`<html><title>Town | Code</title>${body}</html>`, options);

it.each([
  ["<h1>Chapter 5. Bells</h1>", "5", "Bells"],
  ["<h1>TITLE 2</h1><h2>CHAPTER 5A</h2><h2>BELLS</h2>", "5A", "BELLS"],
  ["<h1>Capítulo 5 - Campanas</h1>", "5", "Campanas"],
  ["<h1>Chapter 5</h1><h2>Part 1. Towers</h2>", "5", "Town | Code"],
  ["<p>Chapter 5 of the old code is replaced.</p>", null, "Town | Code"],
  ['<p><a href="4.html">Chapter 4. Dogs</a></p>', null, "Town | Code"],
  [`<h1>Chapter 4. Dogs</h1>${sections(1)}<h1>Chapter 5. Bells</h1>`, null, "Town | Code"],
])("names the chapter of page %#", (top, number, name) => {
  expect(read(top + sections(7))).toMatchObject({ number, name });
});

it("keeps the number that a page is filed under", () => {
  expect(read(`<h1>Chapter 5. Bells</h1>${sections(1)}`, { number: "5-2" })).toMatchObject({
    number: "5-2",
    name: "Bells",
  });
});

it.each([
  ["spacers", 0, (i) => `<img src="s${i}.gif" width=1 height=9>`],
  ["icons", 0, () => '<img src="/i/pdf_icon.gif">'],
  ["bullets", 0, (i) => `</p><p><img src="${i}.gif" style="width:8px;height:8px">`],
  ["one picture repeated", 1, () => '<img src="harp.jpg">'],
  ["small signs amid words", 1, (i) => `<img src="${i}.gif" width=12 height=12>`],
  ["small formulas", 6, () => '<img src="a.gif" alt="x = 2" width=20 height=12>'],
  ["figures", 6, (i) => `<img src="lot-line${i}.png">`],
  ["figures that load late", 6, (i) => `<img src="blank.gif" data-src="${i}.png">`],
  [
    "a figure beside a repeated picture",
    2,
    (i) => `<img src="harp.jpg">${i === 3 ? '<img src="map.png">' : ""}`,
  ],
])("reports %s %i times", (_, count, picture) => {
  expect(read(sections(1, picture)).warnings.filter(({ code }) => code === "image")).toHaveLength(count);
});

it("has a next step for each warning in the manual", () => {
  const manual = readFileSync(new URL("../../../docs/format.md", import.meta.url), "utf8");
  const table = manual.split("## Warnings")[1].split("###")[0];
  const codes = table.match(/^\| `[^|]+/gm).flatMap((cell) => cell.match(/[a-z-]+/g));
  expect(codes).toContain("lost-wording");
  expect(codes.filter((code) => !remedyFor(code))).toEqual([]);
});
