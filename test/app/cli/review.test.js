import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { request } from "undici";
import { expect, it } from "vitest";
import { catchline } from "../../helpers/command.js";
import { startReview } from "../../helpers/review.js";
import { readJson, scratch, writeFiles } from "../../helpers/scratch.js";
import { notesOf } from "../../helpers/unknown-page.js";

const BIRDS = ["Geese", "Ducks", "Swans", "Hens", "Doves"];
const law = (bird) =>
  `${bird} may graze on the common from dawn until dusk, if their keeper stays near them.`;
const plain = (bird, i) => `<p><b>Section ${i + 1}. ${bird}.</b></p><p>${law(bird)}</p>`;

async function review(body) {
  const cwd = scratch({ "1.html": `<html><body>${body}</body></html>` });
  const url = await startReview(["1.html", "--scraper", "town.json"], cwd);
  const send = async (path, fields, headers = { origin: url.slice(0, -1) }) => {
    const step = /name="step" value="(\d+)"/.exec(await (await fetch(url)).text())[1];
    const body = String(new URLSearchParams({ step, ...fields }));
    const response = await request(url + path, { method: "POST", body, headers });
    return { status: response.statusCode, text: await response.body.text() };
  };
  const say = async (at, is, words) => {
    const { status, text } = await send("say", {
      page: 0,
      at,
      is,
      ...(words && { from: words[0], to: words[1] }),
    });
    expect(status, /role="alert">([^<]*)/.exec(text)?.[1]).toBe(303);
  };
  const read = async () => {
    await send("save");
    return JSON.parse((await catchline(["parse", "1.html", "--scraper", "town.json"], { cwd })).stdout);
  };
  return { cwd, url, send, say, read };
}

const wording = ({ provisions }) => provisions.map(({ text }) => text).join(" ");

it("learns a name and a note, whichever is said first", async () => {
  const { say, read } = await review(
    BIRDS.map(
      (bird, i) =>
        `<p><b>Section ${i + 1}.</b></p><p class="a">The town keeps ${bird} as follows.</p><p>${law(bird)}</p><p class="b">The clerk knows more about ${bird}.</p>`,
    ).join(""),
  );
  await say(3, "note");
  await say(5, "name");
  const { sections } = await read();
  expect(sections.map((each) => [each.name, wording(each), notesOf(each)])).toEqual(
    BIRDS.map((bird) => [
      expect.stringContaining(`The town keeps ${bird} as follows`),
      law(bird),
      [`The clerk knows more about ${bird}.`],
    ]),
  );
});

it("learns a lost section, and where the law ends", async () => {
  const { say, read } = await review(
    `${BIRDS.map(plain).join("")}<p class="late">Item 9 Owls</p><p>${law("Owls")}</p><p class="by">This draft was read aloud to the council by its clerk.</p>`,
  );
  await say(10, "leader", [0, 1]);
  await say(12, "outside");
  const { sections } = await read();
  expect(sections.slice(-2).map((each) => [each.number, each.name, wording(each)])).toEqual([
    ["5", "Doves", law("Doves")],
    ["9", "Owls", law("Owls")],
  ]);
});

it("takes a false section back into the law, and names the chapter", async () => {
  const quoted = `<p class="q"><b>Section 6. Signs.</b></p><p>${law("Signs")}</p>`;
  const { say, read } = await review(`<h2 class="top">Of birds</h2>${BIRDS.map(plain).join("")}${quoted}`);
  await say(11, "law");
  await say(0, "chapter");
  const { name, sections } = await read();
  expect([name, sections.length, wording(sections[4])]).toEqual([
    "Of birds",
    5,
    expect.stringContaining("Section 6. Signs."),
  ]);
});

it("refuses other origins and host names, and a form that is sent twice", async () => {
  const { cwd, url, send, say } = await review(BIRDS.map(plain).join(""));
  const refused = [
    await send("save", {}, { origin: "http://law.example" }),
    await send("save", {}, {}),
    await send("save", {}, { host: "law.example", origin: "http://law.example" }),
    { status: (await request(url, { headers: { host: `law.example:${new URL(url).port}` } })).statusCode },
  ];
  expect([refused.map(({ status }) => status), existsSync(join(cwd, "town.json"))]).toEqual([
    [403, 403, 403, 403],
    false,
  ]);
  await say(1, "law");
  expect((await send("undo", { step: 1 })).status).toBe(409);
});

it("pins the examples' pages, and leaves a recipe that was edited meanwhile", async () => {
  const { cwd, send, say, read } = await review(BIRDS.map(plain).join(""));
  await say(1, "law");
  await read();
  expect([readJson(cwd, "town.json").examples.length, existsSync(join(cwd, "fixtures/town"))]).toEqual([
    1,
    true,
  ]);
  writeFiles(cwd, { "town.json": '{"name":"mine"}' });
  expect((await send("save")).text).toContain("town.json was changed on disk");
  expect(readFileSync(join(cwd, "town.json"), "utf8")).toBe('{"name":"mine"}');
});

it("says what it was given that it cannot review", async () => {
  expect(await catchline(["review", "nowhere"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("nowhere is no address"),
  });
});
