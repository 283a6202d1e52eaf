import type { ChapterEntry } from "../../../model/dataset-index.js";
import { type Iris, UNKNOWN_DATE } from "./iris.js";
import { block } from "./xml.js";

export function metaXml({ number, edition, url }: ChapterEntry, publisher: string, addresses: Iris): string {
  const { country } = addresses;
  const language = country === "zz" ? "und" : "eng";
  // The schema demands a day. Today's would make every export differ.
  const unknown = { date: UNKNOWN_DATE, name: "unknown" };
  const date = edition ? { date: `${edition}-01-01`, name: "edition" } : unknown;
  const work = addresses.work(number);
  const expression = `${work}/${language}${edition ? `@${date.date}` : ""}`;
  const value = (name: string, text: string): string => block(name, { value: text });
  const level = (name: string, self: string, uri: string, author: string, own: string, alias = ""): string =>
    block(
      name,
      {},
      value("FRBRthis", self),
      value("FRBRuri", uri),
      alias,
      block("FRBRdate", name === "FRBRWork" ? unknown : date),
      block("FRBRauthor", { href: author }),
      own,
    );
  const alias = url ? block("FRBRalias", { value: url, name: "url" }) : "";
  const organization = (eId: string, showAs: string): string =>
    block("TLCOrganization", { eId, href: `/ontology/organization/${eId}`, showAs });
  const source = { source: "#catchline" };
  return block(
    "meta",
    {},
    block(
      "identification",
      source,
      level(
        "FRBRWork",
        `${work}/!main`,
        work,
        "#publisher",
        value("FRBRcountry", country) + value("FRBRnumber", number),
        alias,
      ),
      level(
        "FRBRExpression",
        `${expression}/!main`,
        expression,
        "#publisher",
        block("FRBRlanguage", { language }),
      ),
      level("FRBRManifestation", `${expression}/!main.xml`, `${expression}.akn`, "#catchline", ""),
    ),
    block("references", source, organization("publisher", publisher), organization("catchline", "catchline")),
  );
}
