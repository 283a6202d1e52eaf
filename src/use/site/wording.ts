import type { Section } from "../../model/chapter.js";
import type { Provision } from "../../model/wording.js";
import { escapeAttribute, escapeText } from "../../read/page/simple-html.js";
import { Html } from "../html.js";
import { type MarkupElement, type MarkupNode, markupTree } from "../markup-tree.js";
import { anchorOf } from "./catalog.js";
import type { TextLinker } from "./links.js";
import { writeMarkup } from "./markup.js";

type Place = { id: string | null; label: string; depth: number; key: string; owner: string };

const LOOKAHEAD = 12;
const DEEPEST = 5;
const CREDIT = /\[[^[\]]*\]$/;

/** Enough of a line to know it by, the same in markup and in plain text. */
const lineKey = (text: string): string => text.normalize("NFKD").replace(/[^\p{L}\p{N}]/gu, "");

const inlineText = (nodes: readonly MarkupNode[]): string =>
  nodes
    .map((node) =>
      typeof node === "string" ? node : /^(?:[biua]|su[bp])$/.test(node.tag) ? inlineText(node.children) : "",
    )
    .join("");

const opening = ({ label, text, provisions: [first] }: Provision): string =>
  (label ?? "") + (text.slice(0, 32) || (first ? opening(first) : ""));

const provisionPlaces = (provisions: readonly Provision[], depth: number, owner: string): Place[] =>
  provisions.flatMap((each) => [
    { id: each.id, label: each.label ?? "", depth, key: lineKey(opening(each)), owner: each.id ?? owner },
    ...provisionPlaces(each.provisions, depth + (each.label ? 1 : 0), each.id ?? owner),
  ]);

/**
 * The printed text, which alone has tables, struck words and credits, indented as its provisions nest.
 * With `taken`, the ids on the page so far, every provision gets an anchor.
 */
export function wordingHtml(
  { text, provisions, history }: Pick<Section, "text" | "provisions" | "history">,
  id: string,
  link: TextLinker,
  taken?: Set<string>,
): Html {
  const places = provisionPlaces(provisions, 0, id);
  let next = 0;
  let here: Place | undefined;
  let labels: Place[] = [];
  const claim = (list: Place[]): string[] =>
    list.flatMap(({ id: own }) => (own && taken && !taken.has(own) && taken.add(own) ? anchorOf(own) : []));
  const marks = (ids: string[]): string => ids.map((each) => `<span id="${each}"></span>`).join("");

  const enter = ({ tag, children }: MarkupElement): [string, string] | undefined => {
    if (!/^(?:p|li|t[dh]|caption)$/.test(tag)) return undefined;
    const line = lineKey(inlineText(children));
    const opens = (place: Place): boolean =>
      [place.key, ...(tag === "li" ? [place.key.slice(lineKey(place.label).length)] : [])].some(
        (key) => key !== "" && line !== "" && line.startsWith(key),
      );
    const from = next;
    const at = places.slice(next, next + LOOKAHEAD).findIndex(opens);
    const first = at < 0 ? undefined : places[next + at];
    labels = [];
    if (first) {
      next += at + 1;
      here = first;
      // Labels stack, as in "(5)(a)", or are run in after a heading.
      for (let inner = places[next]; inner?.label; inner = places[++next]) {
        if (inner.depth <= here.depth || !line.includes(inner.key, 1)) break;
        here = inner;
      }
      if (taken) labels = places.slice(from + at, next);
    }
    const [own] = claim(first ? [first] : []);
    const depth = tag === "p" ? Math.min((first ?? here)?.depth ?? 0, DEEPEST) : 0;
    return [
      (own ? ` id="${own}"` : "") + (depth ? ` class="d${depth}"` : ""),
      marks(claim(places.slice(from, next))),
    ];
  };

  const run = (words: string): string => {
    let out = "";
    let rest = words;
    for (const { id: own, label } of labels.splice(0)) {
      if (!own || !label || !rest.trimStart().startsWith(label)) break;
      const at = rest.indexOf(label);
      out += `${rest.slice(0, at)}<a class="label" title="${escapeAttribute(own)}" href="#${anchorOf(own)}">${escapeText(label)}</a>`;
      rest = rest.slice(at + label.length);
    }
    const found = CREDIT.exec(rest)?.[0] ?? "";
    const credit = history.some(({ raw }) => found.includes(raw)) ? found : "";
    out += link(rest.slice(0, rest.length - credit.length), here?.owner ?? id);
    return credit ? `${out}<span class="credit">${escapeText(credit)}</span>` : out;
  };

  const body = writeMarkup(markupTree(text), { enter, text: run });
  // A provision that matched no line still answers to its address, at the top of its section.
  return new Html(`<div class="law">${marks(claim(places))}${body}</div>`);
}
