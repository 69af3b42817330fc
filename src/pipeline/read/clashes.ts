// What the names around a call mean for the code that replaces it.
import type { Node } from '@babel/types';
import { GLOBALS, type Clashes, type Global } from '../plan.js';
import type { Scope } from '../syntax/scope.js';

/** A component, or a module such as `cart.svelte.ts`. */
const COMPILED_BY_SVELTE = /\.svelte(?:\.[^\\/]*)?$/i;

/** The globals whose names the file has given to values of its own, as seen from a call. */
export function shadowedAt(scope: Scope, call: Node): Global[] {
  return GLOBALS.filter((name) => scope.hasValue(name, call));
}

/** Finds the names that an expansion could legally declare, but that would mislead a tool which ignores scopes. */
export function findClashes(
  scope: Scope,
  filename: string,
  isInMarkup: (name: string) => boolean,
): (call: Node) => Clashes {
  const { program } = scope.tree;
  const known = new Map<string, boolean>();

  // Auto-imports skip a name that is declared anywhere in the file.
  const mayBeAutoImport = (name: string): boolean => {
    const answer =
      known.get(name) ??
      (scope.freeUses(name).length > 0 ||
        (!scope.hasValue(name, program.body[0] ?? program) && isInMarkup(name)));
    known.set(name, answer);
    return answer;
  };
  if (!COMPILED_BY_SVELTE.test(filename)) return () => mayBeAutoImport;

  // Svelte reserves `$`, and orders its `$:` statements by the names that they assign.
  // To read the store `$user` is to use `user`.
  return (call) => (name, isAssigned) =>
    name.startsWith('$') ||
    mayBeAutoImport(name) ||
    (scope.hasValue(name, call) ? isAssigned : mayBeAutoImport(`$${name}`));
}
