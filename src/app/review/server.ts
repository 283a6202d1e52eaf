import { createServer, type IncomingMessage, type Server } from "node:http";
import { text } from "node:stream/consumers";
import * as z from "zod";
import { messageOf } from "../../model/errors.js";
import type { Logger } from "../../model/log.js";
import { CONTENT_POLICY } from "../../use/html.js";
import { wordsIn } from "../inspect/marks.js";
import { overviewPage, pickPage, wholePage } from "./pages.js";
import type { Session } from "./session.js";
import { SAYINGS } from "./statements.js";

type Answer = [status: number, body: string];

const LONGEST_FORM = 1000;
const count = z.coerce.number().int().min(0).optional();
const fieldsSchema = z.object({
  page: count,
  at: count,
  from: count,
  to: count,
  step: count,
  is: z.enum(SAYINGS).optional(),
});
type Fields = z.infer<typeof fieldsSchema>;

const NOT_FOUND: Answer = [404, "There is no such page. The review is at /."];

export function reviewServer(session: Session, logger: Logger): Server {
  return createServer(async (request, response) => {
    const [status, body] = await answer(request, session, logger).catch(
      (error): Answer => [422, overviewPage(session, messageOf(error))],
    );
    response.writeHead(status, {
      "content-type": `text/${body.startsWith("<!doctype") ? "html" : "plain"}; charset=utf-8`,
      "content-security-policy": `${CONTENT_POLICY}; form-action 'self'; frame-ancestors 'none'`,
      "x-content-type-options": "nosniff",
      "cache-control": "no-store",
      ...(status === 303 ? { location: "/" } : {}),
    });
    response.end(body);
  });
}

/** It writes files, so no other site may send it a form, or reach it under a name of that site's own. */
function isOwn({ headers: { host = "", origin }, method, socket }: IncomingMessage): boolean {
  const isLoopback = ["127.0.0.1", "localhost"].some(
    (name) => host === new URL(`http://${name}:${socket.localPort}`).host,
  );
  return isLoopback && (origin === undefined ? method === "GET" : origin === `http://${host}`);
}

async function answer(request: IncomingMessage, session: Session, logger: Logger): Promise<Answer> {
  if (!isOwn(request)) return [403, "The review answers only its own page, at the address that it printed."];
  const { pathname, search } = new URL(request.url ?? "/", "http://localhost");
  const isForm = request.method === "POST";
  if (isForm && !(Number(request.headers["content-length"]) <= LONGEST_FORM))
    return [413, "The form is too long."];
  const given = new URLSearchParams(isForm ? await text(request) : search);
  const { data: fields } = fieldsSchema.safeParse(Object.fromEntries(given));
  if (!fields) return NOT_FOUND;
  return isForm ? act(pathname, fields, session, logger) : show(pathname, fields, session);
}

function show(path: string, { page = -1, at = -1, from, to }: Fields, session: Session): Answer {
  const paragraphs = session.now.pages[page]?.paragraphs;
  if (path === "/") return [200, overviewPage(session)];
  if (path === "/page" && paragraphs) return [200, wholePage(session, page)];
  return path === "/pick" && paragraphs?.[at] ? [200, pickPage(session, page, at, from, to)] : NOT_FOUND;
}

async function act(path: string, fields: Fields, session: Session, logger: Logger): Promise<Answer> {
  const { step, page = -1, at = -1, from = 0, to = 0, is } = fields;
  if (step !== session.steps.length)
    return [
      409,
      overviewPage(session, "That page was out of date, so nothing was done. This is how things stand."),
    ];
  const picked = session.now.pages[page]?.paragraphs[at];
  if (path === "/undo") session.undo();
  else if (path === "/save") {
    await session.save();
    logger.info({}, `wrote ${session.subject.file}; next, run: catchline ${session.subject.next}`);
  } else if (path === "/say" && picked && is) {
    const words = [Math.min(from, to), Math.max(from, to)] as const;
    const isWhole =
      fields.to === undefined || (words[0] === 0 && words[1] >= wordsIn(picked.paragraph).length - 1);
    session.say({ page, at, is, words: isWhole ? undefined : words });
  } else return NOT_FOUND;
  return [303, ""];
}
