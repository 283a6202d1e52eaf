import { createRequire } from "node:module";

/** A link with its query escaped in the page's encoding, as the URL standard has it. A path is always UTF-8. */
export function withEncodedQuery(href: string, encoding = "utf-8"): string {
  if (encoding.startsWith("utf-") || !/[^\0-\x7f]/.test(href)) return href;
  const iconv: typeof import("iconv-lite") = createRequire(import.meta.url)("iconv-lite");
  if (!iconv.encodingExists(encoding)) return href;
  const encode = (char: string): string => {
    const bytes = iconv.encode(char, encoding);
    if (bytes.toString("latin1").startsWith("?")) return `%26%23${char.codePointAt(0)}%3B`;
    const spell = (byte: number): string =>
      byte < 0x80 ? String.fromCharCode(byte) : `%${byte.toString(16).toUpperCase()}`;
    return [...bytes].map(spell).join("");
  };
  return href
    .trim()
    .replace(
      /^([^?#]*\?)([^#]*)/,
      (_, path: string, query: string) => path + query.replace(/[^\0-\x7f]/gu, encode),
    );
}
