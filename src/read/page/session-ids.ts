const PATH_PARAMETER = /;(?:jsessionid|phpsessid|sessionid)[\w.-]*=[^/?#;&]*/gi;
/** ASP.NET without cookies: `/(S(…))/`, alone or beside its other tickets. */
const COOKIELESS = /\/\((?:[AFSX]\([\w-]*\))+\)(?=[/?#]|$)/g;
const QUERY_PARAMETER =
  /^(?:jsessionid[\w.-]*|phpsessid|cfid|cftoken|session_?token|sessid|session_?id|oscsid|zenid|aspsessionid\w*)=/i;

/** An address, absolute or relative, without the parts that change with each visit. */
export function withoutSession(url: string): string {
  if (!/sess|oscsid|zenid|cfid|cftoken|\/\(|email-protection/i.test(url)) return url;
  const [, path = "", query, fragment = ""] = /^([^?#]*)(?:\?([^#]*))?(#.*)?$/s.exec(url) ?? [];
  const kept = query
    ?.replace(PATH_PARAMETER, "")
    .split("&")
    .filter((parameter) => !QUERY_PARAMETER.test(parameter));
  return (
    path.replace(PATH_PARAMETER, "").replace(COOKIELESS, "") +
    (kept?.length ? `?${kept.join("&")}` : "") +
    // Cloudflare hides an e-mail address in the fragment, under a new key each time.
    (path.endsWith("/cdn-cgi/l/email-protection") ? "" : fragment)
  );
}
