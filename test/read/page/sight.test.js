import { expect, it } from "vitest";
import { readPage } from "../../../src/toolkit.ts";
import { HIDDEN, SHOWN } from "../../helpers/sight-cases.js";

/** With nothing else on the page, hidden wording would be read as a wrapper's. */
const OTHER = `<p>${"A kite may be flown. ".repeat(20)}`;
const isRead = (markup) =>
  readPage(`<!doctype html>${markup}${OTHER}`).paragraphs.some(({ text }) => text.includes("Pay"));

it.each(SHOWN)("keeps %s", (markup) => expect(isRead(markup)).toBe(true));
it.each(HIDDEN)("leaves out %s", (markup) => expect(isRead(markup)).toBe(false));

it("breaks at lines that are placed by their height alone, as converters of PDF write them", () => {
  const line = (top, words) => `<span style="position:absolute;top:${top}px">${words}</span>`;
  const { paragraphs } = readPage(`<div>${line(100, "Section 1.")}${line(120, "Kites may fly.")}</div>`);
  expect(paragraphs.map(({ text }) => text)).toEqual(["Section 1.", "Kites may fly."]);
});
