import { PageError } from "../../model/errors.js";
import { absenceIn } from "../../read/language/words/history.js";
import type { Entry } from "./contents/entry.js";
import { captionOf } from "./links/caption.js";
import type { Opened } from "./open-page.js";
import { wordingLength } from "./page/reader.js";

/** A listed page that rightly has no sections, as a repealed chapter's or a preface. */
export class NoLaw extends PageError {
  static override readonly kind: string = "NoLaw";
}

/** Whether a line says that its law is repealed, reserved or the like. */
export function isAbsent({ text, name }: Pick<Entry, "text" | "name">): boolean {
  return [name, /[[(][^[(]*$/.exec(text)?.[0], text.split(/[-–—:.] /).at(-1)].some(
    (part) => part && absenceIn(part),
  );
}

/** The site showed a notice or a script in the page's place, which must not pass for an empty page. */
export const isStandIn = (refusal: PageError | undefined): boolean =>
  /this reads as|JavaScript/.test(refusal?.message ?? "");

/** Why a listed page gave no law: `NoLaw` if rightly so. */
export function whyEmpty(entry: Entry, { refusal, fetched }: Opened): PageError {
  const fault = refusal ?? new PageError("no-sections", "no sections were found");
  if (isStandIn(fault) && !isAbsent(entry)) return fault;
  const saysSo = fetched.links.rows.some(
    ({ text, inMenu, links }) =>
      !inMenu && links.length === 0 && text.length < 300 && isAbsent({ text, name: captionOf(text).name }),
  );
  const isShort = wordingLength(fetched.page) < 2000;
  if (isAbsent(entry) || (saysSo && isShort))
    return new NoLaw("no-law", "it is repealed or reserved, and has no sections");
  return entry.isOptional ? new NoLaw("not-law", fault.message) : fault;
}

/** A page that was only tried because the chapter's own could not be read is not why the chapter is held. */
export function withOwnFault(opened: Opened | undefined, error: unknown): unknown {
  const own = opened?.refusal;
  if (!own || !(error instanceof PageError) || error.code !== "missing-page") return error;
  return new PageError(own.code, `${own.message} (also tried ${error.message})`, { cause: own });
}
