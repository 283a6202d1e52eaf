import { unescape as decode } from "node:querystring";
import { WINDOWS_DEVICE } from "../../store/dataset/portable.js";

const MAX_LENGTH = 64;
const UNTELLING = /^(?:index|default|home|main|toc|contents|html?|pages?|docs?|view|browse|cgi-bin|en)?$/;
const SESSION_KEY = /sess|^(?:sid|cfid|cftoken|utm_.*)$/i;

export function isAddress(source: string): boolean {
  return /^https?:\/\//i.test(source);
}

/** A dataset's name from its address: the host, and what tells this code from others on the host. */
export function nameFor(url: string): string {
  const { hostname, pathname, searchParams } = new URL(url);
  const segments = pathname.split("/").map((each) =>
    slug(
      decode(each)
        .replace(/;.*/, "")
        .replace(/\.[a-z]{2,5}$/i, ""),
    ),
  );
  const values = [...searchParams].flatMap(([key, value]) => (SESSION_KEY.test(key) ? [] : [slug(value)]));
  const telling = (parts: string[]): string[] => parts.filter((part) => !UNTELLING.test(part)).slice(-2);
  // The end of an address is what differs between neighbours, so a long one loses its middle.
  const tail = [...telling(segments), ...telling(values)].join("-").slice(-40);
  const host = slug(hostname.replace(/^www\d?\./, "")).slice(0, MAX_LENGTH - tail.length - 1);
  const name = slug(`${host}-${tail}`) || "site";
  return WINDOWS_DEVICE.test(name) ? `${name}-site` : name;
}

function slug(text: string): string {
  const plain = withoutAccents(text).toLowerCase();
  return plain.replace(/[^a-z0-9]+/g, "-").replace(/^-|-$/g, "");
}

export function withoutAccents(text: string): string {
  return text.normalize("NFKD").replace(/\p{M}/gu, "");
}
