import { describe, expect, it } from "vitest";
import { LAW, LEADER, outline, readBy, sec } from "../../helpers/recipe.js";
import { notesOf } from "../../helpers/unknown-page.js";

describe("roles", () => {
  const ALL = [
    { is: "furniture", in: "button, .tool" },
    { is: "chapter", label: "Chapter", in: "h1" },
    { is: "heading", in: "h2" },
    { is: "contents", in: ".toc" },
    { is: "matter", in: ".preface" },
    { is: "end", text: "^Signed" },
    { is: "leader", label: "Sec." },
    { is: "name", in: "h4" },
    { is: "credit", in: ".source" },
    { is: "note", in: "aside" },
    LAW,
  ];
  const PAGE = `<h1>Chapter 7. Noise</h1> | <p class=preface>Printed by order.</p> | !<aside>Of all noise.</aside>
    | <p class=toc>Sec. 1. Hours</p> | <p class=toc>Sec. 2. Horns</p> | <h2>Part A. Bells</h2>
    | Sec. 1. | <h4>Hours</h4> | {1} | <p class=tool>Share</p> | {2} | <p class=source>(Ord. No. 41, 3-4-1999)</p>
    | !<aside>Ask the clerk.</aside> | <h2>Part B. Horns</h2> | !<aside>Of horns.</aside>
    | Sec. 2. | <h4>Horns</h4> | {3} | Signed, the mayor | Annex`;

  it("each puts its wording in its own field", () => {
    const document = readBy(ALL, PAGE);
    const [first] = document.sections;
    expect(outline(document)).toBe("1/Hours/{1} {2} C N | 2/Horns/{3}");
    expect([document.number, document.name, document.warnings]).toEqual(["7", "Noise", []]);
    expect([first.history[0].raw, notesOf(first)]).toEqual(["Ord. No. 41, 3-4-1999", ["Ask the clerk."]]);
    expect(document.sections.map(({ headings }) => headings)).toEqual([["Part A. Bells"], ["Part B. Horns"]]);
    expect(document.front_matter).toContain("Printed by order.");
    expect(document.back_matter).toMatch(/Signed, the mayor.*Annex/s);
    expect(JSON.stringify(document)).not.toContain("Share");
  });

  it("keeps a chapter's own notes under their headings", () => {
    const document = readBy(ALL, PAGE);
    expect(notesOf(document)).toEqual(["Of all noise.", "Of horns."]);
    expect(document.notes.map(({ headings }) => headings)).toEqual([[], ["Part B. Horns"]]);
  });

  it("goes by the first rule that fits", () => {
    const note = { is: "note", text: "^Ask" };
    const page = `${sec(1)} | Ask first.`;
    expect(outline(readBy([LEADER, note, LAW], page))).toBe("1/Bells/{1} N");
    expect(outline(readBy([LEADER, LAW, note], page))).toBe("1/Bells/{1} Ask first.");
  });

  it("takes a name from above its leader", () => {
    const rules = [{ is: "leader", label: "Sec." }, { is: "name", in: "h4", before: ["leader"] }, LAW];
    const page = "<h4>Hours</h4> | Sec. 1. {1} | <h4>Horns</h4> | Sec. 2. {2}";
    expect(outline(readBy(rules, page))).toBe("1/Hours/{1} | 2/Horns/{2}");
  });

  it.each([
    ["groups", { text: "^Book (?<number>\\d+): (?<name>.+)" }, "Book 7: Noise", ["7", "Noise"]],
    ["a selector", { in: "h1" }, "<h1>Noise</h1>", [null, "Noise"]],
    ["two lines", { in: "h1" }, "<h1>Chapter 7</h1> | <h1>Noise</h1>", ["7", "Noise"]],
    ["the title, if no rule fits", { in: "h1" }, "Noise", [null, "Code"]],
  ])("names the chapter by %s", (_, rule, head, expected) => {
    const { number, name } = readBy([{ is: "chapter", ...rule }, LEADER, LAW], `${head} | ${sec(1)}`);
    expect([number, name]).toEqual(expected);
  });
});

