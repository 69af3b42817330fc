import type { Node } from '@babel/types';
import { GLOBALS, type Global } from '../plan.js';
import type { Scope } from '../syntax/scope.js';

/** The globals whose names the file has given to values of its own, as seen from a call. */
export function shadowedAt(scope: Scope, call: Node): Global[] {
  return GLOBALS.filter((name) =>
    scope
      .lookup(name, call, 'value')
      .some(({ owner }) => ![owner, scope.tree.parent(owner)].some(isErased)),
  );
}

function isErased(node: Node): boolean {
  return (
    ('declare' in node && node.declare === true) ||
    ('importKind' in node && node.importKind === 'type')
  );
}
