const tags = (names: string): Set<string> => new Set(names.split(" "));

const HEADINGS = "h1 h2 h3 h4 h5 h6";
const PLAIN_BLOCKS =
  "address article aside blockquote center dd details dialog dir div dt fieldset figcaption figure footer " +
  "header hgroup li main menu nav p pre search section summary";
const HEADING = tags(HEADINGS);
/** A browser ends an open `<p>` at each of these. */
const BLOCK = tags(`${PLAIN_BLOCKS} ${HEADINGS} dl form hr ol table ul`);
const MAY_STAY_OPEN = tags(PLAIN_BLOCKS);
/** A browser opens these again after whatever closed them. */
const FORMATTING = tags("a b big code em font i nobr s small strike strong tt u");
const TABLE_PART = tags("caption col colgroup table tbody td tfoot th thead tr");
const VOID = tags("area base basefont br col embed hr img input keygen link meta param source track wbr");
const IN_HEAD = tags("base link meta noscript script style title");
/** The two back ends have different rules for these. */
const UNLIKE = tags(
  "applet bgsound command datalist frame frameset image isindex listing marquee math object plaintext " +
    "rb rp rt rtc template tmp xextarea xitle xmp",
);
const IN_DRAWING = tags("circle defs ellipse g line path polygon polyline rect symbol title use");
/** All that may stand directly in these, which hold no text either. A browser moves anything else. */
const CHILDREN = new Map([
  ["", tags("html")],
  ["html", tags("head body")],
  ["head", IN_HEAD],
  ["table", tags("caption colgroup script tbody tfoot thead tr")],
  ["colgroup", tags("col")],
  ...["tbody", "tfoot", "thead"].map((part): [string, Set<string>] => [part, tags("script tr")]),
  ["tr", tags("script td th")],
  ["select", tags("optgroup option")],
  ["optgroup", tags("option")],
]);
const NEEDS_ITS_PARENT = tags(
  "body caption col colgroup head html optgroup option tbody td tfoot th thead tr",
);
/** What htmlparser2 closes at a start tag, for as long as it is innermost. */
const ENDS = new Map([
  ...`address article aside blockquote details div dl fieldset figcaption figure footer form header hr main nav ol p pre section table ul ${HEADINGS}`
    .split(" ")
    .map((block): [string, Set<string>] => [block, tags("p")]),
  ["body", tags("head")],
  ["li", tags("li")],
  ["dd", tags("dd dt")],
  ["dt", tags("dd dt")],
  ["option", tags("option")],
  ["tr", tags("td th tr")],
  ["td", tags("td th")],
  ["th", tags("th")],
]);
/** A browser ends an open item at the next, unless one of these stands between them. */
const HOLDS_ITEMS = tags("dd dl dt li ol td th ul");
const CONTROL = tags("button input output select textarea");

/**
 * Follows the tags that htmlparser2 holds open. Each method answers whether a browser does the same
 * with a tag; where that is hard to tell, the answer is no.
 */
export class PlainNesting {
  readonly #open: string[] = [];
  readonly #isQuirky: boolean;
  #paragraphs = 0;
  #inForm = false;
  #inDrawing = false;
  #hasHead = false;
  hasBody = false;

  constructor(isQuirky: boolean) {
    this.#isQuirky = isQuirky;
  }

  get depth(): number {
    return this.#open.length;
  }

  get takesText(): boolean {
    return !CHILDREN.has(this.#innermost);
  }

  get inParagraph(): boolean {
    return this.#paragraphs > 0;
  }

  get inDrawing(): boolean {
    return this.#inDrawing;
  }

  get #innermost(): string {
    return this.#open[this.#open.length - 1] ?? "";
  }

  start(tag: string): boolean {
    if (this.#inDrawing) return IN_DRAWING.has(tag) && this.#push(tag);
    if (UNLIKE.has(tag) || (tag === "table" && this.#isQuirky && this.#innermost === "p")) return false;
    const ended = ENDS.get(tag);
    while (ended?.has(this.#innermost)) this.#pop();
    const parent = this.#innermost;
    const fits = CHILDREN.get(parent)?.has(tag) ?? (!NEEDS_ITS_PARENT.has(tag) && parent !== "option");
    return fits && this.#needsNoRepair(tag, parent) && (VOID.has(tag) || this.#push(tag));
  }

  end(tag: string): boolean {
    const open = this.#open;
    if (tag === "form") this.#inForm = false;
    if (tag === this.#innermost) {
      this.#pop();
      return true;
    }
    if (this.#inDrawing || open.length < 2 || open[1] === "head" || tag === "form") return false;
    const at = open.lastIndexOf(tag);
    if (at < 0) return this.#mayStray(tag);
    const isCell = TABLE_PART.has(tag);
    while (open.length > at + 1) {
      const inner = this.#pop();
      const isPlain = !isSpecial(inner) && !FORMATTING.has(inner) && !FORMATTING.has(tag);
      const ends = isCell ? inner !== "table" : isPlain || (BLOCK.has(tag) && MAY_STAY_OPEN.has(inner));
      if (!ends || inner === "select") return false;
    }
    this.#pop();
    return true;
  }

  #needsNoRepair(tag: string, parent: string): boolean {
    const open = this.#open;
    if (BLOCK.has(tag) && this.#paragraphs > 0) return false;
    switch (tag) {
      case "head":
        return !this.#hasHead && !this.hasBody;
      case "body":
        return this.#hasHead && !this.hasBody;
      case "form":
        return !this.#inForm;
      case "a":
      case "nobr":
        return !open.includes(tag);
      case "li":
      case "dd":
      case "dt":
        return !/^(?:li|d[dt])$/.test(open.findLast((each) => HOLDS_ITEMS.has(each)) ?? "");
      default:
        return HEADING.has(tag) ? !HEADING.has(parent) : !CONTROL.has(tag) || !this.#inControl();
    }
  }

  #inControl(): boolean {
    return this.#open.some((each) => CONTROL.has(each));
  }

  /** Both ignore an end tag that closes nothing, except that `</p>` and `</br>` make an element. */
  #mayStray(tag: string): boolean {
    if (tag === "p" || tag === "br") return this.takesText && this.#innermost !== "option";
    return this.takesText && !HEADING.has(tag) && !TABLE_PART.has(tag);
  }

  #push(tag: string): true {
    this.#open.push(tag);
    if (tag === "p") this.#paragraphs++;
    else if (tag === "form") this.#inForm = true;
    else if (tag === "svg") this.#inDrawing = true;
    else if (tag === "head") this.#hasHead = true;
    else if (tag === "body") this.hasBody = true;
    return true;
  }

  #pop(): string {
    const tag = this.#open.pop() ?? "";
    if (tag === "p") this.#paragraphs--;
    else if (tag === "svg") this.#inDrawing = false;
    return tag;
  }
}

function isSpecial(tag: string): boolean {
  return BLOCK.has(tag) || TABLE_PART.has(tag) || CONTROL.has(tag);
}
