import { join } from "node:path";
import { checkExamples, readAgain } from "../../gather/teach/check.js";
import { listPins, type Pin, readPin, writePin } from "../../gather/teach/pins.js";
import { earlierRecipe } from "../../gather/teach/recipe-file.js";
import { codeOf, messageOf } from "../../model/errors.js";
import { type Logger, plural } from "../../model/log.js";
import { withRemedy } from "../../model/remedies.js";
import { diffLines } from "../../use/changes/text.js";
import { type PinFlags, pinnedSource } from "./pinned-source.js";
import { printLines } from "./terminal.js";

export async function run(
  _: string[],
  flags: PinFlags & { approve?: boolean },
  logger: Logger,
): Promise<number> {
  const { scraper, recipeFile } = await pinnedSource(flags);
  const folder = join(flags.fixtures, scraper.name);
  const stems = listPins(folder);
  const pins: Pin[] = [];
  let [differing, faults] = [0, 0];
  const fail = (code: string, message: string): void => {
    faults++;
    logger.error({ code }, withRemedy(code, message));
  };

  for (const stem of stems) {
    try {
      pins.push(readPin(stem));
    } catch (error) {
      fail(codeOf(error), messageOf(error));
    }
  }
  for (const pin of pins) {
    const outcome = readAgain(pin, scraper);
    if ("refusal" in outcome) {
      fail(outcome.refusal.code, `${pin.input.path} is now refused: ${outcome.refusal.message}`);
    } else if (outcome.diff.change !== "none") {
      differing++;
      // The last line would count amendments, and the page is the same.
      await printLines([pin.input.path, ...diffLines({ chapters: [outcome.diff] }).slice(0, -1)]);
      if (flags.approve) writePin({ ...pin, records: outcome.records });
    }
  }
  const lines = [
    stems.length === 0
      ? `No pages are pinned in ${folder}. To keep some as tests, run catchline pin.`
      : `${plural(stems.length, "pinned page")}: ${stems.length - differing - faults} the same, ${differing} different${faults > 0 ? `, ${faults} not read` : ""}.`,
  ];

  const recipe = recipeFile ? earlierRecipe(recipeFile) : undefined;
  if (recipeFile && recipe?.examples?.length) {
    const { checked, unmet, absent } = await checkExamples(recipe, recipeFile, pins);
    for (const why of unmet) fail("unmet-example", why);
    lines.push(
      `${plural(checked, "example")}: ${checked - unmet.length} met.`,
      ...absent.map((page) => `Not checked: the examples of ${page}. Pin that page to check them.`),
    );
  }
  if (differing > 0)
    lines.push(
      flags.approve
        ? `Approved the new records of ${plural(differing, "page")}.`
        : "If the new records are right, run this again with --approve.",
    );
  await printLines(lines);
  return Number(faults > 0 || (differing > 0 && !flags.approve));
}
