import { isKeyword, isStrictBindReservedWord } from '@babel/helper-validator-identifier';
import type { Clashes, Global, Plan } from '../plan.js';
import { isInherited, isPlainName } from './keys.js';

/** A way to each global that starts from syntax, and so needs no name. */
const FROM_SYNTAX: Record<Global, (names: Names) => string> = {
  Array: () => '[].constructor',
  Infinity: () => '1 / 0',
  Number: () => '(0).constructor',
  Object: () => '{}.constructor',
  Promise: () => '(async () => {})().constructor',
  RangeError: (names) => thrownBy('"".repeat(-1)', names),
  String: () => '"".constructor',
  Symbol: () => '{}.constructor.getOwnPropertySymbols([].constructor)[0].constructor',
  TypeError: (names) => thrownBy('null.key', names),
};

function thrownBy(code: string, names: Names): string {
  const { error } = names.own('error');
  return `(() => { try { return ${code}; } catch (${error}) { return ${error}.constructor; } })()`;
}

/** Gives out every name that one expansion declares. One that would clash gets a number. */
export class Names {
  readonly #plan: Plan;
  readonly #clashes: Clashes;
  readonly #own = new Map<string, string>();
  readonly #given = new Set<string>();
  readonly #restored = new Map<Global, string>();

  constructor(plan: Plan, clashes: Clashes) {
    this.#plan = plan;
    this.#clashes = clashes;
  }

  /** The generated code's own locals, by their usual names. Asking again gives the same ones. */
  own<Usual extends string>(...usual: Usual[]): Record<Usual, string> {
    const pairs = usual.map((name) => [name, this.#own.get(name) ?? this.#declare(name)]);
    return Object.fromEntries(pairs) as Record<Usual, string>;
  }

  /** Gives each listed field a constant, which has its own name unless that is `reserved`. */
  forFields(reserved: readonly string[]): string[] {
    const { listed } = this.#plan;
    const keys = new Set(listed.map(({ name }) => name));
    const isFree = (name: string): boolean => !reserved.includes(name) && this.#isFree(name, false);
    let count = 0;

    return listed.map(({ name }) => {
      let local = name;
      if (!canBeLocal(name) || !isFree(name)) {
        do local = `field${++count}`;
        while (keys.has(local) || !isFree(local));
      }
      this.#given.add(local);
      return local;
    });
  }

  /** How to name a global. One that the call's scope hides is declared again, in `restored`. */
  global(name: Global): string {
    if (!this.#plan.shadowed.includes(name)) return name;
    const local = this.own(name)[name];
    this.#restored.set(name, `const ${local} = ${FROM_SYNTAX[name](this)};`);
    return local;
  }

  get listsProto(): boolean {
    return this.#plan.listed.some(({ name }) => name === '__proto__');
  }

  get restored(): string[] {
    return [...this.#restored.values()];
  }

  #declare(usual: string): string {
    // Only the async converter makes a wrapper of its own, and fills it.
    const isAssigned = usual !== 'wrapper' || this.#plan.form === 'async';
    let name = usual;
    for (let count = 2; !this.#isFree(name, isAssigned); count++) name = `${usual}${count}`;
    this.#own.set(usual, name);
    this.#given.add(name);
    return name;
  }

  #isFree(name: string, isAssigned: boolean): boolean {
    return !this.#given.has(name) && !this.#clashes(name, isAssigned);
  }
}

function canBeLocal(name: string): boolean {
  return (
    isPlainName(name) &&
    !isInherited(name) &&
    !isKeyword(name) &&
    !isStrictBindReservedWord(name, true) &&
    // Later compilers write `undefined`, and helpers that start with `_`, into the function.
    !/^(?:undefined$|_)/.test(name)
  );
}
