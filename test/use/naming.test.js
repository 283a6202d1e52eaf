import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { diffChapters, parse, readDataset, validateDataset } from "../../src/index.ts";
import { sectionLog } from "../../src/use/history/index.ts";
import { catchline } from "../helpers/command.js";
import { git } from "../helpers/git.js";
import { chapters, list, page, section, sectionPages, town } from "../helpers/town-site.js";

const LAW = {
  Hours: "A bell may be rung between dawn and dusk.",
  Ropes: "A rope shall be of hemp and be checked each spring.",
  Fees: "The clerk collects two coins for each tower.",
  Appeals: "A ringer may appeal to the council within ten days.",
  Muffling: "A clapper shall be wrapped on days of mourning.",
  Kites: "No kite may be flown from a belfry.",
  Wells: "A well shall be covered at night.",
  Gates: "The gates close at the last bell.",
};

/** `names` has a name for each section, with its number after it where that is not its place. */
function bells(names, law = {}, c = 1) {
  const sections = names.split(" ").map((each, i) => {
    const [name, number = i + 1] = each.split(":");
    return `<p><b>Section ${c}-${number}. ${name}.</b> ${law[name] ?? LAW[name]}</p>`;
  });
  return page(`<h1>Chapter ${c}. Bells</h1>${sections.join("")}`, "<meta charset=utf-8>");
}
const said = (sections) =>
  sections.map(({ id, change, renumbered_to }) => [id, change, ...renumbered_to].join(" "));
const between = (...pages) => said(diffChapters(...pages.map((each) => parse(each))).sections);
const FOUR = "Hours Ropes Fees Appeals";

describe("the name of a change", () => {
  it.each([
    [`A ringer's "bell" - first.`, "A ringer’s “bell”—ﬁrst.", "other"],
    ["A clapper is wrapped.", "A clap&shy;per is wrapped.", undefined],
    ["A rope is 6' long.", 'A rope is 6" long.', "amended"],
    ["Pay <math><mn>2</mn></math> coins.", "Pay <math><mn>3</mn></math> coins.", "amended"],
    [
      "Pay <math><msup><mn>2</mn><mn>3</mn></msup></math>.",
      "Pay <math><mn>2</mn><mn>3</mn></math>.",
      "amended",
    ],
    ["See the map.<p><img src=a.gif>", "See the map.<p><img src=b.gif>", "amended"],
    ["See <img src=a.gif?v=1> here.", "See <img src=a.gif?v=2> here.", undefined],
  ])("from %s to %s is %s", (old, now, change) => {
    const pages = [old, now].map((Ropes) => bells(FOUR, { Ropes }));
    expect(between(...pages)).toEqual(change ? [`1-2 ${change}`] : []);
  });

  it("is both for a section that is pushed down and amended", () => {
    const after = bells("Hours Ropes Muffling Fees Appeals", { Fees: LAW.Fees.replace("two", "six") });
    expect(between(bells(FOUR), after)).toEqual([
      "1-3 added",
      "1-3 renumbered 1-4",
      "1-4 amended",
      "1-4 renumbered 1-5",
    ]);
  });

  it("is no move where two sections trade their wording", () => {
    const after = bells(FOUR, { Hours: LAW.Ropes, Ropes: LAW.Hours });
    expect(between(bells(FOUR), after)).toEqual(["1-1 amended", "1-2 amended"]);
  });
});

async function committedTown() {
  const code = await town({
    "": chapters(1, 2),
    "ch1.html": bells(FOUR),
    "ch2.html": bells("Kites Wells Gates", {}, 2),
  });
  git(code.out, "init", "--quiet");
  const dir = join(code.out, "town");
  const publish = async (...pages) => {
    for (const [i, each] of pages.entries()) code.serve(`ch${i + 1}.html`, each);
    const { changes } = await code.crawl({ commit: true });
    expect(validateDataset(dir).problems).toEqual([]);
    return said(changes.flatMap(({ sections }) => sections));
  };
  await publish();
  const log = async (id) => (await sectionLog(dir, id)).map((each) => `${each.section} ${each.change}`);
  return { dir, publish, log, redirects: () => readDataset(dir).redirects() };
}

it("keeps a redirect with its section until the number is used again", async () => {
  const { dir, publish, log, redirects } = await committedTown();
  await publish(bells("Hours Ropes Fees:7 Appeals:8"));
  expect(redirects()).toEqual({ "1-3": ["1-7"], "1-4": ["1-8"] });
  expect((await catchline(["show", "1-4", "--dataset", dir])).stdout).toContain("within ten days");
  await publish(bells("Hours Ropes Muffling Fees:8 Appeals:9"));
  expect(redirects()).toEqual({ "1-4": ["1-9"], "1-7": ["1-8"] });
  expect(await log("1-4")).toEqual(["1-9 renumbered", "1-8 renumbered", "1-4 added"]);
  expect(await log("1-8")).toEqual(["1-8 renumbered", "1-7 renumbered", "1-3 added"]);
  expect(await log("1-3")).toEqual(["1-3 added"]);
});

it("follows a section to another chapter", async () => {
  const { dir, publish, log, redirects } = await committedTown();
  const changes = await publish(bells("Hours Ropes Fees"), bells("Kites Wells Gates Appeals", {}, 2));
  expect(changes).toEqual(["1-4 renumbered 2-4"]);
  expect(git(dir, "log", "-1", "--format=%s")).toContain("(1 renumbered)");
  expect(redirects()).toEqual({ "1-4": ["2-4"] });
  for (const id of ["1-4", "2-4"]) expect(await log(id)).toEqual(["2-4 renumbered", "1-4 added"]);
});

it("names a section by its article where numbers restart from page to page", async () => {
  const pages = { "": chapters(1, 2) };
  for (const c of [1, 2]) {
    const articles = ["I", "II"].map((part) => {
      const links = [1, 2, 3].map((s) => [`s${c}-${part}-${s}.html`, `Section ${s}. Bells`]);
      for (const [file, name] of links)
        pages[file] = page(`<h1>${name}.</h1><p>The keeper shall ring the bell of ${file} at noon.</p>`);
      return `<h2>Article ${part} Towers</h2>${list(...links)}`;
    });
    pages[`ch${c}.html`] = page(`<h1>Chapter ${c}. Bells</h1>${articles.join("")}`);
  }
  const code = await town(pages);
  await code.crawl();
  expect(code.read(1).sections.map(({ id }) => id)).toEqual(["I-1", "I-2", "I-3", "II-1", "II-2", "II-3"]);
});

it("keeps a session that begins below the start page out of addresses and wording", async () => {
  const code = await town(sectionPages());
  let visits = 0;
  const stamped = (html) => (response) =>
    response
      .writeHead(200, { "content-type": "text/html" })
      .end(html.replaceAll(/href="s[^"]+/g, `$&?visit=0123456789abcdef${visits++}`));
  const pages = {
    ...sectionPages(),
    "s1-1.html": page(section(1, 1).replace("noon", '<a href="s1-2.html">noon</a>')),
  };
  for (const [path, html] of Object.entries(pages))
    for (const query of ["", ...Array.from({ length: 60 }, (_, n) => `?visit=0123456789abcdef${n}`)])
      code.serve(path + query, stamped(html));
  await code.crawl();
  expect(code.read(1).sections[0].text).toContain("s1-2.html");
  expect(JSON.stringify(code.read(1))).not.toContain("visit");
});
