import { decodeHTML, decodeHTMLAttribute } from "entities/decode";
import { LIMITS } from "../../model/limits.js";
import type { Cascade, Styled } from "./css/cascade.js";
import type { Subject } from "./css/matching.js";
import { isSheet, type SheetElement } from "./css/sheets.js";
import type { Source } from "./decode.js";
import { opensComment } from "./editing-comments.js";
import { type Attributes, describeElement, type Element } from "./element.js";
import { type Flattened, Flattener } from "./flattener.js";
import { collapse } from "./line.js";
import { cascadeOf, type Styling } from "./styling.js";

type Nesting = "ignored" | "metadata" | "void" | "raw" | "block" | "inline";

const nestings = (nesting: Nesting, tags: string): [string, Nesting][] =>
  tags.split(" ").map((tag) => [tag, nesting]);

/** The tags whose handling in a browser needs no repair as long as they nest properly. */
const NESTING = new Map<string, Nesting>([
  ...nestings("ignored", "html head body"),
  ...nestings("metadata", "meta link"),
  ...nestings("void", "br img wbr"),
  ...nestings("raw", "style script title"),
  ...nestings("block", "p div center blockquote main h1 h2 h3 h4 h5 h6"),
  ...nestings("inline", "span b strong i em u s strike sup sub a font small big"),
]);

const NEEDS_REPAIR = Symbol("needs repair");

