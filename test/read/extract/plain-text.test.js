import { expect, it } from "vitest";
import { parse } from "../../../src/index.ts";
import { codesOf, flatten, readOregon, shapeOf } from "../../helpers/records.js";

const read = (html, head = "") =>
  parse(`${head}<p><b>901.010 Fares.</b> Words.<p><b>901.020 Dust.</b> ${html}`, { scraper: "ors" });
const textsOf = ({ sections }) => flatten(sections.at(-1).provisions).map(({ text }) => text);

it.each([
  ["1<sup>1</sup>/<sub>2</sub> inches", "1¹/₂ inches"],
  ["1<small>1/2</small> inches", "1 1/2 inches"],
  ["10<sup>3</sup> of CO<sub>2</sub> by the 1<sup>st</sup>", "10³ of CO₂ by the 1st"],
  ["10<sup>-<i>n</i></sup> or 2<sup>1.5</sup>. [1999 c.12 §3]", "10⁻ⁿ or 2^(1.5)."],
  ["<sup>(1)</sup>Pay.", "Pay."],
  ["Do <s>not </s>pay (<s>five </s>six) the <del>old</del>new fee <s>now</s>.", "Do pay (six) the new fee."],
  ["<s>Do not pay.</s> [1999 c.12 §3]", "Do not pay."],
  ["5 <font face=Symbol>m</font>g", "5 μg"],
  ["<span style='font:9pt Symbol,serif'><i>&#xF0B3;</i> 5° ≤</span>", "≥ 5° ≤"],
  ["<span style='font-family:\"Wingdings 3\"'>Ê</span> or <font face=wingdings>ü</font>", "⮩ or ✓"],
  ["<font face='WP TypographicSymbols'>'</font> 4 <font face='Segoe UI Symbol'>m</font>", "§ 4 m"],
])("gives %s as plain text", (html, text) => {
  expect(textsOf(read(html))).toEqual([text]);
});

it("keeps raised digits in a name, which still matches the page", () => {
  const { sections, warnings } = parse("<p><b>901.010 Fee by m<sup>2</sup>.</b> Pay.", { scraper: "ors" });
  expect([sections[0].name, warnings]).toEqual(["Fee by m²", []]);
});

it.each([
  "Pay.<a class=msocomanchor href='#_msocom_1'>[R1]</a><div style='mso-element:comment-list'><p>Sixty?</div>",
  "Pay.<div><div class=msocomtxt><p>Sixty?</p></div></div>",
  "Pay.<sup><a href='#cmnt1'>[a]</a></sup><div><p><a href='#cmnt_ref1'>[a]</a>Sixty?<p>Or more.</div>",
  "<p class=MsoCommentText>Pay.",
])("tells a drafter's comment from the law in %s", (html) => {
  const chapter = read(html);
  expect([textsOf(chapter), chapter.warnings]).toEqual([["Pay."], []]);
});

it.each([
  ["Fees:<p><iframe src=fees.html></iframe>", "image", "fees.html"],
  ["Fees:<p><object data=fees.pdf></object></p><footer>Home</footer>", "image", "fees.pdf"],
  [
    "Fees:<div style='height:0;overflow:hidden;padding:0 0 56%'><iframe src=a.html></iframe></div>",
    "image",
    "a.html",
  ],
  [
    `Repealed.<div hidden>${"Old wording. ".repeat(20)}</div>`,
    "hidden-wording",
    "as if a script had shown it",
  ],
  ["Fees: <embed src=fees.swf> and more.", "image", "fees.swf"],
  ["Fees:<p><canvas>No canvas</canvas>", "image", "an image"],
  ["Fees:</p><svg><text>4</text></svg>", "image", "an image"],
  ["Fees:</p><div hidden>Four coins</div>", "hidden-wording", "Four coins"],
  ["Pay <font face='MT Extra'>l</font>.", "garbled-text", "U+F06C"],
  ["<font face=Symbol>Pay the fee.</font>", "garbled-text", "symbol font"],
])("reports what is left out of %s", (html, code, named) => {
  expect(read(html).warnings).toMatchObject([{ code, message: expect.stringContaining(named) }]);
});

it("does not report a footer's image", () => {
  expect(read("Pay.</p><footer><img src=seal.png></footer>").warnings).toEqual([]);
});

it.each([
  "<table><tr><td><b>901.030</b><td>$40<tr><td><b>901.040 Tails</b><td>$60</table>",
  "<p><b>901.030</b>&nbsp;&nbsp;&nbsp;$40<p><b>901.040</b>&nbsp;&nbsp;&nbsp;$60",
])("takes no row of a table for an Oregon section", (table) => {
  const { sections } = read(`Fines:</p>${table}<p>[1999 c.12 §2]<p><b>901.030 Lines.</b> Words.`);
  expect(sections.map(({ id }) => id)).toEqual(["901.010", "901.020", "901.030"]);
});

it.each([
  [["(1) Amounts. (a) Four.", "(b) Six.", "(2) Yearly."], "(1){(a) (b)} (2)"],
  [["(1) Fees.—(a) Kites: (A) Four.", "(B) Five.", "(b) Six."], "(1){(a){(A) (B)} (b)}"],
  [["(1) Pay: (a) four; or (b) six.", "(2) Yearly."], "(1) (2)"],
])("finds the label that is run in after a heading in %j", ([first, ...rest], shape) => {
  const chapter = readOregon(`*>901.010 Fares.* ${first}`, ...rest);
  expect([shapeOf(chapter.sections[0].provisions), codesOf(chapter)]).toEqual([shape, []]);
});
