import { isKeyword, isStrictBindReservedWord } from '@babel/helper-validator-identifier';
import { KINDS } from '../kinds.js';
import type { ListedField, Plan } from '../plan.js';
import { isInherited, isPlainName, read } from './keys.js';

/** A listed field, with its kind's expressions written for the local that holds it. */
export interface Field extends ListedField {
  /** Reads the field once, so that the value tested is the value returned. */
  declaration: string;
  failed: string;
  value: string;
  error: string;
}

export interface Fields {
  listed: Field[];
  declared: Plan['declared'];
}

const OWN_LOCALS = new Set(['wrapper', 'pending', 'value', 'values', 'errors', 'Promise']);

export function nameFields({ listed, declared }: Plan): Fields {
  const names = new Set(listed.map(({ name }) => name));
  let count = 0;
  const freshLocal = (): string => {
    do count += 1;
    while (names.has(`field${count}`));
    return `field${count}`;
  };

  return {
    declared,
    listed: listed.map(({ name, kind }) => {
      const local = canBeLocal(name) ? name : freshLocal();
      const fill = (template: string): string => template.replaceAll('$', () => local);
      const { failed, value, error } = KINDS[kind];
      return {
        name,
        kind,
        declaration: `const ${local} = ${read('wrapper', name)};`,
        failed: fill(failed),
        value: fill(value),
        error: fill(error),
      };
    }),
  };
}

function canBeLocal(name: string): boolean {
  return (
    isPlainName(name) &&
    !OWN_LOCALS.has(name) &&
    !isInherited(name) &&
    !isKeyword(name) &&
    !isStrictBindReservedWord(name, true) &&
    // Later compilers write `undefined`, and helpers that start with `_`, into the function.
    !/^(?:undefined$|_)/.test(name)
  );
}
