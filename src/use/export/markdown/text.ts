import { unescapeHtml } from "../../../read/page/simple-html.js";

/** Plain text to Markdown. */
export type CitationLinks = (text: string) => string;

const ADDRESS = /\b(https?:\/\/[\w.~:/?#@!$&*+,;=%-]*[\w/=])/;

export function escapeMarkdown(text: string): string {
  return text
    .split(ADDRESS)
    .map((piece, i) => (i % 2 === 0 ? piece.replace(/[\\`*_[\]<>&|~$#]/g, "\\$&") : `<${piece}>`))
    .join("");
}

/** A backslash in an address is taken literally, so it goes in angle brackets and is not escaped. */
export function autolink(url: string): string {
  return /^https?:\/\//i.test(url)
    ? `<${url.replace(/[\s<>\\]/g, encodeURIComponent)}>`
    : escapeMarkdown(url);
}

/** Simplified HTML as Markdown blocks. Tables, lists and inline styles stay HTML, which Markdown allows. */
export function markdownBlocks(html: string, links: CitationLinks = escapeMarkdown): string[] {
  const blocks: string[] = [];
  let depth = 0;
  let start = 0;
  for (const { 0: tag, index } of html.matchAll(/<\/?(?:p|table|[uo]l)(?: [^<>]*)?>/g)) {
    depth += tag[1] === "/" ? -1 : 1;
    if (depth > 0) continue;
    const block = html.slice(start, index + tag.length);
    start = index + tag.length;
    blocks.push(block.startsWith("<p>") ? paragraph(block.slice(3, -4), links) : block);
  }
  return blocks;
}

function paragraph(inline: string, links: CitationLinks): string {
  const pieces = inline.split(/(<[^<>]*>)/);
  let inLink = false;
  const markdown = pieces.map((piece, i) => {
    if (i % 2 === 0) return (inLink ? escapeMarkdown : links)(unescapeHtml(piece));
    if (/^<\/?a\b/.test(piece)) inLink = piece[1] === "a";
    return piece;
  });
  // Markdown would take "3." for a list, and number it its own way.
  return markdown
    .join("")
    .replace(/^(\d+)([.)])/, "$1\\$2")
    .replace(/^[-+=]/, "\\$&");
}
