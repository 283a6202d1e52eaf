/** What parts of a law are called. A label is found without these; they tell which level it is likely to be. */
import { anyOf, fold, WORD_END, WORD_START, wordsOf } from "./fold.js";
import { Stems } from "./stems.js";

export type LabelKind = "unit" | "division" | "inner" | "unknown" | "bare";

/** The spellings of each group are one label: "Section 1" may be followed by "Sec. 2". */
const UNITS = [
  "section sections sec secs sect s ss seksyon",
  `article articles art arts articulo articulos artigo artigos articolo articoli articolul artikel artikelen
   artykuł artikla artikkel`,
  "§ §§",
  "rule rules regla regle",
  "regulation regulations reg",
  "clause clausula",
  "статья статьи ст стаття статті артыкул",
  "член чл члан",
  "článek článok čl članak član člen",
  "المادة مادة ماده",
  "条 條",
  ..."gr pants straipsnis cikk madde maddə modda бап зүйл neni άρθρο pasal điều 조 มาตรา ข้อ ধারা धारा סעיף მუხლი հոդված".split(
    " ",
  ),
];

const DIVISIONS = [
  "book libro livro livre llibre buch boek księga cartea книга 編 编 편",
  "part parte partie partea teil deel del osa cuid część část časť dio daļa dalis rész hluti kısım μέρος часть частина bagian phần",
  "subpart",
  "title titulo titre titol titolo titel titlul tytuł τίτλος",
  "subtitle subtitulo",
  `chapter chap capitulo chapitre capitol capitolul capo kapitel kapittel kap kafli luku peatükk hoofdstuk rozdział hlava
   poglavje poglavlje glava nodaļa skyrius fejezet bölüm κεφάλαιο глава бүлэг գլուխ თავი bab chương 章 장 الفصل فصل פרק หมวด অধ্যায় अध्याय`,
  "subchapter subcapitulo",
  `division seccion secao seccao seccio sezione sectiunea abschnitt afdeling afsnit avdelning dział díl jagu sadaļa skirsnis
   раздел розділ τμήμα mục 節 节 절 الباب باب`,
  "subdivision subseccion subsecao subseccio unterabschnitt oddział oddíl 款",
  "subarticle",
];

/** Numbered things inside a section, or beside the law. */
const INNER = `example examples note notes step table figure fig item page form option phase level grade class type zone
  paragraph para paragrafo parrafo inciso subsection subd subsec stk abs absatz lid comma alinea nota tabla cuadro ejemplo
  pagina no n nr explanation exception illustration question footnote tel phone fax box room suite version volume vol 項 号`;

interface LabelWord {
  readonly word: string;
  readonly kind: LabelKind;
}

const KNOWN = new Map<string, LabelWord>();
for (const [groups, kind] of [
  [UNITS, "unit"],
  [DIVISIONS, "division"],
  [wordsOf(INNER), "inner"],
] as const) {
  for (const spellings of groups.map(wordsOf)) {
    for (const spelling of spellings) KNOWN.set(spelling, { word: spellings[0] ?? spelling, kind });
  }
}

/** Most lines open with one of a few words, so each is folded once. */
const bySpelling = new Map<string, LabelWord>();
const MOST_SPELLINGS = 4000;
/** A longer string may be a view of its whole page, and would keep that in memory. */
const LONGEST_KEPT = 12;

/** A printed word as the label that it is a spelling of. */
export function labelWord(printed: string): LabelWord {
  const seen = bySpelling.get(printed);
  if (seen) return seen;
  // A code may be named before its sign.
  const word = printed.endsWith("§") ? "§" : fold(printed);
  const found = KNOWN.get(word) ?? { word, kind: word ? "unknown" : "bare" };
  if (bySpelling.size >= MOST_SPELLINGS) bySpelling.clear();
  if (printed.length <= LONGEST_KEPT) bySpelling.set(printed, found);
  return found;
}

const ATTACHED = `schedule schedules annex annexe annexes appendix appendices attachment exhibit anexo anexa apendice
  allegato anlage anhang bijlage bilaga bilag vedlegg liite lisa pielikums priedas załącznik příloha príloha priloga prilog
  melléklet viðauki fylgiskjal παράρτημα приложение додаток lampiran phụ_lục الملحق ملحق`;
const TEMPORARY = `transitor* transitoire* tranzitori* transitional overgangs* ubergangs* pārejas
  siirtymä* voimaantulo* bráðabirgða geçici перехідні переходные преходни`;
const PROVISION = anyOf("disposicion disposicio disposicao disposition disposizione articulo artigo");
const CLOSING = anyOf("final finale adicional addicional derogatori* transitori* transitoire");

const ATTACHMENT = new RegExp(
  `^(?:the )?(?:[\\p{L}\\d]+\\.? )?${anyOf(ATTACHED)}${WORD_END}|^(?:附 ?[則则録录件表]|付 ?則|別[表記紙]|부 ?칙|별표)`,
  "u",
);
const ATTACHMENT_STEMS = new Stems(`${ATTACHED} 附 付 別 부 별`);

/** It opens as the heading of what is attached to a law does. */
export function opensAsAttachment(text: string): boolean {
  return ATTACHMENT_STEMS.mayComeEarly(text) && ATTACHMENT.test(fold(text.slice(0, 60)));
}

/** Headings of what follows a law's numbered sections and lasts only for a time. */
export const TRANSITORY: RegExp = new RegExp(`${WORD_START}${anyOf(TEMPORARY)}${WORD_END}`, "u");

/** "Disposición final segunda", which is an article in all but its label. */
export const CLOSING_PROVISION: RegExp = new RegExp(`^${PROVISION} ${CLOSING}${WORD_END}`, "u");

/** "Transitorios" and "Disposiciones finales", over articles that are numbered afresh. */
export const CLOSING_PROVISIONS: RegExp =
  /^(?:\p{L}+ )?transitor|^disposi\p{L}+s (?:\p{L}+ \p{L} )?(?:transit|final|add?icional)|^(?:допълнителн|преходн|заключителн)[аи] (?:и \p{L}+ )?разпоредб/u;

/** Two lone characters running. One may take two code units. */
const MAY_BE_SPACED = /(?:^| )[^ ][\udc00-\udfff]? [^ ][\udc00-\udfff]?(?: |$)/;
const CLOSING_STEMS = new Stems(`${TEMPORARY} disposi допълнителн заключителн`);

/** Folded, and with the letters together where a gazette has spaced them out. */
export function foldHeading(text: string): string {
  const folded = fold(text);
  return MAY_BE_SPACED.test(folded) ? folded.replace(/(?<=^\p{L}| \p{L}) (?=\p{L}(?: |$))/gu, "") : folded;
}

/** It has a word for transitory provisions, or opens as a heading over final ones does. */
export function namesClosingProvisions(text: string): boolean {
  // Only in this range does folding drop marks, and so make characters lone that were not.
  const mayName =
    CLOSING_STEMS.mayOccur(text, text.length) || MAY_BE_SPACED.test(text) || /[\u0300-\u0655]/.test(text);
  if (!mayName) return false;
  const folded = foldHeading(text);
  return TRANSITORY.test(folded) || CLOSING_PROVISIONS.test(folded);
}
