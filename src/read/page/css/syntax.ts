import { tokenize, tokenTypes as type } from "css-tree/tokenizer";
import { isRead } from "./properties.js";

export interface Declaration {
  property: string;
  value: string;
  important: boolean;
}

/** A rule or an at-rule, with the declarations of the properties that we read. */
export interface Block {
  /** Its selectors, or its `@name` and conditions. */
  prelude: string;
  declarations: Declaration[];
  children: Block[];
}

const CLOSERS = new Map([
  [type.Function, type.RightParenthesis],
  [type.LeftParenthesis, type.RightParenthesis],
  [type.LeftSquareBracket, type.RightSquareBracket],
  [type.LeftCurlyBracket, type.RightCurlyBracket],
]);

export function parseSheet(css: string): Block[] {
  return parse(css.replace(/^\ufeff/, ""), true).children;
}

export function parseInlineStyle(css: string): Declaration[] {
  return parse(css, false).declarations;
}

/** Recovers from errors as a browser does: a fault costs the declaration or the rule that holds it. */
function parse(css: string, isSheet: boolean): Block {
  const root: Block = { prelude: "", declarations: [], children: [] };
  const outer: Block[] = [];
  const awaited: number[] = [];
  let block = root;
  let beforeComment = "";
  let from = 0;
  const take = (start: number, end: number): string => {
    const text = beforeComment + css.slice(from, start);
    [beforeComment, from] = ["", end];
    return text.trim();
  };
  tokenize(css, (token, start, end) => {
    const atTop = isSheet && block === root;
    if (token === type.Comment || (atTop && (token === type.CDO || token === type.CDC))) {
      beforeComment += css.slice(from, start);
      from = end;
    } else if (awaited.length === 0 && token === type.LeftCurlyBracket) {
      outer.push(block);
      block = addChild(block, take(start, end));
    } else if (CLOSERS.has(token)) {
      awaited.push(CLOSERS.get(token) as number);
    } else if (awaited.length > 0) {
      if (token === awaited.at(-1)) awaited.pop();
    } else if (token === type.Semicolon) {
      addStatement(block, take(start, end));
    } else if (token === type.RightCurlyBracket) {
      addStatement(block, take(start, end));
      block = outer.pop() ?? root;
    }
  });
  addStatement(block, take(css.length, css.length));
  return root;
}

function addChild(parent: Block, prelude: string): Block {
  const child: Block = { prelude, declarations: [], children: [] };
  parent.children.push(child);
  return child;
}

function addStatement(block: Block, text: string): void {
  if (text[0] === "@") addChild(block, text);
  const colon = text.indexOf(":");
  const name = text.slice(0, Math.max(colon, 0)).trimEnd();
  const property = name.startsWith("--") ? name : name.toLowerCase();
  if (!isRead(property)) return;
  const bang = /!\s*important$/i.exec(text);
  const value = text.slice(colon + 1, bang?.index).trim();
  block.declarations.push({ property, value, important: bang !== null });
}
