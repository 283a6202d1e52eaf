import { createRequire } from "node:module";
import type { CheerioAPI } from "cheerio";
import type { Document } from "domhandler";
import { Parser } from "parse5";
import { limitedAdapter } from "./adapter.js";
import { LeapingTokenizer } from "./tokenizer.js";

/** The tree that a browser would build. */
export function buildTree(html: string): Document {
  const parser = new Parser({ treeAdapter: limitedAdapter() });
  parser.tokenizer = new LeapingTokenizer({}, parser);
  parser.tokenizer.write(html.includes("\r") ? html.replace(/\r\n?/g, "\n") : html, true);
  return parser.document;
}

/** A tree, to be searched by selectors. */
export function searchable(tree: Document): CheerioAPI {
  // Loaded on first use: cheerio takes longer to import than most pages take to parse.
  const { load }: typeof import("cheerio") = createRequire(import.meta.url)("cheerio");
  return load(tree);
}
