import type { AttributeSelector } from "css-what";
import { all, type Position, type Test } from "./matching.js";

type Count = "nth" | "nthLast" | "nthOfType" | "nthLastOfType";

const COUNTS = new Map<string, Count>([
  ["nth-child", "nth"],
  ["nth-last-child", "nthLast"],
  ["nth-of-type", "nthOfType"],
  ["nth-last-of-type", "nthLastOfType"],
]);
const placed =
  (test: (position: Position) => boolean): Test =>
  (_, { position }) =>
    position && test(position);
const first = (count: Count): Test => placed((position) => position[count] === 1);
const isLink: Test = ({ tag, attributes }) => tag === "a" && attributes.href !== undefined;

const PSEUDO_CLASSES = new Map<string, Test>([
  ["root", ({ tag }) => tag === "html"],
  ["link", isLink],
  ["any-link", isLink],
  ["checked", ({ attributes }) => attributes.checked !== undefined],
  ["disabled", ({ attributes }) => attributes.disabled !== undefined],
  ["empty", placed(({ isEmpty }) => isEmpty)],
  ["first-child", first("nth")],
  ["last-child", first("nthLast")],
  ["only-child", all([first("nth"), first("nthLast")])],
  ["first-of-type", first("nthOfType")],
  ["last-of-type", first("nthLastOfType")],
  ["only-of-type", all([first("nthOfType"), first("nthLastOfType")])],
  // The page is read as it first appears, untouched.
  ..."active focus focus-visible focus-within hover target visited"
    .split(" ")
    .map((name): [string, Test] => [name, () => false]),
]);

export function pseudoClassTest(name: string, argument: string): Test | undefined {
  const count = COUNTS.get(name);
  if (!count) return PSEUDO_CLASSES.get(name);
  const formula = argument.toLowerCase().replace(/\s/g, "").replace("odd", "2n+1").replace("even", "2n");
  const match = /^(?:([+-]?)(\d*)n)?([+-]?\d+)?$/.exec(formula);
  if (!match) return undefined;
  const [, sign, digits, offset = "0"] = match;
  const stride = sign === undefined ? 0 : Number(sign + (digits || "1"));
  return placed((position) => {
    const distance = position[count] - Number(offset);
    return stride === 0 ? distance === 0 : distance % stride === 0 && distance / stride >= 0;
  });
}

const COMPARISONS: Record<string, (actual: string, wanted: string) => boolean> = {
  exists: () => true,
  equals: (actual, wanted) => actual === wanted,
  element: (actual, wanted) => actual.includes(wanted) && actual.split(/\s+/).includes(wanted),
  hyphen: (actual, wanted) => actual === wanted || actual.startsWith(`${wanted}-`),
  start: (actual, wanted) => wanted !== "" && actual.startsWith(wanted),
  end: (actual, wanted) => wanted !== "" && actual.endsWith(wanted),
  any: (actual, wanted) => wanted !== "" && actual.includes(wanted),
};
const CASELESS_ATTRIBUTES = /^(?:align|color|dir|face|lang|rel|target|type|valign)$/;

export function attributeTest(selector: AttributeSelector, quirks: boolean): Test | undefined {
  const { action, value, ignoreCase } = selector;
  const name = selector.name.toLowerCase();
  const caseless = ignoreCase === "quirks" ? quirks : (ignoreCase ?? CASELESS_ATTRIBUTES.test(name));
  const wanted = caseless ? value.toLowerCase() : value;
  const compare = COMPARISONS[action];
  if (!compare) return undefined;
  return ({ attributes: { [name]: actual } }) =>
    actual !== undefined && compare(caseless ? actual.toLowerCase() : actual, wanted);
}
