import type * as Babel from '@babel/core';
import { keepModule } from '../../pipeline/find/keep-module.js';
import { mayUseMacro } from '../../pipeline/public-names.js';
import type { CallEdit } from '../../pipeline/index.js';
import { append } from '../../pipeline/syntax/tree.js';
import { runOnTree } from './earlier-plugins.js';

export type BabelApi = Pick<typeof Babel, 'template' | 'types'>;

/** Runs the pipeline on Babel's own tree, and changes that tree. */
export function expandFile(babel: BabelApi, file: Babel.BabelFile): void {
  // The code is empty when Babel is handed a tree alone.
  if (file.code && !mayUseMacro(file.code)) return;

  const { tree, calls, imports } = runOnTree(file);
  const callAt = new Map<Babel.Node, CallEdit>(calls.map((call) => [call.node, call]));
  const restOf = new Map(keepModule(tree, imports).map(({ node, code }) => [node, code]));
  if (callAt.size + restOf.size === 0) return;

  declareHooks(babel, file, calls);
  file.path.traverse({
    enter(path) {
      const call = callAt.get(path.node);
      const rest = restOf.get(path.node);
      if (call) {
        // The node of a `gather` call stays in the tree, and may be entered again.
        callAt.delete(path.node);
        replaceCall(babel, path, call);
      } else if (rest === '') {
        path.remove();
      } else if (rest) {
        replaceImport(path, babel.template.statements.ast(rest, { plugins: ['typescript'] }));
      }
    },
  });
}

function replaceCall(babel: BabelApi, path: Babel.NodePath, call: CallEdit): void {
  const { template, types } = babel;
  const generated = placed(babel, template.expression.ast(call.code), call.node);
  if (!call.isCalled) return void path.replaceWith(generated);

  // A call of `gather` stays, with its position and its other arguments.
  const callee = path.get('callee') as Babel.NodePath;
  call.node.arguments.splice(0, call.dropped, ...(call.isIndirect ? [types.nullLiteral()] : []));
  Object.assign(call.node, { typeParameters: null, typeArguments: null });
  callee.replaceWith(
    call.isIndirect ? types.memberExpression(generated, types.identifier('call')) : generated,
  );
  if (call.hook) path.scope.getBinding(call.code)?.reference(callee);
}

function declareHooks(babel: BabelApi, { path }: Babel.BabelFile, calls: CallEdit[]): void {
  const hooksAfter = new Map<Babel.Node, Babel.types.Statement[]>();
  for (const { hook, node } of calls) {
    if (!hook) continue;
    append(hooksAfter, hook.after, placed(babel, babel.template.statement.ast(hook.code), node));
  }
  if (hooksAfter.size === 0) return;

  for (const statement of hooksAfter.keys()) leaveCommentsToNext(statement, path.node.body);
  const hooks = new Set([...hooksAfter.values()].flat());
  path.node.body = path.node.body.flatMap((node) => [node, ...(hooksAfter.get(node) ?? [])]);
  // Fast Refresh keeps a component's state only if it finds the binding of each of its hooks.
  for (const added of path.get('body')) {
    if (hooks.has(added.node)) path.scope.registerDeclaration(added);
  }
}

/**
 * Babel gives a comment between two statements to both, and prints it with the first. It would then
 * stand before the function that goes between them. Only a remark at the end of a line stays.
 */
function leaveCommentsToNext(statement: Babel.Node, body: Babel.Node[]): void {
  const ofNext = body[body.indexOf(statement) + 1]?.leadingComments ?? [];
  const isRemark = ({ type, loc }: Babel.types.Comment): boolean =>
    type === 'CommentLine' && loc?.start.line === statement.loc?.end.line;
  statement.trailingComments &&= statement.trailingComments.filter(
    (comment) => isRemark(comment) || !ofNext.includes(comment),
  );
}

/** A template's nodes have no positions, which keeps them out of coverage reports. */
function placed<Code extends Babel.Node>(
  { types }: BabelApi,
  generated: Code,
  node: Babel.Node,
): Code {
  // But Metro fails on a function with no position. So each function gets that of the call, and a
  // comment that tells Istanbul to skip it. `ignore` keeps Babel from printing the comment.
  types.traverseFast(generated, (inner) => {
    if (!types.isFunction(inner) || !node.loc) return;
    inner.loc = node.loc;
    inner.leadingComments = [{ type: 'CommentBlock', value: 'istanbul ignore next', ignore: true }];
  });
  return generated;
}

/** Later plugins look names up in Babel's scope, so its bindings must point at the new statements. */
function replaceImport(path: Babel.NodePath, statements: Babel.Node[]): void {
  const { scope } = path;
  for (const name of Object.keys(path.getBindingIdentifiers())) scope.removeBinding(name);
  for (const inserted of path.replaceWithMultiple(statements)) scope.registerDeclaration(inserted);
}
