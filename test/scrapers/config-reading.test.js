import { describe, expect, it } from "vitest";
import { scraperConfigSchema, scraperFromConfig } from "../../src/read/config/scraper.ts";
import { extract } from "../../src/read/extract/extract.ts";
import { readPage } from "../../src/read/page/page.ts";
import { withoutSession } from "../../src/read/page/session-ids.ts";

// Invented law.
const LAW = "<p>A kite shall have a string, and its owner shall hold it.</p>";
function read(body, { listed, title = "Code", ...config } = {}) {
  const page = readPage(`<html><title>${title}</title><body>${body}</body></html>`);
  const scraper = scraperFromConfig(scraperConfigSchema.parse({ name: "town", ...config }));
  return extract({ ...page, listed }, scraper).document;
}
const heads = ({ sections }) => sections.map(({ number, name }) => `${number} ${name}`);

describe("a section's own page", () => {
  const listed = [{ number: "5-3", name: "Kites" }];
  const KITES = `<h2>Sec. 5-3. Kites.</h2>${LAW}`;

  it("keeps a quoted compact's articles and passes over a breadcrumb", () => {
    const articles = [1, 2, 3, 4].map((n) => `<p><b>Article ${n}. Terms.</b></p>${LAW}`).join("");
    const document = read(`<p><a href="x">Sec. 5-3</a></p>${KITES}${articles}`, { listed });
    expect([heads(document), document.warnings]).toEqual([["5-3 Kites"], []]);
    expect(document.sections[0].text).toContain("Article 4");
  });

  it("takes a shorter form, versions and further sections", () => {
    expect(heads(read(`<h2>Section 3. Kites.</h2>${LAW}`, { listed }))).toEqual(["3 Kites"]);
    const document = read(`${KITES}${KITES}<h2>Sec. 5-4. Tails.</h2>${LAW}`, { listed });
    expect([heads(document), document.sections[0].versions.length]).toEqual([["5-3 Kites", "5-4 Tails"], 1]);
  });

  it("takes the number from the title, but never for another section's wording", () => {
    const document = read(LAW, { listed, title: "Section 5-3" });
    expect([heads(document), document.sections[0].text, document.warnings]).toEqual([["5-3 Kites"], LAW, []]);
    expect(heads(read(`<h2>Sec. 4-3. Tops.</h2>${LAW}`, { listed, title: "5-3" }))).toEqual(["4-3 Tops"]);
  });

  it("gives a record for a repealed section with no wording", () => {
    const { sections } = read("<h1>Town Code</h1>", { listed: [{ number: "5-3", name: "[Repealed.]" }] });
    expect(sections).toMatchObject([{ number: "5-3", status: "repealed" }]);
  });
});

describe("what is left out", () => {
  const FEES = `<h2>Sec. 1.</h2><h3>Fees</h3>${LAW}<h2>Sec. 2.</h2><h3>Tails</h3>${LAW}`;

  it("is short furniture only at the edges", () => {
    expect(read(`<p>Fees</p>${FEES}<p>Fees</p>`, { furniture: ["^Fees$"] })).toEqual(read(FEES));
  });

  it.each([
    "Page generated 2026-03-02 10:15:07",
    "Printed on March 3, 2026",
    "3/2/2026 10:15 AM",
    "Visitors: 1,204",
  ])("is the stamp %s", (stamp) => expect(read(`<p>${stamp}</p>${FEES}<p>${stamp}</p>`)).toEqual(read(FEES)));

  it("is not law that names a time", () => {
    const law = "<p>This section expires on March 3, 2026 at 10:15 a.m.</p>";
    expect(read(FEES + law).sections[1].text).toContain(law);
  });

  it("is all outside content", () => {
    const page = `<p>Hello.</p><div id="law">${FEES}</div>${LAW}`;
    expect(read(page, { content: "p + #law" })).toEqual(read(FEES));
    expect(read(FEES, { content: "body" })).toEqual(read(FEES));
    expect(() => read(page, { content: "#none" })).toThrow(/content, #none/);
  });

  it.each([
    ["/a;JSESSIONID_X=1!2?b=3", "/a?b=3"],
    ["/a?CFID=1&session=2025&CFTOKEN=2#c", "/a?session=2025#c"],
    ["/(S(abc1))/a.aspx?PHPSESSID=1", "/a.aspx"],
    ["/cdn-cgi/l/email-protection#1f", "/cdn-cgi/l/email-protection"],
  ])("is the session in %s", (url, bare) => expect(withoutSession(url)).toBe(bare));
});

it("finds credits and notes by their patterns", () => {
  const page = `<h2>Sec. 1. Kites.</h2><p>Kites may fly. Passed 1990 / 1995</p><p>Clerk says see the map.</p>`;
  const [section] = read(page, {
    credit: "Passed \\d",
    creditSeparator: " (/) ",
    note: "^Clerk says",
  }).sections;
  expect(section.history.map(({ year }) => year)).toEqual([1990, 1995]);
  expect(section.notes).toMatchObject([{ text: "<p>Clerk says see the map.</p>" }]);
});

it.each([
  [{ content: "div[" }, "content"],
  [{ credit: "(" }, "credit"],
  [{ citations: [{ kind: "range", pattern: "(\\d)" }] }, "citations.0.pattern"],
])("names the key of %j", (config, key) => {
  expect(scraperConfigSchema.safeParse({ name: "town", ...config }).error.issues[0].path.join(".")).toBe(key);
});
