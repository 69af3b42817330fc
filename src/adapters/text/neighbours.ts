import type { Node } from '@babel/types';
import { statementsOf } from '../../pipeline/syntax/nodes.js';
import { closest, type Tree } from '../../pipeline/syntax/tree.js';

/** Says what spliced text needs so that the code around it keeps its meaning. */
export class Neighbours {
  readonly #code: string;
  readonly #tree: Tree;
  readonly #removed: Set<Node>;
  readonly #positions = new Map<Node, number>();

  constructor(code: string, tree: Tree, removed: Set<Node>) {
    this.#code = code;
    this.#tree = tree;
    this.#removed = removed;
  }

  /** In `return(errPerField)(…)`, only the parenthesis separates the call from `return`, so one must stay. */
  startsWithParenthesis(call: Node): boolean {
    return this.#code[call.start ?? 0] === '(';
  }

  /** An arrow function binds more loosely than the call that it replaces. */
  needsParentheses(call: Node): boolean {
    if (this.startsWithParenthesis(call)) return true;
    if (call.extra?.['parenthesized']) return false;

    const parent = this.#tree.parent(call);
    switch (parent.type) {
      case 'CallExpression':
      case 'NewExpression':
      case 'OptionalCallExpression':
        return parent.callee === call;
      case 'ArrayExpression':
      case 'ArrowFunctionExpression':
      case 'AssignmentExpression':
      case 'AssignmentPattern':
      case 'ClassPrivateProperty':
      case 'ClassProperty':
      case 'ExportDefaultDeclaration':
      case 'JSXExpressionContainer':
      case 'ObjectProperty':
      case 'ReturnStatement':
      case 'VariableDeclarator':
        return false;
      default:
        return true;
    }
  }

  /** A statement that now starts with `(` would continue one that has no semicolon. */
  needsSemicolon(call: Node): boolean {
    const statement = closest(
      this.#tree,
      call,
      (node) => node.type === 'ExpressionStatement' || node.start !== call.start,
    );
    if (statement.type !== 'ExpressionStatement' || statement.start !== call.start) return false;
    const previous = this.#sibling(statement, -1);
    if (!previous) return false;
    return this.#removed.has(previous) || this.#code[(previous.end ?? 0) - 1] !== ';';
  }

  /** Once a statement is gone, the next could continue the one before, or become a directive. */
  needsPlaceholder(statement: Node): boolean {
    const next = this.#sibling(statement, 1);
    return next !== undefined && /[([`+\-/<'"]/.test(this.#code.charAt(next.start ?? 0));
  }

  #sibling(statement: Node, offset: 1 | -1): Node | undefined {
    const parent = this.#tree.parent(statement);
    const statements = statementsOf(parent);
    if (!statements) return undefined;
    if (!this.#positions.has(statement)) {
      statements.forEach((node, index) => this.#positions.set(node, index));
    }
    const index = (this.#positions.get(statement) ?? 0) + offset;
    return index < 0 && 'directives' in parent ? parent.directives.at(-1) : statements[index];
  }
}
