import { type Feature, mayJoin } from "./features.js";

/** A line, with what a rule would gain by fitting it. */
export interface Item {
  readonly features: readonly Feature[];
  gain: number;
}

export interface Found<T> {
  features: Feature[];
  /** The items that it fits. */
  items: readonly T[];
  /** Their gains, less the cost of its features. */
  worth: number;
}

const BEAM = 7;
const MOST_FEATURES = 3;

/** The conjunctions of a few features that gain most, the best first. */
export function bestConjunctions<T extends Item>(
  all: readonly T[],
  base: readonly Feature[],
  isAllowed: (features: readonly Feature[]) => boolean = () => true,
): Found<T>[] {
  const items = all.filter(
    ({ gain, features }) => gain !== 0 && base.every((each) => features.includes(each)),
  );
  const worthOf = (features: readonly Feature[], gain: number): number =>
    features.slice(base.length).reduce((left, { cost }) => left - cost, gain);
  const root = { features: [...base], items, worth: items.reduce((sum, { gain }) => sum + gain, 0) };
  const found: Found<T>[] = isAllowed(base) ? [root] : [];
  const seen = new Set<string>();
  let beam: Found<T>[] = [root];
  for (let depth = 0; depth < MOST_FEATURES && beam.length > 0; depth++) {
    const tried = beam.flatMap((parent) =>
      [...tally(parent.items)].flatMap(([feature, { gained, lost, count }]) => {
        const features = [...parent.features, feature];
        // A feature that rules out nothing may still be what makes a rule allowed.
        const isIdle = count === parent.items.length && isAllowed(parent.features);
        if (isIdle || !mayJoin(parent.features, feature)) return [];
        const name = features
          .map(({ id }) => id)
          .sort()
          .join();
        if (seen.has(name)) return [];
        seen.add(name);
        const promise = worthOf(features, gained * Math.sqrt(gained / (gained + lost)));
        return [{ parent, features, feature, lost, promise, worth: worthOf(features, gained - lost) }];
      }),
    );
    const narrowed = ({ parent, features, feature, worth }: (typeof tried)[number]): Found<T> => ({
      features,
      items: parent.items.filter((item) => item.features.includes(feature)),
      worth,
    });
    const best = tried
      .filter(({ features }) => isAllowed(features))
      .sort((a, b) => b.worth - a.worth)
      .slice(0, 3);
    found.push(...best.map(narrowed));
    const open = tried.filter(({ lost, features }) => lost > 0 || !isAllowed(features));
    beam = open
      .sort((a, b) => b.promise - a.promise)
      .slice(0, BEAM)
      .map(narrowed);
  }
  return found.filter(({ worth }) => worth > 0).sort((a, b) => b.worth - a.worth);
}

/** Only the features of items that gain are worth counting. */
function tally(items: readonly Item[]): Map<Feature, { gained: number; lost: number; count: number }> {
  const tallies = new Map<Feature, { gained: number; lost: number; count: number }>();
  const byId: ({ gained: number; lost: number; count: number } | undefined)[] = [];
  for (const { features, gain } of items) {
    for (const feature of gain > 0 ? features : []) {
      let own = byId[feature.id];
      if (!own) {
        own = { gained: 0, lost: 0, count: 0 };
        byId[feature.id] = own;
        tallies.set(feature, own);
      }
      own.gained += gain;
      own.count++;
    }
  }
  for (const { features, gain } of items) {
    for (const { id } of gain < 0 ? features : []) {
      const own = byId[id];
      if (!own) continue;
      own.lost -= gain;
      own.count++;
    }
  }
  return tallies;
}

/**
 * Adds the first of some features that all of a rule's rightful lines have. It changes nothing on
 * these pages, and keeps the rule from reaching too far on others.
 */
export function guarded(
  { features, items }: Pick<Found<Item>, "features" | "items">,
  guards: readonly Feature[],
): Feature[] {
  if (guards.some((guard) => features.includes(guard))) return features;
  const rightful = items.filter(({ gain }) => gain > 0);
  const guard = guards.find(
    (each) => mayJoin(features, each) && rightful.every((item) => item.features.includes(each)),
  );
  return guard ? [...features, guard] : features;
}
