import type { QuoteType, TokenizerCallbacks } from "htmlparser2";
import { LIMITS } from "../../../model/limits.js";
import { refuseAttributes } from "./adapter.js";
import { PlainNesting } from "./nesting.js";

/** A browser takes what stands in these for text. The first four are all that htmlparser2 knows of. */
const RAW = new Set("script style textarea title iframe noembed noframes noscript".split(" "));
const NAME = /^[a-z][\w:.-]*$/;
const TAG_END = /[ \t\r\n]*>/y;
const ENDS_OF_PAGE = new Set(["body", "html"]);

/**
 * Stands between htmlparser2's tokenizer and its parser, and passes tokens on for as long as a
 * browser would build the same tree from them. After that it only counts attributes, since the
 * standard parser takes quadratic time over those and has no limit of its own.
 */
export class Watcher implements TokenizerCallbacks {
  isPlain: boolean;
  /**
   * For each element in order, the first whose start tag is spelt the same. Word repeats a few long
   * tags thousands of times, so the attributes of only that one are passed on.
   */
  readonly firstAlike: number[] = [];
  readonly #firstSpelt = new Map<string, number>();
  #spelling = "";
  #start = 0;
  #isRepeat = false;
  #tag = "";
  #attributes = 0;
  /** Where the text of the raw element that is open starts and ends. */
  #raw: { from: number; to: number; isHidden: boolean } | undefined;
  readonly #nesting: PlainNesting;

  constructor(
    private readonly html: string,
    isQuirky: boolean,
    private readonly parser: TokenizerCallbacks,
  ) {
    this.#nesting = new PlainNesting(isQuirky);
    this.isPlain = !html.includes("\0");
  }

