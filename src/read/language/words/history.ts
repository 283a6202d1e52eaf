/** Words with which editors tell what became of a law. All patterns are for folded text. */
import type { Section } from "../../../model/chapter.js";
import type { HistoryEntry } from "../../../model/wording.js";
import { anyOf, fold, WORD_END, WORD_START } from "./fold.js";
import { Stems } from "./stems.js";

export type Absence = Exclude<Section["status"], "current">;

const REPEALED = `repealed revoked rescinded deleted abrogated derogado derogada derogados derogado/s derogat suprimido suprimit revogado
  revogada abrogé abrogée abrogés abrogées abrogato abrogata abrogat abrogată soppresso weggefallen aufgehoben entfällt vervallen
  opgeheven ingetrokken upphävd upphävts har_upphävts ophævet opphevet kumottu kehtetu izslēgts izslēgta neteko_galios uchylony uchylona
  skreślony brisan brisano črtan prestao_da_važi zrušen zrušený zrušeno hatályon_kívül felld_brott mülga утратила_силу утратил_силу исключена алып_тасталды виключена виключено
  отм καταργήθηκε dicabut dihapus bãi_bỏ ملغاة ألغيت 削除 删除 刪除 삭제 বিলুপ্ত ยกเลิก בוטל
  ამოღებულია ძალადაკარგულია ուժը_կորցրել_է хүчингүй_болсон`;
const ABSENCES: [Absence, string][] = [
  ["repealed", REPEALED],
  ["reserved", "reserved reservado réservé"],
  ["renumbered", "renumbered redesignated recodified"],
  ["expired", "expired spent lapsed obsolete terminated"],
  ["former", "omitted omis omissis transferred superseded vacant inexequible vetoed vetado vetada not_used"],
];
const LINK =
  anyOf(`by for_future for_expansion as to and in on at per eff* with pursuant see por pela pelo par dal dalla
  prin durch door bij genom ved ar`);
const SUBJECTS = "this_section section article articulo artigo articolo";
const ABSENT = ABSENCES.map(
  ([absence, words]) => `(${anyOf(words)}${absence === "repealed" ? "|rep(?=\\. by)" : ""})`,
);
const NOTICE = new RegExp(
  `^[[(<{（【〔*. ]{0,8}(?:${anyOf(SUBJECTS)} |\\d+ ?\\p{L}? § \\p{L}{2,3} )?(?:${ABSENT.join("|")})` +
    `(?:[.,:;)\\]>}）】〕。]|$| ?[[(<\\d–—-]| ${LINK}${WORD_END}| \\p{L}{1,8}\\.? ?\\d)`,
  "u",
);
const NOTICE_STEMS = new Stems(
  `${SUBJECTS} 0 1 2 3 4 5 6 7 8 9 rep. ${ABSENCES.map(([, words]) => words).join(" ")}`,
  "[(<{（【〔*. ",
);

/** What a notice such as "Repealed by…", printed in place of a section's wording, says became of it. */
export function absenceIn(text: string): Absence | undefined {
  if (!NOTICE_STEMS.mayOpen(text)) return undefined;
  const match = NOTICE.exec(fold(text.slice(0, 60)));
  return match ? ABSENCES.find((_, i) => match[i + 1])?.[0] : undefined;
}

const ACTIONS: [HistoryEntry["action"], string][] = [
  ["repealed", REPEALED],
  ["formerly", "formerly renumbered_from redesignated_from transferred_from"],
  ["renumbered", "renumbered redesignated recodified renumerado"],
  ["reenacted", "reenacted re-enacted readopted"],
  ["expired", "expired"],
  [
    "amended",
    `amended modified amend amd am substituted subs revised sustituido sustituida modificado modificada se_modifica
      reformado reformada redação redacção alterado modifié modifiée remplacé modificato sostituito modificat geändert fassung
      gewijzigd ändrad endret ændret muutettu grozījumiem redakcijā pakeistas zmieniony değişik редакции редакції змінами изм доп
      τροποποιήθηκε αντικαταστάθηκε pakeitimai изменениями изменений ред znění módosította megállapította állapította_meg breytt استبدل عدلت 改正 一部改正 修正 개정 전문개정`,
  ],
  [
    "enacted",
    `added enacted adopted inserted ins created incorporado adicionado agregado se_añade incluído aditado acrescentado acrescido afegit afegida aggiunto introdotto créé création
      inséré inserito introdus eingefügt ingevoegd införd tilføyd lisätty dodany προστέθηκε papildytas ek нов нова дополнен дополнена beiktatta iktatta_be введена доповнено أضيفت 追加 신설 본조신설`,
  ],
];
const ACTION = new RegExp(
  `${WORD_START}(?:${ACTIONS.map(([, verbs]) => `(${anyOf(verbs)})`).join("|")})${WORD_END}`,
  "u",
);
const ACTION_STEMS = new Stems(ACTIONS.map(([, verbs]) => verbs).join(" "));
const ACTION_REACH = 300;

