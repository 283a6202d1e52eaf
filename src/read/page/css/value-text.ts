/** The pattern of a quoted string. */
export const STRING: string = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/.source;

/** Splits at a separator that is outside strings and parentheses. */
export function splitOutside(text: string, separator: RegExp): string[] {
  const parts: string[] = [];
  let [depth, from, quote] = [0, 0, ""];
  for (let i = 0; i < text.length; i++) {
    const char = text.charAt(i);
    if (char === "\\") i++;
    else if (quote) quote = char === quote ? "" : quote;
    else if (char === '"' || char === "'") quote = char;
    else if (char === "(") depth++;
    else if (char === ")") depth--;
    else if (depth === 0 && separator.test(char)) {
      parts.push(text.slice(from, i).trim());
      from = i + 1;
    }
  }
  parts.push(text.slice(from).trim());
  return parts.filter(Boolean);
}

/** The text of a string or of a bare name. */
export function unquote(text: string): string {
  return text
    .replace(/^(["'])(.*)\1$/s, "$2")
    .replace(/\\(?:([\da-f]{1,6})\s?|\r?\n|(.))/gi, (_, hex, char) => {
      return hex ? String.fromCodePoint(Math.min(Number.parseInt(hex, 16), 0x10ffff)) : (char ?? "");
    });
}
