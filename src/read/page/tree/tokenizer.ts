import { decodeHTMLAttribute } from "entities/decode";
import { html, Token, Tokenizer } from "parse5";
import { LIMITS } from "../../../model/limits.js";
import { refuse } from "./adapter.js";

interface PlainTag {
  type: Token.TagToken["type"];
  tagName: string;
  tagID: html.TAG_ID;
  selfClosing: boolean;
  attrs: Token.Attribute[];
  /** From after its `<`. */
  length: number;
}

const { START_TAG, END_TAG, CHARACTER, WHITESPACE_CHARACTER } = Token.TokenType;
const [NUL, AMPERSAND, HYPHEN, LESS_THAN] = [0, 0x26, 0x2d, 0x3c];

const TAG_NAME = /\/?[a-zA-Z][\w:-]*/y;
const ATTRIBUTE = /[ \t\n\f]+([\w:.-]+)(?:=(?:"([^"\0]*)"|'([^'\0]*)'|([^ \t\n\f>"'\0][^ \t\n\f>\0]*)))?/y;
const TAG_END = /[ \t\n\f]*\/?>/y;
const SPACES = /[ \t\n\f]*/y;
const WORDS = /[^<&\0]*/y;
const RAW_TEXT = /[^<\0]*/y;
const COMMENT_TEXT = /[^<\0-]*/y;
/** The parser respells the attributes of these in place. */
const FOREIGN = new Set(["svg", "math", "mglyph", "malignmark"]);

/**
 * parse5's tokenizer, which takes a character at a time, made to leap over runs of text and over
 * plainly written tags. It needs the whole page at once, with only `\n` for line ends. It overrides
 * protected methods, so parse5's version is pinned, and a test holds its trees equal to parse5's own.
 */
export class LeapingTokenizer extends Tokenizer {
  readonly #known = new Map<string, PlainTag>();
  /** A frameset, or a template's column group, drops words and keeps the spaces between them. */
  #joinsWords = true;
  #attributes = 0;

  protected override _stateData(cp: number): void {
    if (cp === LESS_THAN && this.#emitPlainTag()) return;
    super._stateData(cp);
    if (cp === LESS_THAN || cp === AMPERSAND || cp <= NUL) return;
    const token = this.currentCharacterToken as Token.CharacterToken;
    if (token.type === WHITESPACE_CHARACTER) token.chars += this.#take(SPACES);
    else if (this.#joinsWords) token.chars += this.#take(WORDS);
  }

  protected override _stateRawtext(cp: number): void {
    super._stateRawtext(cp);
    this.#leapRawText(cp);
  }

  protected override _stateScriptData(cp: number): void {
    super._stateScriptData(cp);
    this.#leapRawText(cp);
  }

  protected override _stateComment(cp: number): void {
    super._stateComment(cp);
    if (cp !== LESS_THAN && cp !== HYPHEN && cp > NUL) {
      (this.currentToken as Token.CommentToken).data += this.#take(COMMENT_TEXT);
    }
  }

  /** parse5 compares each attribute of a tag with all before it. */
  protected override _leaveAttrName(): void {
    if (++this.#attributes > LIMITS.attributesPerTag) {
      refuse(`has a tag of over ${LIMITS.attributesPerTag} attributes`);
    }
    super._leaveAttrName();
  }

  protected override emitCurrentTagToken(): void {
    this.#attributes = 0;
    this.#notice((this.currentToken as Token.TagToken).tagName);
    super.emitCurrentTagToken();
  }

  #notice(tag: string): void {
    if (tag === "frameset" || tag === "template") this.#joinsWords = false;
  }

  #leapRawText(cp: number): void {
    const token = this.currentCharacterToken;
    if (cp !== LESS_THAN && cp > NUL && token?.type === CHARACTER) token.chars += this.#take(RAW_TEXT);
  }

  /** Consumes what a pattern matches after the current character. */
  #take(pattern: RegExp): string {
    const { preprocessor } = this;
    const from = preprocessor.pos + 1;
    pattern.lastIndex = from;
    pattern.test(preprocessor.html);
    preprocessor.pos = pattern.lastIndex - 1;
    return preprocessor.html.slice(from, pattern.lastIndex);
  }

  #emitPlainTag(): boolean {
    const tag = this.#plainTagAt(this.preprocessor.pos + 1);
    if (!tag) return false;
    const { type, tagName, tagID, selfClosing, attrs } = tag;
    const token = { type, tagName, tagID, selfClosing, ackSelfClosing: false, attrs, location: null };
    this._emitCurrentCharacterToken(null);
    if (this.inForeignNode || FOREIGN.has(tagName)) token.attrs = attrs.map((each) => ({ ...each }));
    this.preprocessor.pos += tag.length;
    if (type === END_TAG) this.handler.onEndTag(token);
    else {
      this.#notice(tagName);
      this.lastStartTagName = tagName;
      this.handler.onStartTag(token);
    }
    return true;
  }

  /** Tags that are written alike share their list of attributes. */
  #plainTagAt(at: number): PlainTag | undefined {
    const { html: markup } = this.preprocessor;
    const letter = markup.charCodeAt(markup[at] === "/" ? at + 1 : at) | 0x20;
    if (letter < 0x61 || letter > 0x7a) return undefined;
    const source = markup.slice(at, markup.indexOf(">", at) + 1);
    const known = this.#known.get(source);
    if (known) return known;
    const tag = readPlainTag(markup, at);
    if (tag?.length === source.length) this.#known.set(source, tag);
    return tag;
  }
}

function readPlainTag(markup: string, start: number): PlainTag | undefined {
  TAG_NAME.lastIndex = start;
  if (!TAG_NAME.test(markup)) return undefined;
  const isEnd = markup[start] === "/";
  let at = TAG_NAME.lastIndex;
  const tagName = markup.slice(isEnd ? start + 1 : start, at).toLowerCase();
  const attrs: Token.Attribute[] = [];
  while (markup[at] !== ">") {
    ATTRIBUTE.lastIndex = at;
    const match = ATTRIBUTE.exec(markup);
    if (!match) break;
    const name = (match[1] as string).toLowerCase();
    if (attrs.length === LIMITS.attributesPerTag || attrs.some((each) => each.name === name))
      return undefined;
    const value = match[2] ?? match[3] ?? match[4] ?? "";
    attrs.push({ name, value: value.includes("&") ? decodeHTMLAttribute(value) : value });
    at = ATTRIBUTE.lastIndex;
  }
  TAG_END.lastIndex = at;
  if (!TAG_END.test(markup)) return undefined;
  const end = TAG_END.lastIndex;
  return {
    type: isEnd ? END_TAG : START_TAG,
    tagName,
    tagID: html.getTagID(tagName),
    selfClosing: end - 2 >= at && markup[end - 2] === "/",
    attrs,
    length: end - start,
  };
}
