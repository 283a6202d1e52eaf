import { describe, expect, it } from "vitest";
import { parse } from "../../../src/index.ts";

/** Paragraphs are parted by " | ". *Bold*, _italic_, ^centred; one that opens with ! is raw HTML. */
function read(page) {
  const styled = page.replace(/\*(.*?)\*/g, "<b>$1</b>").replace(/_(.*?)_/g, "<i>$1</i>");
  const block = (line) =>
    line[0] === "!"
      ? line.slice(1)
      : line.replace(/^(\^?)(.*)/, (_, c, text) => `<p${c && " align=center"}>${text}</p>`);
  return parse(
    styled
      .split(/\s+\|\s+/)
      .map(block)
      .join("\n"),
    { scraper: "auto" },
  );
}

const plain = (html) =>
  (html ?? "")
    .replace(/(?:<\/?(?:p|li|td)>)+/g, " ")
    .replace(/<.*?>/g, "")
    .trim();
/** Each section as "number/name/text". */
const outline = (page) =>
  read(page).sections.map(({ number, name, text }) => `${number ?? ""}/${name ?? ""}/${plain(text)}`);
const field = (page, key) => read(page).sections.map((section) => section[key]);
const codes = (page) => read(page).warnings.map(({ code }) => code);

describe("numbers", () => {
  it.each([
    ["Artículo ", "quince|dieciséis|diez y siete"],
    ["Artículo", "1|2|3"],
    ["Sec. ", "6-1|6-2|6-3|6-4|6-5|6-5.5|6-6|6-7"],
    ["", "9:1|9:1-z|9:1-aa|9:2"],
    ["", "3|3AA|3AB|4"],
    ["§ ", "106|106a–1|106a–2"],
    ["Art. ", "3|3 Bis|3 Bis 1|4"],
    ["Art. ", "999|1.000|1.001"],
    ["Article ", "L111-1|L111-2"],
    ["Section ", "G|H|I|J"],
  ])("reads %s%s", (word, list) => {
    const numbers = list.split("|");
    const page = numbers.map((number) => `*${word}${number}. Kites.* They fly.`).join(" | ");
    expect([field(page, "number"), codes(page)]).toEqual([numbers, []]);
  });

  it("reads an insertion after an ordinal or a footnote mark", () => {
    expect(field("*Art. 1o.* Uno. | *Art. 1o.-A.* Dos. | *Art. 1o. Bis.* Tres.", "number")).toEqual([
      "1",
      "1-A",
      "1 Bis",
    ]);
    expect(outline("*1. Kites.*—Fly. | <sup>1</sup>[*1A. Tails.*—Wag.] | *2. End.*—Land.")[1]).toBe(
      "1A/Tails/Wag.]",
    );
  });

  it.each(["6-2 to 6-4", "6-2—6-4", "6-2, 6-3, 6-4"])("keeps the range %s as one record", (range) => {
    const page = `*6-1 Kites.* Fly. | ^*Section ${range}* | *${range} Repealed by Act 9.* | *6-5 End.* Land.`;
    const { number, name, status, headings } = read(page).sections[1];
    expect([number, name, status, headings, codes(page)]).toEqual([range, null, "repealed", [], []]);
  });

  it("takes a repeal from a notice, not from a name or a repeal to come", () => {
    const page = `*Sec. 1. Repealed Rules Revived.* They live. | *Sec. 2. Tails.* | [Repealed 1999.] | *Source.* 1990.
      | *Sec. 3.* (Artículo derogado por Ley 2) | *Sec. 4. Lamps.* | [Repealed effective 2090.] | Lamps are lit.`;
    expect(field(page, "status")).toEqual(["current", "repealed", "repealed", "current"]);
  });

  it("keeps a misprinted number as a section, with a warning", () => {
    const page = "*Sec. 1. Kites.* Fly. | *Sec. 1. Tails.* Wag. | *Sec. 2. End.* Land.";
    expect([field(page, "name"), codes(page)]).toEqual([["Kites", "Tails", "End"], ["duplicate-number"]]);
  });

  it("files a note of dates with the text that it stands above", () => {
    const text = (when) => `^*Section 9:2* | [Law 9:2 effective ${when}.] | *9:2 Tails.* Wag.`;
    const [first, second] = read(`*9:1 Kites.* Fly. | ${text("until May")} | ${text("in May")}`).sections;
    expect([first, second, ...second.versions].map(({ text }) => plain(text))).toEqual([
      "Fly.",
      "[Law 9:2 effective until May.] Wag.",
      "[Law 9:2 effective in May.] Wag.",
    ]);
  });
});

