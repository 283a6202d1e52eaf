/** Set phrases of legal drafting. */
import { anyOf, fold, WORD_END, WORD_START } from "./fold.js";
import { Stems } from "./stems.js";

const CLOSING_PHRASES = `approved_as_to_form i_hereby_certify i_certify we_hereby_certify became_a_law became_law read_three_times done_at done,_at done_in given_under given_at sgd in_witness_whereof in_testimony_whereof
  a_true_copy so_ordered it_is_so_ordered by_order_of_the_court this_regulation_shall_be_binding_in_its el_presente_reglamento_sera_obligatorio le_présent_règlement_est_obligatoire
  y_por_cuanto_he_tenido παραγγέλλομε παραγγέλλουμε ausgefertigt das_vorstehende_gesetz die_verfassungsmäßigen_rechte skelbiu_šį dado_en dada_en dado_no comuniquese publiquese notifiquese registrese anótese por_tanto sufragio_efectivo aprovado_em
  aprovada_em visto_e_aprovado promulgado_em promulgada_em fait_à donné_à promulguons mandons_et_ordonnons
  la_présente_loi_sera_exécutée cosa_que_es_fa_pública dato_a data_a la_presente_legge,_munita il_presente_decreto,_munito
  geschehen_zu gegeben_zu lasten_en_bevelen gegeven_te givet_på această_lege_a_fost_adoptată صدر_عنا صدر_في
  ผู้รับสนองพระบรมราชโองการ ผู้รับสนองพระราชโองการ`;
