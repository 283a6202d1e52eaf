import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { crawl, learn } from "../../../src/index.ts";
import { catchline } from "../../helpers/command.js";
import { readJson, scratch } from "../../helpers/scratch.js";
import { chapter, chapters, sectionPages, town } from "../../helpers/town-site.js";

describe("the learned config", () => {
  it("is saved with the dataset, and a correction of it is used and kept", async () => {
    const { crawl, out, url, read } = await town({
      "": chapters(1, 2),
      "ch1.html": chapter(1),
      "ch2.html": chapter(2, [1, 2], "<p>It may be oiled.</p>"),
    });
    await crawl();
    const config = readJson(out, "town/config.json");
    expect(config).toEqual({
      passes: expect.any(Array),
      rules: expect.any(Array),
      learned: expect.any(String),
      name: "town",
      startUrl: url,
      inferLinks: true,
      levels: [{ kind: "chapter", label: "Chapter" }],
    });
    writeFileSync(join(out, "town/config.json"), JSON.stringify({ ...config, skip: ["oiled"] }));
    await crawl();
    expect(read(2).warnings.map(({ code }) => code)).toEqual(["lost-wording"]);
    expect([
      JSON.stringify(read(2).sections).includes("oiled"),
      readJson(out, "town/config.json").skip,
    ]).toEqual([false, ["oiled"]]);
  });

  it("keeps another address from taking the dataset's name", async () => {
    const first = await town({ "": chapters(1), "ch1.html": chapter(1) });
    await first.crawl();
    await expect(crawl(`${first.url}other/`, { name: "town", out: first.out })).rejects.toThrow(
      "choose another --name",
    );
  });

  it("is written by learn, which tells what a crawl will take", async () => {
    const { url, out, files } = await town(sectionPages());
    expect(await learn(url, { delay: 0 })).toMatchObject({
      chapters: 2,
      requests: 10,
      section: { number: "1-1" },
    });
    const file = join(scratch(), "town.json");
    const { stdout } = await catchline(["learn", url, "--delay", "0", "--name", "town", "--out", file]);
    expect(stdout).toMatch(
      /chapter +such as "Chapter 1\. Bells"\n +section[\s\S]*1-1 Bell A[\s\S]*2 chapters and 10 requests/,
    );
    await crawl(file, { out, delay: 0 });
    expect(files()).toEqual(["1.json", "2.json"]);
  });
});
