import iconv from "iconv-lite";
import { expect, it } from "vitest";
import { readPage } from "../../../src/toolkit.ts";

const TEXT = "The keeper’s “café” — §3";
const page = (charset) => `<html>${charset ? `<meta charset="${charset}">` : ""}<p>${TEXT}</p></html>`;

it.each([
  ["windows-1252, declared", page("windows-1252"), "windows-1252"],
  ["windows-1252, undeclared", page(), "windows-1252"],
  ["windows-1252 that says ISO-8859-1", page("ISO-8859-1"), "windows-1252"],
  ["windows-1252 that says UTF-8", page("utf-8"), "windows-1252"],
  ["windows-1252 that says UTF-16", page("utf-16"), "windows-1252"],
  ["UTF-8 that says windows-1252", page("windows-1252"), "utf-8"],
  ["UTF-8 with a byte-order mark", `\ufeff${page("windows-1252")}`, "utf-8"],
  ["UTF-16 with a byte-order mark", `\ufeff${page("windows-1252")}`, "utf-16le"],
  ["big-endian UTF-16 without one", page(), "utf-16be"],
  ["Mac Roman, declared", page("macintosh"), "macintosh"],
])("reads %s", (_, html, encoding) => {
  const read = readPage(iconv.encode(html, encoding));
  expect([read.paragraphs[0].text, read.encoding.name]).toEqual([TEXT, encoding]);
  expect(read.html).toContain(TEXT);
});

it("takes the HTTP header before the meta tag", () => {
  const bytes = iconv.encode('<meta charset="windows-1252"><p>Паром</p>', "windows-1251");
  expect(readPage(bytes, { contentType: "text/html; charset=windows-1251" }).paragraphs[0].text).toBe(
    "Паром",
  );
});

it("reads every windows-1252 character as iconv does", () => {
  const bytes = Buffer.from(
    Array.from({ length: 128 }, (_, i) => i + 128).filter(
      (byte) => ![0x81, 0x8d, 0x8f, 0x90, 0x9d].includes(byte),
    ),
  );
  expect(readPage(bytes).html).toBe(iconv.decode(bytes, "windows-1252"));
});

it.each([
  ["%PDF-1.7\n", "this is a PDF"],
  ["\x89PNG\r\n", "this is a PNG image"],
  ["\xff\xd8\xff\xe0", "this is a JPEG image"],
  ["PK\x03\x04", "this is a ZIP archive"],
  ["WARC/1.1\r\n", "this is a WARC archive"],
  ["\x01\0\0\0\0\x02", "this is binary data"],
  ["", "the file is empty"],
  [" \r\n", "the file is empty"],
])("names %j for what it is", (start, message) => {
  expect(() => readPage(Buffer.from(start, "latin1"))).toThrow(message);
});
