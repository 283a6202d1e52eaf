/** Every weight by which a page's sections are chosen, each with its reason. */

/** What it costs a leader to differ from its family's usual one. */
export const UNLIKE = {
  /** Publishers make each leader from one template. */
  place: 0.5,
  within: 0.4,
  labelPlace: 0.6,
  bold: 1,
  centered: 0.5,
  /** A menu links to the sections before and after. */
  link: 1.2,
  /** A quoted article keeps the spelling and punctuation of the law that it comes from. */
  spelling: 0.5,
  punctuation: 0.4,
  /** List items lie deeper than sections, but so do the sections of a subchapter. */
  depth: 0.3,
  /** A treaty in a law may count in numerals where the law counts in digits. */
  notation: 0.8,
  /** An inserted 21.1 has more parts than 21. */
  parts: 0.3,
} as const;

/** A word beside the number, or bold, says so much that the look matters less; a plain bare number has only its look. */
export const UNLIKE_FACTOR = { worded: 0.7, bare: 1.5 } as const;

/** What a line adds to a chain. */
export const LEADER = {
  any: 1,
  /** It belongs to another law. */
  opensQuote: -1.7,
  setOut: -3,
  /** A lost quotation mark can enclose true leaders, so an unbroken sequence outweighs this. */
  quoted: -1.5,
  /** The sequence is as whole without an insertion, so one that is quoted and set deeper is another law's. */
  quotedInsertion: -1,
  /** Lists follow a colon; sections seldom do. */
  introduced: -1,
  /** An entry of a contents list has nothing under it. */
  noWording: -1.2,
  /** Items go on in lower case. */
  goesOnLower: -0.8,
  /** Where each 2 has its 2.1, the two are levels, and one chain cannot hold both. */
  otherLevel: -4,
} as const;

/** The evidence for a whole reading. Each weight is multiplied by how far it holds, mostly from 0 to 1. */
export const EVIDENCE = {
  unit: [3, "its label is a known word for a section"],
  word: [1.5, "one word repeats beside its numbers"],
  manyParts: [2, "its numbers have several parts, as a code's do"],
  division: [-1.5, "its label is a known word for a group of sections"],
  inner: [-8, "its label is a known word for something inside a section"],
  years: [-9, "its numbers are years"],
  lettered: [-1.5, "letters and numerals more often mark items and headings"],
  unnumbered: [-1.5, "it has no numbers"],
  alone: [-3, "one weak label could be anything"],
  count: [1, "for each doubling of its sections"],
  succession: [3, "its numbers follow each other"],
  standsOut: [2, "its leaders look unlike the wording"],
  wording: [6, "wording follows its leaders"],
  noWording: [-4, "no wording follows its leaders"],
  coverage: [6, "it explains the page's prose"],
  cells: [-6, "little of what it holds is prose"],
  listed: [1.5, "the page's contents list has its numbers"],
  title: [3, "the page's title has its number"],
  restarts: [-4, "its numbers start again with no heading between"],
  strays: [-3, "lines like its leaders do not fit its sequence"],
  listLike: [-5, "its leaders read as the items of a list"],
  noSentences: [-8, "nothing in its sections ends a sentence"],
  entries: [-6, "its sections are only names, as in a contents list"],
  links: [-10, "its leaders only link to other pages"],
  quoted: [-4, "its leaders are quoted"],
  notice: [-10, "the page reads as a notice"],
  chatty: [-10, "it is short, and reads as a site's words to its visitors"],
  annotations: [-8, "its numbers start under the credit or the notes of a section"],
  groups: [-7, "its leaders only head another reading's sections"],
  inside: [-9, "it lies inside another reading's sections"],
  preamble: [-7, "another reading starts where it ends, as a law does after its reasons"],
  attached: [-7, "it lies in a schedule to another reading"],
} as const;

/** Where one reading lies in another, the kinds of leader in order of how surely they start sections. */
export const RANK = {
  none: 0,
  plainNumber: 1,
  unnumbered: 2,
  plainParts: 3,
  boldNumber: 4,
  /** Many laws number the paragraphs of an article with §. */
  sign: 5,
  word: 6,
  unit: 7,
  /** A code's "9:1" may hold a whole compact, with its "Article I". */
  code: 8,
} as const;

/** The score of the reading that a page holds no sections. */
export const NO_SECTIONS = 10.5;

/** A lead smaller than this is worth a warning. */
export const CLEAR_LEAD = 1.5;
