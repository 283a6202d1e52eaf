/** What web sites in general say around a law, or in place of one. */
import { anyOf, fold, WORD_END, WORD_START } from "./fold.js";
import { Stems } from "./stems.js";

const phrases = (list: string): string => `${WORD_START}${anyOf(list)}${WORD_END}`;

/** Whole phrases, since "Road Maintenance" and "Ordinance 405" are titles of laws. */
const NOTICES: [what: string, pattern: RegExp][] = [
  [
    "a notice that the site needs JavaScript",
    new RegExp(
      phrases("javascript enable_scripts scripts_are_disabled browser_is_not_supported unsupported_browser"),
      "u",
    ),
  ],
  [
    "a page of search results",
    new RegExp(
      `${phrases(`search_results results_for your_search results_found matches_found no_results resultados_de_la_búsqueda
        resultados_de_búsqueda resultados_da_pesquisa résultats_de_recherche résultats_de_la_recherche suchergebnis* zoekresultaten
        risultati_della_ricerca результаты_поиска`)}|\\d+ (?:results|hits|matches)\\b|\\bresults \\d+ ?(?:-|to) ?\\d+`,
      "u",
    ),
  ],
  [
    "an error page",
    new RegExp(
      [
        "^(?:[45]0\\d|error|forbidden|maintenance|sign in|log ?in|oops|sorry)(?:$| ?[-–—:|!,] ?)",
        "(?:http|server|runtime|unexpected) error|error [45]0\\d|[45]0\\d (?:error|forbidden|bad)|an error (?:has )?occurred",
        "(?:could not|couldn't|cannot|can't|unable to) (?:be )?(?:find|found|locate|display|load)",
        "(?:page|document|file) (?:\\S+ ){0,5}(?:does not exist|no longer|has (?:been )?moved|is not available)",
        phrases(`not_found access_denied service_unavailable site_unavailable page_unavailable temporarily_unavailable
          request_rejected down_for_maintenance under_maintenance site_maintenance scheduled_maintenance back_soon captcha
          just_a_moment went_wrong session_has_expired session_expired too_many_requests you_are_human checking_your_browser
          no_encontrad* não_encontrad* introuvable nicht_gefunden niet_gevonden non_trovat* не_найден*`),
      ].join("|"),
      "u",
    ),
  ],
];

/** The kind of page that a title or a line says this is, if not a page of law. */
export function noticeIn(text: string): string | undefined {
  const folded = fold(text.slice(0, 200));
  return NOTICES.find(([, pattern]) => pattern.test(folded))?.[0];
}

const TO_VISITOR = new RegExp(
  phrases(`you your please sorry try_again browser cookies usted por_favor inténtelo navegador vous votre veuillez navigateur
    bitte ihre_anfrage riprova ваш* пожалуйста будь_ласка`),
  "u",
);

/** A law speaks of people, and a site to them. */
export function addressesVisitor(text: string): boolean {
  return TO_VISITOR.test(fold(text.slice(0, 300)));
}

const CONTENTS_TITLES = `contents table_of_contents table_of_sections index_of_sections arrangement_of_* section sections sec index
  indice sumario sommaire table_des_matières inhalt inhaltsübersicht inhaltsverzeichnis inhoud inhoudsopgave cuprins spis_treści
  содержание зміст 目次 目录`;
const CONTENTS_TITLE = new RegExp(`^${anyOf(CONTENTS_TITLES)}[.:]?$`, "u");
const CONTENTS_STEMS = new Stems(CONTENTS_TITLES);

export function isContentsTitle(text: string): boolean {
  return text.length < 40 && CONTENTS_STEMS.mayOpen(text) && CONTENTS_TITLE.test(fold(text));
}

const FOOTER = new RegExp(
  `©|^copyright (?:\\(c\\)|\\d)|all rights reserved|^${phrases(`disclaimer last_updated last_modified page_last_updated
    date_modified powered_by back_to_top return_to_top top_of_page printed_from privacy_policy`)}`,
  "u",
);

export function isFooter(text: string): boolean {
  return FOOTER.test(fold(text.slice(0, 160)));
}
