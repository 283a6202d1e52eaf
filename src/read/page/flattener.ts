import { type Box, bodyBox, openBox } from "./box.js";
import { closeContainer, openContainer } from "./containers.js";
import { Counters, listItemChanges } from "./css/counters.js";
import { generatedText } from "./css/generated-text.js";
import { hidesText, type Look } from "./css/look.js";
import { isProse, signsOf } from "./css/symbol-fonts.js";
import { describeElement, type Element } from "./element.js";
import type { Anchor, Flattened, Omission } from "./flattened.js";
import { HiddenShare, type Hider } from "./hidden-wrapper.js";
import { collapse } from "./line.js";
import type { Style } from "./paragraph.js";
import { ParagraphCollector, type Setting } from "./paragraph-collector.js";
import { isDecoration, type Picture, pictureOf } from "./pictures.js";

/** An open element, with all that it inherits. */
interface Frame extends Setting {
  readonly element: Element;
  readonly look: Look;
  readonly box: Box;
  readonly style: Style;
  readonly inArticle: boolean;
  readonly silent: boolean;
  /** It or something inside it may take up room. */
  readonly rendered: boolean;
  /** It takes up room on the page, even if it shows nothing. */
  readonly laidOut: boolean;
  /** Nothing inside it can be seen. */
  readonly concealed: boolean;
  /** Set if its own text cannot be seen. */
  readonly hider: Hider | undefined;
  readonly paragraphsBefore: number;
  closed: boolean;
}

const OWNS_ITS_FOOTER = new Set(["article", "aside", "section", "main", "blockquote", "figure", "li"]);
/** It is not seen, and would hide its word from every pattern. */
const SOFT_HYPHEN = /\u00ad(?<=\p{L}.)(?=\p{L})/gu;
const GENERATED = describeElement("span", {});

/** Takes well-nested open, text and close events and collects what a reader sees. */
export class Flattener {
  readonly hiddenShare = new HiddenShare();
  /** How many elements have been opened. */
  opened = 0;
  readonly boxes: Box[] = [];
  readonly #lines = new ParagraphCollector();
  readonly #counters = new Counters();
  readonly #omissions: Omission[] = [];
  readonly #anchors = new Map<string, Anchor>();
  readonly #outer: Frame[] = [];
  #frame: Frame;

