import { expect, it } from "vitest";
import { PASSES } from "../../../src/read/recipe/rules.ts";
import { LAW, outline, readBy } from "../../helpers/recipe.js";
import { each } from "../../helpers/unknown-page.js";

const RULES = [{ is: "leader", label: "Sec." }, { is: "name", run: "caption" }, LAW];
const three = (make) => each([1, 2, 3], make);
const sec = (n, tail = "") => `*Sec. ${n}. Bell ${"ABC"[n - 1]}.* {${n}}${tail}`;
const PLAIN = "1/Bell A/{1} | 2/Bell B/{2} | 3/Bell C/{3}";

const CASES = {
  stamps: [`${three((n) => sec(n))} | Page generated on 2020-03-04 10:11:12`, PLAIN],
  permalinks: [
    three((n) => `${sec(n)} | !<p><a class=cite href="/${n}">${n}(a)</a>(a) {9}</p>`),
    PLAIN.replaceAll("}", "} (a) {9}"),
  ],
  printing: [three((n) => `${sec(n)} | ^- ${n} -`), PLAIN],
  footnotes: [
    `${sec(1, "<sup><a href=#f1>1</a></sup>")} | ${sec(2)} | ${sec(3)} | <hr> | <p id=f1><sup>1</sup> Ask the clerk.</p>`,
    PLAIN.replace("{1}", "{1} N"),
  ],
  contents: [`${three((n) => `Sec. ${n}. Bell ${"ABC"[n - 1]}.`)} | ${three((n) => sec(n))}`, PLAIN],
  quotations: [
    `${sec(1, " It reads:")} | “Sec. 9. {9} | Sec. 10. {10}” | ${sec(2)}`,
    "1/Bell A/{1} It reads: “Sec. 9. {9} Sec. 10. {10}” | 2/Bell B/{2}",
  ],
  order: [`${sec(1)} | Sec. 90. {9} | ${sec(2)} | ${sec(3)}`, PLAIN.replace("{1}", "{1} Sec. 90. {9}")],
};

it.each(PASSES)("%s acts only where a recipe switches it on", (pass) => {
  const [page, expected] = CASES[pass];
  expect(outline(readBy(RULES, page, { passes: [pass] }))).toBe(expected);
  expect(outline(readBy(RULES, page))).not.toBe(expected);
});
