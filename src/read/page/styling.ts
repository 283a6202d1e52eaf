import { Cascade } from "./css/cascade.js";
import { isQuirky } from "./css/quirks.js";
import { type LinkedSheets, rulesOf, type SheetElement } from "./css/sheets.js";

export interface Styling {
  showHidden?: boolean | undefined;
  styleSheet?: LinkedSheets | undefined;
}

export function cascadeOf(html: string, sheets: readonly SheetElement[], styling: Styling): Cascade {
  return new Cascade(rulesOf(sheets, styling.styleSheet), isQuirky(html), styling.showHidden ?? false);
}