  constructor(body: Look) {
    const box = { ...bodyBox(), size: body.size, colour: body.colour };
    this.boxes.push(box);
    this.#frame = {
      element: describeElement("body", {}),
      look: body,
      block: box,
      box,
      style: body.style,
      centered: body.centered,
      navigation: false,
      inArticle: false,
      silent: false,
      rendered: true,
      laidOut: true,
      concealed: false,
      hider: undefined,
      container: null,
      paragraphsBefore: 0,
      closed: false,
    };
    if (body.counters) this.#counters.change(body.counters, { closed: false });
  }

  open(element: Element, look: Look): void {
    this.#enter(element, look);
    this.opened++;
    if (look.marker && look.isListItem) this.#generate(look.marker);
    if (look.before) this.#generate(look.before);
  }

  text(text: string): void {
    const frame = this.#frame;
    if (frame.silent) return;
    if (frame.hider) {
      const wording = collapse(text).trim();
      if (frame.laidOut) this.#lines.gap();
      if (!wording) return;
      this.omit("hidden", wording);
      if (this.#isWording()) this.hiddenShare.countHidden(frame.hider, wording.length);
    } else if (frame.look.preformatted) {
      text.split(/\r\n?|\n/).forEach((line, i) => {
        if (i > 0) this.#lines.endLine(true, frame);
        if (line) this.#append(line);
      });
    } else {
      this.#append(text);
    }
  }

  close(): void {
    const frame = this.#frame;
    const { look, container } = frame;
    if (look.after) this.#generate(look.after);
    const outer = this.#outer.pop() ?? frame;
    if (look.block && frame.laidOut) {
      this.#lines.endLine(false, frame);
      const count = this.#lines.paragraphs.length;
      if (frame.element.tag === "p" && count === frame.paragraphsBefore) this.#lines.blankLine();
      if (container && container !== outer.container) closeContainer(container, count - 1);
    } else if (look.gapAfter && frame.laidOut) this.#lines.gap();
    frame.closed = true;
    this.#frame = outer;
  }

  omit(kind: Omission["kind"], text: string, picture?: Picture): void {
    const at = this.#lines.paragraphs.length;
    const last = this.#omissions.at(-1);
    const { box, navigation } = this.#frame;
    const amidLine = this.#lines.isAmidLine;
    const goesOn = last?.kind === kind && last.at === at && last.amidLine === amidLine && !picture;
    if (goesOn && !last.picture) last.text += last.text && text ? ` ${text}` : text;
    else this.#omissions.push({ kind, at, text, figures: [], amidLine, box, navigation, picture });
  }

  finish(): Flattened {
    while (this.#outer.length > 0) this.close();
    this.#lines.endLine(false, this.#frame);
    const { paragraphs } = this.#lines;
    for (const { text, navigation, runs } of paragraphs) {
      if (!navigation && !runs[0]?.style.href) this.hiddenShare.countShown(text.length);
    }
    return { paragraphs, omissions: this.#omissions, anchors: this.#anchors, boxes: this.boxes };
  }

  #enter(element: Element, look: Look): void {
    const outer = this.#frame;
    const { tag } = element;
    const rendered = outer.rendered && !element.hidden && !element.silent && look.presence !== "absent";
    const laidOut = rendered && !look.outOfSight;
    const concealed = outer.concealed || element.hidden || look.presence !== "shown";
    const isHidden = concealed || hidesText(look);
    if (laidOut && (look.block || tag === "br")) this.#lines.endLine(tag === "br", outer);
    else if (laidOut && look.gapBefore) this.#lines.gap();
    if (laidOut && tag === "hr" && !isHidden) this.#lines.rule();
    if (element.embeds !== undefined) this.#embed(element, look);
    if (rendered && (look.counters || look.block)) this.#count(element, look);

    const count = this.#lines.paragraphs.length;
    const box = openBox(element, look, outer.box, count);
    this.boxes.push(box);
    if (element.anchor && !this.#anchors.has(element.anchor))
      this.#anchors.set(element.anchor, { at: count, box });
    const hider = isHidden
      ? (outer.hider ?? { ordinal: this.opened, holdsBlock: false, characters: 0 })
      : undefined;
    if (hider && look.block) hider.holdsBlock = true;
    const href = element.href ?? outer.style.href;
    const isAlike = look.style === outer.look.style && href === outer.style.href;
    const pageEdge = (tag === "header" || tag === "footer") && !outer.inArticle;
    this.#outer.push(outer);
    this.#frame = {
      element,
      look,
      block: look.block ? box : outer.block,
      box,
      style: isAlike ? outer.style : href ? { ...look.style, href } : look.style,
      centered: look.centered,
      navigation: outer.navigation || element.navigation || pageEdge,
      inArticle: outer.inArticle || (look.block && OWNS_ITS_FOOTER.has(tag)),
      silent: outer.silent || element.silent,
      rendered,
      laidOut,
      concealed,
      hider,
      container:
        laidOut && look.block ? openContainer(element, look, outer.container, count) : outer.container,
      paragraphsBefore: count,
      closed: false,
    };
  }

  #embed({ tag, attributes, embeds = "", figure = "" }: Element, look: Look): void {
    const { laidOut, concealed, style } = this.#frame;
    if (!laidOut || concealed || look.presence !== "shown" || look.invisible || look.outOfSight) return;
    const picture = pictureOf(tag, attributes);
    if (!isDecoration(picture, this.#lines.isAmidLine, Boolean(style.href))) {
      this.omit("image", embeds, picture);
      this.#omissions.at(-1)?.figures.push(figure);
    }
    this.#lines.gap();
  }

  #count(element: Element, look: Look): void {
    const implied = listItemChanges(element.tag, element.attributes);
    if (implied) this.#counters.change(implied, this.#frame);
    if (look.counters) this.#counters.change(look.counters, this.#frame);
  }

  /** A pseudo-element that is hidden is a tooltip or a hint, and is not reported. */
  #generate(look: Look): void {
    const { element } = this.#frame;
    this.#enter(GENERATED, look);
    const text = this.#frame.hider ? "" : generatedText(look, element, this.#counters);
    if (text === " ") this.#lines.gap();
    else if (text && !look.font) this.text(text);
    this.close();
  }

  #append(text: string): void {
    const { style, box, look } = this.#frame;
    const isSlip = look.font !== undefined && isProse(text);
    if (isSlip) this.omit("font", collapse(text).trim());
    const seen = look.font && !isSlip ? signsOf(text, look.font) : text.replace(SOFT_HYPHEN, "");
    this.#lines.append(seen, style, box);
  }

  /** Menus and the choices of a control do not count towards a page's wording. */
  #isWording(): boolean {
    const { navigation, style, element } = this.#frame;
    return !navigation && !style.href && element.tag !== "option";
  }
}
