import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, it } from "vitest";
import { openSavedSite } from "../../../src/gather/saved-site/open.ts";
import { scratch } from "../../helpers/scratch.js";

const page = (words) => `<html><p>${words}</p></html>`;
const textAt = async (site, url) => (await site.get(url))?.body.toString();
const CODE = "https://www.town.gov/code/";

it.each(["", "www.town.gov", "www.town.gov/code"])("reads a mirror from its folder '%s'", async (inside) => {
  const files = {
    "index.html": "toc",
    "v.php@id=1.html": "one",
    two: "two",
    "3.html": "changed",
    "3.orig": "three",
  };
  const top = scratch(
    Object.fromEntries(
      Object.entries(files).map(([name, words]) => [`www.town.gov/code/${name}`, page(words)]),
    ),
  );
  const site = await openSavedSite([join(top, inside)]);
  expect(site.pages).toEqual(["", "3", "two", "v.php?id=1"].map((end) => CODE + end));
  expect(site.respell(`${CODE}v.php@id=1.html#a`)).toBe(`${CODE}v.php?id=1#a`);
  expect(await textAt(site, "http://town.gov//CODE/v.php?id=1")).toBe(page("one"));
  expect(await textAt(site, `${CODE}3`)).toBe(page("three"));
  expect((await site.get(CODE.slice(0, -1))).movedTo).toBe(CODE);
  expect(await site.get(`${CODE}v.php?id=2`)).toBeUndefined();
});

it("places a plain folder by its start address, and stays inside it", async () => {
  const top = scratch({ "in/index.html": page("toc"), "in/a/1.html": page("one"), "out.html": page("out") });
  symlinkSync(join(top, "out.html"), join(top, "in/link.html"));
  expect((await openSavedSite([join(top, "in")])).hasAddresses).toBe(false);
  expect((await openSavedSite([join(top, "in")], CODE)).pages).toEqual([CODE, `${CODE}a/1.html`]);
});

function record(type, end, http, body = "", fields = "") {
  const block = Buffer.concat([
    Buffer.from(`HTTP/1.1 ${http}\r\nContent-Type: text/html\r\n\r\n`),
    Buffer.from(body),
  ]);
  const head = `WARC/1.0\r\nWARC-Type: ${type}\r\nWARC-Target-URI: <${CODE}${end}>\r\n${fields}Content-Length: ${block.length}\r\n\r\n`;
  return Buffer.concat([Buffer.from(head), block, Buffer.from("\r\n\r\n")]);
}
const DIGEST = "WARC-Payload-Digest: sha1:A\r\n";
const RECORDS = [
  record("response", "", "200 OK\r\nTransfer-Encoding: chunked", "2\r\nto\r\n1\r\nc\r\n0\r\n\r\n"),
  record("response", "old", "301 Moved\r\nLocation: 1"),
  record("response", "1", "200 OK\r\nContent-Encoding: gzip", gzipSync("one"), DIGEST),
  record("revisit", "2", "200 OK", "", DIGEST),
  record("response", "short", "200 OK\r\nContent-Length: 99", "half"),
];

it.each([
  ["a.warc", Buffer.concat(RECORDS)],
  ["whole.warc.gz", gzipSync(Buffer.concat(RECORDS))],
  ["each.warc.gz", Buffer.concat(RECORDS.map((each) => gzipSync(each)))],
])("reads %s, and refuses it when cut off", async (name, bytes) => {
  const site = await openSavedSite([join(scratch({ [name]: bytes }), name)]);
  expect(site.pages[0]).toBe(CODE);
  expect(await Promise.all(["", "old", "2", "3"].map((end) => textAt(site, CODE + end)))).toEqual([
    "toc",
    "one",
    "one",
    undefined,
  ]);
  expect((await site.get(`${CODE}old`)).movedTo).toBe(`${CODE}1`);
  await expect(site.get(`${CODE}short`)).rejects.toThrow("cut off");
  await expect(openSavedSite([scratch({ [name]: bytes.subarray(0, -20) })])).rejects.toThrow(
    `${name}: the archive is cut off`,
  );
});

it.skipIf(process.platform === "win32")(
  "respells a converted link that keeps its question mark",
  async () => {
    const top = scratch({ "www.town.gov/code/index.html?p=a%2Fb": page("two") });
    expect((await openSavedSite([top])).respell(`${CODE}index.html?p=a%252Fb`)).toBe(`${CODE}?p=a/b`);
  },
);

const archiveOf = (...records) => openSavedSite([scratch({ "a.warc": Buffer.concat(records) })]);

it("takes the capture with the latest date, wherever it stands", async () => {
  const on = (day, words) =>
    record("response", "", "200 OK", words, `WARC-Date: 2025-01-${day}T00:00:00Z\r\n`);
  expect(await textAt(await archiveOf(on(11, "old"), on(13, "new"), on(12, "old")), CODE)).toBe("new");
});

it("joins a download that was resumed, unless a piece is missing or the page changed", async () => {
  const rest = (end, range, body, more = "") =>
    record("response", end, `206 Partial Content\r\nContent-Range: bytes ${range}/6${more}`, body);
  const start = (end) => record("response", end, "200 OK\r\nContent-Length: 6\r\nETag: a", "ab");
  const site = await archiveOf(
    ...[start("twice"), rest("twice", "2-5", "cd"), rest("twice", "4-5", "ef")],
    record("response", "chunks", "200 OK\r\nTransfer-Encoding: chunked", "6\r\nabc"),
    rest("chunks", "3-5", "def"),
    ...[start("gap"), rest("gap", "3-5", "def")],
    ...[start("changed"), rest("changed", "2-5", "cdef", "\r\nETag: b")],
  );
  for (const end of ["twice", "chunks"]) expect(await textAt(site, CODE + end)).toBe("abcdef");
  for (const end of ["gap", "changed"]) await expect(site.get(CODE + end)).rejects.toThrow("is cut off");
});

it("keeps the escapes of a link that wget undid in the file's name", async () => {
  const site = await openSavedSite([scratch({ "www.town.gov/code/v?t=A&B": page("one") })]);
  expect(site.respell(`${CODE}v?t=A%26B`)).toBe(`${CODE}v?t=A%26B`);
});

it.runIf(process.platform === "linux")("reads a mirror whose names are not UTF-8", async () => {
  const top = scratch({ "www.town.gov/code/index.html": `<meta charset="windows-1251">${page("toc")}` });
  for (const [name, words] of [
    ["\xc0", "one"],
    ["\xc1", "two"],
  ])
    writeFileSync(Buffer.from(`${top}/www.town.gov/code/${name}.html`, "latin1"), page(words));
  const site = await openSavedSite([top]);
  expect(await textAt(site, `${CODE}%c0.html`)).toBe(page("one"));
  expect(await textAt(site, `${CODE}%C1.html`)).toBe(page("two"));
  expect(site.respell(`${CODE}Б.html`)).toBe(`${CODE}%C1.html`);
});
