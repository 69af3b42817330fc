import type {
  ExportAllDeclaration,
  ExportNamedDeclaration,
  ImportDeclaration,
  Node,
} from '@babel/types';
import { Mistake } from '../mistake.js';
import {
  FUNCTIONS,
  MACRO_EXPORTS,
  MACRO_MODULE,
  TYPE_EXPORTS,
  TYPES_MODULE,
} from '../public-names.js';
import { HOW_TO_MAKE_A_RESULT } from '../suggestions.js';
import { specifierName } from '../syntax/nodes.js';
import type { Scope } from '../syntax/scope.js';
import { referencesTo, reExported, unknownExport } from './calls.js';
import type { Found, Reference } from './found.js';

type Specifier = ImportDeclaration['specifiers'][number];

/** The import goes. What the file's types still need of it stays, as `import type`. */
export function readImport(scope: Scope, node: ImportDeclaration): Found | undefined {
  if (node.importKind === 'type' || node.importKind === 'typeof') return undefined;

  const references = node.specifiers.flatMap((specifier) => referencesOf(scope, specifier));
  const kept = node.specifiers.filter(
    (specifier) =>
      isMarkedType(specifier) ||
      (TYPE_EXPORTS.includes(importedName(specifier)) && scope.uses(specifier.local).length > 0) ||
      scope.uses(specifier.local).some((use) => use.role !== 'value'),
  );

  const namespace = kept.find((specifier) => specifier.type === 'ImportNamespaceSpecifier');
  const named = kept
    .filter((specifier) => specifier !== namespace)
    .map((specifier) => alias(importedName(specifier), specifier.local.name));
  const clauses = [
    ...(named.length > 0 ? [`{ ${named.join(', ')} }`] : []),
    ...(namespace ? [`* as ${namespace.local.name}`] : []),
  ];
  const code = clauses.map((clause) => `import type ${clause} from ${source(node)};`).join(' ');
  return { references, imports: [{ node, code }] };
}

/** Types may be re-exported, as `export type`, so that nothing loads the module. */
export function readExport(node: ExportNamedDeclaration | ExportAllDeclaration): Found | undefined {
  if (node.exportKind === 'type') return undefined;
  if (node.type === 'ExportAllDeclaration') throw reExported(node);

  const names = node.specifiers.map((specifier) => {
    if (specifier.type !== 'ExportSpecifier') throw reExported(specifier);
    const name = specifierName(specifier.local);
    if (specifier.exportKind !== 'type' && !TYPE_EXPORTS.includes(name)) {
      throw reExported(specifier);
    }
    const { exported } = specifier;
    return alias(name, 'name' in exported ? exported.name : JSON.stringify(exported.value));
  });
  const code = names.length > 0 ? `export type { ${names.join(', ')} } from ${source(node)};` : '';
  return { references: [], imports: [{ node, code }] };
}

/** The module of the types has no code, so a function that is imported from it would be `undefined`. */
export function refuseWrongEntry(node: Node): void {
  if (node.type !== 'ImportDeclaration' || node.source.value !== TYPES_MODULE) return;
  const wrong = node.specifiers.find(
    (specifier) => FUNCTIONS.includes(importedName(specifier)) && !isMarkedType(specifier),
  );
  if (!wrong || node.importKind === 'type') return;
  throw new Mistake(
    node.source,
    `'${TYPES_MODULE}' has only types. Import ${importedName(wrong)} from '${MACRO_MODULE}'.`,
  );
}

export function importedName(specifier: Specifier): string {
  if (specifier.type === 'ImportSpecifier') return specifierName(specifier.imported);
  return specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
}

function referencesOf(scope: Scope, specifier: Specifier): Reference[] {
  const name = importedName(specifier);
  if (name === '*') return referencesTo(scope, specifier.local, 'module');

  const form = MACRO_EXPORTS.get(name);
  if (isMarkedType(specifier) || TYPE_EXPORTS.includes(name)) {
    const misuse = scope
      .uses(specifier.local)
      .find(
        (use) => use.role === 'value' && !scope.tree.parent(use.node).type.startsWith('Export'),
      );
    if (!misuse) return [];
    const forType = name === 'Result' ? HOW_TO_MAKE_A_RESULT : 'Use it in types only.';
    throw new Mistake(
      misuse.node,
      `${specifier.local.name} is imported as a type, so it has no value. ` +
        (form ? "Drop 'type' from its import." : forType),
    );
  }

  if (form) return referencesTo(scope, specifier.local, form);
  throw unknownExport('imported' in specifier ? specifier.imported : specifier, name, TYPE_EXPORTS);
}

function isMarkedType(specifier: Specifier): boolean {
  return specifier.type === 'ImportSpecifier' && specifier.importKind === 'type';
}

function alias(from: string, to: string): string {
  return from === to ? to : `${from} as ${to}`;
}

/** The module's name, in the quotes that the user chose. */
function source(node: { source?: Node | null }): string {
  const raw = node.source?.extra?.['raw'];
  return typeof raw === 'string' ? raw : JSON.stringify(MACRO_MODULE);
}
