import type { Node } from '@babel/types';
import { extensionOf } from '../../pipeline/languages.js';
import { isErased, isModuleSyntax } from '../../pipeline/syntax/nodes.js';
import { Scope } from '../../pipeline/syntax/scope.js';
import { indexTree } from '../../pipeline/syntax/tree.js';
import { parseIfValid } from '../text/parse.js';

const NAMES = ['require', 'module', 'exports', '__dirname', '__filename'];

/** Whether a script uses CommonJS, and has no top-level `await`, and no `import` or `export` of values. */
export function isCommonJs(code: string, path: string): boolean {
  const program = parseIfValid(code, extensionOf(path));
  if (!program || program.extra?.['topLevelAwait']) return false;
  if (program.body.some(({ type }) => type === 'TSExportAssignment')) return true;
  if (program.body.some((node) => isModuleSyntax(node) && !isErased(node))) return false;
  const scope = new Scope(indexTree(program));
  return program.body.some(isRequire) || NAMES.some((name) => scope.freeUses(name).length > 0);
}

function isRequire(node: Node): boolean {
  return node.type === 'TSImportEqualsDeclaration' && !isErased(node);
}