describe("what is not a section", () => {
  it.each([
    [
      "a schedule amid the sections",
      "*1.* Fly. | *2.* Pay. | ^FEE SCHEDULE | *1.* Low. | *3.* Land.",
      "1 2 3",
    ],
    [
      "a compact in a code",
      "*9:1 Compact.* We join. | Article I | Fly. | Article II | Land. | *9:2 Clerk.* One.",
      "9:1 9:2",
    ],
    [
      "amended articles",
      "*Sec. 1.* They read: | *Art. 7.* Fly. | *Art. 8.* Wag. | *Art. 9.* Dip. | *Sec. 2.* Now.",
      "1 2",
    ],
    [
      "a treaty in plain type",
      "*Art. 1.* Sí. | *Art. 2.* Ya. | Art. I | Uno. | Art. II | Dos. | Art. III | Tres.",
      "1 2",
    ],
    [
      "a schedule's paragraphs",
      "*1.* Fly. | *2.* Land. | ^SCHEDULE | *1.* Low. | *2.* Soft. | *3.* Slow.",
      "1 2",
    ],
    [
      "a scheduled treaty",
      "*1.* Fly. | *2.* Land. | ^SCHEDULE | *Article 1* | Low. | *Article 2* | Soft.",
      "1 2",
    ],
    [
      "recitals",
      "*PRIMERO.-* Que hay viento. | ^ACUERDO | *PRIMERO.-* Vuelan. | *SEGUNDO.-* Bajan.",
      "PRIMERO SEGUNDO",
    ],
    [
      "what a sole article sets out",
      "*Artículo Único.-* Dirá: | *Artículo 2.-* Vuelan. | *Artículo 5.-* Bajan.",
      "Único",
    ],
  ])("%s", (_, page, numbers) => {
    expect(field(page, "number").join(" ")).toBe(numbers);
  });

  it("keeps a compact in the section that enacts it, but does not take a title for one", () => {
    const page = "*9:1 Compact.* We join. | ^Article I | Fly. | ^Article II | Land. | *9:2 Clerk.* One.";
    expect(outline(page)[0]).toBe("9:1/Compact/We join. Article I Fly. Article II Land.");
    expect(field("*2020-01 An Ordinance* | Section 1. Fly. | Section 2. Land.", "number")).toEqual([
      "1",
      "2",
    ]);
  });

  it("keeps an inserted title, headings and all, in the article that inserts it", () => {
    const page = `*Artículo 1.* Añádase: | ^TÍTULO 9 | ^COMETAS | *Artículo 2.9.1.* Vuelan. | ^CAPÍTULO 2
      | *Artículo 2.9.5.* Bajan. | *Artículo 2.* Rige.`;
    expect(outline(page)).toEqual([
      "1//Añádase: TÍTULO 9 COMETAS Artículo 2.9.1. Vuelan. CAPÍTULO 2 Artículo 2.9.5. Bajan.",
      "2//Rige.",
    ]);
  });

  it("does not take repeated cells, items or credits for a contents list", () => {
    const body =
      "!<table><tr><td>1<td>50<tr><td>2<td>60<tr><td>3<td>Free</table> | 1. Name | 2. Town | Acts 1999.";
    const [first, second] = field(
      `*Sec. 1.* Pay. | ${body} | *Sec. 2.* Pay. | ${body.replace("Name", "Name of the flyer")}`,
      "text",
    );
    expect(first).toBe(second.replace(" of the flyer", ""));
  });

  it("leaves out a contents list with its title, and takes no heading from it", () => {
    const { front_matter, sections, notes } = read(`^CONTENTS | Section | 1. Kites | 2. Tails | ^SCHEDULE
      | BE IT ENACTED AS FOLLOWS | *1. Kites* | They fly. | *2. Tails* | They wag.`);
    expect([plain(front_matter), sections[0].headings, notes]).toEqual([
      "SCHEDULE BE IT ENACTED AS FOLLOWS",
      [],
      [],
    ]);
  });
});