const SPACE = String.raw`[ \t\r\n]`;
const ATTRIBUTE = String.raw`${SPACE}+([\w:.-]+)(?:${SPACE}*=${SPACE}*(?:"([^"]*)"|'([^']*)'|([^\s"'>][^\s>]*)))?`;
const EACH_ATTRIBUTE = new RegExp(ATTRIBUTE, "g");
const START_TAG = new RegExp(
  `<([a-z][\\w:]*)(?:${ATTRIBUTE}){0,${LIMITS.attributesPerTag}}${SPACE}*/?>`,
  "iy",
);
const END_TAG = /<\/([a-z][\w:]*)>/iy;
const DECLARATION = /<(?:!doctype|!\[if|!\[endif|\?)[^>]*>/iy;
/** A browser joins the text on either side of a tag that it ignores. */
const NO_TEXT = /[ \t\r\n]*(?:<|$)/y;

interface StartTag {
  element: Element;
  nesting: Nesting;
  length: number;
  subject: Subject | undefined;
}

/** What there is once the head has been read. */
interface Body {
  cascade: Cascade;
  flattener: Flattener;
  /** The body and the open elements. */
  styled: Styled[];
}

/**
 * Flattens plainly nested markup, which is what Word writes, by jumping from tag to tag. At the
 * first thing that a browser might repair, or that takes a tree to style, it gives up and returns
 * `undefined`, so that speed never changes a result.
 */
export function flattenQuickly(
  source: Source,
  styling: Styling,
): (Flattened & { title: string }) | undefined {
  if (source.markup.includes("\0")) return undefined;
  try {
    return new QuickReader(source, styling).read();
  } catch (error) {
    if (error === NEEDS_REPAIR) return undefined;
    throw error;
  }
}

function expect(plain: unknown): asserts plain {
  if (!plain) throw NEEDS_REPAIR;
}

const isHeading = (tag: string): boolean => /^h\d$/.test(tag);

/** Each method reads the markup that starts at an offset, and returns the offset after it. */
class QuickReader {
  readonly #html: string;
  readonly #toText: Source["toText"];
  readonly #styling: Styling;
  readonly #sheets: SheetElement[] = [];
  readonly #roots: Record<string, Attributes> = {};
  /** Word repeats a handful of long start tags thousands of times. */
  readonly #known = new Map<string, StartTag>();
  readonly #open: string[] = [];
  #elements = 0;
  #title = "";
  #body: Body | undefined;

  constructor({ markup, toText }: Source, styling: Styling) {
    this.#html = markup;
    this.#toText = toText;
    this.#styling = styling;
  }

  read(): Flattened & { title: string } {
    const html = this.#html;
    let at = 0;
    for (let next = html.indexOf("<"); next >= 0; next = html.indexOf("<", at)) {
      if (next > at) this.#text(html.slice(at, next));
      const kind = html[next + 1];
      if (kind === "/") at = this.#endTag(next);
      else at = kind === "!" || kind === "?" ? this.#comment(next) : this.#startTag(next);
    }
    if (at < html.length) this.#text(html.slice(at));
    const { flattener } = this.#body ?? this.#startBody();
    const flattened = flattener.finish();
    expect(flattener.hiddenShare.wrapper() === undefined);
    return { title: this.#title, ...flattened };
  }

  #startBody(): Body {
    const cascade = cascadeOf(this.#html, this.#sheets, this.#styling);
    const html = cascade.style(cascade.subject("html", this.#roots.html ?? {}), cascade.document);
    const body = html && cascade.style(cascade.subject("body", this.#roots.body ?? {}), html);
    // Which white space around the head is the body's would matter if it were kept.
    expect(body && !body.look.preformatted);
    this.#body = { cascade, flattener: new Flattener(body.look), styled: [body] };
    return this.#body;
  }

  #text(markup: string): void {
    if (!this.#body && !/[^ \t\r\n]/.test(markup)) return;
    const { flattener } = this.#body ?? this.#startBody();
    const text = this.#toText(markup);
    if (text === "&nbsp;") flattener.text("\u00a0");
    else flattener.text(text.includes("&") ? decodeHTML(text) : text);
  }

  #startTag(at: number): number {
    const source = this.#html.slice(at, this.#html.indexOf(">", at) + 1);
    const start = this.#known.get(source) ?? this.#learn(at);
    const { element, nesting, length } = start;
    expect(++this.#elements < LIMITS.elements / 2);
    if (nesting === "ignored" || nesting === "metadata" || nesting === "raw")
      return this.#headTag(start, at + length);
    const open = this.#open;
    if (nesting === "block") {
      if (open.at(-1) === "p") this.#close();
      expect(!open.includes("p") && (element.tag === "p" || !open.some(isHeading)));
    }
    expect(element.tag !== "a" || !open.includes("a"));
    expect(open.length < LIMITS.nestingDepth / 2);
    const { cascade, flattener, styled } = this.#body ?? this.#startBody();
    start.subject ??= cascade.subject(element.tag, element.attributes);
    const own = cascade.style(start.subject, styled[styled.length - 1] as Styled);
    expect(own);
    flattener.open(element, own.look);
    open.push(element.tag);
    styled.push(own);
    if (nesting === "void") this.#close();
    return at + length;
  }

  /** One that bears on style comes too late once the body has started. */
  #headTag({ element: { tag, attributes }, nesting }: StartTag, at: number): number {
    const end = nesting === "raw" ? this.#rawTextEnd(at, tag) : at;
    if (nesting === "ignored" && this.#body) this.#match(NO_TEXT, at);
    const text = (): string => this.#toText(this.#html.slice(at, end));
    if (tag === "title") this.#title ||= collapse(decodeHTML(text())).trim();
    else if (isSheet(tag, attributes)) {
      expect(!this.#body);
      this.#sheets.push({ tag, attributes, text: text() });
    } else if ((tag === "html" || tag === "body") && Object.keys(attributes).length > 0) {
      expect(!this.#body);
      this.#roots[tag] = Object.assign(Object.create(null), attributes, this.#roots[tag]);
    }
    return nesting === "raw" ? end + this.#match(END_TAG, end)[0].length : end;
  }

  #rawTextEnd(at: number, tag: string): number {
    const closing = new RegExp(`</${tag}(?![\\w:])`, "gi");
    closing.lastIndex = at;
    const end = closing.exec(this.#html)?.index;
    // A script can hide its own end tag behind `<!--<script`.
    expect(end !== undefined && !/<script/i.test(this.#html.slice(at, end)));
    return end;
  }

  #endTag(at: number): number {
    const open = this.#open;
    const innermost = open.at(-1) ?? "";
    const end = at + 2 + innermost.length;
    if (innermost && this.#html[end] === ">" && this.#html.startsWith(innermost, at + 2)) {
      this.#close();
      return end + 1;
    }
    const [source, name = ""] = this.#match(END_TAG, at);
    const tag = name.toLowerCase();
    const nesting = NESTING.get(tag);
    if (nesting === "block" && tag !== "p" && innermost === "p") this.#close();
    if (nesting !== "ignored") {
      expect(open.at(-1) === tag);
      this.#close();
    } else if (this.#body) this.#match(NO_TEXT, at + source.length);
    return at + source.length;
  }

  #comment(at: number): number {
    if (!this.#html.startsWith("<!--", at)) return at + this.#match(DECLARATION, at)[0].length;
    const end = this.#html.indexOf("-->", at + 2);
    expect(end >= 0 && !this.#html.slice(at, end).includes("--!>"));
    return end + 3;
  }

  #close(): void {
    this.#open.pop();
    this.#body?.styled.pop();
    this.#body?.flattener.close();
  }

  #match(pattern: RegExp, at: number): RegExpExecArray {
    pattern.lastIndex = at;
    const match = pattern.exec(this.#html);
    expect(match);
    return match;
  }

  #learn(at: number): StartTag {
    const [source, name = ""] = this.#match(START_TAG, at);
    const tag = name.toLowerCase();
    // Word's own tags (o:p, st1:place) are ordinary inline elements to a browser.
    const nesting = NESTING.get(tag) ?? (/^\w+:\w+$/.test(tag) ? "inline" : undefined);
    expect(nesting);
    const attributes: Attributes = Object.create(null);
    for (const [, key = "", double, single, bare] of this.#toText(source).matchAll(EACH_ATTRIBUTE)) {
      const value = double ?? single ?? bare ?? "";
      attributes[key.toLowerCase()] ??= decodeHTMLAttribute(value.replace(/\r\n?/g, "\n"));
    }
    expect(!opensComment(attributes));
    const element = describeElement(tag, attributes, this.#styling.showHidden);
    const known = { element, nesting, length: source.length, subject: undefined };
    this.#known.set(source, known);
    return known;
  }
}
