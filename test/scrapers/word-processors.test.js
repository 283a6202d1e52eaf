import { expect, it } from "vitest";
import { parse } from "../../src/index.ts";
import { recognise } from "../../src/read/built-in.ts";
import { readPage } from "../../src/toolkit.ts";
import { codesOf, readOregon } from "../helpers/records.js";
import { fixture } from "../helpers/scratch.js";

const NEVADA = readPage(fixture("nrs/NRS-901.html")).html;

/** LibreOffice drops the spans and their bold, and renames the paragraphs' classes. */
const resaved = (rename) =>
  NEVADA.replace(/<\/?span[^>]*>/g, "").replace(/class="([\w-]+)"/g, (_, name) => `class="${rename(name)}"`);

it.each([
  ["in lower case", (name) => name.toLowerCase()],
  ["marked as western", (name) => `${name.replace("SourceNote", "source-note").toLowerCase()}-western`],
  ["numbered", (name) => `P${name.length}`],
  ["partly dropped", (name) => (/^(?:DocHeading|COLeadline)$/.test(name) ? name.toLowerCase() : "")],
  ["dropped", () => ""],
])("Nevada reads the same without its bold, and with its classes %s", (_, rename) => {
  expect(parse(resaved(rename))).toEqual(parse(NEVADA));
});

const plainPage = (...lines) => lines.map((line) => `<p>${line.replace(/^>/, "&nbsp;&nbsp; ")}</p>`).join("");
const readNevada = (...lines) => parse(plainPage(...lines), { scraper: "nrs" });

it("does not take a town's code that quotes a section for Nevada's", () => {
  const page = plainPage(
    "<b>Sec. 1. Ferries.</b> State law says:",
    ">NRS 901.010 Fares. The board sets fares.",
  );
  expect(recognise(readPage(page)).scraper.name).toBe("auto");
});

it("takes a name of two sentences from Nevada's contents list", () => {
  const chapter = readNevada("NRS 901.010 Fares. Tolls.", ">NRS 901.010 Fares. Tolls. The board sets both.");
  expect([chapter.sections[0].name, chapter.sections[0].text, codesOf(chapter)]).toEqual([
    "Fares. Tolls",
    "<p>The board sets both.</p>",
    [],
  ]);
});

it("says when it has to guess where a Nevada name ends", () => {
  const chapter = readNevada(
    ">NRS 901.010 Flag of U.S. Navy. A ferry may fly it.",
    ">NRS 901.020 Fares.",
    ">NRS 901.010 does not apply to fares.",
  );
  expect([chapter.sections.map(({ name }) => name), codesOf(chapter)]).toEqual([
    ["Flag of U.S. Navy", "Fares"],
    ["doubtful-name at paragraph 1"],
  ]);
});

it("keeps an Oregon chapter's name whole when its centring is lost", () => {
  const lines = [
    "Chapter 901 (Former Provisions)",
    "",
    "Ferries; Docks;",
    "Oars",
    "",
    "*>901.010* [Repealed by 1999 c.1 §1]",
  ];
  expect(readOregon(...lines).name).toBe("Ferries; Docks; Oars");
});