describe("the end of a law", () => {
  const lastText = (lines) => plain(field(`*Sec. 1.* Fly. | *Sec. 2.* Land. | ${lines}`, "text")[1]);

  it.each([
    "Copyright in a kite is its maker's.",
    "Signed, sealed lists are proof.",
    "Approved kites, if red, may fly.",
  ])("is not at %s", (line) => expect(lastText(line)).toBe(`Land. ${line}`));

  it.each([
    "Approved, June 1, 1950.",
    "<a href=/>Home</a> · <a href=/c>Contact</a> | Town Hall",
    "Dado en la sala. | ^ANEXO | *Sec. 1.* Uno.",
  ])("is at %s", (lines) => expect(lastText(lines)).toBe("Land."));

  it("follows at once on an article that is the formula", () => {
    const { back_matter } = read("*Art. 1.* Vuelan. | *Art. 2.* Comuníquese. | Antecedentes");
    expect(back_matter).toBe("<p>Antecedentes</p>");
  });

  it("is found after a quotation that is never closed", () => {
    expect(lastText("“Kites land. | Approved: May 1, 1950")).toBe("Land. “Kites land.");
  });
});

describe("names", () => {
  it("reads names and citations in the margin", () => {
    const row = (margin, text) => `<tr><td></td><td>${margin}</td><td>${text}</td></tr>`;
    const rows = [
      row("Kites.", "*1*.—(1) They fly."),
      row("1931, No. 4.", "(2) They land."),
      row("Fees.", "*2*.—None."),
    ];
    const page = `!<table>${rows.join("")}</table>`;
    expect(outline(page)).toEqual(["1/Kites/(1) They fly. (2) They land.", "2/Fees/None."]);
    expect([field(page, "notes")[0][0].text, codes(page)]).toEqual(["<p>1931, No. 4.</p>", []]);
  });

  it.each([
    [
      "*Kites* | *1.* Fly. | *Tails* | *2.* Wag. | *Part 4 offences* | *3.* None. | *VAT* | *4.* Nil.",
      "Kites|Tails|Part 4 offences|VAT",
    ],
    ["*Art. 1.* Las cometas<br>vuelan alto. | *Art. 2.* FIN: Bajan.", "|FIN"],
    ["Sec. 1. Short title. This is it. | Sec. 2. Terms. | A kite flies.", "Short title|Terms"],
    [
      "*Sec. 1.* Use of Govt. Land, Etc. – Free. | *Sec. 2.* Repealing Clause – None.",
      "Use of Govt. Land, Etc|Repealing Clause",
    ],
    ["Sec. 1. U.S. KITES. (a) Fly. | Sec. 2. DUTY; FINE. A kite lands.", "U.S. KITES|DUTY; FINE"],
    ["_Kites_ | *1* They fly. | _Tails_ | *2* They wag.", "Kites|Tails"],
    ["*Sec. 1. Kites over* | *public land.* | Fly. | *Sec. 2. End.* | Land.", "Kites over public land|End"],
    [
      "CHAPTER I | *General* | Article 1 | *Kites* | Fly. | Section 2 | *Balloons* | Article 2 | They rise.",
      "Kites|",
    ],
    ["^PART 1 | ^General | *Title* | *1.* This is it. | *Kites* | *2.* They fly.", "Title|Kites"],
    ["*Art. 1.* Vuelan alto.- | *Art. 2.* Comuníquese y archívese. — PEREZ.", "|"],
    ["*Art. 1.* Las cometas volarán | Parágrafo. Alto. | Art. 2. Nuevo. (Ley 2) | Parágrafo. Bajo.", "|"],
    ["Sec. 1. Kites may fly. They land. | Sec. 2. Tails are long. They wag.", "|"],
  ])("of %s", (page, names) => expect(field(page, "name").join("|")).toBe(names));

  it("leaves a bold notice of repeal with its section", () => {
    expect(outline("*Artículo 1.* | *(Derogado)* | *Artículo 2.* | Rige.")).toEqual([
      "1//(Derogado)",
      "2//Rige.",
    ]);
  });

  it("leaves a warning in capitals with its section", () => {
    expect(outline("*Sec. 1.* Signs warn. | NO KITE MAY FLY. | *Sec. 2.* Land.")[0]).toBe(
      "1//Signs warn. NO KITE MAY FLY.",
    );
  });
});
