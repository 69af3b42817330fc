// Small programs that call the macro: every call, on every shape that it takes, with every use.
const { CALLS } = require('./calls');
const { FIELD_TYPES, KINDS, fieldOf, promiseOf } = require('./kinds');
const { OTHER_GROUPS } = require('./other-programs');
const { SHAPES } = require('./shapes');

const PRELUDE = `import * as m from 'err-per-field/macro';
import * as runtime from 'err-per-field/runtime';
declare function some<T>(): T;
${FIELD_TYPES}
`;

/** The programs of one call under one kind on one shape, by the name of their use. */
function programsFor({ name, call: { uses, kindsOf, fallbacksOf, write }, kind, shape }) {
  const isAsync = name.includes('async');
  const { error } = KINDS[kind];
  const field = fieldOf(kind);
  const kinds = kindsOf(kind, shape);
  const fallbacks = fallbacksOf?.(shape) ?? '';
  const call = write({ ...shape, kinds, fallbacks });

  // `Gathered` takes the fields as they are once they are awaited.
  const awaited = kind === 'settled' ? 'PromiseSettledResult<Awaited<#>>' : 'Awaited<#>';
  const mapped = (isAsync ? awaited : '#').replace('#', 'Fields[P]');
  const context = {
    ...shape,
    kinds,
    call,
    error,
    gathered: `m.Gathered<${kinds}, ${shape.type.replaceAll('$', field)}${fallbacks}>`,
    gatheredMapped: `m.Gathered<${kinds}, Mapped<${shape.type}>${fallbacks}>`,
  };

  const generics = shape.generics && `<${shape.generics}>`;
  return Object.entries(uses).map(([use, writeUse]) => {
    const parts = writeUse(context);
    const { body, returns, caller } = typeof parts === 'string' ? { body: parts } : parts;
    const type = returns ? `: ${isAsync ? `Promise<${returns}>` : returns}` : '';
    const text = [
      type.includes('Mapped') ? `type Mapped<Fields> = { [P in keyof Fields]: ${mapped} };` : '',
      `${isAsync ? 'async ' : ''}function f${generics}(p: ${shape.type})${type} {`,
      /\bk\b/.test(body) ? `const k = some<${shape.keys}>();` : '',
      body.includes(call) ? '' : `const r = ${isAsync ? 'await ' : ''}${call};`,
      `${body} }`,
      caller
        ? `const got = await f(some<${generics ? shape.given : shape.type}>()); ${caller}`
        : '',
    ].join(' ');
    return [use, text.replaceAll('$<', `${isAsync ? promiseOf(kind) : field}<`)];
  });
}

/** Each call under each of its kinds, on each shape that it takes. */
function combinations() {
  return Object.entries(CALLS).flatMap(([name, [call, ...kinds]]) =>
    kinds.flatMap((kind) =>
      Object.entries(SHAPES)
        .filter(([, shape]) => call.takes?.(shape) ?? true)
        .map(([shapeName, shape]) => ({
          group: `${name} ${kind} ${shapeName}`,
          name,
          call,
          kind,
          shape,
        })),
    ),
  );
}

/** A program's `id` is its `group`, which is `call kind shape`, and then its use. */
const inGroup = (group, uses) =>
  uses.map(([use, text]) => ({ id: `${group} ${use}`, group, text: `{ ${text} }` }));

/** The programs in a fixed order. A `step` above 1 takes a sample of the combinations. */
function allPrograms(step = 1) {
  return [
    ...combinations()
      .flatMap((combination) => inGroup(combination.group, programsFor(combination)))
      .filter((_, index) => index % step === 0),
    ...OTHER_GROUPS.flatMap(([group, uses]) => inGroup(group, uses)),
  ];
}

module.exports = { PRELUDE, allPrograms, combinations, programsFor };