  get #passes(): boolean {
    return this.isPlain && !this.#raw?.isHidden;
  }

  onopentagname(start: number, end: number): void {
    this.#attributes = 0;
    if (!this.#passes) return;
    const nesting = this.#nesting;
    this.#tag = this.html.slice(start, end).toLowerCase();
    // Near a limit, the standard parser decides.
    const isWithin = this.firstAlike.length < LIMITS.elements / 2 && nesting.depth < LIMITS.nestingDepth / 2;
    if (!this.#expect(isWithin && NAME.test(this.#tag) && nesting.start(this.#tag))) return;
    this.parser.onopentagname(start, end);
    this.#start = start;
    this.#spelling = this.html.slice(start, this.html.indexOf(">", end));
    const first = this.#firstSpelt.get(this.#spelling);
    this.#isRepeat = first !== undefined;
    this.firstAlike.push(first ?? this.firstAlike.length);
  }

  onattribname(start: number, end: number): void {
    refuseAttributes(++this.#attributes);
    if (this.#passes && !this.#isRepeat) this.parser.onattribname(start, end);
  }

  onattribdata(start: number, end: number): void {
    if (this.#passes && !this.#isRepeat) this.parser.onattribdata(start, end);
  }

  onattribentity(codePoint: number): void {
    if (this.#passes && !this.#isRepeat) this.parser.onattribentity(codePoint);
  }

  onattribend(quote: QuoteType, end: number): void {
    if (this.#passes && !this.#isRepeat) this.parser.onattribend(quote, end);
  }

  onopentagend(end: number): void {
    if (!this.#passes) return;
    this.parser.onopentagend(end);
    // A `>` in a quoted value would have cut the spelling short.
    if (!this.#isRepeat && end === this.#start + this.#spelling.length)
      this.#firstSpelt.set(this.#spelling, this.firstAlike.length - 1);
    if (RAW.has(this.#tag)) this.#openRaw(end + 1);
    // After an end tag that closes nothing, a line break would seem to open the element.
    else if (this.#tag === "pre") this.#expect(!this.html.startsWith("</", end + 1));
    this.#tag = "";
  }

  onselfclosingtag(end: number): void {
    if (!this.#passes || !this.#expect(!RAW.has(this.#tag) && this.#tag !== "svg")) return;
    if (this.#nesting.inDrawing) this.#nesting.end(this.#tag);
    this.parser.onselfclosingtag(end);
    this.#tag = "";
  }

  onclosetag(start: number, end: number): void {
    const { html } = this;
    TAG_END.lastIndex = end;
    const isBare = html[end] === ">" || TAG_END.test(html);
    if (!isBare)
      refuseAttributes(
        html
          .slice(end, html.indexOf(">", end))
          .trim()
          .split(/[\s/]+/).length,
      );
    const raw = this.#raw;
    if (!this.isPlain || (raw && start < raw.to)) return;
    const tag = html.slice(start, end).toLowerCase();
    const isSound = isBare && html[start - 1] === "/" && NAME.test(tag) && (!raw || start === raw.to + 2);
    if (!this.#expect(isSound)) return;
    if (raw?.isHidden && raw.to > raw.from) this.parser.ontext(raw.from, raw.to);
    this.#raw = undefined;
    // A browser puts what follows these into the body all the same.
    if (ENDS_OF_PAGE.has(tag)) return void this.#expect(this.#nesting.hasBody);
    if (tag === "br" || (tag === "p" && !this.#nesting.inParagraph))
      this.firstAlike.push(this.firstAlike.length);
    if (this.#expect(this.#nesting.end(tag))) this.parser.onclosetag(start, end);
  }

  ontext(start: number, end: number): void {
    if (!this.#passes) return;
    const { html } = this;
    // htmlparser2 gives as text a `</>`, and what is left of a tag that the page ends in.
    const isSuspect = html[start] === "<" || end === html.length;
    const isPlain =
      this.#raw !== undefined ||
      (this.#nesting.takesText
        ? !isSuspect || !/<[!/?a-z]/i.test(html.slice(html.lastIndexOf(">", start - 1) + 1, end))
        : !/[^ \t\r\n]/.test(html.slice(start, end)));
    if (this.#expect(isPlain && this.#tag === "")) this.parser.ontext(start, end);
  }

  ontextentity(codePoint: number, end: number): void {
    if (this.#passes && this.#expect(this.#nesting.takesText)) this.parser.ontextentity(codePoint, end);
  }

  oncomment(start: number, end: number, offset: number): void {
    if (this.#passes && this.#expect(offset > 0 && !this.html.slice(start, end + 1).includes("--!>")))
      this.parser.oncomment(start, end, offset);
  }

  /** A browser makes a comment of it, such as Word's `<![endif]>`. */
  ondeclaration(start: number, end: number): void {
    if (this.#passes && this.#expect(this.html.indexOf(">", start) === end))
      this.parser.oncomment(start, end, 0);
  }

  onprocessinginstruction(start: number, end: number): void {
    this.ondeclaration(start, end);
  }

  oncdata(): void {
    this.#expect(!this.#passes);
  }

  onend(): void {
    if (this.#expect(this.#nesting.hasBody && this.#tag === "" && !this.#raw)) this.parser.onend();
  }

  #openRaw(from: number): void {
    const tag = this.#tag;
    const closing = new RegExp(`</${tag}[\\s/>]`, "gi");
    closing.lastIndex = from;
    const to = closing.exec(this.html)?.index ?? -1;
    const text = this.html.slice(from, to);
    // A script can hide its own end tag behind `<!--<script`.
    const isOdd =
      tag === "script"
        ? /<script/i.test(text) && text.includes("<!--")
        : tag === "textarea" && /[&\r\n]/.test(text);
    this.#expect(to >= 0 && !isOdd && !(this.#nesting.inDrawing && text.includes("<")));
    this.#raw = { from, to, isHidden: /^(?:iframe|no)/.test(tag) };
  }

  #expect(isPlain: boolean): boolean {
    this.isPlain &&= isPlain;
    return this.isPlain;
  }
}
