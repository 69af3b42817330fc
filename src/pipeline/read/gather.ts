import type { CallExpression, Node, ObjectExpression } from '@babel/types';
import { fieldLabel, Mistake } from '../mistake.js';
import type { GatherPlan } from '../plan.js';
import { suggestField } from '../suggestions.js';
import { keyName, unwrap } from '../syntax/nodes.js';
import type { Scope } from '../syntax/scope.js';
import { argumentsOf } from './arguments.js';
import { isUndefined, unfrozen } from './built-ins.js';
import { MAX_FIELDS } from './limits.js';
import type { SpecReader } from './spec.js';

export function readGather(
  call: CallExpression,
  form: GatherPlan['form'],
  specs: SpecReader,
  scope: Scope,
): GatherPlan {
  const [kindsNode, fieldsNode, fallbacksNode] = argumentsOf(
    call,
    form,
    ['kinds', 'fields', 'fallbacks'],
    '{ user, orders }',
  );
  const kinds = specs.readKindOrSpec(kindsNode);
  const fields = unwrap(fieldsNode);
  const keys = keysOf(fields);

  const kind = typeof kinds === 'string' ? kinds : undefined;
  const pairs =
    typeof kinds === 'string'
      ? (keys ?? []).map((name) => [name, kinds] as const)
      : [...kinds].map(([name, field]) => [name, field.kind] as const);
  const listed = inKeyOrder(pairs).map(([name, of]) => ({ name, kind: of }));
  const names = listed.map(({ name }) => name);

  return {
    form,
    kind,
    listed,
    literal: literalOf(fields),
    keys: keys && hasInOrder(keys, names) ? keys : undefined,
    fallbacks:
      fallbacksNode && !isUndefined(scope, fallbacksNode)
        ? readFallbacks(unfrozen(scope, fallbacksNode), kind && !keys ? undefined : names)
        : undefined,
  };
}

/** An object literal that sets its prototype may be anything. */
export function literalOf(expression: Node): GatherPlan['literal'] {
  const node = unwrap(expression);
  if (node.type === 'ArrayExpression') return 'array';
  return node.type === 'ObjectExpression' && !node.properties.some(setsPrototype)
    ? 'object'
    : undefined;
}

/** The order of `Object.keys`, which says what the first error is. */
function inKeyOrder<Value>(pairs: (readonly [string, Value])[]): [string, Value][] {
  return Object.entries(Object.fromEntries(pairs));
}

function hasInOrder(keys: string[], names: string[]): boolean {
  const wanted = new Set(names);
  const found = keys.filter((key) => wanted.has(key));
  return names.every((name, index) => found[index] === name);
}

/** The keys of a literal that holds plain data under keys that are all statically known. */
function keysOf(node: Node): string[] | undefined {
  const keys =
    node.type === 'ArrayExpression'
      ? node.elements.map((item, index) =>
          item?.type === 'SpreadElement' ? undefined : `${index}`,
        )
      : node.type === 'ObjectExpression'
        ? node.properties.map((item) => (item.type === 'ObjectProperty' ? ownKey(item) : undefined))
        : [undefined];
  if (keys.length > MAX_FIELDS || !keys.every((key) => key !== undefined)) return undefined;
  return inKeyOrder(keys.map((key) => [key, key])).map(([key]) => key);
}

function readFallbacks(object: Node, listed: string[] | undefined): string[] {
  if (object.type !== 'ObjectExpression') throw unknownKeys(object);

  return object.properties.map((property) => {
    const name = ownKey(property);
    const key = 'key' in property ? property.key : property;
    if (name === undefined) throw unknownKeys(key);
    if (!listed || listed.includes(name)) return name;
    const fix = listed.length > 0 ? suggestField(name, listed) : 'Remove the fallback.';
    throw new Mistake(
      key,
      `This is a fallback for ${fieldLabel(name)}, which is not a listed field. ${fix}`,
    );
  });
}

type Property = ObjectExpression['properties'][number];

function ownKey(property: Property): string | undefined {
  if (property.type === 'SpreadElement' || setsPrototype(property)) return undefined;
  return keyName(property.key, property.computed);
}

/** `{ __proto__: x }` sets the prototype, and makes no key. */
function setsPrototype(property: Property): boolean {
  const isPlain = property.type === 'ObjectProperty' && !property.computed && !property.shorthand;
  return isPlain && keyName(property.key, false) === '__proto__';
}

function unknownKeys(node: Node): Mistake {
  const isProto = keyName(node, false) === '__proto__';
  return new Mistake(
    node,
    isProto
      ? "This sets the prototype of the fallbacks, and names no field. Write ['__proto__']."
      : 'The keys of the fallbacks must be known at build time, since they say which fields may ' +
          'fail. Write an object literal with each key, as in { tips: defaults.tips }.',
  );
}
