import type { Node } from '@babel/types';
import type { Edit } from '../../../pipeline/find/found.js';
import { MacroError, positionAt, type Source } from '../../../pipeline/macro-error.js';
import { TYPE_EXPORTS } from '../../../pipeline/names.js';
import { Scope } from '../../../pipeline/syntax/scope.js';
import { indexTree } from '../../../pipeline/syntax/tree.js';
import { parseProgram, ParseFailure } from '../parse.js';
import type { Code } from './directives.js';
import type { Scanner } from './scanner.js';

const REASON =
  'The macro is expanded in script blocks only. ' +
  'Give the converter a name in the script, and call that here.';

/** A use in the markup would outlive the import, since only scripts are expanded. */
export function* markupUses(
  markup: Scanner,
  imports: Edit[],
  source: Source,
): Generator<MacroError> {
  const textOf = ({ start, end }: Code): string => source.code.slice(start, end);

  for (const name of imports.flatMap(({ node }) => localsOf(node))) {
    for (const code of markup.code.filter((each) => textOf(each).includes(name))) {
      const patterns = markup.elements
        .filter(({ start, end }) => start <= code.start && code.end <= end)
        .flatMap((element) => element.patterns.map(textOf));
      if (patterns.some((pattern) => pattern.includes(name) && declares(pattern, name))) continue;

      const offset = firstUse(textOf(code), code.role, name);
      if (offset === undefined) continue;
      yield new MacroError(REASON, source, positionAt(source.code, code.start + offset));
    }
  }
}

/** Where code first refers to the name, unless it declares that name itself. */
function firstUse(text: string, role: Code['role'], name: string): number | undefined {
  // An event handler may be a list of statements.
  const readings = role === 'pattern' ? [`(${text}\n) => {}`] : [`(${text}\n)`, ` ${text}`];
  for (const reading of readings) {
    const uses = freeUses(reading, name);
    if (uses) return uses[0] && (uses[0].start ?? 1) - 1;
  }
  // In what does not parse, such as Pug, go by the look of a call.
  return new RegExp(`(?<![\\w$.])${name.replaceAll('$', '\\$')}(?:\\.\\w+)*\\s*[(<]`).exec(text)
    ?.index;
}

function declares(pattern: string, name: string): boolean {
  const probe = `(${pattern}\n) => ${name}`;
  return freeUses(probe, name)?.every(({ end }) => end !== probe.length) ?? false;
}

/** The uses of `name` that would reach the import, or nothing if the code does not parse. */
function freeUses(code: string, name: string): Node[] | undefined {
  try {
    return new Scope(indexTree(parseProgram(code, '', { code, filename: '' }))).freeUses(name);
  } catch (error) {
    if (error instanceof ParseFailure) return undefined;
    throw error;
  }
}

function localsOf(node: Node): string[] {
  switch (node.type) {
    case 'Identifier':
      return TYPE_EXPORTS.includes(node.name) ? [] : [node.name];
    case 'ImportDeclaration':
      return node.specifiers.flatMap(({ local }) => localsOf(local));
    case 'VariableDeclaration':
      return node.declarations.flatMap(localsOf);
    case 'VariableDeclarator':
    case 'TSImportEqualsDeclaration':
      return localsOf(node.id);
    case 'ObjectPattern':
      return node.properties.flatMap((property) =>
        'value' in property ? localsOf(property.value) : [],
      );
    default:
      return [];
  }
}
