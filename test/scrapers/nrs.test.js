import { expect, it } from "vitest";
import { diffChapters, parse } from "../../src/index.ts";

const read = (heading, ...body) =>
  parse(
    `<p class=Chapter>CHAPTER 901 - TUMBLEWEEDS</p><p class=SectBody>${heading}</p>${body.map((text) => `<p class=SectBody>${text}</p>`).join("")}`,
    { scraper: "nrs" },
  );

it.each([
  [
    '<b>NRS 901.010 Reach of </b><a href="#x">NRS 901.020</a><b> to land.</b> Land is exempt.',
    "Reach of NRS 901.020 to land",
  ],
  ['<b>NRS 901.010 Reach of </b><a href="#x">NRS 901.020</a>. Land is exempt.', "Reach of NRS 901.020"],
  ['<b>NRS 901.010 Reach.</b> <a href="#x">NRS 901.020</a> is exempt.', "Reach"],
])("reads a name with or before a link: %s", (heading, name) => {
  expect(read(heading).sections[0].name).toBe(name);
});

it.each([
  ["Repealed. (See chapter 9, Statutes of Nevada 2013, at page 41.)", "repealed"],
  ["Expired by limitation. (See chapter 9, Statutes of Nevada 2013, at page 41.)", "expired"],
  ["Repealed permits are void.", "current"],
])("takes %s for %s", (text, status) => {
  expect(read(`<b>NRS 901.010 Permits.</b> ${text}`).sections[0].status).toBe(status);
});

it("leaves out the mark of a flush line", () => {
  const { sections, warnings } = read(
    "<b>NRS 901.010 Permits.</b> A herder who moves:",
    "1. Ten plants,",
    `<span style='font-family:"Wingdings 3"'>Ê</span> needs a permit.`,
  );
  expect([sections[0].text.endsWith("<p>needs a permit.</p>"), warnings]).toEqual([true, []]);
});

it("reports no amendment where format 1 had that mark as a letter", () => {
  const now = read("<b>NRS 901.010 Permits.</b> A herder who moves:", "needs the sign “⮩”.");
  const before = JSON.parse(JSON.stringify(now).replace("<p>needs", "<p>Ê needs").replaceAll("⮩", "Ê"));
  expect(diffChapters(before, now).change).toBe("none");
});
