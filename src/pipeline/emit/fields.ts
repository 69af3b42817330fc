import { isKeyword, isStrictBindReservedWord } from '@babel/helper-validator-identifier';
import type { Kind } from '../../types/kinds.js';
import { KINDS, type Row } from '../kinds.js';
import type { ListedField } from '../plan.js';
import { isInherited, isPlainName, read } from './keys.js';

/** A listed field, with its kind's expressions written for the local that holds it. */
export interface Field extends ListedField, Row {
  local: string;
}

/** Gives each field a local, which is its own name unless the generated code has `taken` that. */
export function nameFields(listed: ListedField[], taken: readonly string[]): Field[] {
  const names = new Set(listed.map(({ name }) => name));
  let count = 0;
  const freshLocal = (): string => {
    do count += 1;
    while (names.has(`field${count}`));
    return `field${count}`;
  };

  return listed.map(({ name, kind }) => {
    const local = canBeLocal(name) && !taken.includes(name) ? name : freshLocal();
    return { name, kind, local, ...rowFor(kind, local) };
  });
}

export function rowFor(kind: Kind, local: string): Row {
  const row = { ...KINDS[kind] };
  for (const name of Object.keys(row) as (keyof Row)[]) {
    row[name] = row[name]?.replaceAll('$', () => local) ?? '';
  }
  return row;
}

/** Reads the field once, so that the value tested is the value returned. */
export function readField({ local, name }: Field, object: string, keyword = 'const'): string {
  return `${keyword} ${local} = ${read(object, name)};`;
}

function canBeLocal(name: string): boolean {
  return (
    isPlainName(name) &&
    !isInherited(name) &&
    !isKeyword(name) &&
    !isStrictBindReservedWord(name, true) &&
    // Later compilers write `undefined`, and helpers that start with `_`, into the function.
    !/^(?:undefined$|_)/.test(name)
  );
}
