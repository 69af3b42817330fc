import type { Node } from '@babel/types';
import MagicString from 'magic-string';
import { extensionOf, isScriptLanguage } from '../../pipeline/languages.js';
import { stringValue } from '../../pipeline/syntax/nodes.js';
import { closest, indexTree } from '../../pipeline/syntax/tree.js';
import { parseIfValid } from '../text/parse.js';

/**
 * Bun does not tell a plugin that a script is imported `with { type: 'text' }` or as a file.
 * So each such import gets a query string, and its path then no longer matches our `onLoad` filter.
 */
export function markTextImports(code: string, filename: string): string {
  const program = parseIfValid(code, extensionOf(filename));
  if (!program) return code;
  const tree = indexTree(program);
  const calls = tree.named('with').map((key) => closest(tree, key, isImportCall));

  const output = new MagicString(code);
  for (const node of new Set([...program.body, ...calls])) {
    const source = sourceOf(node);
    if (source?.end && isScriptLanguage(extensionOf(stringValue(source) ?? ''))) {
      output.appendLeft(source.end - 1, '?unexpanded');
    }
  }
  return output.toString();
}

function isImportCall(node: Node): boolean {
  return node.type === 'CallExpression' && node.callee.type === 'Import';
}

/** The path in an import or an export that has a `type` attribute. Bun's `type: 'macro'` imports code. */
function sourceOf(node: Node): Node | null | undefined {
  if (node.type === 'CallExpression') return node.arguments[0];
  if (!('source' in node && 'attributes' in node)) return undefined;
  return node.attributes?.some(({ value }) => value.value !== 'macro') ? node.source : undefined;
}