describe("conditions", () => {
  it.each([
    ["text", { text: "^Yes" }, "Yes. | No. Yes."],
    ["a Unicode pattern", { text: "^\\p{Lu}es" }, "Yes. | No."],
    ["boldLead", { boldLead: "^Yes" }, "*Yes.* | Yes, no."],
    ["in", { in: "div" }, "<div><p>Yes.</p></div> | No."],
    ["block", { block: "div" }, "<div>Yes.<p>No.</p></div>"],
    ["outside", { outside: "main" }, "Yes. | <main><p>No.</p></main>"],
    ["opens", { opens: "q1, em" }, "!<p><em>Yes</em>.</p> | No, <em>no</em>."],
    ["label", { label: "Rule" }, "Rule 4. Yes. | Article 4. No."],
    ["label and number", { label: "Rule", number: "^\\d+-\\d+" }, "Rule 4-1. Yes. | Rule 4. No."],
    ["a bare label", { label: "#" }, "4. Yes. | Rule 4. No."],
    ["any label", { label: "*" }, "Article 4. Yes. | No."],
    ["look", { look: ["italic", "not bold"] }, "_Yes._ | *_No._* | No."],
    ["after", { after: ["leader"] }, "Yes. | No."],
    ["before", { before: ["end"] }, "No. | Yes."],
  ])("%s", (_, rule, lines) => {
    const [section] = readBy([LEADER, { is: "note", ...rule }, LAW], `${sec(1)} | ${lines}`).sections;
    expect(notesOf(section).join(" ")).toMatch(/^[^N]*Yes\.?$/);
    expect(section.text).toMatch(/no/i);
  });

  it.each([
    ["front", "A"],
    ["section", "B D"],
    ["between", "C"],
    ["last", "D"],
  ])("where: %s", (zone, expected) => {
    const rules = [LEADER, { is: "heading", in: "h2" }, { is: "furniture", where: [zone] }, LAW];
    const page = `Line A | ${sec(1)} | Line B | <h2>Part 2</h2> | Line C | ${sec(2)} | Line D`;
    const { warnings, ...records } = readBy(rules, page);
    expect([..."ABCD"].filter((each) => !JSON.stringify(records).includes(`Line ${each}`)).join(" ")).toBe(
      expected,
    );
  });

  it("page: serves each template by its own rules", () => {
    const rules = [LEADER, { is: "note", page: "h1.new", look: ["italic"] }, LAW];
    const body = `${sec(1)} | _Ask first._`;
    expect(outline(readBy(rules, `<h1 class=new>Code</h1> | ${body}`))).toBe("1/Bells/{1} N");
    expect(outline(readBy(rules, `<h1>Code</h1> | ${body}`))).toBe("1/Bells/{1} Ask first.");
  });
});

describe("parts of a paragraph", () => {
  it.each([
    ["furniture", { element: ".tool" }, "{1} <span class=tool>Copy</span> {2}", "{1} {2}"],
    ["furniture", { words: "\\[p\\. \\d+\\]" }, "{1} [p. 4] {2} [p. 5]", "{1} {2}"],
    ["furniture", { run: "link" }, "{1} <a href=/x>Copy</a>", "{1}"],
    ["furniture", { run: "raised" }, "{1}<sup>12</sup>", "{1}"],
    ["furniture", { run: "underlined", where: ["section"] }, "{1} <u>Copy</u>", "{1}"],
    ["credit", { words: "\\[Added .*\\]$" }, "{1} [Added 1999]", "{1} C"],
    ["credit", { run: "citation" }, "{1} (Ord. No. 41, 3-4-1999)", "{1} C"],
    ["note", { run: "italic" }, "{1} _Ask the clerk._ {2}", "{1} {2} N"],
    ["note", { run: "bold" }, "{1} *Ask the clerk.*", "{1} N"],
  ])("%s by %j", (is, part, law, expected) => {
    const document = readBy([LEADER, { is, ...part }, LAW], sec(1, law));
    expect([outline(document), document.warnings]).toEqual([`1/Bells/${expected}`, []]);
  });

  it("only where the rule says", () => {
    const rules = [LEADER, { is: "note", run: "italic", where: ["last"] }, LAW];
    const page = `${sec(1)} | {3} _Ask._ | ${sec(2)} | {4} _Ask._`;
    expect(outline(readBy(rules, page))).toBe("1/Bells/{1} {3} Ask. | 2/Bells/{2} {4} N");
  });

  it.each([{ run: "caption" }, { run: "italic" }, { words: "^[^.]+\\." }])("a name by %j", (part) => {
    const rules = [{ is: "leader", label: "Sec." }, { is: "name", ...part }, LAW];
    expect(outline(readBy(rules, "Sec. 1. _Hours._ {1}"))).toBe("1/Hours/{1}");
  });

  it.each(["p", "pre"])("cuts a page that is one <%s> at its leaders", (tag) => {
    const rules = [
      { is: "leader", words: "Sec\\. (?<number>\\d+)\\. (?<name>[^.]+)\\." },
      { is: "credit", words: "\\[Added \\d+\\]" },
      { is: "law" },
    ];
    const page = `<${tag}>Noise Act. Sec. 1. Hours. {1} [Added 1999] Sec. 2. Horns. {2}</${tag}>`;
    const document = readBy(rules, page);
    expect([outline(document), document.warnings]).toEqual(["1/Hours/{1} C | 2/Horns/{2}", []]);
    expect(document.front_matter).toContain("Noise Act.");
  });
});
