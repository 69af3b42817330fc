import type { Node, Program } from '@babel/types';
import { emit } from './emit/index.js';
import type { Edit } from './find/found.js';
import { find } from './find/index.js';
import { MacroError, type Source } from './macro-error.js';
import { Mistake } from './mistake.js';
import { createReader } from './read/index.js';
import { Scope } from './syntax/scope.js';
import { closest, indexTree, type Tree } from './syntax/tree.js';

export interface Expansion {
  tree: Tree;
  /** Each call, with the function that replaces it. */
  calls: Edit[];
  /** Each statement or declarator that loads the macro, with what remains of it. */
  imports: Edit[];
}

/** Works out every change to a program, and makes none: that is the adapter's job. */
export function runPipeline(program: Program, source: Source): Expansion {
  const tree = indexTree(program);
  const scope = new Scope(tree);
  try {
    const { calls, imports } = find(scope);
    const read = createReader(scope, calls);
    return {
      tree,
      calls: calls.map((call) => ({ node: call.node, code: emit(read(call)) })),
      imports,
    };
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    const { loc } = hasPosition(error.node) ? error.node : closest(tree, error.node, hasPosition);
    throw new MacroError(error.message, source, loc?.start ?? { line: 1, column: 0 }, loc?.end);
  }
}

/** Nodes that another Babel plugin made have none. */
function hasPosition(node: Node): boolean {
  return Boolean(node.loc);
}
