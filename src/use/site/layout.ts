import type { DatasetIndex } from "../../model/dataset-index.js";
import { type Html, html } from "../html.js";
import { prefixOf } from "../lookup/codes.js";
import { ENGLISH, type Language } from "./language.js";
import { outsideLink } from "./markup.js";

const POLICY = "default-src 'none'; style-src 'self'; base-uri 'none'; form-action 'self'";
const SEARCH_POLICY = `${POLICY}; script-src 'self' 'wasm-unsafe-eval'; connect-src 'self'`;

/** On every page, which is how a later export knows them. */
export const MAKER = "made with catchline";

export const siteName = (index: DatasetIndex): string =>
  `${prefixOf(index)}${index.edition ? `, ${index.edition} edition` : ""}`;

export interface SitePage {
  title: string;
  body: Html;
  /** The way back to the site's root. */
  root?: "../";
  official?: string | null | undefined;
  searches?: boolean;
  /** The law's. The words around it are English. */
  language?: Language;
}

export function layout(
  index: DatasetIndex,
  { title, body, root, official, searches, language = ENGLISH }: SitePage,
): string {
  const name = siteName(index);
  const own = outsideLink(official);
  const home = outsideLink(URL.parse(index.chapters.find(({ url }) => url)?.url ?? "")?.origin);
  return html`<!doctype html>
<html lang="${language.lang}" dir="${language.dir}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${searches ? SEARCH_POLICY : POLICY}">
<title>${title === name ? name : `${title} · ${name}`}</title>
<link rel="stylesheet" href="${root}style.css">
<link rel="alternate" type="application/atom+xml" title="Changes" href="${root}feed.xml">
${searches && html`<script type="module" src="search.js"></script>`}
</head>
<body>
<a class="skip" lang="en" href="#site:main">Skip to the text</a>
<header class="top" lang="en" dir="ltr"><a class="brand" href="${root}index.html">${name}</a>
<nav aria-label="Site"><a href="${root}index.html">Contents</a> <a href="${root}changes.html">Changes</a> <a href="${root}search.html">Search</a></nav></header>
<p class="unofficial" lang="en" dir="ltr">This is not the official text. ${(own ?? home) && html`Check <a href="${own ?? home}">the official ${own ? "page" : "site"}</a> before you rely on it.`}</p>
<main id="site:main">
${body}
</main>
<footer lang="en" dir="ltr">An unofficial copy${index.publisher && ` of text from ${index.publisher}`}, ${MAKER}. <a href="${root}feed.xml">Feed of changes</a></footer>
</body>
</html>
`.source;
}
