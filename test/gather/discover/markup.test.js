import { expect, it } from "vitest";
import { chapter, chapters, list, page, sectionPages, town } from "../../helpers/town-site.js";

const STRIKE = ".old { text-decoration: line-through }";
const TAIL = '<p>Owners shall <span class=old>not</span> file <a href="forms/bell.html">the form</a>.</p>';
const headed = (head, html) => html.replace("<head>", `<head>${head}`);

async function lastSection(head, more = {}) {
  const pages = { "": chapters(1, 2), ...more };
  for (const c of [1, 2]) pages[`ch${c}.html`] = headed(head, chapter(c, [1, 2, 3], TAIL));
  const { crawl, read, site } = await town(pages);
  await crawl();
  return { text: read(1).sections.at(-1).text, warnings: read(1).warnings, site };
}

it.each([
  ["in a comment", '<!-- <base href="/staging/"> -->', "law.css"],
  ["in a script", "<script>'<base href=\"/staging/\">'</script>", "law.css"],
  ["with no address", '<base target="_top"><base href="assets/"><base href="/staging/">', "assets/law.css"],
])("passes over a <base> %s", async (_, base, path) => {
  const { text } = await lastSection(`${base}<link rel=stylesheet href="law.css">`, { [path]: STRIKE });
  expect(text).toContain("<s>not</s>");
});

it("resolves the links in the law against the <base>", async () => {
  const { text, site } = await lastSection('<base href="/">');
  expect(text).toContain(`"${site.url}/forms/bell.html"`);
});

it("finds an import from where its sheet was redirected to", async () => {
  const { text } = await lastSection('<link rel=stylesheet href="law.css">', {
    "law.css": (response) => response.writeHead(302, { location: "v2/law.css" }).end(),
    "v2/law.css": "@import 'marks.css';",
    "v2/marks.css": STRIKE,
  });
  expect(text).toContain("<s>not</s>");
});

it("warns once for a chapter of the sheets that its pages lack", async () => {
  const links =
    '<link rel=stylesheet href="gone.css?v=1"><link rel=stylesheet href="https://fonts.example/css">';
  const pages = Object.entries(sectionPages()).map(([path, html]) => [path, headed(links, html)]);
  const { crawl, read, url } = await town(Object.fromEntries(pages));
  await crawl();
  expect(read(1).warnings).toEqual([
    { code: "missing-style-sheet", place: "page", message: expect.stringMatching(`: ${url}gone.css$`) },
  ]);
});

it("follows a list that stands in <noscript>", async () => {
  const links = list(["ch1.html", "Chapter 1. Bells"], ["ch2.html", "Chapter 2. Bells"]);
  const { crawl, files } = await town({
    "": page(`<noscript>${links}</noscript>`),
    "ch1.html": chapter(1),
    "ch2.html": chapter(2),
  });
  await crawl();
  expect(files()).toEqual(["1.json", "2.json"]);
});
