import type { CallExpression, Node } from '@babel/types';
import { Mistake } from '../mistake.js';
import { typeArguments } from '../syntax/nodes.js';

/** The arguments of a direct form, which needs the first two of these `names`. */
export function argumentsOf(
  call: CallExpression,
  form: string,
  names: string[],
  example: string,
): [Node, Node, ...(Node | undefined)[]] {
  const [first, second, ...rest] = call.arguments;
  const extra = call.arguments[names.length];
  const [type] = typeArguments(call);
  const spread = call.arguments.find((argument) => argument.type === 'SpreadElement');
  const name = call.callee.type === 'Identifier' ? form : `errPerField.${form}`;
  const refuse = (node: Node, message: string): Mistake => new Mistake(node, `${name} ${message}`);
  const all = `${names.slice(0, -1).join(', ')} and ${names.at(-1)}`;

  if (type)
    throw refuse(type, `takes no type argument: the ${names[1]} decide its type. Remove this.`);
  if (spread) throw refuse(spread, 'must see each argument at build time. Write them out.');
  if (extra) throw refuse(extra, `takes ${all}, and no more. Remove this.`);
  if (first && second) return [first, second, ...rest];
  throw refuse(
    call,
    `needs ${names[0]} and then ${names[1]}, as in ${form}('settled', ${example}).`,
  );
}
