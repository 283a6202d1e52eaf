import { defineScraper, type Scraper } from "../../src/toolkit.js";
import { readAnyPage } from "./read.js";

export { type Patterns, readAtLeaders, readByPatterns } from "./patterns.js";

/** Reads a page of any publisher, by the page's own evidence. */
export const auto: Scraper = defineScraper({ name: "auto", read: readAnyPage, mayOmitClosingTag: true });
