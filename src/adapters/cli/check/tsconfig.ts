// What a configuration says that not every TypeScript will tell: its references and its patterns.
import { createRequire } from 'node:module';
import { dirname, relative, resolve } from 'node:path';
import { readLossy } from '../read-text.js';
import { CannotCheck } from './compiler.js';

type List = 'files' | 'include' | 'exclude';

interface Json extends Partial<Record<List, string[]>> {
  extends?: string | string[];
  references?: { path: string }[];
  compilerOptions?: object;
}

const STRING_OR_COMMENT = /("(?:[^"\\]|\\.)*")|\/\/.*|\/\*[^]*?\*\//g;
const STRING_OR_TRAILING_COMMA = /("(?:[^"\\]|\\.)*")|,(?=\s*[}\]])/g;

export function readConfig(config: string): Json {
  const text = readLossy(config)
    .replaceAll(STRING_OR_COMMENT, '$1')
    .replaceAll(STRING_OR_TRAILING_COMMA, '$1');
  try {
    return JSON.parse(text.trim() || '{}') as Json;
  } catch {
    throw new CannotCheck(`${relative('.', config)} is not valid JSON. Fix the configuration.`);
  }
}

/** A test for whether a project names a path, whatever its extension. */
export function includedBy(config: string): (path: string) => boolean {
  const [files, include, exclude] = (['files', 'include', 'exclude'] as const).map((list) =>
    patternsOf(list, config, dirname(config))?.map(toRegExp),
  );
  const everything = files ? [] : [toRegExp(dirname(config))];
  return (path) => {
    const matches = (pattern: RegExp): boolean => pattern.test(path.replaceAll('\\', '/'));
    return (
      files?.some(matches) || ((include ?? everything).some(matches) && !exclude?.some(matches))
    );
  };
}

/** A configuration's own list, or else the one that it inherits, as absolute paths. */
function patternsOf(list: List, config: string, root: string): string[] | undefined {
  const { [list]: own, extends: bases = [] } = readConfig(config);
  if (own)
    return own.map((each) =>
      resolve(
        dirname(config),
        each.replace('${configDir}', () => root),
      ),
    );
  return [bases]
    .flat()
    .map((base) => findBase(base, config))
    .map((base) => base && patternsOf(list, base, root))
    .findLast((patterns) => typeof patterns === 'object');
}

function findBase(name: string, config: string): string | undefined {
  for (const candidate of [`${name}.json`, name, `${name}/tsconfig.json`]) {
    try {
      const path = createRequire(config).resolve(candidate);
      if (path.endsWith('.json')) return path;
    } catch {
      // Try the next spelling.
    }
  }
  return undefined;
}

const WILDCARDS: Record<string, string> = { '/**': '(?:/.*)?', '*': '[^/]*', '?': '[^/]' };
const WILDCARD_OR_SIGN = /\/\*\*|[^\w/]/g;

/** A pattern that names a folder takes in all that it holds. */
function toRegExp(pattern: string): RegExp {
  const path = pattern.replaceAll('\\', '/');
  const source = path.replaceAll(WILDCARD_OR_SIGN, (part) => WILDCARDS[part] ?? `\\${part}`);
  return new RegExp(`^${source}(?:/|$)`);
}
