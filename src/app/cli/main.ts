#!/usr/bin/env node
import module from "node:module";
import { CommanderError } from "commander";
import { CatchlineError, codeOf, messageOf, PageError } from "../../model/errors.js";
import { printable, redact } from "../../model/log.js";
import { withRemedy } from "../../model/remedies.js";
import { buildProgram } from "./program.js";
import { clearProgress, createLogger } from "./terminal.js";

const WRONG_USAGE = 2;

// From Node 22 on, a command's modules need not be compiled again at each start.
(module as { enableCompileCache?: () => unknown }).enableCompileCache?.();

// A reader such as `head` may leave early.
process.stdout.on("error", (error) => {
  process.exit(codeOf(error) === "EPIPE" ? undefined : report(error));
});

try {
  await buildProgram().parseAsync();
} catch (error) {
  clearProgress();
  process.exitCode = report(error);
}

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : WRONG_USAGE;
  const [code, message] = [codeOf(error), redact(messageOf(error))];
  if (code === "usage") {
    process.stderr.write(`error: ${printable(message)}\n`);
    return WRONG_USAGE;
  }
  const isOurFault = !(error instanceof CatchlineError) && code === "error";
  // A dataset or a config can be "invalid" or "unreadable" too.
  const isOfPage = error instanceof PageError || !/^(?:invalid|unreadable)$/.test(code);
  createLogger("error").error(
    { code, stack: isOurFault ? redact((error as Error).stack ?? "") : undefined },
    isOfPage ? withRemedy(code, message) : message,
  );
  return 1;
}
