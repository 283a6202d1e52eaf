import { once } from "node:events";
import { createRequire } from "node:module";
import { type Logger, printable } from "../../model/log.js";
import { toJson } from "../../store/disk/write.js";
import { escapeControls } from "../../use/controls.js";
import { progressText } from "./progress-text.js";

export type LogLevel = keyof Logger;

const REDRAW_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

let bar = "";
let first: { at: number; done: number } | undefined;
let drawn = { at: 0, hadTotal: false };

export async function write(data: string): Promise<void> {
  if (!process.stdout.write(data)) await once(process.stdout, "drain");
}

/** Right-to-left law needs these marks in a file, but on a terminal they can reorder figures. */
const shown = (text: string): string => printable(text).replace(/[\u061c\u200e\u200f]/g, "");

export function printJson(value: unknown): Promise<void> {
  return write(escapeControls(toJson(value)));
}

export function printLines(lines: readonly string[]): Promise<void> {
  return write(lines.map((line) => `${shown(line)}\n`).join(""));
}

/** pino's JSON on standard error, or readable lines when that is a terminal. */
export function createLogger(level: LogLevel): Logger {
  let logger: Logger | undefined;
  // Loaded on first use, since most runs of `parse` log nothing and should start fast.
  const load = (): Logger => {
    const pino: typeof import("pino").pino = createRequire(import.meta.url)("pino");
    const options = { level, base: null, timestamp: pino.stdTimeFunctions.isoTime };
    return pino(options, { write: process.stderr.isTTY ? writeReadable : writeJson });
  };
  const method =
    (name: LogLevel): Logger[LogLevel] =>
    (fields, message) => {
      logger ??= load();
      logger[name](fields, message);
    };
  return { debug: method("debug"), info: method("info"), warn: method("warn"), error: method("error") };
}

function writeJson(json: string): void {
  process.stderr.write(escapeControls(json));
}

function writeReadable(json: string): void {
  const { level, msg }: { level: number; msg: string } = JSON.parse(json);
  const label = { 40: "warning: ", 50: "error: " }[level] ?? "";
  process.stderr.write(`${bar && CLEAR_LINE}${label}${shown(msg)}\n${bar}`);
}

export function showProgress(done: number, expected: number | null): void {
  if (!process.stderr.isTTY) return;
  const now = performance.now();
  if (!first || done < first.done) first = { at: now, done };
  const hadTotal = Boolean(expected);
  if (bar && now - drawn.at < REDRAW_MS && hadTotal === drawn.hadTotal && done !== expected) return;
  drawn = { at: now, hadTotal };
  const msEach = done > first.done ? (now - first.at) / (done - first.done) : undefined;
  bar = progressText({ done, expected, msEach }, process.stderr.columns || 80);
  process.stderr.write(CLEAR_LINE + bar);
}

export function clearProgress(): void {
  if (bar) process.stderr.write(CLEAR_LINE);
  bar = "";
  first = undefined;
}

/** The first SIGINT or SIGTERM asks for a clean stop; a second one ends the process. */
export function stopSignal(): AbortSignal {
  const controller = new AbortController();
  const stop = (name: NodeJS.Signals): void => {
    process.off("SIGINT", stop).off("SIGTERM", stop);
    controller.abort(name);
  };
  process.on("SIGINT", stop).on("SIGTERM", stop);
  return controller.signal;
}
