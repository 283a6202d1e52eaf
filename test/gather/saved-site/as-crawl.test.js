import { join } from "node:path";
import { expect, it } from "vitest";
import { crawlSaved } from "../../../src/gather/saved-site/as-crawl.ts";
import { crawl } from "../../../src/index.ts";
import { ferryChapter, ferryCode } from "../../helpers/ferry-code.js";
import { contentsOf, scratch } from "../../helpers/scratch.js";
import { startSite } from "../../helpers/site.js";

const SIZES = [3, 4, 3];
const name = "town";
const chaptersIn = (out) => contentsOf(join(out, name, "chapters"));

function warcRecord(url, html) {
  const reply = `HTTP/1.1 200 OK\r\nContent-Type: text/html; charset=utf-8\r\n\r\n${html}`;
  const head = `WARC/1.0\r\nWARC-Type: response\r\nWARC-Target-URI: ${url}\r\nContent-Type: application/http; msgtype=response`;
  return `${head}\r\nContent-Length: ${Buffer.byteLength(reply)}\r\n\r\n${reply}\r\n\r\n`;
}

const under = (folder, pages) =>
  scratch(
    Object.fromEntries(pages.map(([path, html]) => [folder + path.replace(/\/$/, "/index.html"), html])),
  );
const FORMS = {
  mirror: (origin, pages) => under(new URL(origin).host, pages),
  WARC: (origin, pages) =>
    join(
      scratch({ "a.warc": pages.map(([path, html]) => warcRecord(origin + path, html)).join("") }),
      "a.warc",
    ),
};
const loose = (town, numbers = [1, 2, 3]) =>
  scratch(Object.fromEntries(numbers.map((c) => [`page-${"abcde"[c - 1]}.html`, ferryChapter(c, town)])));

it.each(Object.keys(FORMS))("a %s gives the same chapters as the crawl", async (form) => {
  const pages = ferryCode(SIZES);
  const [site, live, out] = [await startSite(pages), scratch(), scratch()];
  await crawl(`${site.url}/code/`, { name, out: live, delay: 0 });
  const summary = await crawlSaved([FORMS[form](site.url, pages)], { name, out });
  expect(summary).toMatchObject({ ok: true, held: [], warnings: [] });
  expect(chaptersIn(out)).toEqual(chaptersIn(live));
});

it.each([
  ["chapter pages", () => loose("Alder")],
  ["a site with no address", () => under(".", ferryCode(SIZES))],
])("reads a plain folder of %s, and again", async (_, make) => {
  const [folder, out] = [make(), scratch()];
  expect(await crawlSaved([folder], { name, out })).toMatchObject({ ok: true, warnings: [] });
  expect(Object.keys(chaptersIn(out))).toEqual(["1.json", "2.json", "3.json"]);
  const files = Object.entries(contentsOf(join(out, name)));
  expect(files.filter(([, text]) => text.includes("saved.invalid")).map(([path]) => path)).toEqual([]);
  expect(await crawlSaved([folder], { name, out })).toMatchObject({ ok: true, chapters: { unchanged: 3 } });
});

it.each([
  ["mirror", (town) => FORMS.mirror(`https://${town}.example.org`, ferryCode(SIZES, town))],
  ["WARC", (town) => FORMS.WARC(`https://${town}.example.org`, ferryCode(SIZES, town))],
  ["folder of chapters", (town) => loose(town)],
  ["site with no address", (town) => under(".", ferryCode(SIZES, town))],
])("a second town's %s does not replace the first", async (_, make) => {
  const out = scratch();
  await crawlSaved([make("alder")], { name, out });
  const before = chaptersIn(out);
  await expect(crawlSaved([make("birch")], { name, out })).rejects.toThrow("--name");
  expect(chaptersIn(out)).toEqual(before);
});
