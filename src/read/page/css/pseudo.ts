import { type Element, isTag } from "domhandler";
import nthCheck from "nth-check";

const names = (list: string): Set<string> => new Set(list.split(" "));

/** These hang on an element's siblings or on what it holds. */
export const POSITIONAL = /^(?:nth-|first-|last-|only-|empty$|has$)/;
/** The pseudo-classes that css-select reads as a browser does. */
export const AS_GIVEN = names("any-link empty first-child last-child link only-child root scope");
/** A browser knows these, but what they say of an element takes more than its markup. */
export const UNKNOWABLE = names(
  "autofill default dir enabled host host-context in-range indeterminate invalid optional out-of-range " +
    "placeholder-shown read-only read-write required state valid -webkit-any -webkit-any-link",
);
export const PSEUDO_ELEMENTS =
  /^(?:after|backdrop|before|checkmark|column|cue|details-content|file-selector-button|first-letter|first-line|grammar-error|highlight|marker|part|picker(?:-icon)?|placeholder|scroll-[\w-]+|selection|slotted|spelling-error|target-text|view-transition[\w-]*|-webkit-[\w-]+)$/;

/** The page is read as it first appears, untouched. */
const UNTOUCHED =
  "active focus focus-visible focus-within fullscreen future hover modal past picture-in-picture popover-open " +
  "target user-invalid user-valid visited window-inactive -webkit-autofill -webkit-drag -webkit-full-screen";

type Count = "child" | "last-child" | "of-type" | "last-of-type";

/** css-select counts an element's siblings anew for each element, which is quadratic on a flat page. */
const places = new WeakMap<Element, Record<Count, number>>();

export function placeOf(element: Element): Record<Count, number> {
  if (!places.has(element)) {
    const siblings = element.parent?.children.filter(isTag) ?? [element];
    const [total, seen] = [new Map<string, number>(), new Map<string, number>()];
    for (const { name } of siblings) total.set(name, (total.get(name) ?? 0) + 1);
    siblings.forEach((sibling, i) => {
      const ofType = seen.get(sibling.name) ?? 0;
      seen.set(sibling.name, ofType + 1);
      places.set(sibling, {
        child: i,
        "last-child": siblings.length - i - 1,
        "of-type": ofType,
        "last-of-type": (total.get(sibling.name) ?? 0) - ofType - 1,
      });
    });
  }
  return places.get(element) as Record<Count, number>;
}

const nth =
  (count: Count) =>
  (element: Element, formula?: string | null): boolean =>
    nthCheck(formula ?? "")(placeOf(element)[count]);

function isInLanguage(element: Element, range?: string | null): boolean {
  const { lang } = element.attribs;
  if (lang !== undefined) return `${lang}-`.toLowerCase().startsWith(`${range?.trim().toLowerCase()}-`);
  return element.parent !== null && isTag(element.parent) && isInLanguage(element.parent, range);
}

/** The pseudo-classes that we give css-select. */
export const OWN: Record<string, string | ((element: Element, argument?: string | null) => boolean)> = {
  ...Object.fromEntries(UNTOUCHED.split(" ").map((name) => [name, () => false])),
  "nth-child": nth("child"),
  "nth-last-child": nth("last-child"),
  "nth-of-type": nth("of-type"),
  "nth-last-of-type": nth("last-of-type"),
  "first-of-type": ":nth-of-type(1)",
  "last-of-type": ":nth-last-of-type(1)",
  "only-of-type": ":first-of-type:last-of-type",
  checked: "[checked]",
  defined: "*",
  disabled: "[disabled]",
  lang: isInLanguage,
  open: "[open]",
};
