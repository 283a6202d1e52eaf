import { wordsOf } from "./fold.js";

/** Each list counts up by a step. Spellings of one number are parted by `/`. */
function countingBy(step: number, ...lists: string[]): [string, number][] {
  return lists.flatMap((list) =>
    wordsOf(list).flatMap((forms, i) =>
      forms.split("/").map((word): [string, number] => [word, (i + 1) * step]),
    ),
  );
}

/** A number in words is the sum of its words: "twenty-one", "vigesimoprimero". */
export const NUMBER_WORDS: ReadonlyMap<string, number> = new Map([
  ...countingBy(
    1,
    "one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen",
    `first/sole second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth fifteenth
     sixteenth seventeenth eighteenth nineteenth`,
    `primero/primera/unico/unica segundo/segunda tercero/tercera cuarto/cuarta quinto/quinta sexto/sexta septimo/septima
     octavo/octava/ctavo/ctava noveno/novena/nono decimo/decima undecimo/undecima duodecimo/duodecima`,
    "uno/un dos tres cuatro cinco seis siete ocho nueve diez/dieci once doce trece catorce quince",
    "primer/unic segon/segona tercer quart/quarta cinque/cinquena sise/sisena sete/setena vuite/vuitena nove dese",
    "primeiro/primeira segundo terceiro/terceira quarto quinto sexto setimo oitavo nono",
    "premier/premiere/unique/primo deuxieme/secondo troisieme/terzo quatrieme cinquieme",
    "първа/първи втора/втори трета/трети четвърта/четвърти пета/пети шеста/шести седма/седми осма/осми девета/девети десета/десети",
    "первая/первый вторая/второй третья/третий четвертая/четвертый пятая/пятый шестая/шестой седьмая/седьмой",
    "první/prvá druhá třetí/tretia čtvrtá/štvrtá pátá/piata šestá/šiesta sedmá/siedma osmá devátá/deviata desátá/desiata",
    `الأولى/الأول/الحادية/أولى الثانية/الثاني الثالثة/الثالث الرابعة/الرابع الخامسة/الخامس السادسة/السادس السابعة/السابع
     الثامنة/الثامن التاسعة/التاسع العاشرة/العاشر/عشرة/عشر`,
  ),
  ...countingBy(
    10,
    "ten twenty thirty forty fifty sixty seventy eighty ninety",
    "tenth twentieth thirtieth fortieth fiftieth",
    "diez veinte/veinti treinta cuarenta cincuenta sesenta setenta ochenta noventa ciento/cien",
    "decimo vigesimo/vigesima trigesimo/trigesima cuadragesimo quincuagesimo sexagesimo septuagesimo octogesimo nonagesimo",
    "عشرة العشرون/العشرين الثلاثون الأربعون الخمسون الستون السبعون الثمانون التسعون المائة",
  ),
  ...countingBy(100, "ciento doscientos trescientos cuatrocientos quinientos"),
]);

/** What stands between the words of a number. */
export const NUMBER_JOINT = "(?: y | e | و ?| بعد |[- ])?";

/** Marks of a section inserted later, in order. */
export const INSERTED: readonly string[] = wordsOf(
  "bis ter quater quinquies sexies septies octies novies nonies decies undecies duodecies terdecies quaterdecies مكرر مكررا",
);
