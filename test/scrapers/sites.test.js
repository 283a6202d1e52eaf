import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { parse } from "../../src/index.ts";
import { scraperConfigSchema } from "../../src/read/config/scraper.ts";
import { fixture, fixturePath, ROOT } from "../helpers/scratch.js";

const NAMES = readdirSync(join(ROOT, "scrapers/sites")).map((file) => file.replace(".json", ""));
const asFile = (value) => `${JSON.stringify(value, null, 2)}\n`;

describe.each(NAMES)("the built-in config %s", (name) => {
  const bytes = fixture(`sites/${name}.html`);

  it("gives its golden file", async () => {
    const document = parse(bytes, { scraper: name });
    expect(bytes.includes("Invented law")).toBe(true);
    expect([document.source, document.warnings]).toEqual([name, []]);
    await expect(asFile(document)).toMatchFileSnapshot(fixturePath(`sites/${name}.golden.json`));
  });

  it("is used only when named", () => expect(parse(bytes).source).toBe("auto"));
});

it("has a current JSON Schema for configs (npm run goldens writes it)", async () => {
  const schema = z.toJSONSchema(scraperConfigSchema, { io: "input", target: "draft-7" });
  await expect(asFile(schema)).toMatchFileSnapshot(join(ROOT, "docs/config.schema.json"));
});

it("oar finds the court rules that it cites", () => {
  const page = String(fixture("sites/oar.html")).replace(/(<p>\(1\))/, "$1 See ORCP 90 D.");
  expect(
    JSON.stringify(parse(page, { scraper: "oar" }).sections.map(({ references }) => references)),
  ).toContain("ORCP 90 D");
});
