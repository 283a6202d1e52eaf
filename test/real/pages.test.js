import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { parse } from "../../src/index.ts";
import { isQuirky } from "../../src/read/page/css/quirks.ts";
import { loadByStandard, loadQuickly } from "../../src/read/page/tree/build.ts";
import { catchline } from "../helpers/command.js";
import { afterProvisions, wordingsOf } from "../helpers/records.js";
import { scratch } from "../helpers/scratch.js";
import { pageFromText } from "../helpers/text-chapter.js";
import { shapeOf } from "../helpers/trees.js";
import { isAbsent, real, realFiles, realPath, table } from "./shared.js";

describe.skipIf(isAbsent)("real pages", () => {
  const expected = table("pages/expected.tsv");
  const named = expected.filter(({ file }) => !file.startsWith("other"));
  const isCurrent = ({ status }) => status === "current";

  it("gives the expected counts with no options", async () => {
    const { status, stdout } = await catchline([
      "parse",
      ...expected.map(({ file }) => realPath(`pages/${file}`)),
    ]);
    const counts = stdout
      .trim()
      .split("\n")
      .map((line, i) => `${expected[i].file} ${JSON.parse(line).sections.length}`);
    expect([status, counts]).toEqual([0, expected.map(({ file, sections }) => `${file} ${sections}`)]);
  });

  it.each(expected.filter(({ file }) => file.startsWith("ors")))(
    "$file passes check-ors, with its notes and versions",
    (row) => {
      const chapter = parse(real(`pages/${row.file}`));
      const json = join(scratch({ "chapter.json": chapter }), "chapter.json");
      const check = spawnSync("python3", [realPath("tools/check-ors"), realPath(`pages/${row.file}`), json], {
        encoding: "utf8",
      });
      expect(check.status, check.stdout + check.stderr).toBe(0);
      const notes = [...chapter.notes, ...chapter.sections.flatMap((section) => section.notes)].filter(
        ({ label }) => label,
      );
      const counts = [
        notes,
        chapter.sections.flatMap(({ versions }) => versions),
        notes.flatMap(({ uncodified }) => uncodified),
      ];
      expect(counts.map(({ length }) => String(length))).toEqual([row.notes, row.versions, row.uncodified]);
    },
  );

  it.each(named)("$file has no warnings, and auto finds its current sections too", ({ file }) => {
    const { sections, warnings } = parse(real(`pages/${file}`));
    const found = new Set(
      parse(real(`pages/${file}`), { scraper: "auto" }).sections.map(({ number }) => number),
    );
    expect([
      warnings,
      sections.filter((section) => isCurrent(section) && !found.has(section.number)),
    ]).toEqual([[], []]);
  });

  it.each(
    ["ors", "ors-2025", "nrs"]
      .flatMap((folder) => realFiles(`pages/${folder}`))
      .filter((file) => !file.endsWith("index.html")),
  )("%s has the same tree by the fast back end as by the standard one", (file) => {
    const html = real(file).toString("latin1");
    expect(shapeOf(loadQuickly(html, isQuirky(html)))).toBe(shapeOf(loadByStandard(html)));
  });

  it.each(realFiles("pages/other").filter((file) => /\/(?:mx|ad)-/.test(file)))(
    "%s comes out in clean characters",
    (file) => {
      const json = JSON.stringify(parse(real(file)));
      expect([/[éíó]/.test(json), /[\ufffd\u0080-\u009f]|Ã[^A-Z]/.test(json)]).toEqual([true, false]);
    },
  );

  it("reads the annotations of chapter 1, the fee table of 837.045 and the versions of 414.572", () => {
    const scopes = parse(real("pages/ors/ano001.html")).entries.map(({ scope }) => scope);
    expect([scopes.length, scopes.lastIndexOf("chapter")]).toEqual([19, 0]);
    const section = (chapter, number) =>
      parse(real(`pages/ors/ors${chapter}.html`)).sections.find((each) => each.number === number);
    const rows = section(837, "837.045").text.match(/<tr>.*?<\/tr>/g);
    expect(
      rows.filter((row) => !/^<tr><td>[A-Z][^<]+<\/td><td>(?:\$ )?[\d,]+<\/td><\/tr>$/.test(row)),
    ).toEqual([]);
    expect(
      section(414, "414.572").versions.map(({ operative_from, operative_until }) =>
        Boolean(operative_from || operative_until),
      ),
    ).toEqual([true, true]);
  });

  it.each(["pages/nrs/index.html", "pages/ors-index/ORS.aspx"])("%s has no sections", (file) => {
    expect(() => parse(real(file))).toThrow("no sections were found");
  });

  it("understands the credits of the 2025 text, and gives every text back from its provisions", () => {
    const chapters = realFiles("text/ors-2025").map((file) =>
      parse(pageFromText(real(file).toString()), { scraper: "ors" }),
    );
    const wordings = chapters.flatMap(wordingsOf);
    const parts = wordings.flatMap(({ history }) => history);
    expect(parts.length).toBeGreaterThan(8000);
    expect(parts.filter(({ action }) => action === "unknown").length / parts.length).toBeLessThanOrEqual(
      0.002,
    );
    expect(
      wordings
        .filter((wording) => !/^(?:\[[^[\]]*\])?$/.test(afterProvisions(wording) ?? "lost"))
        .map(({ id }) => id),
    ).toEqual([]);
  });
});
