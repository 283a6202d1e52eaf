const BOUNDARY = "----=_NextPart_01";

const TRANSFERS = {
  "quoted-printable": (bytes) =>
    bytes
      .toString("latin1")
      .replace(/[^\n -<>-~]/g, (char) => `=${Buffer.from(char, "latin1").toString("hex").toUpperCase()}`)
      .replace(/(?:=..|[^=\n]){24}/g, "$&=\n")
      .replaceAll("\n", "\r\n"),
  base64: (bytes) => bytes.toString("base64").replace(/.{76}/g, "$&\r\n"),
  binary: (bytes) => bytes.toString("latin1"),
};

export function mimePart({ body, type = "text/html", transfer = "quoted-printable", location, id }) {
  const headers = [
    `Content-Type: ${type}`,
    `Content-Transfer-Encoding: ${transfer}`,
    location && `Content-Location: ${location}`,
    id && `Content-ID: <${id}>`,
  ];
  return `${headers.filter(Boolean).join("\r\n")}\r\n\r\n${TRANSFERS[transfer](Buffer.from(body))}`;
}

export function mhtml(...parts) {
  const top = `From: <Saved by Blink>\r\nMIME-Version: 1.0\r\nContent-Type: multipart/related;\r\n\ttype="text/html";\r\n\tboundary="${BOUNDARY}"\r\n`;
  const body = parts.map((part) => `\r\n--${BOUNDARY}\r\n${mimePart(part)}`).join("");
  return Buffer.from(`${top}${body}\r\n--${BOUNDARY}--\r\n`, "latin1");
}

const escaped = (html) => html.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
const coloured = (line) => escaped(line).replace(/(?<=&lt;\/?)\w+/g, '<span class="start-tag">$&</span>');
const eachLine = (html, wrap) =>
  html
    .split(/\r?\n/)
    .map((line, i) => wrap(coloured(line), i + 1))
    .join("");

export const SOURCE_VIEWS = {
  Chrome: (html) =>
    `<html><body><form><label>Line wrap<input type="checkbox"></label></form><table><tbody>${eachLine(
      html,
      (line, n) =>
        `<tr><td class="line-number" value="${n}"></td><td class="line-content">${line || "<br>"}</td></tr>`,
    )}</tbody></table></body></html>`,
  Firefox: (html) =>
    `<html><head><title>https://law.example/</title></head><body id="viewsource"><pre>${eachLine(
      html,
      (line, n) => `<span id="line${n}"></span>${line}\n`,
    )}</pre></body></html>`,
  "a lone pre": (html) => `<pre>${escaped(html)}</pre>`,
  "an editor": (html) =>
    `<html><body>\n${eachLine(html, (line) => `<p class="p1">${line}</p>\n`)}</body></html>`,
};

export const BANNER = `<div id="wm-ipp-base"><div><div><b>Sec. 9.</b> 42 captures</div></div></div>
<div id="wm-ipp-print">The Wayback Machine</div>`;

export const ARCHIVES = {
  "the Wayback Machine": (html) =>
    `${html.replace(
      /<body[^>]*>/,
      `$&<!-- BEGIN WAYBACK TOOLBAR INSERT --><p>Close</p>${BANNER}<!-- END WAYBACK TOOLBAR INSERT -->`,
    )}<!--\n     FILE ARCHIVED ON 00:00:00 Mar 12, 2022 ${"and more ".repeat(50)}-->`,
  "the Wayback Machine, without comments": (html) => html.replace(/<body[^>]*>/, `$&${BANNER}`),
  pywb: (html) =>
    html.replace(
      /<body[^>]*>/,
      '$&<!-- WB Insert --><p>Loading</p><!-- End WB Insert --><div id="_wb_frame_top_banner">Archived</div>',
    ),
};
