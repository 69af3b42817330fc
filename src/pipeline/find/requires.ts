import type { Node } from '@babel/types';
import { Mistake } from '../mistake.js';
import { MACRO_EXPORTS, MACRO_MODULE } from '../public-names.js';
import { keyName, statementsOf, unwrap } from '../syntax/nodes.js';
import type { Scope } from '../syntax/scope.js';
import { outermost, type Tree } from '../syntax/tree.js';
import { referencesTo, memberOf, reExported, unknownExport } from './calls.js';
import type { Found, Referent, Reference } from './found.js';

const INTEROP_HELPER =
  /^_*(?:import(?:Default|Star)|interop_?require_?(?:default|wildcard)|toESM)\d*$/i;

/** `require(…)`, whether it is bound to names, called on the spot or left on its own. */
export function readRequire(scope: Scope, required: Node): Found {
  const { tree } = scope;
  const call = withInterop(tree, required);
  const member = memberOf(tree, call);
  const picked = member && MACRO_EXPORTS.get(member.name);
  const user = tree.parent(outermost(tree, picked ? member.node : call));

  if (user.type === 'ExpressionStatement' && statementsOf(tree.parent(user))) {
    return { references: [], imports: [{ node: user, code: '' }] };
  }
  if (user.type !== 'VariableDeclarator') {
    return { references: [{ node: call, referent: 'module' }], imports: [] };
  }

  const container = tree.parent(tree.parent(user));
  if (container.type === 'ExportNamedDeclaration') throw reExported(user.id);
  if (!statementsOf(container)) throw unsupported(user);
  const references = referencesToPattern(scope, user.id, picked ?? 'module');
  return { references, imports: [{ node: user, code: '' }] };
}

/** Compilers that turn `import` into `require` may wrap it, as in `__importDefault(require(…))`. */
function withInterop(tree: Tree, call: Node): Node {
  const user = tree.parent(call);
  if (user.type !== 'CallExpression' || user.arguments[0] !== call) return call;
  const callee = unwrap(user.callee);
  const name = keyName(callee.type === 'MemberExpression' ? callee.property : callee, false) ?? '';
  return INTEROP_HELPER.test(name) ? user : call;
}

/** TypeScript's `import name = require(…)`. */
export function readImportEquals(scope: Scope, reference: Node): Found | undefined {
  const node = scope.tree.parent(reference);
  if (node.type !== 'TSImportEqualsDeclaration' || node.importKind === 'type') return undefined;
  if (node.isExport || scope.tree.parent(node).type === 'ExportNamedDeclaration') {
    throw reExported(node.id);
  }
  const servesTypes = scope.uses(node.id).some((use) => use.role !== 'value');
  const code = servesTypes ? `import type ${node.id.name} = require('${MACRO_MODULE}');` : '';
  return { references: referencesTo(scope, node.id, 'module'), imports: [{ node, code }] };
}

function referencesToPattern(scope: Scope, pattern: Node, referent: Referent): Reference[] {
  if (pattern.type === 'Identifier') {
    // Nothing is left of a `require` for a type to refer to.
    const typeUse = scope.uses(pattern).find((use) => use.role !== 'value');
    if (!typeUse) return referencesTo(scope, pattern, referent);
    throw new Mistake(
      typeUse.node,
      'A type cannot refer to a macro that require() loads. Load it with an import statement.',
    );
  }
  if (pattern.type !== 'ObjectPattern' || referent !== 'module') throw unsupported(pattern);

  return pattern.properties.flatMap((property) => {
    if (property.type !== 'ObjectProperty') throw unsupported(property);
    const name = keyName(property.key, property.computed);
    if (name === undefined) throw unsupported(property.key);
    const form = MACRO_EXPORTS.get(name);
    if (!form) throw unknownExport(property.key, name);
    return referencesToPattern(scope, property.value, form);
  });
}

function unsupported(node: Node): Mistake {
  return new Mistake(
    node,
    'The macro cannot be followed through this declaration. ' +
      `Give it a statement of its own: const { errPerField } = require('${MACRO_MODULE}');`,
  );
}
