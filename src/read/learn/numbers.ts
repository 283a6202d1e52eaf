/** Compares a number as a person types it with one as a page prints it. */
import { lower } from "../language/labels/numerals.js";

export const partsOf = (number: string): string[] =>
  lower(number)
    .toLowerCase()
    .replace(/(?<=\d)\.?(?:[oº°]|er)(?!\p{L})/u, "")
    .normalize("NFKD")
    .match(/\p{N}+|\p{L}+/gu)
    ?.map((part) => part.replace(/^0+(?=\d)/, "")) ?? [];

/** "Section 5" names the number 5. */
export const bareNumber = (number: string): string =>
  number.replace(/^\P{L}*\p{L}{3,}[^\p{L}\p{N}]+(?=\d|[IVXLC]+\b)/u, "");

export const isSameNumber = (a: string, b: string): boolean =>
  `${partsOf(bareNumber(a))}` === `${partsOf(bareNumber(b))}`;
