import type { Label } from "../language/labels/label.js";
import type { Line } from "../lines/lines.js";

/** A line that starts a section. */
export interface Leader {
  line: Line;
  label: Label | undefined;
}
