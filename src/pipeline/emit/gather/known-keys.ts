import type { GatherPlan, ListedField } from '../../plan.js';
import { awaitFields, copyToFill } from '../awaiting.js';
import { member, quote, read } from '../keys.js';
import { arrayLiteral, constant } from '../layout.js';
import { recordOf } from '../record.js';
import { choose, type Container, type Steps } from './container.js';
import { groupsOf } from './outcome.js';
import { unwrapperOf } from './unwrap.js';

/** For keys that are statically known: a call of `unwrap` for each listed field. */
export function knownKeys(plan: GatherPlan, container: Container): Steps {
  const { listed, keys } = plan;
  const isRecord = container.type === 'record';
  const at = (object: string, key: string): string =>
    isRecord ? member(object, key) : `${object}[${key}]`;

  const copy = copyToFill('fields', 'value', plan);
  const start = keys ? [] : [`const value = ${choose(container, '[...fields]', copy.literal)};`];

  let itemOf = ({ name }: ListedField): string =>
    keys || !isRecord ? at('fields', name) : read('fields', name);
  if (plan.form === 'gatherAsync' && listed.length > 0) {
    const { awaited, places } = awaitFields(listed, keys ? itemOf : copy.source);
    start.push(constant('items', awaited));
    itemOf = ({ name }) => `items${places.get(name)}`;
  }

  const unwrapFor = new Map(groupsOf(plan).map(({ kind }) => [kind, unwrapperOf(kind, plan)]));
  const calls = new Map(
    listed.map((field) => {
      const key = choose(container, field.name, quote(field.name));
      return [field.name, `${unwrapFor.get(field.kind)}(${key}, ${itemOf(field)})`];
    }),
  );
  const valueOf = (key: string): string => calls.get(key) ?? at('fields', key);
  const whole = (all: string[]): string =>
    container.type === 'array'
      ? arrayLiteral(all.map(valueOf))
      : recordOf(all.map((key) => [key, valueOf(key)]));

  return {
    start,
    fill: keys
      ? [`const value = ${whole(keys)};`]
      : [...calls].map(([key, call]) => `${at('value', key)} = ${call};`),
  };
}
