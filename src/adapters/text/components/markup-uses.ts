import type { Node } from '@babel/types';
import type { Edit } from '../../../pipeline/find/found.js';
import { MacroError, positionAt, type Source } from '../../../pipeline/macro-error.js';
import { TYPE_EXPORTS } from '../../../pipeline/public-names.js';
import { Scope } from '../../../pipeline/syntax/scope.js';
import { append, indexTree } from '../../../pipeline/syntax/tree.js';
import { parseIfValid } from '../parse.js';
import type { Code } from './directives.js';
import type { Element } from './elements.js';
import type { MarkupCode, Scanner } from './scanner.js';

const REASON =
  'The macro is expanded in script blocks only. ' +
  'Give the converter a name in the script, and call that here.';

const WORD = /[\p{ID_Continue}$]+/gu;

/**
 * What follows a name that is called, for text that does not parse, such as Pug. After a space,
 * the parenthesis must start like our arguments do, since prose such as `We gather (and keep)` has one too.
 */
const CALLED = /(?:\.\w+)*(?:[(<]|\s+\(\s*(?:['"`{(]|[\w$]+\s*,))/;

/** The names that a component's markup takes from its scripts. The markup is searched only once. */
export class MarkupUses {
  readonly #source: Source;
  readonly #code = new Map<string, { code: MarkupCode; script: string }[]>();
  readonly #patterns = new Map<string, { element: Element; pattern: string }[]>();

  constructor(markup: Scanner, source: Source) {
    this.#source = source;
    for (const code of markup.code) {
      const script = javaScriptOf(code, source.code);
      for (const word of new Set(script.match(WORD))) append(this.#code, word, { code, script });
    }
    for (const element of markup.elements.all.filter(({ isClosed }) => isClosed)) {
      for (const { start, end } of element.patterns) {
        const pattern = source.code.slice(start, end);
        for (const word of new Set(pattern.match(WORD)))
          append(this.#patterns, word, { element, pattern });
      }
    }
  }

  /** Where the markup refers to a name that it does not declare itself. */
  *of(name: string): Generator<number> {
    const declaring = (this.#patterns.get(name) ?? []).filter(({ pattern }) =>
      declares(pattern, name),
    );
    const shadowing = new Set(declaring.map(({ element }) => element));
    for (const { code, script } of this.#code.get(name) ?? []) {
      if (shadowing.size > 0 && isInside(code.parent, shadowing)) continue;
      const offset = firstUse(script, code.role, name);
      if (offset !== undefined) yield code.start + offset;
    }
  }

  /** A use of the macro in the markup would outlive the import, since only scripts are expanded. */
  *errors(imports: Edit[]): Generator<MacroError> {
    for (const name of imports.flatMap(({ node }) => localsOf(node))) {
      for (const offset of this.of(name)) {
        yield new MacroError(REASON, this.#source, positionAt(this.#source.code, offset));
      }
    }
  }
}

function isInside(innermost: Element | undefined, elements: Set<Element>): boolean {
  let element = innermost;
  while (element && !elements.has(element)) element = element.parent;
  return element !== undefined;
}

/**
 * Astro allows markup inside code. This replaces such markup with an array of the expressions in it,
 * each at its own position: `a && <p>{b}</p>` becomes `a && [   b,    ]`.
 */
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
  const call = new RegExp(`(?<![\\w$.])${name.replaceAll('$', '\\$')}${CALLED.source}`);
  return call.exec(text)?.index;
}

function declares(pattern: string, name: string): boolean {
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
