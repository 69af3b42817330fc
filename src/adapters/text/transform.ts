import MagicString from 'magic-string';
import { keepModule } from '../../pipeline/find/keep-module.js';
import { inspect, orThrow, type Inspection } from '../../pipeline/index.js';
import { isComponentLanguage } from '../../pipeline/languages.js';
import type { Source } from '../../pipeline/macro-error.js';
import { inspectComponent } from './components/index.js';
import { parseProgram } from './parse.js';
import { splice } from './splice.js';

/** Expands the text of a script or a component. `language` is the file's extension. */
export function transform(source: Source, language: string, keepsLines = false): MagicString {
  const output = new MagicString(source.code);
  for (const inspection of inspectText(source, language))
    splice(output, orThrow(inspection), keepsLines);
  return output;
}

/** Runs the pipeline on each program in the text. */
export function inspectText(source: Source, language: string): Inspection[] {
  if (isComponentLanguage(language)) return inspectComponent(source, language);
  const inspection = inspect(parseProgram(source.code, language, source), source);
  return [{ ...inspection, imports: keepModule(inspection.tree, inspection.imports) }];
}
