import type { CallExpression, Node, Program } from '@babel/types';
import { emit } from './emit/index.js';
import { needsIndirectCall } from './emit/gather/index.js';
import type { Edit } from './find/found.js';
import { find } from './find/index.js';
import { MacroError, type Source } from './macro-error.js';
import { Mistakes, type Mistake } from './mistake.js';
import { isDirect } from './public-names.js';
import type { Plan } from './plan.js';
import { createHookNamer } from './read/hook.js';
import { createReader } from './read/index.js';
import { findClashes, shadowedAt } from './read/clashes.js';
import { Scope } from './syntax/scope.js';
import { closest, indexTree, type Tree } from './syntax/tree.js';

export interface Expansion {
  tree: Tree;
  calls: CallEdit[];
  /** Each statement or declarator that loads the macro, with what remains of it. */
  imports: Edit[];
}

/** A call, with the function that replaces it. */
export interface CallEdit extends Edit {
  node: CallExpression;
  plan: Plan;
  /** Whether the function is called on the spot, with the arguments that are not `dropped`. */
  isCalled: boolean;
  /** How many leading arguments go because they were read at build time. */
  dropped: 0 | 1;
  /** Whether that is done with `.call(null, …)`. */
  isIndirect: boolean;
  /** For `useGather`: `code` is then only the name of this function. */
  hook: Hook | undefined;
}

/**
 * The function of a `useGather`. It is a declaration, so that it is hoisted. It goes after the
 * top-level statement that holds the call. Before it, it could displace a directive or a comment.
 */
interface Hook {
  code: string;
  after: Node;
}

/** An expansion that leaves out each call which has a mistake. */
export interface Inspection extends Expansion {
  errors: Iterable<MacroError>;
  /** The calls that were left out. */
  refused: CallExpression[];
}

export function orThrow({ errors, ...expansion }: Inspection): Expansion {
  for (const error of errors) throw error;
  return expansion;
}

/**
 * Works out every change to a program, and makes none: that is the adapter's job.
 * For a component, `isInMarkup` says which names its markup takes from the program.
 */
export function inspect(
  program: Program,
  source: Source,
  isInMarkup: (name: string) => boolean = () => false,
): Inspection {
  const tree = indexTree(program);
  const scope = new Scope(tree);
  const mistakes = new Mistakes();

  const found = find(scope, mistakes);
  const read = createReader(scope, source.filename);
  const clashesAt = findClashes(scope, source.filename, isInMarkup);
  const nameHook = createHookNamer(tree);
  const isTopLevel = (node: Node): boolean => tree.parent(node) === program;
  const calls = mistakes.collect(found.calls, (call): CallEdit => {
    const { node } = call;
    const plan = read(call);
    const name = plan.form === 'useGather' ? nameHook(node) : undefined;
    const code = emit(plan, { shadowed: shadowedAt(scope, node), clashes: clashesAt(node) }, name);
    return {
      node,
      code: name ?? code,
      plan,
      isCalled: isDirect(plan.form),
      dropped: plan.form === 'attempt' ? 0 : 1,
      isIndirect: needsIndirectCall(plan),
      hook: name ? { code, after: closest(tree, node, isTopLevel) } : undefined,
    };
  });
  const expanded = new Set(calls.map(({ node }) => node));
  return {
    tree,
    calls,
    imports: found.imports,
    errors: locate(mistakes.all, tree, source),
    refused: found.calls.map(({ node }) => node).filter((node) => !expanded.has(node)),
  };
}

/** One at a time, because a code frame is costly and most callers want the first alone. */
function* locate(mistakes: Mistake[], tree: Tree, source: Source): Generator<MacroError> {
  for (const { node, message, code } of mistakes) {
    const { loc } = hasPosition(node) ? node : closest(tree, node, hasPosition);
    const error = new MacroError(message, source, loc?.start ?? { line: 1, column: 0 }, loc?.end);
    yield Object.defineProperty(error, 'mistakeCode', { value: code });
  }
}

/** Nodes that another Babel plugin made have none. */
function hasPosition(node: Node): boolean {
  return Boolean(node.loc);
}
