import { codeOf, messageOf, PageError } from "../../model/errors.js";

/** The request got no whole answer, and another try might. */
export class NetworkFault extends PageError {
  static override readonly kind: string = "NetworkFault";
}

const REFUSED = "the site answers, but ";
const TELL = "ask its keeper to mend that, or save the pages with a browser and use catchline parse";
const PASSING: [code: RegExp, cause: string][] = [
  [/CONNECT_TIMEOUT|ETIMEDOUT/, "timed out connecting"],
  [/HEADERS_TIMEOUT/, "timed out waiting for the reply"],
  [/ECONNREFUSED/, "the connection was refused"],
  [/ENOTFOUND|EAI_AGAIN/, "the host name was not found"],
  [
    /ECONNRESET|SOCKET|CONTENT_LENGTH_MISMATCH|INVALID_EOF_STATE|Invalid EOF state/,
    "the connection was cut off",
  ],
];
const LASTING: [code: RegExp, cause: string, remedy: string][] = [
  [
    /UNABLE_TO_VERIFY_LEAF|UNABLE_TO_GET_ISSUER/,
    "it omits an intermediate certificate, or its issuer is unknown",
    "save the issuer's certificate as a PEM file and name that in NODE_EXTRA_CA_CERTS",
  ],
  [
    /SELF_SIGNED|CERT_UNTRUSTED/,
    "its certificate is self-signed or from an unknown authority",
    "if you trust it, save it as a PEM file and name that in NODE_EXTRA_CA_CERTS",
  ],
  [
    /CERT_HAS_EXPIRED|CERT_NOT_YET/,
    "its certificate is out of date",
    `check this machine's clock, then ${TELL}`,
  ],
  [
    /ALTNAME_INVALID/,
    "its certificate is for another host name",
    "use an address that the certificate names",
  ],
  [
    /WRONG_VERSION_NUMBER|PACKET_LENGTH_TOO_LONG/,
    "not with TLS",
    "check the port, or use its http:// address",
  ],
  [
    /UNSUPPORTED_PROTOCOL|PROTOCOL_VERSION|LEGACY_|KEY_TOO_SMALL|TOO_WEAK|HANDSHAKE_FAILURE|WRONG_SIGNATURE_TYPE|INSUFFICIENT_SECURITY|NO_CIPHERS/,
    "its TLS is too old or too weak (TLS 1.2 or later is needed)",
    TELL,
  ],
  [/CERT_|INVALID_CA|INVALID_PURPOSE/, "its certificate cannot be verified", TELL],
  [/HEADERS_OVERFLOW/, "its headers are too long", TELL],
  [/HPE_|HTTPParserError/, "its reply is not valid HTTP, and the parser refuses it", TELL],
];

/** Only a `NetworkFault` is worth another try. */
export function faultOf(error: unknown): PageError {
  let root = error;
  while (root instanceof Error && root.cause) root = root.cause;
  const detail = (messageOf(root) || codeOf(root)).trim();
  const signs = `${codeOf(root)} ${root instanceof Error ? root.name : ""} ${detail}`;
  const passing = PASSING.find(([code]) => code.test(signs));
  const lasting = passing ? undefined : LASTING.find(([code]) => code.test(signs));
  if (!lasting) return new NetworkFault("network", passing?.[1] ?? detail, { cause: error });
  const brief = codeOf(root).startsWith("ERR_SSL") ? codeOf(root) : detail;
  return new PageError("network", `${REFUSED}${lasting[1]} (${brief}); ${lasting[2]}`, { cause: error });
}

/** Whether a reason is one that waiting will not cure, so that the site must not be called down. */
export function isLasting(reason: string): boolean {
  return reason.includes(REFUSED);
}
