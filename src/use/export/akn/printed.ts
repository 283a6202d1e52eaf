import type { Provision, Wording } from "../../../model/wording.js";
import { readableLines } from "../../../read/page/readable.js";
import { provisionLines } from "../../lookup/provisions.js";

/** Without what differs between a provision and the line that prints it. */
const squeezed = (text: string): string => text.replace(/[\s|]+/g, "");

/** The lines printed after the provisions, which are the credit. `undefined` if more than that is left out of them. */
export function afterProvisions({ text, provisions }: Wording): string[] | undefined {
  if (text.includes("<s>")) return undefined;
  const printed = readableLines(text).join("\n");
  const law = squeezed(provisionLines(provisions).join(""));
  const all = squeezed(printed);
  if (!all.startsWith(law)) return undefined;
  let at = printed.length;
  for (let left = all.length - law.length; left > 0; ) if (squeezed(printed.charAt(--at))) left--;
  return printed.slice(at).split("\n").filter(Boolean);
}

/** Provisions hold a table as loose lines. This finds the table, if any, that the lines from `from` on spell out. */
export function tableFinder(
  html: string,
): (provisions: readonly Provision[], from: number) => { html: string; count: number } | undefined {
  const tables = (html.match(/<table>(?:(?!<table>).)*?<\/table>/gs) ?? []).map((table) => ({
    html: table,
    words: squeezed(readableLines(table).join("")),
  }));
  return (provisions, from) => {
    for (const { html, words } of tables) {
      for (let i = from, at = 0; i < provisions.length; i++) {
        const { label, text, provisions: inner } = provisions[i] as Provision;
        const own = squeezed(text);
        if (label || inner.length > 0 || !words.startsWith(own, at)) break;
        at += own.length;
        if (at === words.length) return { html, count: i - from + 1 };
      }
    }
    return undefined;
  };
}
