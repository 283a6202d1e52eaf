/** What a person can do next, and the codes of the warnings and faults that it serves. */
const REMEDIES: readonly [codes: string, remedy: string][] = [
  // Warnings
  [
    "missing-section numbering-gap",
    "Find where the missing section starts, and mark it in catchline review.",
  ],
  [
    "unlisted-section foreign-number out-of-order",
    "If no section starts here, say what this is in catchline review.",
  ],
  ["duplicate-number", "If one of them is a contents entry or a quotation, say so in catchline review."],
  ["repeated-section", 'If the site lists a page twice, leave one address out with "exclude" in the config.'],
  ["name-mismatch doubtful-name", "Compare the name with the page, and correct it in catchline review."],
  ["doubtful-reading", "Compare a few sections with the page, and correct one in catchline review."],
  ["doubtful-leader", "If a section starts here, mark it in catchline review."],
  ["doubtful-end", "If these lines are not the section's law, say what they are in catchline review."],
  ["empty-section", "Mark the section's wording in catchline review, or say that it is no section."],
  ["lost-wording stray-wording navigation", "If this is law, mark it so in catchline review."],
  ["no-rule", "Say what this paragraph is in catchline review, or add a rule for it."],
  ["unused-rule", "See whether the publisher's layout has changed, and if so run catchline learn again."],
  ["hidden-wording", "If this is law, look for a print view of the page that shows it."],
  ["image", "Look at the publisher's page: a formula, table or figure here is not in the record."],
  ["struck-wording", "Check on the publisher's page that the struck words are no longer law."],
  [
    "garbled-text guessed-encoding",
    "Compare the letters with the publisher's page; if they differ, fetch it again by its address.",
  ],
  ["missing-style-sheet", "Check on the publisher's page that no wording is struck out or hidden."],
  ["label-sequence", "Compare the labels with the page before you cite a provision near here."],
  ["unknown-credit", "Read the credit's raw text; if it is no credit, say so in catchline review."],
  ["undated-version version-number", "Check on the publisher's page which text applies, and when."],
  // Pages that are refused or held back
  ["cut-off empty", "Fetch or save the whole page again."],
  ["no-sections", "If the page holds law, mark where a section starts in catchline review."],
  ["not-html", "Give the law as an HTML page; convert a PDF or Word file first."],
  ["unreadable", "Check the path or address, and that the page is whole and may be read."],
  ["over-limit", "Look for the same law in smaller pages, or at its final address."],
  ["slow-rule", "Simplify the rule's pattern."],
  [
    "invalid scraper-failed",
    "Correct the scraper or the file named; if catchline made it, report the fault.",
  ],
  ["unusable", "Try another --scraper, or correct the reading in catchline review."],
  [
    "lost-sections",
    "Compare the page with the publisher's; if sections were misread, mark them in catchline review.",
  ],
  [
    "same-change lost-ending lost-credit site-notice lost-style another-section",
    "Compare the page with the publisher's, and crawl again once it is right.",
  ],
  ["fragment", "Give the page of the whole chapter."],
  ["duplicate", "Leave out one of the two pages, or give each its own --out."],
  [
    "no-number bad-number",
    "Save the page under a plain name of its own, or correct the rule for the chapter's number.",
  ],
  ["other-chapter", "Give another code its own dataset with --name."],
  [
    "not-a-chapter another-chapter",
    "Open the address in a browser; if the chapter has moved, correct the config's links.",
  ],
  [
    "not-an-index not-a-code",
    "Give the address of the code's table of contents, or correct the config's links.",
  ],
  ["needs-script", "Save the pages from a browser, and read them with catchline parse."],
  ["older-edition", "Check that the site or mirror is up to date, and crawl again."],
  ["stale-cache not-cached", "Crawl once without --offline."],
  ["absent not-found missing-page", "Open the address in a browser, and crawl again once the page is there."],
  ["vanished", "Check on the publisher's site whether the chapter is gone."],
  ["network http", "Try again later; if it lasts, open the address in a browser."],
  ["redirects foreign-host", "Start from the address that the redirects end at."],
  ["disallowed", "Ask the publisher for leave to crawl, or for a copy of the pages."],
  ["unmet-example", "Correct the rule or the example, or run catchline learn again."],
  ["damaged-pin", "Restore the pin from git, or delete its two files and pin the page again."],
];

const BY_CODE = new Map(
  REMEDIES.flatMap(([codes, remedy]) => codes.split(" ").map((code) => [code, remedy] as const)),
);

/** The next step for a warning, a refused page or a held one, as a short imperative sentence. */
export function remedyFor(code: string): string | undefined {
  return BY_CODE.get(code);
}

/** A fault's message as it is printed. One that names a flag has its own next step. */
export function withRemedy(code: string, message: string): string {
  const remedy = / --[a-z]/.test(message) ? undefined : remedyFor(code);
  return remedy ? `${message.replace(/\.$/, "")}. ${remedy}` : message;
}
