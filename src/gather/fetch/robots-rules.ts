interface PathRule {
  allows: boolean;
  /** What stands between the wildcards. */
  parts: string[];
  isAnchored: boolean;
  length: number;
}

export interface Robots {
  allows(url: URL): boolean;
  crawlDelayMs: number;
}

/** RFC 9309. `text` has one character for each byte. */
export function parseRobots(text: string, token: string): Robots {
  const groups = new Map<string, { rules: PathRule[]; delayMs: number }>();
  let agents = new Set<string>();
  let hasRules = false;
  for (const line of text.replace(/^\xef\xbb\xbf/, "").split(/[\r\n]+/)) {
    const [, name = "", rest = ""] = /^[ \t]*([\w-]+)[ \t]*:[ \t]*([^#]*)/.exec(line) ?? [];
    // Escaped first, since trim() would take the byte A0 for a space.
    const [field, value] = [name.toLowerCase(), rest.replace(/[\x80-\xff]/g, percentEncoded).trim()];
    if (field === "user-agent") {
      if (hasRules) [agents, hasRules] = [new Set(), false];
      const agent = /^(?:\*(?!\S)|[\w-]+)/.exec(value)?.[0].toLowerCase();
      if (agent !== token && agent !== "*") continue;
      agents.add(agent);
      if (!groups.has(agent)) groups.set(agent, { rules: [], delayMs: 0 });
      continue;
    }
    // Only a rule ends the list of agents; Sitemap and Crawl-delay do not.
    const isRule = field === "allow" || field === "disallow";
    hasRules ||= isRule;
    for (const group of [...agents].flatMap((agent) => groups.get(agent) ?? [])) {
      if (isRule && value) group.rules.push(ruleOf(field === "allow", value));
      if (field === "crawl-delay") group.delayMs = Math.max(group.delayMs, Number(value) * 1000 || 0);
    }
  }
  const { rules = [], delayMs = 0 } = groups.get(token) ?? groups.get("*") ?? {};
  rules.sort((a, b) => b.length - a.length || Number(b.allows) - Number(a.allows));
  return {
    allows({ pathname, search }) {
      const path = canonical(pathname + search);
      const spellings = [path, withPlainQuery(path)];
      const rule = rules.find((each) => spellings.some((spelling) => matches(each, spelling)));
      return pathname === "/robots.txt" || (rule?.allows ?? true);
    },
    crawlDelayMs: delayMs,
  };
}

function ruleOf(allows: boolean, pattern: string): PathRule {
  const isAnchored = pattern.endsWith("$");
  const bare = pattern.replace(/\$$/, "").split("*").map(canonical).join("*");
  return {
    allows,
    isAnchored,
    parts: withPlainQuery(bare).split("*"),
    length: bare.length + Number(isAnchored),
  };
}

function percentEncoded(byte: string): string {
  return `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
}

/** One spelling for each path: %62 is "b", but %2F is not "/". */
function canonical(path: string): string {
  return path.replace(/%([\da-f]{2})|[^\w.~:/?@!&()+,;=[\]-]/gi, (match, hex?: string) => {
    const byte = hex ? String.fromCharCode(Number.parseInt(hex, 16)) : match;
    return /[\w.~-]/.test(byte) ? byte : percentEncoded(byte);
  });
}

/** In a query, ":" and "/" mean the same whether escaped or not. */
function withPlainQuery(path: string): string {
  return path.replace(/\?.*/, (query) => query.replace(/%3A|%2F/g, decodeURIComponent));
}

/** Without a regular expression, which many wildcards would stall. */
function matches({ parts, isAnchored }: PathRule, path: string): boolean {
  let end = 0;
  for (const [i, part] of parts.entries()) {
    const isLast = isAnchored && i > 0 && i === parts.length - 1;
    const at = isLast ? path.lastIndexOf(part) : path.indexOf(part, end);
    if (at < end || (i === 0 && at > 0)) return false;
    end = at + part.length;
  }
  return !isAnchored || end === path.length;
}
