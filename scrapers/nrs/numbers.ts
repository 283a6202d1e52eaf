export const CHAPTER = String.raw`\d{1,3}[A-Z]?`;
export const SECTION = String.raw`${CHAPTER}\.\d{3,6}`;
/** A leader or a contents entry. */
export const NUMBERED = new RegExp(`^NRS (${SECTION}) ?(.*)$`);
