const SESSION_NAMES = [
  "jsessionid[\\w.-]{0,40}",
  "phpsessid",
  "aspsessionid\\w{0,40}",
  "cfid",
  "cftoken",
  "session_?id",
];
const COOKIELESS = /(?<=\/\(|\))([AFSX])\([\w-]{16,}\)/g;
const FIELD = /<(?:input|meta)\b[^<>]*>/gi;
const SECRET_NAME =
  /\s(?:name|id)\s*=\s*["']?[^"'\s>]{0,80}(?:token|csrf|xsrf|nonce|sess(?:ion)?_?(?:id|key)|viewstate|eventvalidation)/i;
const VALUE = /(\s(?:value|content)\s*=\s*)(?:"[^"]*"|'[^']*'|[^\s>]+)/i;

/** Blanks a visit's session ids and form tokens. Their names stay, so that a reader drops them as before. */
export function withoutSecrets(text: string, sessionParameters: readonly string[]): string {
  const names = [...SESSION_NAMES, ...sessionParameters.map((name) => name.replace(/\W/g, "\\$&"))];
  return text
    .replace(new RegExp(`([?&;](?:${names.join("|")})=)[\\w%.!:+~-]{6,}`, "gi"), (_, name) => `${name}0`)
    .replace(COOKIELESS, "$1(0)")
    .replace(FIELD, (tag) => (SECRET_NAME.test(tag) ? tag.replace(VALUE, '$1""') : tag));
}