/** The action that a credit names first. */
export function actionIn(text: string): HistoryEntry["action"] | undefined {
  if (!ACTION_STEMS.mayOccur(text, ACTION_REACH)) return undefined;
  const match = ACTION.exec(fold(text.slice(0, ACTION_REACH)));
  return match ? ACTIONS.find((_, i) => match[i + 1])?.[0] : undefined;
}

const opening = (list: string): RegExp =>
  new RegExp(`^[[(*) ]{0,4}${anyOf(list)}(?:\\(s\\))?(?: ?\\(?\\d{1,2}\\)?)?(?: ?[.:：—–]| -|--|$)`, "u");

const CREDIT_WORDS = `history hist source sources source_note credit credits history_note historical_note historical_notes historical_data
  history_of_section section_history legislative_history rule_history amendment_history amended_by added_by historique historia
  histórico fuente сноска ескерту`;
const CREDIT_LABEL = opening(CREDIT_WORDS);
const CREDIT_STEMS = new Stems(CREDIT_WORDS, "[(*) ");
const NOTE_WORDS = `note notes nota notas notă editor's_note editor's_notes editors'_note editorial_note editorial_notes
  revisor's_note reviser's_note revisor's_notes compiler's_note compiler's_notes compiler's_comments publisher's_note
  codification_note footnote footnotes annotation annotations case_notes notes_of_decisions cross_reference cross_references
  cross-reference cross-references state_law_reference state_law_references charter_reference statutory_reference
  effect_of_amendment effect_of_amendments textual_amendments official_comment official_comments commentary
  effective_date_note effective_date_notes code_commission_notes commencement_information judicial_decisions
  notes_to_decisions case_annotations research_references library_references law_reviews attorney_general_opinions
  previous_version previous_wording former_text texto_anterior texto_original legislación_anterior redação_anterior alte_fassung
  nota_del_editor notas_de_vigencia concordancias fußnote fußnoten aggiornamento note_all'art. nota_all'art. anmerkung anm voetnoot примечание примітка หมายเหตุ`;
const NOTE_LABEL = opening(NOTE_WORDS);
const NOTE_STEMS = new Stems(NOTE_WORDS, "[(*) ");
/** "Statutory Authority:", "Law Implemented:": the powers under which a rule was made. */
const AUTHORITY = /^(?:[\p{L}/.()]+ ){0,2}(?:authority|auth\.|implemented)(?::| ?[—–])/u;
const AUTHORITY_STEMS = new Stems("authority auth. implemented");
/** "(Nota del editor: …)" and the like, whoever the editor is. */
const BRACKETED_NOTE = /^[[(]not[ae]s? (?:\p{L}+ ){0,2}\p{L}+ ?:/u;

export function opensAsCredit(text: string): boolean {
  return CREDIT_STEMS.mayOpen(text) && CREDIT_LABEL.test(fold(text.slice(0, 40)));
}

export function opensAsNote(text: string): boolean {
  if (!NOTE_STEMS.mayOpen(text)) return false;
  const start = fold(text.slice(0, 40));
  return NOTE_LABEL.test(start) || BRACKETED_NOTE.test(start);
}

export function opensAsAuthority(text: string): boolean {
  return AUTHORITY_STEMS.mayComeEarly(text) && AUTHORITY.test(fold(text.slice(0, 50)));
}

/** "Effective: May 1, 2001", among the facts that a site prints under a leader. */
export function isHistoryField(text: string): boolean {
  return /^(?:effective(?: date)?|enacted|adopted|(?:last )?amended|(?:\w+ )?legislation): .*\d/i.test(text);
}

/** An authority's label on a line of its own. It may as well be a name, so only its place can show that it is a label. */
export function isAuthorityLabel(text: string): boolean {
  return text.length < 30 && /^(?:(?:statutory|rulemaking|specific|general) )?authority$/i.test(text);
}

/** "2. Subs. by Act 4 of 1982": a printed page's footnote, left amid the wording. One of repeal may be a subsection. */
export function isAmendmentFootnote(text: string): boolean {
  return /^\d{1,2}\.? ?(?:Ins\.|Subs\.|Inserted|Substituted|Added) (?:by|vide) .*\d{4}/.test(
    text.slice(0, 120),
  );
}

/** "(Vide Lei 12)": all of a line, pointing the reader elsewhere. The law itself may say "See", so that is left out. */
export function isReferral(text: string): boolean {
  return (
    text.length < 200 &&
    /^(?:[-–] (?:vide|ver) .*|[(<[](?:vide|ver|voir|vedi|см\.) [^()<>[\]]*[)>\]])$/iu.test(text)
  );
}

/** "[Effective until July 1]" over one of two texts of a section. */
export const DATED_TEXT: RegExp = /\b(?:effective|operative|until|redação dada|vigente|in force)\b/i;
