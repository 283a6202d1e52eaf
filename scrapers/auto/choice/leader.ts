import type { Label } from "../../../src/read/language/labels/label.js";
import type { Line } from "../evidence/lines.js";

/** A line that starts a section. */
export interface Leader {
  line: Line;
  label: Label | undefined;
}
