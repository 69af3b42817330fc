import type { Node } from '@babel/types';
import { Mistake, type Mistakes } from '../mistake.js';
import type { Scope } from '../syntax/scope.js';
import { callAt, type Call } from './calls.js';
import type { Edit, Found } from './found.js';
import { readExport, readImport, refuseWrongEntry } from './imports.js';
import { readImportEquals, readRequire } from './requires.js';

/** Finds what loads the macro, and accounts for every use of it. */
export function find(scope: Scope, mistakes: Mistakes): { calls: Call[]; imports: Edit[] } {
  const { tree } = scope;
  mistakes.collect(tree.program.body, refuseWrongEntry);
  const found = mistakes.collect(tree.moduleNames, (name) => readLoad(scope, name) ?? []).flat();
  // Two blocks of one component may both import the macro, and then both claim its uses.
  const references = new Map(
    found.flatMap((load) => load.references).map((use) => [use.node, use]),
  );
  const calls = mistakes.collect([...references.values()], (use) => callAt(tree, use));
  return {
    calls: calls.toSorted((a, b) => (a.node.start ?? 0) - (b.node.start ?? 0)),
    imports: mergeDeclarators(
      scope,
      found.flatMap((load) => load.imports),
    ),
  };
}

function readLoad(scope: Scope, moduleName: Node): Found | undefined {
  const user = scope.tree.parent(moduleName);
  const callee = user.type === 'CallExpression' ? user.callee : undefined;

  if (user.type === 'ImportDeclaration') return readImport(scope, user);
  if (user.type === 'ExportNamedDeclaration' || user.type === 'ExportAllDeclaration') {
    return readExport(user);
  }
  if (user.type === 'TSExternalModuleReference') return readImportEquals(scope, user);
  if (callee?.type === 'Identifier' && callee.name === 'require') return readRequire(scope, user);
  if (user.type === 'ImportExpression' || callee?.type === 'Import') {
    throw new Mistake(
      user,
      'The macro cannot be loaded with import(), because it does not exist at run time. ' +
        'Use a static import: it adds nothing to the bundle.',
    );
  }
  return undefined;
}

/** A declaration that loses all of its declarators goes as a whole. */
function mergeDeclarators({ tree }: Scope, edits: Edit[]): Edit[] {
  const edited = new Set(edits.map((edit) => edit.node));
  return edits.flatMap((edit) => {
    const parent = tree.parent(edit.node);
    if (parent.type !== 'VariableDeclaration') return [edit];
    if (!parent.declarations.every((declarator) => edited.has(declarator))) return [edit];
    return parent.declarations[0] === edit.node ? [{ node: parent, code: '' }] : [];
  });
}
