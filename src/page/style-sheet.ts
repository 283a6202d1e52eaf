/** The few CSS properties that carry meaning in a legal text. An absent one is inherited. */
export interface Look {
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
  struck?: boolean;
  superscript?: boolean;
  subscript?: boolean;
  centered?: boolean;
  hidden?: boolean;
}

/** Looks by simple selector, in lower case: `p`, `.name` or `p.name`. */
export type StyleSheet = Map<string, { look: Look; order: number }[]>;

export function readDeclarations(css: string): Look {
  const look: Look = {};
  for (const declaration of css.toLowerCase().split(";")) {
    const [property, value = ""] = declaration.split(":", 2).map((part) => part.trim());
    if (value.startsWith("inherit")) continue;
    if (property === "font-weight") look.bold = /^(?:bold|[6-9]00)/.test(value);
    else if (property === "font") look.bold = /(?:^|\s)(?:bold|[6-9]00)\s/.test(value);
    else if (property === "font-style") look.italic = /^(?:italic|oblique)/.test(value);
    else if (property === "text-align") look.centered = value.startsWith("center");
    else if (property === "display") look.hidden = value.startsWith("none");
    else if (property === "vertical-align" && value.startsWith("super")) look.superscript = true;
    else if (property === "vertical-align" && value.startsWith("sub")) look.subscript = true;
    else if (property === "text-decoration" || property === "text-decoration-line") {
      if (value.includes("underline")) look.underline = true;
      if (value.includes("line-through")) look.struck = true;
    }
  }
  return look;
}

/** Reads the page's own `<style>` elements. They are read first since they apply to what precedes them too. */
export function readStyleSheet(html: string, linked?: (href: string) => string | undefined): StyleSheet {
  const sheet: StyleSheet = new Map();
  let order = 0;
  for (const css of styleElements(html, linked)) {
    for (const [selectors, declarations] of topLevelRules(css)) {
      const look = readDeclarations(declarations);
      if (Object.keys(look).length === 0) continue;
      for (const selector of selectors.split(",")) {
        const key = selector.trim().toLowerCase();
        // Only the last few rules of a selector can matter; the cap keeps look-ups constant.
        sheet.set(key, [...(sheet.get(key) ?? []).slice(-15), { look, order: order++ }]);
      }
    }
  }
  return sheet;
}

/** The cascade, for simple selectors: by specificity, then by order. */
export function lookOf(sheet: StyleSheet, tag: string, className: string): Look {
  const classes = className.toLowerCase().split(/\s+/).filter(Boolean);
  const tiers = [[tag], classes.map((name) => `.${name}`), classes.map((name) => `${tag}.${name}`)];
  const look: Look = {};
  for (const selectors of tiers) {
    const rules = selectors.flatMap((selector) => sheet.get(selector) ?? []);
    for (const rule of rules.sort((a, b) => a.order - b.order)) Object.assign(look, rule.look);
  }
  return look;
}

function* styleElements(html: string, linked?: (href: string) => string | undefined): Generator<string> {
  const opening = /<(?:!--|(style|script|link)\b[^<>]*>)/gi;
  for (let match = opening.exec(html); match; match = opening.exec(html)) {
    const tag = match[1]?.toLowerCase();
    if (tag === "link") {
      const href = /href\s*=\s*["']?([^"'>]+)/i.exec(match[0])?.[1];
      if (href && /stylesheet/i.test(match[0])) yield linked?.(href) ?? "";
      continue;
    }
    const closing = new RegExp(tag ? `</${tag}` : "-->", "gi");
    closing.lastIndex = opening.lastIndex;
    const end = closing.exec(html)?.index;
    if (end === undefined) return;
    const forPrint = /media\s*=\s*["']?print/i.test(match[0]);
    if (tag === "style" && !forPrint) yield html.slice(opening.lastIndex, end);
    opening.lastIndex = end;
  }
}

/** Rules inside `@media` and the like are conditional, so they are passed over. */
function* topLevelRules(source: string): Generator<[selectors: string, declarations: string]> {
  const css = source.replace(/\/\*.*?(?:\*\/|$)|<!--|-->/gs, "");
  let depth = 0;
  let selectors = "";
  let from = 0;
  for (const { 0: brace, index } of css.matchAll(/[{}]/g)) {
    if (brace === "{" && depth++ === 0) {
      selectors = css.slice(from, index).split(";").at(-1) ?? "";
      from = index + 1;
    } else if (brace === "}" && depth > 0 && --depth === 0) {
      if (!selectors.includes("@")) yield [selectors, css.slice(from, index)];
      from = index + 1;
    }
  }
}
