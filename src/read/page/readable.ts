import { numbered } from "./css/list-markers.js";
import { shiftedText } from "./raised-text.js";
import { escapeText, plainLines, unescapeHtml } from "./simple-html.js";

/**
 * Simplified HTML as lines for a reader, with what its markup means put into characters: bars
 * between a row's cells, a list's numbers, struck words, and 10⁶ where "106" would mislead.
 */
export function readableLines(html: string): string[] {
  const spelled = numberLists(html)
    .replace(/<\/t[dh]><t[dh](?: [^<>]*)?>/g, " | ")
    .replace(/<(\/?)s>/g, (_, closing) => (closing ? "]" : "[struck out: "))
    .replace(/<(sup|sub)>([^<]*)<\/\1>/g, (_, shift, text) =>
      escapeText(shiftedText(unescapeHtml(text), shift)),
    );
  return plainLines(spelled);
}

function numberLists(html: string): string {
  const open: ({ type: string; next: number } | undefined)[] = [];
  return html.replace(/<(\/?)(ol|ul|li)( [^<>]*)?>(?:<p>)?/g, (tag, closing, name, attributes = "") => {
    const attribute = (key: string): string | undefined =>
      new RegExp(`${key}="(\\w+)"`).exec(attributes)?.[1];
    const list = open.at(-1);
    if (name === "li") {
      if (closing || !list) return tag;
      list.next = Number(attribute("value")) || list.next;
      return `${tag}${numbered(list.next++, list.type)}. `;
    }
    if (closing) open.pop();
    else {
      open.push(
        name === "ol" ? { type: attribute("type") ?? "1", next: Number(attribute("start") ?? 1) } : undefined,
      );
    }
    return tag;
  });
}
