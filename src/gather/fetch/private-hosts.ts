import { lookup } from "node:dns/promises";
import { BlockList, isIP } from "node:net";

const PRIVATE = new BlockList();
for (const range of [
  "0.0.0.0/8",
  "10.0.0.0/8",
  "100.64.0.0/10",
  "127.0.0.0/8",
  "169.254.0.0/16",
  "172.16.0.0/12",
  "192.0.0.0/24",
  "192.168.0.0/16",
  "198.18.0.0/15",
  "224.0.0.0/3",
  "::/96",
  "fc00::/7",
  "fe80::/9",
]) {
  const [address = "", bits] = range.split("/");
  PRIVATE.addSubnet(address, Number(bits), familyOf(address));
}

/** Whether a redirect would take a request from the internet to this machine or its network. */
export async function leadsInside(from: URL, to: URL): Promise<boolean> {
  if (!(await privacyOf(to)).includes(true)) return false;
  const origin = await privacyOf(from);
  return origin.length === 0 || origin.includes(false);
}

/** For each of a host's addresses, whether it is private. Behind a proxy, a name may have none. */
async function privacyOf({ hostname }: URL): Promise<boolean[]> {
  const host = hostname.replace(/^\[|[\].]$/g, "");
  if (/^[^.:]*$|\.(?:localhost|local|internal)$/.test(host)) return [true];
  const found = isIP(host) ? [{ address: host }] : await lookup(host, { all: true }).catch(() => []);
  return found.map(({ address }) => PRIVATE.check(address, familyOf(address)));
}

function familyOf(address: string): "ipv4" | "ipv6" {
  return address.includes(":") ? "ipv6" : "ipv4";
}
