import { redirectsSchema } from "../../model/dataset-index.js";
import { CatchlineError } from "../../model/errors.js";
import { REDIRECTS_FILE } from "../../store/dataset/layout.js";
import { decodeFile } from "../../store/dataset/read.js";
import { eachBlob } from "../../store/git/objects.js";
import { ambiguousNumber, splitChapter } from "../lookup/citation.js";
import { type Life, lifeFinder } from "./lives.js";
import { SHALLOW, type Timeline } from "./timeline.js";

/** A life, as far as it belongs to the section that was asked for: an old number may be given to other law. */
interface Strand {
  life: Life;
  /** The step at which it took another number, and the life that it went on in. */
  move?: { step: number; to: Life };
}

const lifeKey = ({ chapter, id }: Life): string => `${chapter}/${id}`;
const numbersOfLife = ({ id, states }: Life): string[] => [
  id,
  ...states.flatMap(({ section }) => section?.number ?? []),
];

/** A section under every number that it had before the cited one, and after it. */
export function lineageOf(timeline: Timeline, cited: string): Strand[] {
  const find = lifeFinder(timeline);
  const { id, chapter } = splitChapter(cited);
  const all = find(id, chapter);
  const alive = all.filter(({ states }) => states.at(-1)?.section);
  if (all.length === 0) {
    const where = timeline.isCut ? `in the commits that it has: ${SHALLOW}` : "in any commit";
    throw new CatchlineError("not-found", `${timeline.directory} has no section ${cited} ${where}`);
  }
  if (alive.length > 1) throw ambiguousNumber(cited, alive.map(lifeKey));
  // Where numbers repeat from chapter to chapter, the one in the same chapter is meant.
  const near = (number: string, from: Life): Life[] => {
    const lives = find(number);
    return lives.length > 1 ? lives.filter((life) => life.chapter === from.chapter) : lives;
  };
  const strands = new Map(
    (alive.length > 0 ? alive : all).map((life): [string, Strand] => [lifeKey(life), { life }]),
  );
  const { redirects, moves } = everyRedirect(timeline);
  const at = (place: string): Life[] => find(splitChapter(place).id, splitChapter(place).chapter);
  const holds = ({ chapter, states }: Life, place: string, step: number): boolean =>
    `${chapter}/${states.findLast((state) => state.step <= step)?.section?.id}` === place;
  // A map's loop also visits what is added to it, so chains are followed to their ends.
  for (const { life } of strands.values()) {
    const last = life.states.findLast(({ section }) => section)?.section;
    const onward = moves.filter(({ from, step }) => holds(life, from, step - 1)).flatMap(({ to }) => at(to));
    for (const next of [...(last?.renumbered_to ?? []).flatMap((number) => near(number, life)), ...onward])
      if (!strands.has(lifeKey(next))) strands.set(lifeKey(next), { life: next });
  }
  for (const { life } of strands.values()) {
    for (const { from, step } of moves.filter(({ to, step }) => holds(life, to, step)))
      for (const earlier of at(from).filter((each) => holds(each, from, step - 1)))
        if (lifeKey(earlier) !== lifeKey(life))
          strands.set(lifeKey(earlier), { life: earlier, move: { step, to: life } });
    const names = numbersOfLife(life);
    const former = life.states.flatMap(({ section }) => section?.former_numbers ?? []);
    const pointing = redirects.filter(([, end]) => names.includes(end)).map(([from]) => from);
    const siblings = [...strands.values()].map((each) => each.life);
    const others = [...new Set([...former, ...pointing])].flatMap((number) => near(number, life));
    for (const earlier of [...others, ...siblings]) {
      const known = strands.get(lifeKey(earlier));
      if (lifeKey(earlier) === lifeKey(life) || known?.move) continue;
      const leaves = earlier.states.find(({ section }) =>
        section?.renumbered_to.some((to) => names.includes(to)),
      );
      // Some publishers leave no stub, and only the new number says where it came from.
      const vanishes = former.includes(earlier.id)
        ? earlier.states.find(({ section }) => !section)
        : undefined;
      const step = (leaves ?? vanishes)?.step;
      if (step === undefined) continue;
      if (!known) strands.set(lifeKey(earlier), { life: earlier, move: { step, to: life } });
      // The cited number's own later use stays in its log.
      else if (earlier.states.every((each) => each.step <= step || each.section?.status !== "current"))
        known.move = { step, to: life };
    }
  }
  return [...strands.values()];
}

/** From all commits, since a redirect goes when its stub is dropped or its number is used again. */
function everyRedirect({ directory, steps }: Timeline): {
  redirects: [from: string, end: string][];
  /** Only those to another chapter, since a life follows its section within one. */
  moves: { from: string; to: string; step: number }[];
} {
  const blobs = steps.map(({ files }, step) => ({ step, blob: files.get(REDIRECTS_FILE) ?? null }));
  const pairs = new Map<string, [string, string]>();
  const moves: { from: string; to: string; step: number }[] = [];
  let known: Record<string, string> = {};
  for (const [{ step }, bytes] of eachBlob(
    directory,
    blobs.filter(({ blob }) => blob),
  )) {
    const file = bytes ? decodeFile(bytes, REDIRECTS_FILE, redirectsSchema) : undefined;
    for (const [from, ends] of Object.entries(file?.redirects ?? {}))
      for (const end of ends) pairs.set(`${from} ${end}`, [from, end]);
    for (const [from, to] of Object.entries(file?.moves ?? {}))
      if (!known[from] && splitChapter(from).chapter !== splitChapter(to).chapter)
        moves.push({ from, to, step });
    known = file?.moves ?? {};
  }
  return { redirects: [...pairs.values()], moves };
}
