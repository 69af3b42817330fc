import type { Identifier, Node } from '@babel/types';
import {
  declarationAt,
  namespaceName,
  type Declaration,
  type Region,
  type Space,
} from './declarations.js';
import { isErased } from './nodes.js';
import { roleOf, type Role } from './references.js';
import { append, closest, type Tree } from './tree.js';

export interface Use {
  node: Node;
  role: Role;
}

/** Resolves names on demand, one name at a time. */
export class Scope {
  readonly tree: Tree;
  readonly #declarations = new Map<string, Map<Region, Declaration[]>>();
  readonly #uses = new Map<string, Map<Node, Use[]>>();

  constructor(tree: Tree) {
    this.tree = tree;
  }

  /** What `name` means at a node. Merged interfaces give several declarations, a global none. */
  lookup(name: string, from: Node, space: Space): Declaration[] {
    const regions = this.#declarationsOf(name);
    for (let node = from; node !== this.tree.program;) {
      node = this.#enclosing(node);
      const own = regions.get(node);
      const shared = node.type === 'TSModuleBlock' && regions.get(namespaceName(this.tree, node));
      if (!own && !shared) continue;
      const found = [...(own ?? []), ...(shared || [])].filter(
        (declaration) => declaration.space === space || declaration.space === 'both',
      );
      if (found.length > 0) return found;
    }
    return [];
  }

  /** Everything that refers to the name that `id` declares. */
  uses(id: Identifier): Use[] {
    let byId = this.#uses.get(id.name);
    if (!byId) {
      this.#uses.set(id.name, (byId = new Map<Node, Use[]>()));
      for (const node of this.tree.named(id.name)) {
        const role = this.#roleOf(node);
        if (!role) continue;
        for (const declaration of this.lookup(id.name, node, role === 'type' ? 'type' : 'value')) {
          append(byId, declaration.id, { node, role });
        }
      }
    }
    return byId.get(id) ?? [];
  }

  /** Whether the program gives `name` a value at a node. What TypeScript erases gives none. */
  hasValue(name: string, from: Node): boolean {
    return this.lookup(name, from, 'value').some(
      ({ owner }) => !isErased(owner) && !isErased(this.tree.parent(owner)),
    );
  }

  /** The uses of a name as a value that come from outside the program. */
  freeUses(name: string): Node[] {
    return this.tree
      .named(name)
      .filter((node) => this.#roleOf(node) === 'value' && !this.hasValue(name, node));
  }

  #roleOf(node: Node): Role | undefined {
    return declarationAt(this.tree, node) ? undefined : roleOf(this.tree, node);
  }

  #declarationsOf(name: string): Map<Region, Declaration[]> {
    let regions = this.#declarations.get(name);
    if (!regions) {
      this.#declarations.set(name, (regions = new Map<Region, Declaration[]>()));
      for (const node of this.tree.named(name)) {
        const declaration = declarationAt(this.tree, node);
        if (declaration) append(regions, declaration.region, declaration);
      }
    }
    return regions;
  }

  /** The parent, except for the parts of a method or a `switch` that run outside of it. */
  #enclosing(node: Node): Node {
    if (node.type === 'Decorator') {
      return closest(this.tree, node, ({ type }) => /^Class(?:Declaration|Expression)$/.test(type));
    }
    const parent = this.tree.parent(node);
    const runsOutside =
      ('key' in parent && parent.key === node) ||
      (parent.type === 'SwitchStatement' && parent.discriminant === node);
    return runsOutside ? this.tree.parent(parent) : parent;
  }
}
