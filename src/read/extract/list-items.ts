import type { Provision } from "../../model/wording.js";
import { numbered } from "../page/css/list-markers.js";
import { type Container, type Paragraph, sliceParagraph } from "../page/paragraph.js";
import { plainTexts } from "../page/plain-text.js";
import { ANY_LEVELS, leadingLabels } from "./provisions/labels.js";
import { buildProvisions, type ProvisionTree } from "./provisions/tree.js";

interface Item {
  token: string;
  paragraphs: Paragraph[];
}

/**
 * Provisions of wording that has an `<ol>`; `undefined` if it has none. The markup says how items
 * nest, so a list is one stand-in line while the printed labels around it are outlined.
 * `body` is the wording before its credit was cut off, which still knows its containers.
 */
export function provisionsWithLists(
  id: string,
  law: readonly Paragraph[],
  body: readonly Paragraph[],
  styles: readonly string[] | undefined,
  isExcerpt: boolean | undefined,
): ProvisionTree | undefined {
  const lists = listsWithin(body);
  if (lists.length === 0) return undefined;
  // A struck paragraph is dropped only when it is read beside wording that stands.
  const standing = law.find(({ runs }) =>
    runs.some(({ text, style }) => !style.struck && /[\p{L}\p{N}]/u.test(text)),
  );
  const linesOf = (paragraph: Paragraph): string[] =>
    standing ? plainTexts([paragraph, standing]).slice(0, -1) : plainTexts([paragraph]);
  const byIndex = new Map(law.map((paragraph) => [paragraph.index, paragraph]));
  const printsLabel = ({ paragraphs: [first] }: Item): boolean =>
    first !== undefined && leadingLabels(linesOf(first)[0] ?? "", ANY_LEVELS).length > 0;
  const pending = new Map<number, { last: number; items: Item[] }[]>();
  for (const list of lists) {
    const items = itemsOf(list, byIndex);
    if (items.every(printsLabel)) continue;
    pending.set(list.first, [...(pending.get(list.first) ?? []), { last: list.last, items }]);
  }
  const outOfSequence: string[] = [];

  const build = (root: string, paragraphs: readonly Paragraph[]): Provision[] => {
    const standIns = new Map<string, Item[]>();
    let skipTo = -1;
    const lines = paragraphs.flatMap((paragraph) => {
      if (paragraph.index <= skipTo) return [];
      const list = pending.get(paragraph.index)?.shift();
      if (!list) return linesOf(paragraph);
      skipTo = list.last;
      const line = `\uE000${paragraph.index}\uE000.`;
      standIns.set(line, list.items);
      return [line];
    });
    const tree = buildProvisions(root, lines, styles, isExcerpt || root !== id);
    for (const line of tree.outOfSequence) outOfSequence.push(line);
    const expand = (provisions: Provision[], parent: string): Provision[] => {
      const taken = new Set(provisions.map((each) => each.id));
      return provisions.flatMap((provision) => {
        const items = standIns.get(provision.text);
        if (!items) return { ...provision, provisions: expand(provision.provisions, provision.id ?? parent) };
        return items.flatMap((item) => labelled(item, parent, taken));
      });
    };
    return expand(tree.provisions, root);
  };

  const labelled = (item: Item, parent: string, taken: Set<string | null>): Provision[] => {
    const own = `${parent}(${item.token})`;
    const repeats = printsLabel(item) && leadingLabels(item.paragraphs[0]?.text ?? "", ANY_LEVELS)[0];
    const inner = build(
      own,
      repeats && repeats.token === item.token ? withoutLabel(item, repeats.end) : item.paragraphs,
    );
    if (inner.length === 0) return [];
    const text = inner[0]?.label === null ? (inner.shift()?.text ?? "") : "";
    const label = repeats && repeats.token === item.token ? repeats.printed : `${item.token}.`;
    const provision = { id: own, label, text, provisions: inner };
    // A list that starts again would give two provisions one pinpoint.
    if (taken.has(own)) return [withoutPinpoints(provision)];
    taken.add(own);
    return [provision];
  };
  return { provisions: build(id, law), outOfSequence };
}

function withoutLabel({ paragraphs: [first, ...rest] }: Item, end: number): Paragraph[] {
  return first ? [...sliceParagraph(first, end), ...rest] : rest;
}

function withoutPinpoints(provision: Provision): Provision {
  return { ...provision, id: null, provisions: provision.provisions.map(withoutPinpoints) };
}

/** Outermost first. A list that reaches beyond the wording only lays the page out. */
function listsWithin(body: readonly Paragraph[]): Container[] {
  const [first] = body;
  if (!first) return [];
  const [from, to] = [first.index + (first.container ? 0 : 1), body.at(-1)?.index ?? 0];
  const lists = new Set<Container>();
  for (const { container } of body) {
    const around: Container[] = [];
    for (let at = container; at && at.first >= from && at.last <= to; at = at.parent) {
      if (at.tag === "ol") around.unshift(at);
    }
    for (const list of around) lists.add(list);
  }
  return [...lists];
}

/** What stands between items, as a nested list often does, goes with the item before it. */
function itemsOf(list: Container, byIndex: Map<number, Paragraph>): Item[] {
  const attribute = ({ attributes }: Container, key: string): string | undefined =>
    new RegExp(`${key}="(\\w+)"`).exec(attributes)?.[1];
  const entries = list.children.filter(
    (child): child is Container => typeof child !== "number" && child.tag === "li",
  );
  let next = Number(attribute(list, "start") ?? 1);
  return entries.map((entry, i) => {
    next = Number(attribute(entry, "value")) || next;
    const paragraphs: Paragraph[] = [];
    const end = entries[i + 1]?.first ?? list.last + 1;
    for (let at = i === 0 ? list.first : entry.first; at < end; at++) {
      const paragraph = byIndex.get(at);
      if (paragraph) paragraphs.push(paragraph);
    }
    return { token: numbered(next++, attribute(list, "type") ?? "1"), paragraphs };
  });
}
