// What a configuration says that not every TypeScript will tell: its references and its patterns.
import { dirname, relative, resolve } from 'node:path';
import { parseTsconfig, type TsConfigJsonResolved } from 'get-tsconfig';
import picomatch from 'picomatch';
import { CannotCheck } from './compiler.js';

export function readConfig(config: string): TsConfigJsonResolved {
  try {
    return parseTsconfig(config);
  } catch (error) {
    const { message } = error as Error;
    throw new CannotCheck(`${relative('.', config)}: ${message} Fix the configuration.`);
  }
}

/** A test for whether a project names a path. The matcher of get-tsconfig refuses a component's extension. */
export function includedBy(config: string): (path: string) => boolean {
  const { files, include = files ? [] : ['.'], exclude = [] } = readConfig(config);
  const local = (path: string): string =>
    relative(dirname(config), resolve(dirname(config), path)).replaceAll('\\', '/');
  // TypeScript knows only `*` and `?`, and a pattern that names a folder takes in all that it holds.
  const globsOf = (patterns: string[]): string[] =>
    patterns
      .map((pattern) => local(pattern).replaceAll(/[!()+@[\]{|}]/g, '\\$&'))
      .flatMap((glob) => (glob ? [glob, `${glob}/**`] : '**'));
  const isIncluded = picomatch(globsOf(include), { ignore: globsOf(exclude) });
  return (path) => files?.map(local).includes(local(path)) || isIncluded(local(path));
}
