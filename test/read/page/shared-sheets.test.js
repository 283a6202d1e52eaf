import { expect, it } from "vitest";
import { readPage } from "../../../src/read/page/page.ts";

it("pages that link one address each get the sheet that they were given", () => {
  const html = '<link rel="stylesheet" href="a.css"><p class="old">Old</p><p class="new">New</p>';
  const shown = (hidden) => {
    const sheets = { "a.css": '@import "b.css";', "b.css": `.${hidden} { display: none }` };
    return readPage(html, { styleSheet: (href) => sheets[href] }).paragraphs.map(({ text }) => text);
  };
  expect(["old", "new", "old"].map(shown)).toEqual([["New"], ["Old"], ["New"]]);
});
