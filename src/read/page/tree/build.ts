import { type CheerioAPI, load } from "cheerio";
import { Element, isTag, isText } from "domhandler";
import { appendChild } from "domutils";
import { type ParserOptions, Tokenizer, type TokenizerCallbacks } from "htmlparser2";
import { limitedAdapter } from "./adapter.js";
import { Watcher } from "./watcher.js";

/** The parser makes its tokenizer itself, and hands it the options. */
class WatchedTokenizer extends Tokenizer {
  constructor(
    options: ParserOptions & { watch: (parser: TokenizerCallbacks) => Watcher },
    parser: TokenizerCallbacks,
  ) {
    super(options, options.watch(parser));
  }
}

/** The tree that a browser would build, by cheerio's standard back end. */
export function loadByStandard(html: string): CheerioAPI {
  return load(html, { treeAdapter: limitedAdapter() });
}

/** The same tree by cheerio's fast back end, or `undefined` if the markup needs more repair than that makes. */
export function loadQuickly(html: string, isQuirky: boolean): CheerioAPI | undefined {
  let watcher: Watcher | undefined;
  const watch = (parser: TokenizerCallbacks): Watcher => {
    watcher = new Watcher(html, isQuirky, parser);
    return watcher;
  };
  const xml = { xmlMode: false, Tokenizer: WatchedTokenizer as typeof Tokenizer, watch };
  const $ = load(html, { xml });
  if (!watcher?.isPlain) return undefined;
  complete($.root().children()[0] as Element, watcher.firstAlike, []);
  return $;
}

/** Like tags get their attributes. A browser also supplies a `<tbody>`, and skips the line break that opens a `<pre>`. */
function complete(element: Element, firstAlike: readonly number[], earlier: Element[]): void {
  const { name, children } = element;
  element.attribs = (earlier[firstAlike[earlier.length] as number] ?? element).attribs;
  earlier.push(element);
  for (const child of children) if (isTag(child)) complete(child, firstAlike, earlier);
  if (name === "table") supplyBodies(element);
  const [first] = children;
  if (name === "pre" && first && isText(first)) first.data = first.data.replace(/^(?:\r\n?|\n)/, "");
}

function supplyBodies(table: Element): void {
  const children = table.children;
  let body: Element | undefined;
  table.children = [];
  for (const child of children) {
    const tag = isTag(child) && child.name !== "script" ? child.name : undefined;
    if (tag === "tr" && !body) {
      body = new Element("tbody", {});
      appendChild(table, body);
    } else if (tag && tag !== "tr") body = undefined;
    Object.assign(child, { parent: null, prev: null, next: null });
    appendChild(body ?? table, child);
  }
}
