/** What sites call the links that are no part of a contents list. */
import { fold } from "../../../read/language/words/fold.js";

const testOf =
  (pattern: RegExp): ((text: string) => boolean) =>
  (text) =>
    pattern.test(fold(text.slice(0, 200)));

const NEXT = "next|siguiente|suivante?|weiter|nachste|proxim[ao]|seguinte|successiv[ao]|volgende|далее|次";
const PREVIOUS = "prev|previous|anterior|precedente?|zuruck|vorige|назад|前";
const PAGE = "page|pagina|seite|страница";

/** "Next" alone, "Next page" or an arrow; not "Next chapter". */
export const saysNext = testOf(
  new RegExp(
    `^(?:(?:go to )?(?:the )?(?:(?:${PAGE}) )?(?:${NEXT}|more|continued?)(?: (?:\\d+|${PAGE}|on next page))?[ .…>»›→]*|[>»›→]{1,2})$`,
    "u",
  ),
);
export const saysNextPage = testOf(new RegExp(`(?:${NEXT}) (?:${PAGE})|(?:${PAGE}) (?:${NEXT})`, "u"));

const ITEMS =
  "results|items|entries|records|rows|sections|chapters|titles|articles|rules|acts|laws|ordinances";
const LOAD_MORE = `^(?:(?:load|show|view|see|display) (?:\\d+ )?(?:more|(?:the )?next(?: \\d+)?)(?: (?:${ITEMS}))?|(?:more|older|next \\d+) (?:${ITEMS})|(?:cargar|mostrar|ver) mas|(?:carregar|mostrar|ver) mais|(?:charger|afficher|voir) plus|mehr (?:laden|anzeigen))(?: \\(.{1,24}\\))?[ .…>»›→↓+]*$`;
export const saysLoadMore = testOf(new RegExp(LOAD_MORE, "u"));

/** A heading over links that the site picks from anywhere in the code. */
export const saysPicks = testOf(
  /^(?:(?:most|frequently|often|recently|commonly|last) (?:viewed|read|visited|popular|requested|cited|searched|accessed|used|amended|updated|changed)|popular|trending|featured|top(?: \d+)?(?= \w)|related(?= (?:links|pages|content))|see also|you (?:may|might) also \w+|(?:lo )?mas (?:visto|leido|consultado)s?|les plus (?:lus|consultes)|meistgelesen)(?: (?:sections|chapters|titles|pages|links|laws|content|this \w+|today|now))*:?$/,
);

/** A step to a neighbour or to a parent. "Next of kin" may be a name, so a label or nothing must follow the word. */
export const saysStep = testOf(
  new RegExp(
    `${LOAD_MORE}|^[<«‹←]|[>»›→]$|^(?:back|return|go back|up) to |^(?:${NEXT}|${PREVIOUS}|back|up|first|last)(?:$| ?[:|(§\\d-]| (?:${PAGE}|title|chapter|part|article|sec|division|sub|rule))`,
    "u",
  ),
);

export const saysPrint = testOf(
  /^(?:print(?:able|er)?|imprimir|imprimer|drucken)\b(?! ?[a-z]*ing)|\b(?:print (?:view|version)|printer.friendly|pdf)\b|^download\b/,
);

export const saysWhole = testOf(
  /\b(?:whole|entire|full|complete) (?:chapter|text|act|article|html)\b|^(?:view|show|read|display|see) all\b|^all sections\b|\b(?:one|single) page\b|\btexto (?:completo|integral)\b|\btexte integral\b|\bgesamt/,
);

export const saysMenu = testOf(
  /^(?:home(?: ?page)?|(?:advanced )?search|contact(?: us)?|about(?: us)?|help|faqs?|log ?in|sign (?:in|up)|site ?map|privacy(?: policy)?|terms(?: of \w+)?|disclaimer|accessibility|feedback|news|events|calendar|jobs|(?:table of )?contents|index|top|main(?: page| menu)?|skip .*|inicio|buscar|contacto|accueil|recherche|english|espanol|francais)$/,
);

/** "Page 2 of 5" */
export function pageCountIn(text: string): { page: number; of: number } | undefined {
  const [, page, of] =
    new RegExp(`\\b(?:${PAGE}) (\\d{1,4}) ?(?:of|de|von|sur|di|/) ?(\\d{1,4})\\b`, "u").exec(fold(text)) ??
    [];
  return page ? { page: Number(page), of: Number(of) } : undefined;
}
