import { numbered } from "../page/list-markers.js";
import { type Container, type Paragraph, PLAIN } from "../page/paragraph.js";

const OWN_LABEL = /^(?:\(\w{1,4}\)|\w{1,3}[.)] )/;

/** Puts the number that a browser draws beside an item of an `<ol>` before its words, so that it gets a pinpoint. */
export function withListLabels(paragraphs: readonly Paragraph[]): readonly Paragraph[] {
  if (!paragraphs.some(({ container }) => container?.tag === "li")) return paragraphs;
  const labels = new Map<Container, string>();
  const labelOf = (item: Container, list: Container): string => {
    if (!labels.has(item)) {
      const attribute = ({ attributes }: Container, name: string): string | undefined =>
        new RegExp(`${name}="(\\w+)"`).exec(attributes)?.[1];
      let next = Number(attribute(list, "start") ?? 1);
      for (const child of list.children) {
        if (typeof child === "number" || child.tag !== "li") continue;
        next = Number(attribute(child, "value") ?? next);
        labels.set(child, `${numbered(next++, attribute(list, "type") ?? "1")}. `);
      }
    }
    return labels.get(item) ?? "";
  };
  return paragraphs.map((paragraph) => {
    const { index, text, runs, spans = [], gaps } = paragraph;
    let label = "";
    for (let item = paragraph.container; item?.first === index; item = item.parent)
      if (item.tag === "li" && item.parent?.tag === "ol") label = labelOf(item, item.parent) + label;
    if (!label || OWN_LABEL.test(text)) return paragraph;
    const moved = spans.map(({ at, box }) => ({ at: at && at + label.length, box }));
    return {
      ...paragraph,
      text: label + text,
      runs: [{ text: label, style: PLAIN }, ...runs],
      spans: moved,
      gaps: gaps.map((gap) => gap + label.length),
    };
  });
}
