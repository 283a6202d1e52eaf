import type { Element as DomElement } from "domhandler";
import type { Attributes } from "../css/subject.js";

const WORD_CLASS = /\bmsocom(?:anchor|off|txt)\b/i;
const WORD_STYLE = /mso-(?:element|special-character)\s*:\s*comment/i;
/** Word's and Google Docs' links from the wording to a comment, and back. */
const TO_COMMENT = /#(?:_msocom_|cmnt)\d+$/;
const FROM_COMMENT = /#(?:_msoanchor_|cmnt_ref)\d+$/;

/**
 * Whether an element is a word processor's comment or the mark of one. The styles "Comment Text"
 * and "Comment Reference" do not show it: drafters leave them on wording that they paste.
 */
export function isComment({ class: className, style, href }: Attributes): boolean {
  return WORD_CLASS.test(className ?? "") || WORD_STYLE.test(style ?? "") || TO_COMMENT.test(href ?? "");
}

export function opensComment({ href }: Attributes): boolean {
  return href !== undefined && FROM_COMMENT.test(href);
}

/** The element that holds the comment which a link opens: its paragraph, or a `div` that starts with that. */
export function commentOpenedBy(link: DomElement): DomElement {
  let comment = link;
  while (comment.name !== "div" && isFirstChild(comment)) {
    const parent = comment.parent as DomElement;
    if (!(comment.name === "p" ? /^div$/ : /^(?:p|div|span|sup)$/).test(parent.name)) break;
    comment = parent;
  }
  return comment;
}

function isFirstChild(node: DomElement): boolean {
  for (let before = node.prev; before; before = before.prev) {
    if ("attribs" in before && opensComment(before.attribs)) return false;
    if (before.nodeType === 3 ? before.data.trim() : "children" in before && before.children.length > 0) {
      return false;
    }
  }
  return true;
}
