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

  // The copy comes first, so an own getter starts one promise. A spread misses a class's getters.
  const source = (field: Field): string =>
    given.has(field.name) ? target(field) : `${target(field)} ?? ${member('pending', field.name)}`;

  return [
    // The file may have a `Promise` of its own, so the real one comes from an async function.
    'const Promise = (async () => {})().constructor;',
    declare('wrapper', literal, declared ?? []),
    ...additions,
    awaitFields(listed, source),
    ...convertBody(fields),
  ];
}

/** `allSettled` catches the rejections of `settled` fields, and `all` lets any other through. */
function awaitFields(listed: Field[], source: (field: Field) => string): string {
  const settled = listed.filter(({ kind }) => kind === 'settled');
  const others = listed.filter(({ kind }) => kind !== 'settled');
  const pattern = arrayLiteral(settled.map(target));
  const allSettled = `Promise.allSettled(${arrayLiteral(settled.map(source))})`;
  if (others.length === 0) return `${pattern} = await ${allSettled};`;

  const targets = others.map(target);
  const sources = others.map(source);
  if (settled.length > 0) {
    targets.unshift(pattern);
    sources.unshift(allSettled);
  }
  return `${arrayLiteral(targets)} = await Promise.all(${arrayLiteral(sources)});`;
}

function target({ name }: Field): string {
  return member('wrapper', name);
}
