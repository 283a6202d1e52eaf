import { boldLead, type ContentsEntry, type Paragraph, styledUntil } from "../../src/toolkit.js";
import { NUMBERED } from "./numbers.js";
import { classOf, isContentsStyle } from "./styles.js";

/** A name's full stop, not an initial's or an abbreviation's, with any bracket that says when it is in force. */
const NAME_END = /(?<!\b[A-Z]|\bNo)\.[”"]?(?: \[Effective [^[\]]*\])?(?= [^a-z]|$)/;

/** The contents list is bold too. */
export function isBoldLeader(paragraph: Paragraph): boolean {
  return (
    paragraph.text.startsWith("NRS ") &&
    !isContentsStyle(classOf(paragraph)) &&
    NUMBERED.test(boldLead(paragraph))
  );
}

/** Contents entries and references are links, and a sentence goes on in lower case. */
export function isPlainLeader(paragraph: Paragraph): boolean {
  const { text, runs, indent } = paragraph;
  if (!text.startsWith("NRS ") || runs[0]?.style.href) return false;
  const style = classOf(paragraph);
  if (isContentsStyle(style) || (indent === 0 && style !== "sectbody")) return false;
  return /^[\p{Lu}\d“"]/u.test(NUMBERED.exec(text)?.[2] ?? "");
}

/** Nevada's leaders are bold by the classes of their spans, which LibreOffice drops. */
export function leaderTest(paragraphs: readonly Paragraph[]): (paragraph: Paragraph) => boolean {
  return paragraphs.some(isBoldLeader) ? isBoldLeader : isPlainLeader;
}

export interface Heading {
  /** The number and name, as the leader opens with them. */
  text: string;
  rule: string;
  guessed: boolean;
}

/** A link in a name is not bold. One that opens the wording follows the name's full stop. */
function boldHeading(leader: Paragraph): string {
  let heading = boldLead(leader);
  while (!/[.\]]”?$/.test(heading)) {
    const linked = styledUntil(leader, ({ href }) => href !== null, heading.length);
    if (linked === heading.length) break;
    const end = styledUntil(leader, ({ bold }) => bold, linked);
    heading = leader.text.slice(0, end === linked && leader.text[end] === "." ? end + 1 : end);
  }
  return heading;
}

export function headingReader(contents: readonly ContentsEntry[]): (leader: Paragraph) => Heading {
  const listed = new Map<string, Set<string>>();
  for (const { number, name } of contents)
    if (name) listed.set(number, (listed.get(number) ?? new Set()).add(name));
  return (leader) => {
    if (isBoldLeader(leader))
      return { text: boldHeading(leader), rule: "bold NRS number and name", guessed: false };
    const [, number = "", rest = ""] = NUMBERED.exec(leader.text) ?? [];
    const through = (length: number): string =>
      leader.text.slice(0, leader.text.length - rest.length + length);
    const [name] = [...(listed.get(number) ?? [])]
      .filter((each) => rest === each || rest.startsWith(`${each} `))
      .sort((a, b) => b.length - a.length);
    if (name && /[.\]”]$/.test(name)) {
      return {
        text: through(name.length),
        rule: "NRS number, and the name in the contents list",
        guessed: false,
      };
    }
    const stop = NAME_END.exec(rest);
    const length = stop ? stop.index + stop[0].length : rest.length;
    return {
      text: through(length),
      rule: "NRS number and one sentence",
      guessed: length < rest.length || !stop,
    };
  };
}
