import type { Identifier, Node } from '@babel/types';
import { Mistake } from '../mistake.js';
import type { Declaration } from '../syntax/declarations.js';
import { isImported } from '../syntax/nodes.js';
import type { Scope, Use } from '../syntax/scope.js';
import { closest } from '../syntax/tree.js';
import { unfrozen } from './built-ins.js';
import { isWritten } from './writes.js';

/** The `const` of this file that a name in a spec refers to. */
export function constantOf(scope: Scope, reference: Identifier): { id: Identifier; init: Node } {
  const { name } = reference;
  const [declaration, second] = inOwnBlock(
    scope,
    scope.lookup(name, reference, 'value'),
    reference,
  );
  const refuse = (
    cause: string,
    fix = 'Write its value here, or in a const of this file.',
  ): Mistake =>
    new Mistake(reference, `The spec must be known at build time, but ${name} ${cause}. ${fix}`);

  if (!declaration) throw refuse('is not declared in this file');
  if (second) throw refuse('is declared twice', 'Rename one of the two.');
  const { owner } = declaration;
  if (isImported(owner)) {
    throw refuse(
      'is imported, and expansion reads no other file',
      'Move it to this file, or export the converter from the file that holds it.',
    );
  }
  if (owner.type !== 'VariableDeclarator' || owner.id.type !== 'Identifier' || !owner.init) {
    throw refuse('gets its value at run time');
  }
  const statement = scope.tree.parent(owner);
  const kind = statement.type === 'VariableDeclaration' && statement.kind;
  // Compilers and bundlers write `var` for `const`.
  if (kind !== 'const' && (kind !== 'var' || isReassigned(scope, owner.id))) {
    throw refuse('can be reassigned', 'Declare it with const.');
  }
  return { id: owner.id, init: unfrozen(scope, owner.init) };
}

/** What a name stands for, if it is a constant or a function of this file. Otherwise the expression itself. */
export function knownValue(scope: Scope, expression: Node): Node {
  const node = unfrozen(scope, expression);
  if (node.type !== 'Identifier') return node;
  // The signatures of an overloaded function come before its body.
  const { id, owner } =
    inOwnBlock(scope, scope.lookup(node.name, node, 'value'), node).at(-1) ?? {};
  if (owner?.type === 'FunctionDeclaration' && owner.id && owner.id === id) {
    return isReassigned(scope, owner.id) ? node : owner;
  }
  try {
    return constantOf(scope, node).init;
  } catch (error) {
    if (error instanceof Mistake) return node;
    throw error;
  }
}

/** Many calls may share one variable, so the answer for its uses is kept. */
const reassigned = new WeakMap<Use[], boolean>();

function isReassigned(scope: Scope, id: Identifier): boolean {
  const uses = scope.uses(id);
  const answer = reassigned.get(uses) ?? uses.some(({ node }) => isWritten(scope.tree, node));
  reassigned.set(uses, answer);
  return answer;
}

/**
 * The scripts of a component are read as one program, but each may declare the same name.
 * The adapter for components notes the script of each top-level statement in `extra.block`.
 */
function inOwnBlock({ tree }: Scope, declarations: Declaration[], reference: Node): Declaration[] {
  if (declarations.length < 2) return declarations;
  const blockOf = (node: Node): unknown =>
    closest(tree, node, (ancestor) => tree.parent(ancestor) === tree.program).extra?.['block'];
  return declarations.filter(({ id }) => blockOf(id) === blockOf(reference));
}