const CLOSING_WORDS = new RegExp(
  `^(?:${[
    "(?:passed,? (?:and )?)?(?:approved,? (?:and )?)?(?:approved|adopted|enacted|passed|signed|dated|ordained|attest|attested|introduced|sponsored|ayes|yeas|lapsed into law)" +
      "(?:[:,.]?$| ?:| by ?:|,? (?:on |this |the )?(?:\\p{L}+\\.? )?\\d|,? (?:on )?this \\S+ day| (?:by|at|in|the) .{0,80}(?:\\d{4}|day of))",
    anyOf(CLOSING_PHRASES) + WORD_END,
    "\\(sgd|/s/ |the foregoing (?:\\p{L}+ ){1,3}was (?:\\p{L}+ )?(?:adopted|approved|passed)",
  ].join("|")})`,
  "u",
);
/** All that `CLOSING_WORDS` can start with. */
const FORMULA_STEMS = new Stems(
  `passed approved adopted enacted signed dated ordained attest introduced sponsored ayes yeas lapsed (sgd /s/ the_foregoing ${CLOSING_PHRASES}`,
);
const PLACE_AND_DATE =
  /^\p{Lu}[\p{L}. ]{2,40}, (?:[A-Z. ]{3,6}, )?(?:\p{L}{1,4} )?\d{1,2}[º°.]? (?:de |d[’'])?\p{L}{3,12},? (?:del? )?\d{4}\b/u;

/** "READ A THIRD TIME this 7th day of…", whatever was done on that day. */
const DONE_THIS_DAY = /^\p{Lu}{2,},? [\p{L}, ]{0,100}\b(?:this|THIS) \S+ (?:day|DAY) (?:of|OF)\b/u;

/** The formula or the dateline with which a law ends. */
export function isClosingFormula(text: string): boolean {
  const start = text.slice(0, 140);
  return (
    (FORMULA_STEMS.mayOpen(start) && CLOSING_WORDS.test(fold(start))) ||
    (DONE_THIS_DAY.test(start) && !commands(start.toLowerCase())) ||
    (/\d{4}/.test(start) && PLACE_AND_DATE.test(start))
  );
}

const COMMENCES = new RegExp(
  `(?:takes?|taking) effect|(?:be|becomes?|is) effective|(?:in|into) (?:full )?(?:force|operation)|${anyOf(
    `en_vigor em_vigor en_vigencia en_vigueur in_vigore in_vigoare in_kraft in_werking i_kraft voimaan w_życie účinnost účinnosť
    hatályba na_snagu spēkā įsigalioja jõustub yürürlüğe в_силу в_сила чинності mulai_berlaku có_hiệu_lực 施行 시행`,
  )}`,
  "u",
);

/** It says when a law comes into force, which is the last thing that most laws say. */
export function commences(text: string): boolean {
  return text.length < 400 && COMMENCES.test(fold(text));
}

const EXPLANATION = new RegExp(
  `^(?:note: )?(?:the purpose of )?this bill |^${anyOf(`explanatory_note explanatory_notes explanatory_memorandum explanatory_statement
    statement_of_purpose fiscal_note digest synopsis begründung exposé_des_motifs exposición_de_motivos justificação justificativa
    toelichting uzasadnienie důvodová_zpráva пояснительная_записка penjelasan`)}:?$`,
  "u",
);

/** It opens a drafter's account of a law. The law calls itself an act, and may have an "Explanation" of its own. */
export function opensExplanation(text: string): boolean {
  return /^(?:EXPLANATION|STATEMENT|SUMMARY)$/.test(text) || EXPLANATION.test(fold(text.slice(0, 40)));
}

/** The words after which a law's own wording starts. */
export const ENACTING_FORMULA: RegExp =
  /^be it (?:therefore )?(?:enacted|ordained)\b|\b(?:decreta|resuelve|fuerza de ley):?$/i;

/** "PRIMERO.- Que…" gives a reason for the law, and is no section of it. */
export const RECITAL: RegExp = /^(?:que|whereas)\b/i;

/** "See § 5" sends the reader on, and may be all of a section's wording. */
export const POINTER: RegExp = /^(?:See|SEE|Cf\.|Compare|Vide|Ver|Véase|Voir|Vedi|Siehe|Zie|См\.) /;

/** Wording that a list is to follow, though it ends in a full stop. */
export const ANNOUNCES_LIST: RegExp = /\b(?:following|as follows|below|siguientes|seguintes|suivante?s)\b/i;

const COMMANDS = /\b(?:shall|must|means|may not|is guilty|(?:does|do) not|(?:is|are) (?:hereby )?repealed)\b/;

/** It has a verb that only a law's own wording would. */
export function commands(text: string): boolean {
  return COMMANDS.test(text);
}

const FINITE_VERB = new RegExp(
  `${WORD_START}(?:shall|may|must|will|is|are|means|applies|takes effect|hereby|\\p{Ll}+(?:[aei]rán?|rão)|son|rige|entra|queda|se \\p{Ll}+|és|són|est|sont|ist|sind|wird|werden)(?=[ .,:;]|$)`,
  "u",
);
const RELATIVE = new RegExp(
  `${WORD_START}(?:which|who|whom|whose|that|when|where|what|how|if|que|cuando|quienes)${WORD_END}`,
  "iu",
);
/** "This Act…", and Spanish commands such as "Apruébase". */
const OPENS_SENTENCE =
  /^(?:This|These|There|It|Est[ae]|(?:El|La) presente|Se|\p{L}*[áéíóú]\p{L}+se)(?!\p{L})/u;

/** Whether `readsAsSentence` knows the verbs of a text's language. */
export function hasKnownVerbs(text: string): boolean {
  return / (?:the|shall|of|los|las|del) /.test(text);
}

/** The words with which a section takes in a compact or the like. */
export const ADOPTS_TEXT: RegExp =
  /\b(?:compact|agreement|convention|treaty|charter|as follows|following)\b/i;

const LEAD_IN =
  /^(?:In|For (?:the )?purposes? of|As used in) th(?:is|ese) \p{L}+$| (?:is|are|means|includes?|shall|must|may|that|if|by \p{Ll}+ing|(?:to read|as follows|the following))$/u;

/** It breaks off where a list or a quotation is to follow, though it has no colon. */
export function leadsIn(text: string): boolean {
  return LEAD_IN.test(text.slice(-60));
}

/** A name has no verb of its own: "Acts which are void" is one, "These acts are void" is not. */
export function readsAsSentence(text: string): boolean {
  const start = text.slice(0, 400);
  const verb = (/\p{Ll}/u.test(start) ? start : start.toLowerCase()).search(FINITE_VERB);
  return OPENS_SENTENCE.test(start) || (verb >= 0 && !RELATIVE.test(start.slice(0, verb)));
}
