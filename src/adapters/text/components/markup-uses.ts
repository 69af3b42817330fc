import type { Node } from '@babel/types';
import type { Edit } from '../../../pipeline/find/found.js';
import { MacroError, positionAt, type Source } from '../../../pipeline/macro-error.js';
import { TYPE_EXPORTS } from '../../../pipeline/names.js';
import { Scope } from '../../../pipeline/syntax/scope.js';
import { indexTree } from '../../../pipeline/syntax/tree.js';
import { parseIfValid } from '../parse.js';
import type { Code } from './directives.js';
import type { Element } from './elements.js';
import type { MarkupCode, Scanner } from './scanner.js';

const REASON =
  'The macro is expanded in script blocks only. ' +
  'Give the converter a name in the script, and call that here.';

/** A use in the markup would outlive the import, since only scripts are expanded. */
export function* markupUses(
  markup: Scanner,
  imports: Edit[],
  source: Source,
): Generator<MacroError> {
  for (const name of imports.flatMap(({ node }) => localsOf(node))) {
    for (const offset of usesOf(name, markup, source.code)) {
      yield new MacroError(REASON, source, positionAt(source.code, offset));
    }
  }
}

/** Where the markup refers to a name that it does not declare itself. */
export function* usesOf(name: string, markup: Scanner, text: string): Generator<number> {
  const shadowing = elementsThatDeclare(name, markup.elements.all, text);
  for (const code of markup.code) {
    const script = javaScriptOf(code, text);
    if (!script.includes(name) || shadowing.has(code.parent)) continue;
    const offset = firstUse(script, code.role, name);
    if (offset !== undefined) yield code.start + offset;
  }
}

/** The elements in which the markup gives the name a meaning of its own. */
function elementsThatDeclare(name: string, all: Element[], text: string): Set<Element | undefined> {
  const found = new Set<Element | undefined>();
  for (const element of all) {
    const patterns = element.patterns.map(({ start, end }) => text.slice(start, end));
    const isOwn = element.isClosed && patterns.some((pattern) => declares(pattern, name));
    if (isOwn || found.has(element.parent)) found.add(element);
  }
  return found;
}

/** Writes markup in code as an array of its expressions, so every position and scope stays. */
function javaScriptOf({ start, end, islands }: MarkupCode, text: string): string {
  let output = '';
  const copyTo = (offset: number): string => (output += text.slice(start + output.length, offset));
  const padTo = (offset: number): string => (output = output.padEnd(offset - start));

  for (const island of islands) {
    copyTo(island.start);
    output += '[';
    for (const code of island.code) output = `${padTo(code.start)}${javaScriptOf(code, text)},`;
    output = `${padTo(island.end - 1)}]`;
  }
  return copyTo(end);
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
  const call = new RegExp(`(?<![\\w$.])${name.replaceAll('$', '\\$')}(?:\\.\\w+)*\\s*[(<]`);
  return call.exec(text)?.index;
}

function declares(pattern: string, name: string): boolean {
  if (!pattern.includes(name)) return false;
  const probe = `(${pattern}\n) => ${name}`;
  return freeUses(probe, name)?.every(({ end }) => end !== probe.length) ?? false;
}

/** The uses of `name` that would reach the import, or nothing if the code does not parse. */
function freeUses(code: string, name: string): Node[] | undefined {
  const program = parseIfValid(code, '');
  return program && new Scope(indexTree(program)).freeUses(name);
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
