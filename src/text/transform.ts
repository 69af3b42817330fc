import type MagicString from 'magic-string';
import { keepModule } from '../find/keep-module.js';
import type { Source } from '../macro-error.js';
import { runPipeline } from '../pipeline.js';
import { checkMarkup, splitComponent } from './component.js';
import { parseProgram } from './parse.js';
import { splice } from './splice.js';

/** Expands the text of a script or a component. `language` is the file's extension. */
export function transform(source: Source, language: string): MagicString {
  if (!isComponentLanguage(language)) {
    const expansion = runPipeline(parseProgram(source.code, language, source), source);
    const imports = keepModule(expansion.tree, expansion.imports);
    return splice(source.code, { ...expansion, imports });
  }

  const component = splitComponent(source.code);
  const expansion = runPipeline(parseProgram(component.script, component.language, source), source);
  checkMarkup(component.markup, expansion, source);
  return splice(source.code, expansion);
}

export function isComponentLanguage(language: string): boolean {
  return language === 'vue' || language === 'svelte';
}

export function extensionOf(path: string): string {
  return /\.(\w+)$/.exec(path)?.[1]?.toLowerCase() ?? '';
}
