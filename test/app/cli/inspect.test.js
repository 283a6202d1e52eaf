import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, it } from "vitest";
import { catchline } from "../../helpers/command.js";
import { mhtml } from "../../helpers/saved-forms.js";
import { scratch } from "../../helpers/scratch.js";
import { weighingScraper } from "../../helpers/weighing-scraper.js";

const RULES = "<p>Rule 1.</p><p>Geese may graze.</p>";
const inspect = (input, ...flags) =>
  catchline(["inspect", "-", "--scraper", weighingScraper(), ...flags], { input });

it("shows why the reading won, and the three that came next", async () => {
  const { status, stdout } = await inspect(RULES);
  expect(status).toBe(0);
  expect(stdout).toContain(`Readings weighed (the best 4 of 5):
  1. the rules (chosen; score 9.1)
       +10.1  numbers ascend
          -1  no contents list
  2. the list items (score 7.1, 2 behind)`);
  expect(stdout).not.toContain("the page numbers");
});

it("shows the readings of a page that is refused, in both reports", async () => {
  const { status, stdout } = await inspect("<p>Home</p>");
  expect(status).toBe(1);
  expect(stdout).toMatch(/it seems to be a menu.*1\. the rules \(best, and the page is refused/s);
  const file = join(scratch(), "report.html");
  await inspect("<p>Home</p>", "--html", file);
  expect(readFileSync(file, "utf8")).toMatch(/the page is refused.*3\. the &lt;headings&gt;/s);
});

it("shows how the file was unwrapped", async () => {
  const { stdout } = await inspect(gzipSync(mhtml({ body: RULES, location: "https://law.example/1" })));
  expect(stdout).toContain("Saved as: gzip, holding MHTML\nAddress:  https://law.example/1\n");
});

it("opens with the paragraph where a lost section starts, and the remedy", async () => {
  const section = (n) => `<p><b>Section ${n}.</b></p><p>Geese may graze on the common until dusk.</p>`;
  const lost = "<p>Section 3. Ducks may swim on the pond until dusk.</p>";
  const cwd = scratch({
    "town.json": { name: "town", rules: [{ is: "leader", label: "Section", look: ["bold"] }, { is: "law" }] },
  });
  const input = section(1) + section(2) + lost + [4, 5, 6].map(section).join("");
  const { stdout } = await catchline(["inspect", "-", "--scraper", "town.json"], { cwd, input });
  expect(stdout).toMatch(
    /^Warning: doubtful-leader\n {2}paragraph 5: .*\n {4}> Section 3\. Ducks.*\n {2}If a section/,
  );
});
