import { PageError } from "../errors.js";
import { LIMITS } from "../limits.js";
import { type Box, bodyBox, extendTo } from "./box.js";
import type { Element } from "./element.js";
import { collapse, type Piece, readLine } from "./line.js";
import { type Container, type Paragraph, PLAIN, type Style } from "./paragraph.js";

/** Something on the page that is in no paragraph. `at` is the paragraph that holds or follows it. */
export interface Omission {
  kind: "hidden" | "image";
  at: number;
  text: string;
}

/** Where a link within the page leads. `at` is the paragraph that holds or follows the element. */
export interface Anchor {
  at: number;
  box: Box;
}

export interface Flattened {
  title: string;
  paragraphs: Paragraph[];
  omissions: Omission[];
  anchors: Map<string, Anchor>;
}

/** An open element, with all that it inherits. */
interface Frame {
  element: Element | null;
  block: Element | null;
  box: Box;
  style: Style;
  centered: boolean;
  navigation: boolean;
  inArticle: boolean;
  preformatted: boolean;
  silent: boolean;
  hidden: boolean;
  container: Container | null;
  paragraphsBefore: number;
}

const OWNS_ITS_FOOTER = new Set(["article", "section", "main", "blockquote", "figure", "li"]);

const ROOT: Omit<Frame, "box"> = {
  element: null,
  block: null,
  style: PLAIN,
  centered: false,
  navigation: false,
  inArticle: false,
  preformatted: false,
  silent: false,
  hidden: false,
  container: null,
  paragraphsBefore: 0,
};

/** Takes well-nested open, text and close events from either parser and collects paragraphs. */
export class Flattener {
  readonly #result: Flattened = { title: "", paragraphs: [], omissions: [], anchors: new Map() };
  readonly #outer: Frame[] = [];
  #frame: Frame = { ...ROOT, box: bodyBox() };
  #pieces: Piece[] = [];
  #afterRule = false;
  #afterBlank = false;
  #afterBreak = false;

  open(element: Element): void {
    const outer = this.#frame;
    const { tag } = element;
    const shown = !(outer.silent || outer.hidden || element.hidden);
    if (shown && (element.block || tag === "br")) this.#endLine(tag === "br");
    if (shown && (tag === "img" || tag === "math")) this.#omit("image", "");
    const count = this.#result.paragraphs.length;
    const pageEdge = (tag === "header" || tag === "footer") && !outer.inArticle;
    const box = openBox(element, outer.box, count);
    const { anchors } = this.#result;
    if (element.anchor && !anchors.has(element.anchor)) anchors.set(element.anchor, { at: count, box });
    this.#afterRule ||= shown && tag === "hr";
    this.#outer.push(outer);
    this.#frame = {
      element,
      block: element.block ? element : outer.block,
      box,
      style: element.style ? { ...outer.style, ...element.style } : outer.style,
      centered: element.centered ?? outer.centered,
      navigation: outer.navigation || element.navigation || pageEdge,
      inArticle: outer.inArticle || (element.block && OWNS_ITS_FOOTER.has(tag)),
      preformatted: outer.preformatted || tag === "pre",
      silent: outer.silent || element.silent,
      hidden: outer.hidden || element.hidden,
      container: shown ? openContainer(element, outer.container, count) : outer.container,
      paragraphsBefore: count,
    };
  }

  text(text: string): void {
    const frame = this.#frame;
    if (frame.silent) {
      if (frame.element?.tag === "title") this.#result.title ||= collapse(text).trim();
    } else if (frame.hidden) {
      if (text.trim()) this.#omit("hidden", collapse(text).trim());
    } else if (frame.preformatted) {
      text.split(/\r\n?|\n/).forEach((line, i) => {
        if (i > 0) this.#endLine(true);
        if (line) this.#append(line);
      });
    } else {
      this.#append(text);
    }
  }

  close(): void {
    const frame = this.#frame;
    const outer = this.#outer.pop() ?? frame;
    if (frame.element?.block && !frame.silent && !frame.hidden) {
      this.#endLine(false);
      const count = this.#result.paragraphs.length;
      if (frame.element.tag === "p" && count === frame.paragraphsBefore) this.#afterBlank = true;
      if (frame.container && frame.container !== outer.container) frame.container.last = count - 1;
    }
    this.#frame = outer;
  }

  finish(): Flattened {
    while (this.#outer.length > 0) this.close();
    this.#endLine(false);
    return this.#result;
  }

  #append(text: string): void {
    const { style, box } = this.#frame;
    const last = this.#pieces[this.#pieces.length - 1];
    if (last?.box === box) last.text += text;
    else if (last || /[^ \t\r\n]/.test(text)) this.#pieces.push({ text, style, box });
  }

  #omit(kind: Omission["kind"], text: string): void {
    const { omissions, paragraphs } = this.#result;
    const last = omissions.at(-1);
    if (last?.kind === kind && last.at === paragraphs.length) last.text += text && ` ${text}`;
    else omissions.push({ kind, at: paragraphs.length, text });
  }

  #endLine(forced: boolean): void {
    const afterBreak = this.#afterBreak;
    this.#afterBreak = forced;
    if (this.#pieces.length === 0) {
      this.#afterBlank ||= forced;
      return;
    }
    const { text, runs, spans, indent, gaps } = readLine(this.#pieces);
    this.#pieces = [];
    if (text === "") {
      this.#afterBlank = true;
      return;
    }
    const { paragraphs } = this.#result;
    const index = paragraphs.length;
    if (index >= LIMITS.paragraphs) {
      throw new PageError("over-limit", `the page has more than ${LIMITS.paragraphs} paragraphs`);
    }
    const { block, centered, navigation, container } = this.#frame;
    container?.children.push(index);
    for (const { box } of spans) extendTo(box, index);
    paragraphs.push({
      index,
      text,
      runs,
      tag: block?.tag ?? "body",
      className: block?.className ?? "",
      centered,
      navigation,
      afterBlank: this.#afterBlank,
      afterBreak: afterBreak && !this.#afterBlank,
      indent,
      gaps,
      container,
      spans,
      afterRule: this.#afterRule,
    });
    this.#afterRule = false;
    this.#afterBlank = false;
  }
}

function openBox({ tag, className, block }: Element, parent: Box, first: number): Box {
  const { size, colour, depth } = parent;
  return { tag, className, block, parent, depth: depth + 1, size, colour, first, last: first - 1 };
}

function openContainer(element: Element, parent: Container | null, first: number): Container | null {
  const attributes = element.containerAttributes;
  if (attributes === undefined) return parent;
  const container: Container = { tag: element.tag, attributes, parent, children: [], first, last: first - 1 };
  parent?.children.push(container);
  return container;
}
