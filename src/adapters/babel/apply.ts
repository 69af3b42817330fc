import type * as Babel from '@babel/core';
import { keepModule } from '../../pipeline/find/keep-module.js';
import { MACRO_MODULE } from '../../pipeline/names.js';
import { runPipeline } from '../../pipeline/index.js';

export type BabelApi = Pick<typeof Babel, 'template'>;

/** Runs the pipeline on Babel's own tree, and changes that tree. */
export function expandFile({ template }: BabelApi, file: Babel.BabelFile): void {
  // The code is empty when Babel is handed a tree alone.
  if (file.code && !file.code.includes(MACRO_MODULE)) return;

  const source = { code: file.code ?? '', filename: file.opts.filename ?? 'unknown file' };
  const { tree, calls, imports } = runPipeline(file.path.node, source);
  const edits = new Map([...calls, ...keepModule(tree, imports)].map((e) => [e.node, e.code]));
  if (edits.size === 0) return;

  file.path.traverse({
    enter(path) {
      const code = edits.get(path.node);
      if (code === undefined) return;
      // A template's nodes have no positions, which keeps them out of coverage reports.
      if (code === '') path.remove();
      else if (path.isExpression()) path.replaceWith(template.expression.ast(code));
      else replaceImport(path, template.statements.ast(code, { plugins: ['typescript'] }));
    },
  });
}

/** Later plugins go by the bindings, so they must belong to the new statements. */
function replaceImport(path: Babel.NodePath, statements: Babel.Node[]): void {
  const { scope } = path;
  for (const name of Object.keys(path.getBindingIdentifiers())) scope.removeBinding(name);
  for (const inserted of path.replaceWithMultiple(statements)) scope.registerDeclaration(inserted);
}
