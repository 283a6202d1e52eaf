import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, it } from "vitest";
import { sheetsBeside } from "../../../src/gather/batch/style-sheets.ts";
import { catchline } from "../../helpers/command.js";
import { mhtml } from "../../helpers/saved-forms.js";
import { contentsOf, scratch } from "../../helpers/scratch.js";

const law = (href = "none.css") => `<html><head><link rel="stylesheet" href="${href}"></head><body>
<p><b>Sec. 1. Geese.</b> Geese may <span class="old">not </span>graze.</p>
<p><b>Sec. 2. Ducks.</b> Ducks may swim.</p><p><b>Sec. 3. Swans.</b> Swans may nest.</p></body></html>`;
const STRIKES = ".old { text-decoration: line-through }";

it("finds saved forms in a folder, and files each under its name", async () => {
  const cwd = scratch({
    "in/a.html.gz": gzipSync(law()),
    "in/b.mhtml": mhtml({ body: law() }),
    "in/c.1.MHT": mhtml({ body: law() }),
    "in/d.htm": law(),
    "in/d-Dateien/frame.html": "<p>Menu</p>",
    "in/case_file/e.html": law(),
    "in/f.tar.gz": gzipSync("other"),
  });
  const { status } = await catchline(["parse", "in", "--out", "out"], { cwd });
  const numbers = Object.values(contentsOf(join(cwd, "out/auto")))
    .filter((text) => text.includes('"kind": "chapter"') && text.includes("Geese may"))
    .map((text) => JSON.parse(text).number);
  expect([status, numbers]).toEqual([0, ["a", "b", "c.1", "d", "e"]]);
});

it("unwraps standard input, and names the file that is cut off", async () => {
  const archive = gzipSync(mhtml({ body: law() }));
  const piped = await catchline(["parse", "-"], { input: archive });
  expect(JSON.parse(piped.stdout).sections).toHaveLength(3);
  const cut = await catchline(["parse", "a.mht.gz"], {
    cwd: scratch({ "a.mht.gz": archive.subarray(0, 99) }),
  });
  expect([cut.status, JSON.parse(cut.stderr).msg]).toEqual([
    1,
    "a.mht.gz: the gzip archive is cut off. Fetch or save the whole page again.",
  ]);
});

it("applies the sheet beside a page, on every thread and in inspect", async () => {
  const cwd = scratch({
    "site/law/1.html": law("../css/law.css"),
    "site/law/2.html": law("./2_files/law.css"),
    "site/law/2_files/law.css": STRIKES,
    "site/css/law.css": STRIKES,
  });
  const { stdout } = await catchline(["parse", "site", "--workers", "2"], { cwd });
  expect(
    stdout
      .trim()
      .split("\n")
      .map((line) => line.includes("<s>not</s>")),
  ).toEqual([true, true]);
  expect((await catchline(["inspect", "site/law/2.html"], { cwd })).stdout).toContain(
    "read: ./2_files/law.css",
  );
  expect((await catchline(["inspect", "site/law/1.html"], { cwd })).stdout).toContain(
    "not found: ../css/law.css",
  );
});

it("follows an import from the sheet's own folder", async () => {
  const cwd = scratch({
    "1.html": law("1_files/main.css"),
    "1_files/main.css": '@import "parts/old.css";',
    "1_files/parts/old.css": STRIKES,
  });
  expect((await catchline(["parse", "1.html"], { cwd })).stdout).toContain("<s>not</s>");
});

const sheetAt = (folder, href) =>
  sheetsBeside({ path: join(folder, "law/1.html"), folder })(href)?.toString();

it.each([
  ["Loi%20n%C2%B0%201_fichiers/a.css", "law/Loi n° 1_fichiers/a.css"],
  ["d%C3%A9cret_files/a.css", "law/de\u0301cret_files/a.css"],
  ["100%_files/a.css", "law/100%_files/a.css"],
  ["1-Dateien\\a.css", "law/1-Dateien/a.css"],
  ["a.css?v=2#x", "law/a.css"],
  ["a.css?v=2", "law/a.css@v=2"],
  ["a.css%3Fv=2.css", "law/a.css?v=2.css"],
  ["/css/a.css", "css/a.css"],
  ["https://cdn.example/a.css", "cdn.example/a.css"],
])("finds the sheet %s at %s", (href, file) => {
  expect(sheetAt(scratch({ [file]: STRIKES }), href)).toBe(STRIKES);
});

it("reads only small regular files within the folder that was given", () => {
  const top = scratch({
    "outside.css": STRIKES,
    "site/law/big.css": " ".repeat(5 * 2 ** 20),
    "site/law/dir.css/a": "",
  });
  symlinkSync(join(top, "outside.css"), join(top, "site/law/link.css"));
  const outside = join(top, "outside.css");
  const hrefs = [
    "../../outside.css",
    "%2e%2e/%2e%2e/outside.css",
    outside,
    `file://${outside}`,
    "link.css",
    "big.css",
    "dir.css",
    "a%00.css",
    "",
  ];
  expect(hrefs.filter((href) => sheetAt(join(top, "site"), href) !== undefined)).toEqual([]);
});
