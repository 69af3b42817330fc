import type { CallExpression, Identifier, Node } from '@babel/types';
import { didYouMean, Mistake } from '../mistake.js';
import { COMPANIONS, MACRO_EXPORTS, MACRO_MODULE } from '../names.js';
import type { Form } from '../plan.js';
import { keyName } from '../syntax/nodes.js';
import type { Scope } from '../syntax/scope.js';
import { outermost, type Tree } from '../syntax/tree.js';
import type { Holder, Reference } from './found.js';

export interface Call {
  node: CallExpression;
  form: Form;
}

/** The uses of a local name as a value. */
export function referencesTo(scope: Scope, local: Identifier, holder: Holder): Reference[] {
  const rival = scope
    .lookup(local.name, local, 'value')
    .find(({ id, owner }) => id !== local && !owner.type.startsWith('Import'));
  if (rival) {
    throw new Mistake(
      rival.id,
      `${local.name} is declared a second time beside the macro. Rename one of the two.`,
    );
  }
  return scope
    .uses(local)
    .filter((use) => use.role === 'value')
    .map((use) => ({ node: use.node, holder }));
}

/** The call that a reference leads to. Any other use of the macro is a mistake. */
export function callAt(tree: Tree, { node: reference, holder }: Reference): Call {
  let callee = reference;
  let member = memberOf(tree, callee);
  // `require` gives the module, which also serves as the macro.
  if (holder === 'module' && member && MACRO_EXPORTS.includes(member.name)) {
    callee = member.node;
    member = memberOf(tree, callee);
  }

  let form: Form = 'convert';
  if (member) {
    const { name, key, node } = member;
    const companion = COMPANIONS.find((candidate) => candidate === name);
    if (!companion && callee === reference && holder === 'module') throw unknownExport(key, name);
    if (!companion) {
      throw new Mistake(
        key,
        `errPerField has no member '${name}'. ` +
          `Call errPerField(…) itself, or one of: ${COMPANIONS.join(', ')}.`,
      );
    }
    form = companion;
    callee = node;
    refuseChain(tree, node, companion);
  }

  const outer = outermost(tree, callee);
  const user = tree.parent(outer);
  if (user.type === 'CallExpression' && user.callee === outer) return { node: user, form };
  throw user.type.startsWith('Export') ? reExported(callee) : notCalled(callee, user);
}

/** Companions do not combine, as in `errPerField.async.partition`. */
function refuseChain(tree: Tree, companion: Node, first: string): void {
  const next = memberOf(tree, companion);
  if (!next || !COMPANIONS.some((name) => name === next.name)) return;
  const form = /async/i.test(first + next.name) ? 'gatherAsync' : 'gather';
  throw new Mistake(
    next.key,
    `errPerField.${first} has no member '${next.name}'. For the values and the errors in one ` +
      `call, write errPerField.${form}(kinds, fields).`,
  );
}

/** The `.name` or `['name']` that follows a node. */
export function memberOf(
  tree: Tree,
  object: Node,
): { node: Node; key: Node; name: string } | undefined {
  const outer = outermost(tree, object);
  const node = tree.parent(outer);
  if (node.type !== 'MemberExpression' || node.object !== outer) return undefined;
  const name = keyName(node.property, node.computed);
  return name === undefined ? undefined : { node, key: node.property, name };
}

export function unknownExport(node: Node, name: string, others: readonly string[] = []): Mistake {
  const hint = didYouMean(name, ['errPerField', ...others]);
  return new Mistake(node, `'${MACRO_MODULE}' has no export '${name}'. ${hint}`);
}

export function reExported(node: Node): Mistake {
  return new Mistake(
    node,
    'The macro cannot be re-exported, because each file is expanded on its own. ' +
      `Import it from '${MACRO_MODULE}' wherever it is called, or export a converter.`,
  );
}

function notCalled(callee: Node, user: Node): Mistake {
  const lacksTypes = user.type === 'BinaryExpression' && user.operator === '<';
  return new Mistake(
    callee,
    lacksTypes
      ? 'This file is parsed as JavaScript, which has no type arguments. ' +
          'Write errPerField({ … }), or make it a TypeScript file.'
      : 'The macro can only be called directly, because it does not exist at run time. ' +
          'Call it here, as in errPerField({ … }), and pass on the converter that it gives.',
  );
}
