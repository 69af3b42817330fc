import type { Node, Program } from '@babel/types';
import { MACRO_MODULE } from '../public-names.js';
import { stringValue, wrapped } from './nodes.js';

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
  /** Knows the nodes that the two above gave, and their ancestors. Otherwise it gives the program. */
  parent(node: Node): Node;
}

const NOT_CHILDREN = new Set([
  'loc',
  'extra',
  'leadingComments',
  'innerComments',
  'trailingComments',
]);

interface Visit {
  node: Node;
  from: Visit | undefined;
}

export function indexTree(program: Program): Tree {
  const names = new Map<string, Visit[]>();
  const moduleNames: Visit[] = [];

  // A stack of our own, because generated programs can nest deeper than the call stack.
  const stack: Visit[] = [{ node: program, from: undefined }];
  for (let visit = stack.pop(); visit; visit = stack.pop()) {
    const { node } = visit;
    if ('name' in node && typeof node.name === 'string') append(names, node.name, visit);
    else if (stringValue(node) === MACRO_MODULE) moduleNames.push(visit);

    for (const key in node) {
      const value: unknown = node[key as keyof Node];
      if (typeof value !== 'object' || value === null || NOT_CHILDREN.has(key)) continue;
      if (isNode(value)) stack.push({ node: value, from: visit });
      else if (Array.isArray(value)) {
        for (const item of value) if (isNode(item)) stack.push({ node: item, from: visit });
      }
    }
  }

  // Few nodes are ever asked for, and a map of every parent is costly to fill.
  const parents = new Map<Node, Node>();
  const handOut = (visits: Visit[]): Node[] => {
    for (let visit of visits) {
      for (; visit.from && !parents.has(visit.node); visit = visit.from) {
        parents.set(visit.node, visit.from.node);
      }
    }
    return visits.map((visit) => visit.node).toReversed();
  };

  return {
    program,
    moduleNames: handOut(moduleNames),
    named: (name) => handOut(names.get(name) ?? []),
    parent: (node) => parents.get(node) ?? program,
  };
}

/** The nearest ancestor that passes the test, or else the program. */
export function closest(tree: Tree, node: Node, test: (ancestor: Node) => boolean): Node {
  let ancestor = tree.parent(node);
  while (ancestor !== tree.program && !test(ancestor)) ancestor = tree.parent(ancestor);
  return ancestor;
}

/** The reverse of `unwrap`: the node with everything that wraps it. */
export function outermost(tree: Tree, node: Node): Node {
  let outer = node;
  while (wrapped(tree.parent(outer)) === outer) outer = tree.parent(outer);
  return outer;
}

export function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

function isNode(value: unknown): value is Node {
  return typeof (value as Partial<Node> | null | undefined)?.type === 'string';
}
