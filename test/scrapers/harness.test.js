import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { parse } from "../../src/index.ts";
import { BUILT_IN } from "../../src/read/built-in.ts";
import { fixture, fixturePath, ROOT } from "../helpers/scratch.js";

// The JSON configs in scrapers/sites have their own harness, sites.test.js.
const MODULES = readdirSync(join(ROOT, "scrapers")).filter((name) => name !== "sites");

describe.each(MODULES)("the %s scraper", (name) => {
  const pages = existsSync(fixturePath(name))
    ? readdirSync(fixturePath(name)).filter((file) => file.endsWith(".html"))
    : [];

  it("is registered and has a fixture", () => {
    expect(BUILT_IN.map((scraper) => scraper.name)).toContain(name);
    expect(pages, `fixtures/${name} needs a page`).not.toEqual([]);
  });

  it("uses only what the package exports to anyone", () => {
    const folder = join(ROOT, "scrapers", name);
    const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".ts"));
    const imports = files.flatMap((file) =>
      (readFileSync(join(folder, file), "utf8").match(/(?<= from ")[^"]+(?=";$)/gm) ?? [])
        .filter((specifier) => specifier !== "zod")
        .map((specifier) => join(folder, file, "..", specifier)),
    );
    const exported = ["src/toolkit.js", "src/sequence/index.js"].map((file) => join(ROOT, file));
    // `auto` also shares its vocabulary, its lines and its passes with recipes.
    const isShared = (file) =>
      name === "auto" &&
      ["language", "lines", "passes"].some((each) => file.startsWith(join(ROOT, "src/read", each)));
    expect(imports).toContain(exported[0]);
    expect(
      imports.filter((file) => !file.startsWith(folder) && !exported.includes(file) && !isShared(file)),
    ).toEqual([]);
  });

  it.each(pages)("is chosen for %s and gives its golden file", async (page) => {
    const bytes = fixture(`${name}/${page}`);
    const document = parse(bytes);
    expect(bytes.includes("Invented law")).toBe(true);
    expect([document.source, document.warnings]).toEqual([name, []]);
    const golden = fixturePath(`${name}/${page.replace(/html$/, "golden.json")}`);
    expect(existsSync(golden) || process.env.npm_lifecycle_event === "goldens", "run npm run goldens").toBe(
      true,
    );
    await expect(`${JSON.stringify(document, null, 2)}\n`).toMatchFileSnapshot(golden);
  });
});
