import { expect, it } from "vitest";
import { parse } from "../../../src/index.ts";
import { readableLines } from "../../../src/read/page/readable.ts";

const sectionWith = (html) =>
  parse(`<p><b>Section 1. One.</b> Words:</p>${html}<p><b>Section 2. Two.</b> Words.</p>`);

it.each([
  ["<p>On 10<sup>6</sup> litres by the 1<sup>st</sup></p>", ["On 10⁶ litres by the 1st"]],
  ["<p>At 10<sup>-3</sup> or 2<sup>1.5</sup></p>", ["At 10⁻³ or 2^(1.5)"]],
  ['<ol style="list-style: none"><li>(a) One</li></ol>', ["(a) One"]],
  ["<style>ul li {list-style: upper-alpha inside}</style><ul><li>One</li></ul>", ["A. One"]],
  ["<p>You may <s>not</s> ring.</p>", ["You may [struck out: not] ring."]],
  ["<table><tr><td>Box</td><td>2</td></tr></table>", ["Box | 2"]],
  [
    '<ol type="a"><li>One<ol start="9" type="I"><li>Two</li></ol></li><li>Three</li></ol>',
    ["a. One", "IX. Two", "b. Three"],
  ],
  ['<ol style="list-style-type: lower-roman"><li>One</li><li value="4">Two</li></ol>', ["i. One", "iv. Two"]],
  ["<blockquote>One<footer>Except widows.</footer></blockquote>", ["One", "Except widows."]],
])("spells out %s", (html, lines) => {
  expect(readableLines(sectionWith(html).sections[0].text).slice(1)).toEqual(lines);
});

it.each([
  ["<p>You may <s>not</s> ring.</p>", "struck-wording"],
  ["<p>A <button>vehicle</button> stops.</p>", "hidden-wording"],
  ["<p>Pay <math><mfrac><mn>1</mn><mn>2</mn></mfrac></math>.</p>", "image"],
  ["<nav>Next part</nav>", "navigation"],
])("warns of %s", (html, code) => {
  expect(sectionWith(html).warnings).toMatchObject([{ code }]);
});
