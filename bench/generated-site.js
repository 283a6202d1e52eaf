import { createServer } from "node:http";

const SECTIONS_A_CHAPTER = 25;
const CHAPTERS_A_TITLE = 20;
const THINGS = ["ferry", "orchard", "market", "harbor", "library", "quarry", "bridge", "kennel", "well"];
const ACTS = ["Licensing", "Inspection", "Closing", "Transfer", "Repair", "Sale", "Survey"];
const MENU = ["Home", "Members", "Committees", "Calendar", "Bills", "Reports", "Visit", "Jobs", "Contact"];

const range = (count) => Array.from({ length: count }, (_, i) => i + 1);
const subject = (n) => `${ACTS[n % ACTS.length]} of a ${THINGS[n % THINGS.length]}`;
const list = (links) =>
  `<ul>${links.map(([to, text]) => `<li><a href="${to}">${text}</a></li>`).join("\n")}</ul>`;
const menu = list(MENU.map((word) => [`/${word.toLowerCase()}/`, word]));

const framed = (title, body) => `<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><title>${title}</title>
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="stylesheet" href="/site.css"><script src="/site.js" defer></script></head>
<body><header class="masthead"><a href="/">Legislature of Examplia</a><nav class="menu">${menu}</nav>
<form action="/search"><input name="q" aria-label="Search"><button>Search</button></form></header>
<div class="page"><nav class="crumbs"><a href="/">Home</a> &gt; <a href="/code/">Code</a></nav>
<main class="content"><h1>${title}</h1>
${body}</main></div>
<footer class="footer">${menu}<p>Legislature of Examplia, 1 Capitol Square</p></footer></body></html>`;

function styleSheet(bytes) {
  let text = "body{margin:0;font:16px serif}.menu li{display:inline}.content p{margin:1em 0}\n";
  for (let i = 0; text.length < bytes; i++)
    text += `.box-${i} > a:hover,.page .cell-${i}{display:block;margin-left:${i % 9}px;font-weight:700;color:#345}\n`;
  return text;
}

function section(t, c, s) {
  const n = t * 997 + c * 31 + s;
  const text = range(9).map(
    (i) =>
      `<p>(${i}) The keeper of a ${THINGS[(n + i) % THINGS.length]} in district ${n} shall file a report with the clerk within ${n + i} days after the close of each year. The report must state the fees that were received, the repairs that were made and the name of each person employed, and the clerk shall keep it open to the public during the usual hours of business.</p>`,
  );
  return `${text.join("\n")}\n<p>History: Laws ${1950 + (n % 70)}, ch. ${n}, § ${s}.</p>`;
}

/** An invented code with a page for each section. Pages are made when asked for, so any size is free. */
export function generatedSite(sections, sheetBytes = 5000) {
  const chapters = Math.ceil(sections / SECTIONS_A_CHAPTER);
  const sheet = styleSheet(sheetBytes);
  const numbered = (t, c, s) => `${t}-${c}-${s}`;
  const page = (t, c, s) => {
    if (s) return framed(`§ ${numbered(t, c, s)}. ${subject(c + s)}.`, section(t, c, s));
    if (c) {
      const links = range(SECTIONS_A_CHAPTER).map((i) => [
        `section-${i}/`,
        `§ ${numbered(t, c, i)}. ${subject(c + i)}.`,
      ]);
      return framed(`Chapter ${t}-${c}. ${subject(c)}`, list(links));
    }
    if (t) {
      const count = Math.min(CHAPTERS_A_TITLE, chapters - (t - 1) * CHAPTERS_A_TITLE);
      const links = range(count).map((i) => [`chapter-${i}/`, `Chapter ${t}-${i}. ${subject(i)}`]);
      return framed(`Title ${t}. ${subject(t)}`, list(links));
    }
    const titles = range(Math.ceil(chapters / CHAPTERS_A_TITLE));
    return framed("Code of Examplia", list(titles.map((i) => [`title-${i}/`, `Title ${i}. ${subject(i)}`])));
  };
  return createServer(({ url }, response) => {
    const match = /^\/code\/(?:title-(\d+)\/(?:chapter-(\d+)\/(?:section-(\d+)\/)?)?)?$/.exec(url);
    if (url === "/site.css") response.setHeader("content-type", "text/css").end(sheet);
    else if (match) response.setHeader("content-type", "text/html").end(page(...match.slice(1).map(Number)));
    else response.writeHead(404).end();
  });
}
