import { expect, it } from "vitest";
import { readPage } from "../../../src/toolkit.ts";
import { HIDDEN, SHOWN } from "../../helpers/sight-cases.js";

/** With nothing else on the page, hidden wording would be read as a wrapper's. */
const OTHER = `<p>${"A kite may be flown. ".repeat(20)}`;
const isRead = (markup) =>
  readPage(`<!doctype html>${markup}${OTHER}`).paragraphs.some(({ text }) => text.includes("Pay"));

it.each(SHOWN)("keeps %s", (markup) => expect(isRead(markup)).toBe(true));
it.each(HIDDEN)("leaves out %s", (markup) => expect(isRead(markup)).toBe(false));
