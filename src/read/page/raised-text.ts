export type Shift = "sup" | "sub";

const pairs = (plain: string, shifted: string): Map<string, string> =>
  new Map([...plain].map((char, i) => [char, shifted.charAt(i)]));

const FORMS: Record<Shift, Map<string, string>> = {
  sup: pairs("0123456789+-−–=()abcdefghijklmnoprstuvwxyz", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ"),
  sub: pairs("0123456789+-−–=()aehijklmnoprstuvx", "₀₁₂₃₄₅₆₇₈₉₊₋₋₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ"),
};

/** Ordinals and abbreviations, such as 1st, 1er and Nos, and insertions such as 4bis read the same on the line. */
const ENDING = /^\.?(?:st|nd|rd|th|er|ère|re|ème|nde|[oa]s|me|lle|bis|ter|quater|[a-z]+ies|tm|sm)\.?$/i;
/** Marks with no letter or digit, footnote marks in brackets, and phrases cannot be misread either. */
const STANDS_APART = /^[^\p{Lu}\p{Ll}\p{Nd}]*$|^[ºª]$|^\[.*\]$|\p{L}{3} \p{L}/u;

/** Raised or lowered wording in plain text: 10³ where Unicode has the characters, or else 10^(1.5). */
export function shiftedText(text: string, shift: Shift): string {
  if (STANDS_APART.test(text) || (shift === "sup" && ENDING.test(text))) return text;
  const shifted = [...text].map((char) => FORMS[shift].get(char));
  return shifted.includes(undefined) ? `${shift === "sup" ? "^" : "_"}(${text})` : shifted.join("");
}
