import MagicString from 'magic-string';
import { keepModule } from '../../pipeline/find/keep-module.js';
import type { Source } from '../../pipeline/macro-error.js';
import { runPipeline } from '../../pipeline/index.js';
import { checkMarkup, isComponentLanguage, splitComponent } from './component.js';
import { parseProgram } from './parse.js';
import { splice } from './splice.js';

/** Expands the text of a script or a component. `language` is the file's extension. */
export function transform(source: Source, language: string, keepsLines = false): MagicString {
  const output = new MagicString(source.code);
  if (!isComponentLanguage(language)) {
    const expansion = runPipeline(parseProgram(source.code, language, source), source);
    const imports = keepModule(expansion.tree, expansion.imports);
    splice(output, { ...expansion, imports }, keepsLines);
    return output;
  }

  const component = splitComponent(source.code);
  const expansion = runPipeline(parseProgram(component.script, component.language, source), source);
  checkMarkup(component.markup, expansion, source);
  splice(output, expansion, keepsLines);
  return output;
}

export function extensionOf(path: string): string {
  return /\.(\w+)$/.exec(path)?.[1]?.toLowerCase() ?? '';
}
