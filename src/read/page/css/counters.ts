import { listMarker } from "./list-markers.js";
import type { Values } from "./properties.js";
import type { Attributes } from "./subject.js";

export interface CounterChange {
  action: "reset" | "increment" | "set";
  name: string;
  value: number;
}

const ACTIONS = ["reset", "increment", "set"] as const;

export function counterChanges(values: Values): CounterChange[] | undefined {
  let changes: CounterChange[] | undefined;
  for (const action of ACTIONS) {
    const declared = values.get(`counter-${action}`);
    if (!declared || declared === "none") continue;
    changes ??= [];
    for (const [, name = "", value] of declared.slice(0, 256).matchAll(/(\S+)(?:\s+([+-]?\d+))?/g)) {
      changes.push({ action, name, value: Number(value ?? (action === "increment" ? 1 : 0)) });
    }
  }
  return changes;
}

/** CSS counters, which number what the markup does not. Elements must come in order. */
export class Counters {
  /** How many quotations are open. */
  quotations = 0;
  /** By name, outermost first. Each lasts until the parent of the element that made it closes. */
  readonly #open = new Map<string, { value: number; scope: Scope }[]>();

  change(changes: readonly CounterChange[], scope: Scope): void {
    for (const { action, name, value } of changes) {
      const nested = this.#inScope(name);
      let counter = nested.at(-1);
      if (!counter || (action === "reset" && counter.scope !== scope)) {
        counter = { value: 0, scope };
        nested.push(counter);
      }
      counter.value = action === "increment" ? counter.value + value : value;
    }
  }

  /** The counters of a name as they are printed, outermost first. */
  printed(name: string, listStyle: string): string[] {
    const values = this.#inScope(name).map(({ value }) => value);
    return (values.length > 0 ? values : [0]).map((value) => listMarker(value, listStyle));
  }

  #inScope(name: string): { value: number; scope: Scope }[] {
    const nested = this.#open.get(name) ?? [];
    this.#open.set(name, nested);
    while (nested.at(-1)?.scope.closed) nested.pop();
    return nested;
  }
}

/** An element that is or was open. */
export interface Scope {
  readonly closed: boolean;
}

/** Lists keep the counter `list-item` without being told to. */
export function listItemChanges(tag: string, { start, value }: Attributes): CounterChange[] | undefined {
  const name = "list-item";
  if (tag === "ol" || tag === "ul") return [{ action: "reset", name, value: Number(start ?? 1) - 1 || 0 }];
  if (tag !== "li") return undefined;
  return [
    Number(value) ? { action: "set", name, value: Number(value) } : { action: "increment", name, value: 1 },
  ];
}
