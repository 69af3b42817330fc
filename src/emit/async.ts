import { convertBody } from './convert.js';
import type { Field, Fields } from './fields.js';
import { declare, isInherited, member, read } from './keys.js';
import { arrayLiteral } from './layout.js';
import { copyRecord } from './record.js';

/** Copies `pending` to `wrapper`, awaits the listed fields in place, and converts that. */
export function asyncBody(fields: Fields): string[] {
  const { listed, declared } = fields;
  // An inherited name must be an own key of the copy before it is safe to assign.
  const copied = declared ? listed : listed.filter(({ name }) => isInherited(name));
  const given = new Map(copied.map(({ name }) => [name, read('pending', name)]));
  const { literal, additions } = copyRecord('pending', 'wrapper', declared, given);

  const target = ({ name }: Field): string => member('wrapper', name);
  // The copy comes first, so an own getter starts one promise. A spread misses a class's getters.
  const source = (field: Field): string =>
    given.has(field.name) ? target(field) : `${target(field)} ?? ${member('pending', field.name)}`;

  const settled = listed.filter(({ kind }) => kind === 'settled');
  const others = listed.filter(({ kind }) => kind !== 'settled');
  let pattern = arrayLiteral(settled.map(target));
  let promise = `Promise.allSettled(${arrayLiteral(settled.map(source))})`;
  if (others.length > 0) {
    const hasSettled = settled.length > 0;
    pattern = arrayLiteral([...(hasSettled ? [pattern] : []), ...others.map(target)]);
    promise = `Promise.all(${arrayLiteral([...(hasSettled ? [promise] : []), ...others.map(source)])})`;
  }

  return [
    // The file may have a `Promise` of its own, so the real one comes from an async function.
    'const Promise = (async () => {})().constructor;',
    declare('wrapper', literal, declared ?? []),
    ...additions,
    `${pattern} = await ${promise};`,
    ...convertBody(fields),
  ];
}
