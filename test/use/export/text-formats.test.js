import { join } from "node:path";
import { parse as parseCsv } from "csv-parse/sync";
import { expect, it } from "vitest";
import { escapeControls, withoutControls } from "../../../src/use/controls.js";
import { autolink, escapeMarkdown, markdownBlocks } from "../../../src/use/export/markdown/text.ts";
import { catchline } from "../../helpers/command.js";
import { datasetOf } from "../../helpers/sample-dataset.js";
import { contentsOf, scratch } from "../../helpers/scratch.js";
import { chapterPage } from "../../helpers/word-page.js";

const exported = async (directory, ...flags) =>
  (await catchline(["export", directory, "--format", ...flags])).stdout;

it("writes JSON Lines with the public.law fields, of current sections unless asked", async () => {
  const directory = await datasetOf();
  const read = async (...flags) =>
    (await exported(directory, "jsonl", ...flags))
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line));
  const records = await read();
  expect(records.slice(0, 4)).toMatchObject([
    { kind: "volume", name: "Invented", number: "30", chapter_range: ["901", "905"] },
    { kind: "title", name: "Invented", number: "90", chapter_range: ["901", "905"], volume_number: "30" },
    {
      kind: "chapter",
      name: "Ferry Districts",
      number: "901",
      title_number: "90",
      url: expect.stringContaining("ors901"),
      anno_url: expect.stringContaining("ano901"),
    },
    {
      kind: "section",
      name: "Definitions",
      number: "901.010",
      text: expect.stringMatching(/^<p>As used/),
      chapter_number: "901",
      edition: 2021,
    },
  ]);
  expect(records.at(-1)).toMatchObject({ kind: "section annotation", section_number: "901.040" });
  expect(records.at(-1).text_blocks.slice(0, 3)).toEqual([
    "<h2>NOTES OF DECISIONS</h2>",
    "<h3>In general</h3>",
    expect.stringMatching(/^<p>A fare/),
  ]);
  expect(
    [records, await read("--all")].map((all) => all.filter(({ kind }) => kind === "section").length),
  ).toEqual([9, 14]);
});

it("writes CSV that a spreadsheet neither runs, rounds nor cuts off", async () => {
  const long = "Row on. ".repeat(5000).trim();
  const directory = await datasetOf([
    chapterPage(901, [
      ["040", "=1+1", '@SUM(1), "so"</p><p>Next.'],
      ["050", "Long", long],
    ]),
  ]);
  const csv = await exported(directory, "csv");
  const [first, ...parts] = parseCsv(csv, { bom: true, columns: true });
  expect(csv).toMatch(/^\ufeffcitation,.*\r\n/);
  expect(first).toMatchObject({
    citation: "ORS 901.040",
    number: "901.040",
    name: "'=1+1",
    text: `'@SUM(1), "so"\nNext.`,
  });
  expect([parts.map(({ part }) => part), parts.map(({ text }) => text).join("")]).toEqual([["1", "2"], long]);
  expect(await exported(directory, "csv", "--text-numbers")).toContain(`"'901.040"`);
});

it("writes Markdown, a file a chapter, whose every link has its anchor", async () => {
  const cwd = scratch();
  await catchline(["export", await datasetOf(), "--format", "markdown"], { cwd });
  const files = contentsOf(join(cwd, "markdown/ors"));
  expect(Object.keys(files)).toEqual(["901.md", "901A.md", "902.md"]);
  expect(files["901.md"]).toContain(
    "under [ORS 901.010 (2)](901.md#901.010) and [901.045](901.md#901.045) for:",
  );
  expect(files["901.md"]).toContain("under ORS chapter 903 by");
  expect(files["901.md"]).toContain("> **Another text, operative from 2026-01-02**");
  const links = [
    ...Object.values(files)
      .join()
      .matchAll(/\]\((\w+\.md)#(.*?)\)/g),
  ];
  expect(links.filter(([, file, id]) => !files[file].includes(`<a id="${id}">`))).toEqual([]);
});

it("keeps a page's characters from becoming Markdown", () => {
  expect(markdownBlocks("<p>3. A *b* [c](d) &lt;i&gt; <i>e</i></p><p>___</p><ul><li>f</li></ul>")).toEqual([
    String.raw`3\. A \*b\* \[c\](d) \<i\> <i>e</i>`,
    String.raw`\_\_\_`,
    "<ul><li>f</li></ul>",
  ]);
});

it("keeps control characters out of exports", () => {
  expect(withoutControls("a\x1b\x9b\r\nb")).toBe("a\ufffd\ufffd \nb");
  expect(escapeControls(JSON.stringify("\x9b\u202e"))).toBe('"\\u009b\\u202e"');
});

it("leaves addresses in Markdown unescaped", () => {
  expect(autolink("https://example.test/a_b c")).toBe("<https://example.test/a_b%20c>");
  expect(escapeMarkdown("a_b https://example.test/a_b.")).toBe("a\\_b <https://example.test/a_b>.");
});

it("says when a flag does nothing with the format", async () => {
  const directory = await datasetOf();
  const run = (format) => catchline(["export", directory, "--format", format, "--all", "--text-numbers"]);
  const { status, stderr } = await run("chunks");
  expect(status).toBe(0);
  expect(stderr).toMatch(/--all does nothing.*--text-numbers does nothing/s);
  expect((await run("csv")).stderr).toBe("");
});
