import type { Node } from '@babel/types';
import MagicString from 'magic-string';
import type { Edit } from '../find/index.js';
import type { Expansion } from '../pipeline.js';
import { Neighbours } from './neighbours.js';

/** Applies an expansion to the text. Every byte outside the calls and the imports stays. */
export function splice(code: string, { tree, calls, imports }: Expansion): MagicString {
  const output = new MagicString(code);
  const removed = new Set(imports.filter((edit) => edit.code === '').map((edit) => edit.node));
  const neighbours = new Neighbours(code, tree, removed);

  for (const { node, code: rest } of imports) {
    const parent = tree.parent(node);
    if (parent.type === 'VariableDeclaration') {
      output.remove(...declaratorRange(node, parent.declarations, removed));
    } else if (rest !== '' || neighbours.needsPlaceholder(node)) {
      output.overwrite(...rangeOf(node), rest || ';');
    } else {
      output.remove(...wholeLines(code, node));
    }
  }

  const newline = /\r?\n/.exec(code)?.[0] ?? '\n';
  for (const call of calls) replaceCall(output, call, neighbours, newline);
  return output;
}

function replaceCall(
  output: MagicString,
  { node, code }: Edit,
  neighbours: Neighbours,
  newline: string,
): void {
  let text = code;
  if (neighbours.needsParentheses(node)) text = `(${text})`;
  if (neighbours.needsSemicolon(node)) text = `;${text}`;

  // Only the first line maps to the call. Coverage tools pass over lines that map to nothing,
  // so users are not asked to cover our branches.
  const [start, end] = rangeOf(node);
  const firstBreak = text.indexOf('\n');
  const margin = /^[ \t]*/.exec(textBefore(output.original, node))?.[0] ?? '';
  output.overwrite(start, end, text.slice(0, firstBreak));
  output.appendLeft(end, text.slice(firstBreak).replaceAll('\n', newline + margin));
}

/** A declarator with one of its commas. */
function declaratorRange(node: Node, all: Node[], removed: Set<Node>): [number, number] {
  const index = all.indexOf(node);
  const isBeforeKept = all.slice(index).some((declarator) => !removed.has(declarator));
  const [start, end] = rangeOf(node);
  return isBeforeKept ? [start, all[index + 1]?.start ?? end] : [all[index - 1]?.end ?? start, end];
}

/** A statement, with its margin and line break if nothing shares its lines. */
function wholeLines(code: string, node: Node): [number, number] {
  const [start, end] = rangeOf(node);
  const margin = /^\uFEFF?([ \t]*)$/.exec(textBefore(code, node))?.[1];
  const lineBreak = /^[ \t]*\r?\n/.exec(code.slice(end))?.[0];
  if (margin === undefined || lineBreak === undefined) return [start, end];
  return [start - margin.length, end + lineBreak.length];
}

function textBefore(code: string, node: Node): string {
  const [start] = rangeOf(node);
  return code.slice(start - (node.loc?.start.column ?? 0), start);
}

function rangeOf({ start, end }: Node): [number, number] {
  return [start ?? 0, end ?? 0];
}
