import { Cascade } from "./css/cascade.js";
import { isQuirky } from "./css/quirks.js";
import { ruleBookOf } from "./css/rule-book.js";
import type { LinkedSheets, SheetElement } from "./css/sheets.js";

export interface Styling {
  showHidden?: boolean | undefined;
  styleSheet?: LinkedSheets | undefined;
}

export function cascadeOf(html: string, sheets: readonly SheetElement[], styling: Styling): Cascade {
  return new Cascade(ruleBookOf(sheets, styling.styleSheet, isQuirky(html)), styling.showHidden ?? false);
}
