import { load } from "cheerio";
import { expect, it } from "vitest";
import { diffChapters, parse } from "../../src/index.ts";
import { redlineText } from "../../src/use/changes/text.ts";
import { redline } from "../../src/use/site/changes.ts";
import { feed } from "../../src/use/site/feed.ts";
import { wordPage } from "../helpers/word-page.js";

const LONG = "The keeper shall see to the ropes and the wheels of the tower. ".repeat(9).trim();
const law = (...rest) =>
  parse(wordPage(["*>901.010 Bells.* (1) One.", `(2)(a) ${LONG}`, "(b) Two.", `(3)(a) ${LONG}`, ...rest]), {
    scraper: "ors",
  });
const before = law("(b) Stop at dusk.", "(4) Rest. [1999 c.12 §1]");
const amended = diffChapters(before, law("(b) Stop at dawn.", "(4) Rest. [1999 c.12 §1; 2001 c.3 §4]"));
const lines = (diff) => redlineText(diff.sections[0].fields, "");

it("gives each change its pinpoint, and the credit none", () => {
  expect(lines(amended)).toEqual([
    "text (3)(b): (b) Stop at [-dusk-]{+dawn+}.",
    "text: (4) Rest. [1999 c.12 §1{+; 2001 c.3 §4+}]",
  ]);
});

it("names a provision that is gone by its old pinpoint, and not the one that the credit moves to", () => {
  const found = lines(diffChapters(before, law("(b) Stop at dusk. [1999 c.12 §1]")));
  expect(found.map((line) => line.split(":")[0]).filter((place) => place !== "text")).toEqual([
    "text former (4)",
  ]);
});

it("does not count the provision that the credit leaves as amended", () => {
  const found = lines(diffChapters(before, law("(b) Stop at dusk.", "(4) Rest.", "(5) Eat. [1999 c.12 §1]")));
  expect(found.map((line) => line.split(":")[0]).filter((place) => place !== "text")).toEqual(["text (5)"]);
});

it("keeps the label that a change hangs from on the site", () => {
  const $ = load(redline(amended.sections[0].fields).source);
  expect([...$(".redline")].map((line) => $(line).text().slice(0, 14))).toEqual([
    "(3)(a) The kee",
    "In (3)(b): (b)",
    "(4) Rest. [199",
  ]);
});

const feedOf = (url, site) => {
  const index = { source: "town", chapters: [{ url }] };
  return load(feed(index, [{ commit: "abc1234", date: "2024-05-01", chapters: [amended] }], site), {
    xml: true,
  });
};

it("names sections in the feed, and links from the site's address", () => {
  const $ = feedOf(null, "https://law.example/town");
  expect($("entry > title").text()).toMatch(/^901.010 Bells amended/);
  expect($("summary").text()).toMatch(/901.010 Bells: amended in \(3\)\(b\)$/);
  expect($("content").text()).toContain("<del>dusk</del>");
  expect($("[rel=self]").attr("href")).toBe("https://law.example/town/feed.xml");
});

it("gives each publisher's feed an id of its own, which outlasts an edition", () => {
  const ids = ["a.example/elm/2023", "a.example/elm/2025", "a.example/oak/2023", "b.example/elm/2023"].map(
    (home) => feedOf(`https://${home}/1.html`)("feed > id").text(),
  );
  expect(ids.map((id) => ids.indexOf(id))).toEqual([0, 0, 2, 3]);
  expect(ids[0]).toMatch(/^urn:uuid:\w{8}-\w{4}-5\w{3}-[89ab]\w{3}-\w{12}$/);
});
