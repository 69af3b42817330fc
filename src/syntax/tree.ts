import type { Node, Program } from '@babel/types';
import { MACRO_MODULE } from '../names.js';
import { stringValue } from './nodes.js';

/**
 * What one walk over a program learns. Scopes are worked out later, and only for the few names
 * that matter, which is several times faster than a crawl of every binding.
 */
export interface Tree {
  program: Program;
  /** Every string that spells the macro's module, in source order. */
  moduleNames: Node[];
  /** Every node that spells `name`, in any role, in source order. */
  named(name: string): Node[];
  /** The program is its own parent. */
  parent(node: Node): Node;
}

const NOT_CHILDREN = new Set([
  'loc',
  'extra',
  'leadingComments',
  'innerComments',
  'trailingComments',
]);

export function indexTree(program: Program): Tree {
  const parents = new Map<Node, Node>();
  const names = new Map<string, Node[]>();
  const moduleNames: Node[] = [];

  // A stack of our own, because generated programs can nest deeper than the call stack.
  const stack: Node[] = [program];
  const push = (child: unknown, parent: Node): void => {
    if (!isNode(child) || parents.has(child)) return;
    parents.set(child, parent);
    stack.push(child);
  };

  for (let node = stack.pop(); node; node = stack.pop()) {
    if ('name' in node && typeof node.name === 'string') append(names, node.name, node);
    else if (stringValue(node) === MACRO_MODULE) moduleNames.push(node);

    for (const key in node) {
      const value: unknown = node[key as keyof Node];
      if (typeof value !== 'object' || value === null || NOT_CHILDREN.has(key)) continue;
      if (Array.isArray(value)) for (const item of value) push(item, node);
      else push(value, node);
    }
  }

  return {
    program,
    moduleNames: moduleNames.toReversed(),
    named: (name) => names.get(name)?.toReversed() ?? [],
    parent: (node) => parents.get(node) ?? program,
  };
}

/** The nearest ancestor that passes the test, or else the program. */
export function closest(tree: Tree, node: Node, test: (ancestor: Node) => boolean): Node {
  let ancestor = tree.parent(node);
  while (ancestor !== tree.program && !test(ancestor)) ancestor = tree.parent(ancestor);
  return ancestor;
}

export function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

function isNode(value: unknown): value is Node {
  return typeof (value as Partial<Node> | null | undefined)?.type === 'string';
}
