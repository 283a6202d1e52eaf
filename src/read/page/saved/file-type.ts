const SIGNATURES: [signature: RegExp, what: string][] = [
  [/^\s*%PDF-/, "a PDF"],
  [/^\x89PNG/, "a PNG image"],
  [/^\xff\xd8\xff/, "a JPEG image"],
  [/^GIF8[79]a/, "a GIF image"],
  [/^RIFF.{4}WEBP/s, "a WebP image"],
  [/^(?:II\*\0|MM\0\*)/, "a TIFF image"],
  [/^(?:<\?xml[^>]*>\s*)?<svg[\s>]/, "an SVG image"],
  [/^PK\p{Cc}{2}/u, "a ZIP archive (or a .docx file)"],
  [/^\p{Cc}\x8b/u, "a gzip archive"],
  [/^\xd0\xcf.\xe0/s, "a binary Word or Office file"],
  [/^\{\\rtf/, "an RTF document"],
  [/^bplist/, "a Safari web archive"],
  [/^WARC\/\d/, "a WARC archive"],
  [/^.{257}ustar[ \0]/s, "a tar archive"],
  [/^(?:BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd|7z\xbc\xaf)/, "an archive that is compressed, but not by gzip"],
  [/^\s*\[?\s*\{\s*"/, "JSON"],
];

/** Names what the bytes are when they are plainly not a web page. */
export function otherFileType(bytes: Buffer): string | undefined {
  const start = bytes.toString("latin1", 0, 512);
  return SIGNATURES.find(([signature]) => signature.test(start))?.[1];
}
