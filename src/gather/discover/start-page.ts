import { PageError } from "../../model/errors.js";
import { descendants, type Entry } from "./contents/entry.js";
import { unlabelled } from "./links/caption.js";
import type { Opened } from "./open-page.js";
import { captionsOf } from "./page/pager.js";

type StartPage =
  | { isChapter: true; entry: Entry; above: Entry[] }
  /** `isNamed`: it is a title or the like, which no heading in its own list stands for. */
  | { isChapter: false; entry: Entry; isNamed: boolean };

/** What the page that a walk starts at is: one chapter, or a list above the chapters. It throws if it is neither. */
export function readStartPage(url: string, opened: Opened, chapterLinks: string | undefined): StartPage {
  const { entries, law, whole, fetched } = opened;
  const isByPattern = chapterLinks !== undefined;
  if (isByPattern && entries.length === 0)
    throw new PageError("not-an-index", `no link matches chapterLinks, ${chapterLinks}`);
  if (entries.length === 0 && !law && !whole) throw notACode(opened);
  const own = captionsOf(fetched.links);
  const caption =
    own.find(({ word }) => word === "chapter") ??
    own.find(({ rank }) => rank === "division") ??
    own[0] ??
    unlabelled(fetched.links.title);
  const entry: Entry = { ...caption, url, family: "start", children: [] };
  const listsChapters =
    isByPattern || descendants(entries).some((each) => each.url && /^(?:chapter|act|title)$/.test(each.word));
  if (caption.word !== "chapter" || listsChapters) {
    const isHeaded = isByPattern || entries.some((each) => !each.url && each.word === caption.word);
    return { isChapter: false, entry, isNamed: caption.number !== "" && !isHeaded };
  }
  const title = own.find(({ word }) => word === "title");
  const above: Entry[] = title
    ? [{ ...title, url: undefined, family: "title", children: [], level: { kind: "title" } }]
    : [];
  return { isChapter: true, entry: { ...entry, level: { kind: "chapter" } }, above };
}

function notACode({ refusal, fetched }: Opened): PageError {
  const why = refusal?.message.replace(/^no sections were found: /, "") ?? "";
  const isScripted =
    /<script[\s>]/i.test(fetched.page.html) &&
    fetched.page.paragraphs.filter(({ navigation }) => !navigation).length < 15;
  if (/JavaScript/.test(why) || (isScripted && !/this reads as/.test(why)))
    return new PageError(
      "needs-script",
      "the site seems to need JavaScript, which catchline does not run: the page has scripts, but no law and no list of links to it",
    );
  return new PageError(
    "not-a-code",
    `this is no page of law, and lists none: ${/this reads as/.test(why) ? why : "give the address of the code's table of contents"}`,
  );
}
