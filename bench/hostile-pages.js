const MILLION = 1_000_000;
const section = (text) => `<p><b>901.010 Fares.</b> ${text} [1999 c.12 §3]</p>`;
const styled = (sheet, body) => `<style>${sheet}</style>${section("Fares.")}${body}`;
const many = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join("");

/** Pages made to be slow, each by a size that scales its fault. */
export const HOSTILE_PAGES = {
  "opening brackets": (n) => section("[".repeat(n * MILLION)),
  "closing brackets": (n) => section("]".repeat(n * MILLION)),
  parentheses: (n) => section("(".repeat(n * MILLION)),
  "stacked labels": (n) => section("(a)".repeat((n * MILLION) / 3)),
  digits: (n) => section("7".repeat(n * MILLION)),
  "digits as a leader": (n) => `<p><b>${"7".repeat(n * MILLION)}</b></p>${section("Fares.")}`,
  "no-break spaces": (n) => section(`a${"\u00a0".repeat(n * MILLION)}b`),
  columns: (n) => section("a\u00a0\u00a0".repeat((n * MILLION) / 3)),
  "one long credit": (n) => `<p><b>901.010</b> [${"1999 c.12 §3; ".repeat(n * 70_000)}]</p>`,
  "one long citation": (n) => section(`ORS ${"901.010, ".repeat(n * 100_000)}`),
  "unclosed <p>": (n) => section("Fares.") + "<p>word".repeat(n * 100_000),
  "unclosed <b>": (n) => section("Fares.") + "<b>word".repeat(n * 100_000),
  "unclosed <td>": (n) => `${section("Fares.")}<table>${"<td>word".repeat(n * 100_000)}`,
  "unfinished tags": (n) => section("Fares.") + "<a ".repeat(n * 100_000),
  "labelled paragraphs": (n) =>
    section("Fares:") + many(n * 100_000, (i) => `<p>(${"1aAiI"[i % 5]}) word</p>`),
  "sections of one number": (n) => section("Fares.").repeat(n * 50_000),
  "numbered sections": (n) => many(n * 50_000, (i) => `<p><b>Section ${i + 1}.</b> Fares are due.</p>`),
  "candidate leaders": (n) =>
    many(
      n * 50_000,
      (i) =>
        `<p class=c${i % 40}>${["", "Art. ", "§ ", "Blorg "][i % 4]}${(i * 7919) % 1000}. Fares are due:</p>`,
    ),
  "lists that restart": (n) => many(n * 50_000, (i) => `<p>${(i % 3) + 1}. Fares are due.</p>`),
  "a long contents list": (n) =>
    many(n * 25_000, (i) => `<p>Section ${i + 1}. Fares</p>`) +
    many(n * 25_000, (i) => `<p><b>Section ${i + 1}. Fares.</b> They are due.</p>`),
  footnotes: (n) =>
    many(n * 25_000, (i) => `<p>Art. ${i + 1}. Fares are due.<sup>${i % 9000}</sup></p>`) +
    many(n * 25_000, (i) => `<p><sup>${i % 9000}</sup> Amended.</p>`),
  "credits and notes": (n) =>
    section("Fares.") +
    many(
      n * 50_000,
      (i) => `<p>${["(Ord. 4, 1999)", "Note: see it.", "Source. 1999, 4:1.", "SCHEDULE"][i % 4]}</p>`,
    ) +
    section("Fares."),
  "transitory articles": (n) =>
    `<p>Art. 1. Fares are due.</p>${"<p>Disposición final. Rige.</p>".repeat(n * 50_000)}`,
  "struck sections": (n) =>
    `<p>Art. 1. Fares are due.</p>${"<p><s>Art. 2. Fares are due.</s></p>".repeat(n * 50_000)}`,
  "a sheet of many classes": (n) =>
    styled(
      many(n * 50_000, (i) => `.c${i}{font-size:${10 + (i % 9)}px}`),
      many(n * 50_000, (i) => `<p class=c${i}>Fares are due.</p>`),
    ),
  "descendant selectors": (n) =>
    styled(
      many(n * 20_000, (i) => `.a${i} div > p b{font-style:italic}`),
      many(n * 20_000, (i) => `<div class=a${i}><div><p><b>Fares</b> are due.</p></div></div>`),
    ),
  "one selector, repeated": (n) =>
    styled(
      "p{font-weight:bold;margin:0}".repeat(n * 50_000),
      many(n * 20_000, (i) => `<p style="width:${i}px">Fares are due.</p>`),
    ),
  "selectors that test all": (n) =>
    styled(
      many(n * 20_000, (i) => `[data-n="${i}"]:nth-child(2n){display:block}`),
      many(n * 20_000, (i) => `<p data-n=${i}>Fares are due.</p>`),
    ),
  "tags that never end": (n) => `${section("Fares.")}<table>${'<a b=">" '.repeat(n * 100_000)}`,
  "tags of many attributes": (n) =>
    section("Fares.") + many(n * 2000, (i) => `<td ${many(250, (j) => `a${j}=${i} `)}>word`),
  references: (n) =>
    section("(1) See subsections (1) to (3) of this section, and 42 U.S.C. 12. ".repeat(n * 20_000)),
  definitions: (n) => section(many(n * 20_000, (i) => `As used in this section, “fare ${i}” means a fee. `)),
  "definitions elsewhere": (n) =>
    many(
      n * 20_000,
      (i) =>
        `<p><b>${i + 1}.010 Fares.</b> The terms defined in ORS 1.010 to 1.020 have the meanings given.</p>`,
    ),
  "Nevada's leaders": (n) =>
    many(
      n * 30_000,
      (i) =>
        `<p class=SectBody><span class=Section>NRS 1.${i + 100}</span> <span class=Leadline>Fares.</span> They are due.</p><p class=SourceNote>(Added to NRS by 1999, 12)</p>`,
    ),
  headings: (n) => section("Fares.") + "<p>CAPITALS</p><p>&nbsp;</p>".repeat(n * 50_000) + section("Fares."),
};
