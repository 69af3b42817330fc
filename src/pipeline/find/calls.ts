import type { CallExpression, Identifier, Node } from '@babel/types';
import { Mistake } from '../mistake.js';
import {
  FUNCTIONS,
  MEMBERS,
  ONLY_MEMBERS,
  isDirect,
  MACRO_EXPORTS,
  MACRO_MODULE,
} from '../public-names.js';
import type { Form } from '../plan.js';
import { suggestExport } from '../suggestions.js';
import { keyName } from '../syntax/nodes.js';
import type { Scope } from '../syntax/scope.js';
import { outermost, type Tree } from '../syntax/tree.js';
import type { Referent, Reference } from './found.js';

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
export function referencesTo(scope: Scope, local: Identifier, referent: Referent): Reference[] {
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
    .map((use) => ({ node: use.node, referent }));
}

/** The call that a reference leads to. Any other use of the macro is a mistake. */
export function callAt(tree: Tree, { node: reference, referent }: Reference): Call {
  let callee = reference;
  let held = referent;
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

function formOfMember(referent: Referent, { name, key, object }: Member): Form {
  const member = MEMBERS.find((candidate) => candidate === name);
  if (referent === 'module') {
    const form = MACRO_EXPORTS.get(name) ?? member;
    if (form) return form;
    throw unknownExport(key, name);
  }
  if (referent === 'convert') {
    if (member) return member;
    const choices = `Call errPerField(…) itself, or one of: ${MEMBERS.join(', ')}.`;
    throw new Mistake(
      key,
      `errPerField has no member '${name}'. ${suggestExport(name, [], choices)}`,
    );
  }
  if (!member || referent === 'attempt') throw notCalled(object, key, referent);

  // Members do not combine, as in `errPerField.async.partition`.
  const form = /async/i.test(referent + name) ? 'gatherAsync' : 'gather';
  throw new Mistake(
    key,
    `errPerField.${referent} has no member '${name}'. For the values and the errors in one ` +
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
  const hint = suggestExport(
    name,
    [...FUNCTIONS, ...ONLY_MEMBERS, ...others],
    `Its functions are: ${FUNCTIONS.join(', ')}.`,
  );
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
  const example = form === 'attempt' ? '() => JSON.parse(text)' : "'settled', fields";
  const fix = isDirect(form)
    ? `Call it here, as in ${form}(${example}), or pass on a function that does.`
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
