import { escapeRegExp } from "../../../read/language/patterns.js";

/** A pattern for the addresses of one level, wide enough for its lists under other titles too. */
export function addressPattern(urls: readonly string[]): string {
  const split = urls.map((url) => url.replace(/^\w+:\/\/[^/]+/, "").split(/([/?&=])/));
  const lengths = [...new Set(split.map(({ length }) => length))].slice(0, 4);
  const patterns = lengths.map((length) => {
    const alike = split.filter((parts) => parts.length === length);
    return (alike[0] as string[])
      .map((_, i) => partPattern(alike.map((parts) => parts[i] as string)))
      .join("");
  });
  return `${patterns.length > 1 ? `(?:${patterns.join("|")})` : patterns[0]}$`;
}

function partPattern(parts: readonly string[]): string {
  const [first = ""] = parts;
  if (parts.every((part) => part === first) && !/\d/.test(first)) return escapeRegExp(first);
  const shared = (pattern: RegExp): string => {
    const [found = ""] = pattern.exec(first) ?? [];
    return parts.every((part) => pattern.exec(part)?.[0] === found) ? escapeRegExp(found) : "";
  };
  return `${shared(/^[a-z]{2,}[-_]?(?=[^.])/i)}[^/&]*${shared(/\.[a-z]{3,5}$/i)}`;
}
