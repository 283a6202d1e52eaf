const ROMAN = /^(c{0,3})(xc|xl|l?x{0,3})(ix|iv|v?i{0,3})$/;
const TENS = ["", "x", "xx", "xxx", "xl", "l", "lx", "lxx", "lxxx", "xc"];
const UNITS = ["", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"];

/** The value of a Roman numeral below 400, in either case. */
export function romanValue(numeral: string): number | undefined {
  const [whole, hundreds = "", tens = "", units = ""] = ROMAN.exec(numeral.toLowerCase()) ?? [];
  return whole ? hundreds.length * 100 + TENS.indexOf(tens) * 10 + UNITS.indexOf(units) : undefined;
}
