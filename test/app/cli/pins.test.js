import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { catchline } from "../../helpers/command.js";
import { readJson, scratch, writeFiles } from "../../helpers/scratch.js";

const page = (thing = "bell") => `<html><link rel="stylesheet" href="law.css"><h1>Chapter 1. Noise</h1>
<p><b>Section 1-1. Hours.</b> A ${thing} may be rung <span class="old">never</span> by day.</p>
<p><b>Section 1-2. Fines.</b> The fine is five dollars.</p>
<p>The fine is doubled at night.</p>
<p><b>Section 1-3. Appeals.</b> The clerk shall hear appeals.</p></html>`;
const SHEET = ".old { display: none }";

async function pinned(recipe = {}) {
  const cwd = scratch({
    "a/1.html": page(),
    "a/law.css": SHEET,
    "b/1.html": page("gong"),
    "town.json": { name: "town", ...recipe },
  });
  const run = (...args) => catchline([...args, "--scraper", "town.json"], { cwd });
  expect((await run("pin", "a/1.html", "b/1.html")).status).toBe(0);
  const folder = join(cwd, "fixtures/town");
  const files = (ending) =>
    readdirSync(folder)
      .filter((file) => file.endsWith(ending))
      .map((file) => join(folder, file));
  return { cwd, run, files };
}

it("shows what an edit changes, until it is approved", async () => {
  const { cwd, run, files } = await pinned();
  await run("pin", "./a/1.html");
  expect(files(".html")).toHaveLength(2);
  rmSync(join(cwd, "a"), { recursive: true });
  for (const file of [...files(".html"), ...files(".json")])
    writeFileSync(file, readFileSync(file, "utf8").replaceAll("\n", "\r\n"));
  expect(await run("check")).toMatchObject({
    status: 0,
    stdout: "2 pinned pages: 2 the same, 0 different.\n",
  });
  writeFiles(cwd, { "town.json": { name: "town", note: "^The fine is doubled" } });
  expect(await run("check")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/1-2 Fines.*\[-.*doubled at night/s),
  });
  expect((await run("check", "--approve")).status).toBe(0);
  expect((await run("check")).status).toBe(0);
});

it("sees a change outside the wording, but not a field that is new", async () => {
  const { run, files } = await pinned();
  const [file] = files(".json");
  const pin = readJson(file);
  pin.records.format_version = 1;
  delete pin.records.sections[0].references;
  writeFileSync(file, JSON.stringify(pin));
  expect((await run("check")).status).toBe(0);
  pin.records.sections[0].former_numbers = ["9-9"];
  writeFileSync(file, JSON.stringify(pin));
  expect(await run("check")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/former_numbers.*9-9/),
  });
});

it("names each damaged pin, and approves none", async () => {
  const { run, files } = await pinned();
  const [[first], [, second]] = [files(".html"), files(".json")];
  writeFileSync(first, page("drum"));
  rmSync(second);
  const { status, stderr } = await run("check", "--approve");
  expect(status).toBe(1);
  expect(stderr).toMatch(/\.html: it is not the page that was pinned\. Restore.*\.json: no such file/s);
});

it("checks an example whose page is only a pin", async () => {
  const rules = [
    { is: "leader", boldLead: "^Section (?<number>\\d+-\\d+)\\. (?<name>.+)\\.$" },
    { is: "heading", in: "h1" },
    { is: "law", in: "p" },
  ];
  const example = { page: "a/1.html", number: "1-1", name: "Hours", law: "A bell may be rung by day." };
  const { cwd, run } = await pinned({ rules, examples: [example] });
  rmSync(join(cwd, "a"), { recursive: true });
  expect(await run("check")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("1 example: 1 met"),
  });
  writeFiles(cwd, { "town.json": { name: "town", rules, examples: [{ ...example, name: "Days" }] } });
  expect(await run("check", "--approve")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("is not met"),
  });
});

it("pins an address with its sheet, and checks it with no requests", async () => {
  let requests = 0;
  const server = createServer(({ url }, response) => {
    requests++;
    const [type, body] = { "/1": ["text/html", page()], "/law.css": ["text/css", SHEET] }[url] ?? [];
    response.writeHead(body ? 200 : 404, { "content-type": type ?? "text/plain" }).end(body);
  });
  await new Promise((done) => server.listen(0, "127.0.0.1", done));
  onTestFinished(() => server.close());
  const [cwd, url] = [scratch(), `http://127.0.0.1:${server.address().port}/1`];
  const { stdout } = await catchline(["pin", url, "--scraper", "auto", "--delay", "0"], { cwd });
  expect(readJson(cwd, /\S+\.json/.exec(stdout)[0])).toMatchObject({
    url,
    content_type: "text/html",
    style_sheets: { "law.css": SHEET },
  });
  const before = requests;
  expect((await catchline(["check", "--scraper", "auto"], { cwd })).status).toBe(0);
  expect(requests).toBe(before);
});

it("passes with no pins, even for a site that is not yet learned", async () => {
  expect(await catchline(["check", "--scraper", "http://127.0.0.1:9/code", "--name", "elm"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^No pages are pinned in fixtures.elm/),
  });
});

it.each(["parse", "pin"])("%s names a next step for a page that it refuses", async (command) => {
  const cwd = scratch({ "1.html": "<html><p>Welcome.</p></html>" });
  expect(await catchline([command, "1.html", "--scraper", "auto"], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/1\.html: .*catchline review/),
  });
});
