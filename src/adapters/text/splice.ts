import type { Node } from '@babel/types';
import type MagicString from 'magic-string';
import type { CallEdit, Expansion } from '../../pipeline/index.js';
import { typeArgumentList } from '../../pipeline/syntax/nodes.js';
import { Neighbours } from './neighbours.js';

type Range = [start: number, end: number];

/**
 * Applies an expansion to the text. Every byte outside the calls and the imports stays.
 * With `keepsLines`, every line also keeps its number, so a stack trace needs no source map.
 */
export function splice(output: MagicString, expansion: Expansion, keepsLines: boolean): void {
  const { tree, calls, imports } = expansion;
  const code = output.original;
  const removed = new Set(imports.filter((edit) => edit.code === '').map((edit) => edit.node));
  const neighbours = new Neighbours(code, tree, removed);

  for (const { node, code: rest } of imports) {
    const parent = tree.parent(node);
    const replace = (range: Range, text: string): void =>
      void output.overwrite(...range, keepsLines ? text + lineBreaks(code, range) : text);

    if (parent.type === 'VariableDeclaration')
      replace(declaratorRange(node, parent.declarations, removed), '');
    else if (rest !== '' || neighbours.needsPlaceholder(node)) replace(rangeOf(node), rest || ';');
    else replace(wholeLines(code, node), '');
  }

  const newline = /\r?\n/.exec(code)?.[0] ?? '\n';
  for (const call of calls) {
    const range = call.isCalled ? upToKeptArguments(code, call) : rangeOf(call.node);
    const [first = '', ...lines] = textOf(call, neighbours, code.charAt(range[1])).split('\n');
    // Only the first line maps to the call. Coverage tools pass over lines that map to nothing,
    // so users are not asked to cover our branches.
    output.overwrite(...range, first);
    output.appendLeft(
      range[1],
      keepsLines
        ? onOneLine(lines, lineBreaks(code, range))
        : belowCall(lines, textBefore(code, call.node), newline),
    );
  }
  for (const { hook } of calls) {
    if (!hook) continue;
    const hookLines = hook.code.split('\n');
    output.appendLeft(
      rangeOf(hook.after)[1],
      keepsLines
        ? `;${onOneLine(hookLines, '')}`
        : newline + belowCall(hookLines, textBefore(code, hook.after), newline),
    );
  }
}

/** The call's own line breaks go before the closing brace. Anywhere else, one could end a statement. */
function onOneLine(lines: string[], breaks: string): string {
  const body = lines.slice(0, -1).map((line) => line.trimStart());
  return ` ${body.join(' ')} ${breaks}${lines.at(-1) ?? ''}`;
}

function belowCall(lines: string[], before: string, newline: string): string {
  const margin = /^[ \t]*/.exec(before)?.[0] ?? '';
  return lines.map((line) => newline + margin + line).join('');
}

function lineBreaks(code: string, range: Range): string {
  return code.slice(...range).replaceAll(/[^\r\n\u2028\u2029]/g, '');
}

function textOf(
  { node, code, isCalled, isIndirect, hook }: CallEdit,
  neighbours: Neighbours,
  next: string,
): string {
  if (hook && !neighbours.startsWithParenthesis(node)) return `${code}(`;
  let text = isCalled || neighbours.needsParentheses(node) ? `(${code})` : code;
  if (isCalled) text += isIndirect ? `.call(null,${/\s/.test(next) ? '' : ' '}` : '(';
  return neighbours.needsSemicolon(node) ? `;${text}` : text;
}

/** The callee with its type arguments, and any dropped argument with its parentheses and its comma. */
function upToKeptArguments(code: string, { node, dropped }: CallEdit): Range {
  const last = dropped ? node.arguments[0] : (typeArgumentList(node) ?? node.callee);
  const separator = /(?:[\s)]|\/\/.*$|\/\*(?:[^*]|\*(?!\/))*\*\/)*[,(][ \t]*/my;
  separator.lastIndex = last?.end ?? 0;
  separator.exec(code);
  return [node.start ?? 0, separator.lastIndex];
}

/** A declarator with one of its commas. */
function declaratorRange(node: Node, all: Node[], removed: Set<Node>): Range {
  const index = all.indexOf(node);
  const isBeforeKept = all.slice(index).some((declarator) => !removed.has(declarator));
  const [start, end] = rangeOf(node);
  return isBeforeKept ? [start, all[index + 1]?.start ?? end] : [all[index - 1]?.end ?? start, end];
}

/** A statement, with its margin and line break if nothing shares its lines. */
function wholeLines(code: string, node: Node): Range {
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

function rangeOf({ start, end }: Node): Range {
  return [start ?? 0, end ?? 0];
}
