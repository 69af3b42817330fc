import type { Fields } from './fields.js';
import { assign, declare, member } from './keys.js';
import { copyRecord } from './record.js';

export function partitionBody({ listed, declared }: Fields): string[] {
  const names = new Set(listed.map(({ name }) => name));
  const unlisted = declared?.filter(({ name }) => !names.has(name));
  const { literal, additions } = copyRecord('wrapper', 'values', unlisted, new Map());

  return [
    declare('values', literal, declared ?? listed),
    ...additions,
    declare('errors', '{}', listed),
    ...listed.flatMap(({ name, declaration, failed, value, error }) => [
      declaration,
      `if (${failed}) {`,
      `  ${assign('errors', name, error)}`,
      // A rest pattern would spare the `delete`, but slows the success path several times over.
      ...(declared ? [] : [`  delete ${member('values', name)};`]),
      '} else {',
      `  ${assign('values', name, value)}`,
      '}',
    ]),
    'return { values, errors };',
  ];
}
