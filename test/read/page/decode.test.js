import iconv from "iconv-lite";
import { expect, it } from "vitest";
import { parse } from "../../../src/index.ts";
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

const RUSSIAN =
  "Смотритель обязан звонить в колокол в полдень. Паромщик обязан проверять канаты каждое утро.";
const JAPANESE = "渡し守は、毎朝、綱を点検しなければならない。鐘は、正午にこれを鳴らすものとする。";

it.each([
  ["windows-1251", RUSSIAN],
  ["koi8-r", RUSSIAN],
  [
    "koi8-u",
    "Доглядач повинен дзвонити опівдні. Поромник повинен перевіряти канати та їх стан кожного ранку.",
  ],
  ["shift_jis", JAPANESE],
  ["euc-jp", JAPANESE],
  ["gbk", "渡船的管理人应当在每天早上检查绳索。本条所称的钟，是指在中午使用的公共大钟。"],
  ["big5", "渡船的管理人應當在每天早上檢查繩索。本條所稱的鐘，是指在中午使用的公共大鐘。"],
  ["euc-kr", "나룻배의 관리인은 매일 아침에 밧줄을 점검하여야 한다. 이 조에서 정하는 종은 정오에 울린다."],
  [
    "windows-1250",
    "Przewoźnik nie może przewozić osób, jeżeli prom nie został sprawdzony przez właściciela.",
  ],
])("detects undeclared %s", (encoding, text) => {
  expect(readPage(iconv.encode(`<p>${text}`.repeat(3), encoding)).paragraphs[0].text).toBe(text);
});

it("overrules a server's Latin-1 when the bytes are plainly another script", () => {
  const read = readPage(iconv.encode(`<p>${RUSSIAN}`, "cp1251"), {
    contentType: "text/html; charset=latin1",
  });
  expect(read.paragraphs[0].text).toBe(RUSSIAN);
});

it.each([
  "Le passeur vérifie les câbles dès l’aube, à côté du bac. Ça coûte 5 €.",
  "Der Fährmann prüft täglich die Größe der Taue.",
  "A embarcação não é obrigada às inspeções do art. 2º.",
  `${"The keeper shall ring the bell at noon. ".repeat(50)}<td>Peña<td>Søren<td>Müller<td>São<td>Þór<td>Façade`,
])("has no doubt of Western wording: %#", (text) => {
  const { encoding } = readPage(iconv.encode(`<p>${text}`, "windows-1252"));
  expect(encoding).toEqual({ name: "windows-1252", reason: "nothing is declared" });
});

it("warns of an unsure guess by name", () => {
  const html =
    "<p><b>901.010 Prom.</b> Przewoźnik jest obowiązany sprawdzać liny, a właściciel zapalać światło.";
  expect(parse(iconv.encode(html, "windows-1250"), { scraper: "ors" }).warnings).toContainEqual({
    code: "guessed-encoding",
    place: "page",
    message: expect.stringContaining("windows-1250"),
  });
});

it("reads every windows-1252 character as iconv does", () => {
  const bytes = Buffer.from(
    Array.from({ length: 128 }, (_, i) => i + 128).filter(
      (byte) => ![0x81, 0x8d, 0x8f, 0x90, 0x9d].includes(byte),
    ),
  );
  const { html } = readPage(bytes, { contentType: "text/html; charset=windows-1252" });
  expect(html).toBe(iconv.decode(bytes, "windows-1252"));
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
