import type { Node } from '@babel/types';
import { Mistake } from '../mistake.js';

export const MAX_FIELDS = 1000;
const MAX_DEPTH = 100;

export function limitFields(count: number, node: Node): void {
  if (count <= MAX_FIELDS) return;
  throw new Mistake(
    node,
    `This record has more than ${MAX_FIELDS} fields, which is the limit. ` +
      'Split it into nested records, each with its own converter.',
  );
}

/**
 * Follows references between constants, or between types. Each target is read once however many
 * refer to it, and a circle or a chain that is too long stops with an error.
 */
export class Chain<Value> {
  readonly #what: 'constants' | 'types';
  readonly #done = new Map<Node, { value: Value; height: number }>();
  readonly #open = new Set<Node>();
  /** The longest chain seen below the target that is being read. */
  #height = 0;

  constructor(what: 'constants' | 'types') {
    this.#what = what;
  }

  follow(reference: Node, target: Node, read: () => Value): Value {
    if (this.#open.has(target)) {
      throw new Mistake(
        reference,
        `These ${this.#what} are circular: this one is defined in terms of itself. ` +
          'Remove the reference that closes the circle.',
      );
    }
    let entry = this.#done.get(target);
    // A target that was read earlier counts with its own depth, so the order of the calls does not matter.
    if (this.#open.size + (entry?.height ?? 1) > MAX_DEPTH) {
      throw new Mistake(
        reference,
        `This chain of ${this.#what} is more than ${MAX_DEPTH} deep, which is the limit. ` +
          'Shorten it, or write the spec in the call.',
      );
    }

    const siblings = this.#height;
    if (!entry) {
      this.#height = 0;
      this.#open.add(target);
      try {
        entry = { value: read(), height: this.#height + 1 };
      } finally {
        this.#open.delete(target);
      }
      this.#done.set(target, entry);
    }
    this.#height = Math.max(siblings, entry.height);
    return entry.value;
  }
}
