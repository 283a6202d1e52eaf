import { PageError } from "../../model/errors.js";
import { type Page, readPage } from "../../read/page/page.js";

const MOST_BYTES = 256 * 1024;
const MOST_WORDING = 1000;
const HINT = /404|found|find|exist|encontr|introuvable|trouv|gefunden|gevonden|trovat/i;
const THING = "(?:the |this |that )?(?:requested )?(?:web ?)?(?:page|file|document|resource|url)";
const SOUGHT = "(?: (?:that )?you(?:'re|'ve| are| were| have)? (?:looking for|requested)| requested| /\\S*)?";
/** A whole line, or a whole part of a title. "Owner not found" is a catchline. */
const NOT_FOUND = new RegExp(
  `^(?:(?:oops|sorry|we're sorry),? )?(?:${[
    `(?:http )?(?:error )?404(?: error)?(?: (?:page |file )?not found)?`,
    "not found|file or directory not found",
    `${THING}${SOUGHT} (?:(?:was |is )?not found|(?:cannot|can't|could not|couldn't) be found|(?:does not|doesn't) exist)(?: on this server)?`,
    `we (?:cannot|can't|could not|couldn't) find ${THING}${SOUGHT}`,
    "p[áa]gina n(?:o|ão) encontrada|page (?:introuvable|non trouvée)|seite nicht gefunden|pagina (?:niet gevonden|non trovata)",
  ].join("|")})$`,
  "iu",
);
const LAW =
  /§|\b(?:sec|section|art|article|rule|chapter|title|ord)\.? ?[\dIVX]+\b|^(?!404)\d+[a-z]?[.-]|^\(\w{1,3}\)|\b(?:shall|repealed)\b/i;
const OUTAGE = /maintenance|try again later|service unavailable|access denied|\b(?:40[13]|50[0234])\b/i;

/** Whether a page that came with status 200 only says that there is no such page. In doubt it is not, and the guards judge it. */
export function isNotFoundPage(body: Buffer, contentType: string | undefined): boolean {
  if (body.length > MOST_BYTES || !HINT.test(body.toString("latin1"))) return false;
  let page: Page;
  try {
    page = readPage(body, { contentType, showHidden: true });
  } catch (error) {
    if (error instanceof PageError) return false;
    throw error;
  }
  const lines = page.paragraphs.filter(({ navigation }) => !navigation).map(({ text }) => text);
  if (lines.join("").length > MOST_WORDING) return false;
  if ([page.title, ...lines].some((line) => LAW.test(line) || OUTAGE.test(line))) return false;
  return [page.title, ...lines.slice(0, 3)]
    .flatMap((line) => line.replaceAll("’", "'").split(/\s[-–—]\s|[|:!]|\.(?:\s|$)/))
    .some((part) => NOT_FOUND.test(part.trim()));
}
