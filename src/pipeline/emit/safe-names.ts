// The templates are plain code, with the names that a person would choose. This pass makes their
// text safe in the user's file. It restores a global that the file hides, as `Array2`,
// and numbers a local that clashes.
import { parse } from '@babel/parser';
import MagicString from 'magic-string';
import { GLOBALS, type Global, type Surroundings } from '../plan.js';
import { declarationAt } from '../syntax/declarations.js';
import { roleOf } from '../syntax/references.js';
import { Scope } from '../syntax/scope.js';
import { indexTree, type Tree } from '../syntax/tree.js';
import type { FunctionCode } from './layout.js';

const thrownBy = (code: string): string =>
  `(() => { try { return ${code}; } catch (error) { return error.constructor; } })()`;

/** A way to each global that starts from syntax, and so needs no name. */
const FROM_SYNTAX: Record<Global, string> = {
  Array: '[].constructor',
  Infinity: '1 / 0',
  Number: '(0).constructor',
  Object: '{}.constructor',
  Promise: '(async () => {})().constructor',
  RangeError: thrownBy('"".repeat(-1)'),
  String: '"".constructor',
  Symbol: '{}.constructor.getOwnPropertySymbols([].constructor)[0].constructor',
  TypeError: thrownBy('null.key'),
};

const WORD = /[A-Za-z_$][\w$]*/g;

/** The text of a function whose names mean what the template meant. `print` writes it around a body. */
export function withSafeNames(
  { body, neverAssigned = [] }: FunctionCode,
  print: (body: string[]) => string,
  { shadowed, clashes }: Surroundings,
): string {
  const plain = print(body);
  const restored = usedIn(plain, shadowed);
  const declarations = restored.map((name) => `const ${name} = ${FROM_SYNTAX[name]};`);
  const code = restored.length > 0 ? print([...declarations, ...body]) : plain;

  const readOnly = new Set(neverAssigned);
  // Babel renames a user's own `Array` if its helpers need the global, and a local of ours with the
  // same name confuses it. So the name of a global clashes wherever the file hides that global.
  const isClash = (word: string): boolean =>
    isGlobal(word) ? shadowed.includes(word) : clashes(word, !readOnly.has(word));
  // Not every word is a local. But if no word clashes, as in most calls, nothing need be parsed.
  const suspects = [...new Set(code.match(WORD))].filter(isClash);
  if (suspects.length === 0) return code;

  return renameLocals(code, suspects, (name, isDeclared) => {
    let count = 2;
    while (isDeclared(name + count) || clashes(name + count, !readOnly.has(name))) count++;
    return name + count;
  });
}

function isGlobal(word: string): word is Global {
  return GLOBALS.some((name) => name === word);
}

/** Those of the globals that the code uses. A field may have given the name to a local. */
function usedIn(code: string, globals: Global[]): Global[] {
  const mentioned = globals.filter((name) => code.includes(name));
  if (mentioned.length === 0) return [];
  const scope = new Scope(treeOf(code));
  return mentioned.filter((name) => scope.freeUses(name).length > 0);
}

/** Renames those of these names that the code declares. `{ errors }` becomes `{ errors: errors2 }`. */
function renameLocals(
  code: string,
  names: string[],
  newNameOf: (name: string, isDeclared: (name: string) => boolean) => string,
): string {
  const tree = treeOf(code);
  const output = new MagicString(code);
  const isDeclared = (name: string): boolean =>
    tree.named(name).some((node) => declarationAt(tree, node));
  for (const name of names.filter(isDeclared)) {
    const newName = newNameOf(name, isDeclared);
    const nodes = tree.named(name);
    for (const node of nodes.filter((each) => declarationAt(tree, each) || roleOf(tree, each))) {
      const parent = tree.parent(node);
      const isShorthand = parent.type === 'ObjectProperty' && parent.shorthand;
      output.update(node.start ?? 0, node.end ?? 0, isShorthand ? `${name}: ${newName}` : newName);
    }
  }
  return output.toString();
}

function treeOf(code: string): Tree {
  return indexTree(parse(code).program);
}
