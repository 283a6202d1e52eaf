import { asciiDigits } from "../../../read/language/labels/numerals.js";

const numberParts = (number: string): string[] =>
  (
    asciiDigits(number.replace(/[¼-¾⅐-⅞]/g, " $&").normalize("NFKC"))
      .toLowerCase()
      .match(/\d+|\p{L}+/gu) ?? []
  ).map((part) => part.replace(/^0+(?=\d)/, ""));

export function isSameNumber(a: string, b: string): boolean {
  return numberParts(a).join() === numberParts(b).join();
}

/** Whether two printings can be of one number: a page may leave out its title's, and a range is known by its first. */
export function mayBeSameNumber(a: string, b: string): boolean {
  const forms = (number: string): string[] =>
    [number, number.split(/,| (?:to|through|and|[-–—]) /)[0] ?? ""].map(
      (each) => `,${numberParts(each).join()}`,
    );
  return forms(a).some((x) =>
    forms(b).some((y) => x.length > 1 && y.length > 1 && (x.endsWith(y) || y.endsWith(x))),
  );
}
