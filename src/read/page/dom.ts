import { createRequire } from "node:module";
import type { CheerioAPI } from "cheerio";

import type { adapter as Adapter } from "parse5-htmlparser2-tree-adapter";
import { PageError } from "../../model/errors.js";
import { LIMITS } from "../../model/limits.js";

// Loaded on first use: cheerio takes longer to import than a Word page takes to parse.
const require = createRequire(import.meta.url);

/** The tree that a browser would build, within the limits that keep building it linear. */
export function loadDom(html: string): CheerioAPI {
  refuseOverlongTags(html);
  const { load } = require("cheerio") as typeof import("cheerio");
  const { adapter } = require("parse5-htmlparser2-tree-adapter") as { adapter: typeof Adapter };
  return load(html, { treeAdapter: limited(adapter) });
}

function refuse(what: string): never {
  throw new PageError("over-limit", `the page ${what}`);
}

function limited(adapter: typeof Adapter): typeof Adapter {
  let depth = 0;
  let elements = 0;
  const insertBefore: typeof Adapter.insertBefore = (parent, node, reference) => {
    // Stray content goes before its table, which is at the end; a search from the start is quadratic.
    parent.children.splice(parent.children.lastIndexOf(reference), 0, node);
    Object.assign(node, { parent, prev: reference.prev, next: reference });
    if (reference.prev) reference.prev.next = node;
    reference.prev = node;
  };
  return {
    ...adapter,
    createElement(...args) {
      if (++elements > LIMITS.elements) refuse(`has more than ${LIMITS.elements} elements`);
      return adapter.createElement(...args);
    },
    insertBefore,
    insertTextBefore(parent, text, reference) {
      if (reference.prev && adapter.isTextNode(reference.prev)) reference.prev.data += text;
      else insertBefore(parent, adapter.createTextNode(text), reference);
    },
    onItemPush() {
      if (++depth > LIMITS.nestingDepth) refuse(`nests its tags more than ${LIMITS.nestingDepth} deep`);
    },
    onItemPop() {
      depth--;
    },
  };
}

/** parse5 compares each attribute of a tag with all before it. */
function refuseOverlongTags(html: string): void {
  const { Tokenizer } = require("htmlparser2") as typeof import("htmlparser2");
  let count = 0;
  const ignore = (): void => {};
  const tokenizer = new Tokenizer(
    { decodeEntities: false },
    {
      onopentagname: () => {
        count = 0;
      },
      onattribname: () => {
        if (++count > LIMITS.attributesPerTag) {
          refuse(`has a tag of over ${LIMITS.attributesPerTag} attributes`);
        }
      },
      onattribdata: ignore,
      onattribend: ignore,
      onattribentity: ignore,
      oncdata: ignore,
      onclosetag: ignore,
      oncomment: ignore,
      ondeclaration: ignore,
      onend: ignore,
      onopentagend: ignore,
      onprocessinginstruction: ignore,
      onselfclosingtag: ignore,
      ontext: ignore,
      ontextentity: ignore,
    },
  );
  tokenizer.write(html);
}
