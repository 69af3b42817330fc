import type { GatherPlan, ListedField } from '../../plan.js';
import { awaitFields, copyToFill } from '../async.js';
import { member, quote, read } from '../keys.js';
import { arrayLiteral, constant } from '../layout.js';
import type { Names } from '../names.js';
import { recordOf } from '../record.js';
import { either, holderOf, type Steps } from './holder.js';
import { groupsOf } from './outcome.js';
import { unwrapperOf } from './unwrap.js';

/** For keys that are statically known: a call of `unwrap` for each listed field. */
export function knownKeys(plan: GatherPlan, names: Names): Steps {
  const { listed, keys } = plan;
  const { fields, value, errors } = names.own('fields', 'value', 'errors');
  const holder = holderOf(plan, names);
  const isArray = holder.isList === true;
  const at = (object: string, key: string): string =>
    holder.isList ? `${object}[${key}]` : member(object, key);

  const copy = copyToFill(fields, value, listed, names);
  const start = [...holder.check];
  if (!keys) start.push(`const ${value} = ${either(holder, `[...${fields}]`, copy.literal)};`);

  let itemOf = ({ name }: ListedField): string =>
    keys || holder.isList ? at(fields, name) : read(fields, name);
  if (plan.form === 'gatherAsync' && listed.length > 0) {
    const { items } = names.own('items');
    const { awaited, places } = awaitFields(listed, keys ? itemOf : copy.source, names);
    start.push(constant(items, awaited));
    itemOf = ({ name }) => items + places.get(name);
  }

  const unwrapFor = new Map(
    groupsOf(plan).map(({ kind }) => [kind, unwrapperOf(kind, plan, names)]),
  );
  const calls = new Map(
    listed.map((field) => {
      const key = either(holder, field.name, quote(field.name));
      return [field.name, `${unwrapFor.get(field.kind)}(${key}, ${itemOf(field)})`];
    }),
  );
  const valueOf = (key: string): string => calls.get(key) ?? at(fields, key);
  const whole = (all: string[]): string =>
    isArray
      ? arrayLiteral(all.map(valueOf))
      : recordOf(
          all.map((key) => [key, valueOf(key)]),
          names,
        );

  return {
    start,
    errors: `const ${errors} = ${either(holder, '[]', '{}')};`,
    fill: keys
      ? [`const ${value} = ${whole(keys)};`]
      : [...calls].map(([key, call]) => `${at(value, key)} = ${call};`),
  };
}
