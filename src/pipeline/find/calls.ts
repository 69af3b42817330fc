import type { CallExpression, Identifier, Node } from '@babel/types';
import { didYouMean, Mistake } from '../mistake.js';
import { COMPANIONS, isDirect, MACRO_EXPORTS, MACRO_MODULE } from '../names.js';
import type { Form } from '../plan.js';
import { keyName } from '../syntax/nodes.js';
import type { Scope } from '../syntax/scope.js';
import { outermost, type Tree } from '../syntax/tree.js';
import type { Holder, Reference } from './found.js';

export interface Call {
  node: CallExpression;
  form: Form;
}

interface Member {
  node: Node;
  object: Node;
  key: Node;
  name: string;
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
  let held = holder;
  for (let member = memberOf(tree, callee); member; member = memberOf(tree, callee)) {
    held = formOfMember(held, member);
    callee = member.node;
  }
  // `require` gives the module, which also serves as `errPerField`.
  const form = held === 'module' ? 'convert' : held;

  const outer = outermost(tree, callee);
  const user = tree.parent(outer);
  if (user.type === 'CallExpression' && user.callee === outer) return { node: user, form };
  throw user.type.startsWith('Export') ? reExported(callee) : notCalled(callee, user, form);
}

function formOfMember(holder: Holder, { name, key, object }: Member): Form {
  const companion = COMPANIONS.find((candidate) => candidate === name);
  if (holder === 'module') {
    const form = MACRO_EXPORTS.get(name) ?? companion;
    if (form) return form;
    throw unknownExport(key, name);
  }
  if (holder === 'convert') {
    if (companion) return companion;
    throw new Mistake(
      key,
      `errPerField has no member '${name}'. ` +
        `Call errPerField(…) itself, or one of: ${COMPANIONS.join(', ')}.`,
    );
  }
  if (!companion) throw notCalled(object, key, holder);

  // Companions do not combine, as in `errPerField.async.partition`.
  const form = /async/i.test(holder + name) ? 'gatherAsync' : 'gather';
  throw new Mistake(
    key,
    `errPerField.${holder} has no member '${name}'. For the values and the errors in one ` +
      `call, write errPerField.${form}(kinds, fields).`,
  );
}

/** The `.name` or `['name']` that follows a node. */
export function memberOf(tree: Tree, object: Node): Member | undefined {
  const outer = outermost(tree, object);
  const node = tree.parent(outer);
  if (node.type !== 'MemberExpression' || node.object !== outer) return undefined;
  const name = keyName(node.property, node.computed);
  return name === undefined ? undefined : { node, object, key: node.property, name };
}

export function unknownExport(node: Node, name: string, others: readonly string[] = []): Mistake {
  const named = [...MACRO_EXPORTS.keys()].filter((each) => each !== 'default');
  const hint = didYouMean(name, [...named, ...others]);
  return new Mistake(node, `'${MACRO_MODULE}' has no export '${name}'. ${hint}`);
}

export function reExported(node: Node): Mistake {
  return new Mistake(
    node,
    'The macro cannot be re-exported, because each file is expanded on its own. ' +
      `Import it from '${MACRO_MODULE}' wherever it is called, or export a converter.`,
  );
}

function notCalled(callee: Node, user: Node, form: Form): Mistake {
  const fix = isDirect(form)
    ? `Call it here, as in ${form}('settled', fields), or pass on a function that does.`
    : 'Call it here, as in errPerField({ … }), and pass on the converter that it gives.';
  const lacksTypes = user.type === 'BinaryExpression' && user.operator === '<';
  return new Mistake(
    callee,
    lacksTypes
      ? 'This file is parsed as JavaScript, which has no type arguments. ' +
          'Write errPerField({ … }), or make it a TypeScript file.'
      : `The macro can only be called directly, because it does not exist at run time. ${fix}`,
  );
}
