// Where the function of a `useGather` goes, and what it is called.
import type { Node } from '@babel/types';
import { extensionOf, isComponentLanguage } from '../languages.js';
import { keyName } from '../syntax/nodes.js';
import { closest, type Tree } from '../syntax/tree.js';

/** Test runners move the argument of `jest.mock` or `vi.hoisted` to the top of the file. */
const HOISTED_METHODS = /^(?:mock|hoisted)$/;

/** Whether another compiler may move a call away from the top level, where its function would be. */
export function mayBeMoved(tree: Tree, call: Node, filename: string): boolean {
  // A component's compiler moves parts of its script elsewhere, and React Compiler never sees it.
  if (isComponentLanguage(extensionOf(filename))) return true;
  return closest(tree, call, isHoistedCall) !== tree.program;
}

function isHoistedCall(node: Node): boolean {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return false;
  return HOISTED_METHODS.test(keyName(node.callee.property, node.callee.computed) ?? '');
}

/**
 * Names each function after the component that holds its call, as in `useGatherInProfile`. Fast
 * Refresh resets a component when one of its hooks is renamed, so no name depends on another component.
 */
export function createHookNamer(tree: Tree): (call: Node) => string {
  const counts = new Map<string, number>();
  const given = new Set<string>();
  return (call) => {
    const owner = (ownerOf(tree, call) ?? 'module').replaceAll(/[^\p{ID_Continue}]/gu, '');
    const stem = `useGatherIn${owner.charAt(0).toUpperCase()}${owner.slice(1)}`;
    for (let count = (counts.get(stem) ?? 0) + 1; ; count++) {
      const name = count === 1 ? stem : stem + count;
      if (given.has(name) || tree.named(name).length > 0) continue;
      counts.set(stem, count);
      given.add(name);
      return name;
    }
  };
}

/** The name of the nearest function around a call, or of what that function is assigned to. */
function ownerOf(tree: Tree, call: Node): string | undefined {
  let node = closest(tree, call, (ancestor) => 'params' in ancestor);
  for (; node !== tree.program; node = tree.parent(node)) {
    const name = nameOf(node);
    if (name) return name;
  }
  return undefined;
}

function nameOf(node: Node): string | undefined {
  if ('id' in node && node.id?.type === 'Identifier') return node.id.name;
  if ('key' in node) return keyName(node.key, 'computed' in node && node.computed);
  if (node.type !== 'AssignmentExpression') return undefined;
  const { left } = node;
  return left.type === 'MemberExpression'
    ? keyName(left.property, left.computed)
    : keyName(left, false);
}
