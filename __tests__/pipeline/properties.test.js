const { expand } = require('err-per-field/expand');
const { transformSync } = require('esbuild');
const fc = require('fast-check');
const { KINDS } = require('../../src/pipeline/kinds');
const { gathering, scenario, sifting, surroundings } = require('../support/arbitraries');
const { FORMS, keyOf, sourceOf } = require('../support/forms');
const reference = require('../support/reference');
const { FILE, compile, routes, run, runtimes } = require('../support/routes');
const { search } = require('../support/search');

const SETTINGS = search(25);
const filename = `${FILE}x`;

const RUNTIMES = Object.values(runtimes());

/** What a program exports as `kept`, on every route. The derive form has no runtime. */
function keptOnEveryRoute(code, hasRuntime = true) {
  const once = expand(code, { filename }).code;
  expect(expand(once, { filename }).code).toBe(once);

  const load = (script, runtime) =>
    run(transformSync(script, { loader: 'jsx' }).code, runtime && (() => runtime)).kept;
  const unexpanded = compile(code, filename);
  return [
    ...Object.values(routes).map((route) => load(route(code, filename))),
    ...(hasRuntime ? RUNTIMES.map((runtime) => load(unexpanded, runtime)) : []),
  ];
}

/** The ways to hold some fields. Only a copy by name can take the last. */
const HOLDERS = [
  Object.prototype,
  Object.prototype,
  null,
  class extends class {
    field;
  } {}.prototype,
  class extends class {
    method() {}
  } {}.prototype,
];
const isDamaged = (index) => index % HOLDERS.length === HOLDERS.length - 1;
const hold = (fields, index) =>
  Object.freeze(Object.setPrototypeOf(Object.fromEntries(fields), HOLDERS[index % HOLDERS.length]));
const expectRefusal = (call) => expect((async () => call())()).rejects.toThrow('pass plain data');

/** Checks that a record is an ordinary object, and turns it into the reference's form. */
function toMap(record) {
  expect(Object.getPrototypeOf(record)).toBe(Object.prototype);
  return new Map(Object.entries(record));
}

const toMaps = (result) =>
  Object.fromEntries(
    Object.entries(result).map(([key, x]) => [
      key,
      key === 'ok' ? x : toMap(key === 'error' ? { ...x } : x),
    ]),
  );

/** Promises for most listed fields, and a rejection for some `settled` ones. Each waits its delay. */
function toPending(spec, wrapper, delays) {
  return new Map(
    [...wrapper].map(([name, field], index) => {
      if (!spec.has(name) || index % 4 === 3) return [name, field];
      let promise = Promise.resolve();
      for (let turn = 0; turn < delays[index]; turn++) promise = promise.then();
      promise = promise.then(() =>
        spec.get(name) === 'settled' && index % 2 ? Promise.reject(field) : field,
      );
      promise.catch(() => {});
      return [name, promise];
    }),
  );
}

/** Turns of the microtask queue, for each of up to twelve fields. */
const timing = fc.array(fc.nat(20), { minLength: 12, maxLength: 12 });

/** The keys of a result and of the records in it, in their order. */
const orderOf = (result) =>
  ['value', 'values', 'errors', 'error']
    .map((key) => Object.keys(Object(result[key])))
    .concat([Object.keys(result)]);

/** Every route, and the runtime, must give the order that the first one gave. */
function expectSameOrder(orders, fields, result) {
  if (!orders.has(fields)) orders.set(fields, orderOf(result));
  expect(orderOf(result)).toEqual(orders.get(fields));
}

test('the reference knows every kind', () => {
  expect(Object.keys(reference.KINDS)).toEqual(Object.keys(KINDS));
});

describe.each([
  ['', reference.convert],
  ['.partition', reference.partition],
  ['.async', reference.convertAsync],
])('errPerField%s', (member, expected) => {
  test.each(FORMS)('the %s form agrees with the reference on every route', (form) =>
    fc.assert(
      fc.asyncProperty(
        scenario,
        surroundings,
        timing,
        async ({ spec, required, optional, wrappers }, surround, delays) => {
          const unlisted = [...required, ...optional.map((name) => `${name}?`)];
          const code = surround(sourceOf(form, member, Object.fromEntries(spec), unlisted));
          const named =
            form === 'inferred' ? undefined : [...spec.keys(), ...required, ...optional];

          const ordersBy = new Map([
            [named, new Map()],
            [undefined, new Map()],
          ]);
          for (const [route, kept] of keptOnEveryRoute(code, form !== 'derive').entries()) {
            // The runtime cannot read the type.
            const declared = route < Object.keys(routes).length ? named : undefined;
            for (const [index, fields] of wrappers.entries()) {
              const input = member === '.async' ? toPending(spec, fields, delays) : fields;
              const wrapper = hold(input, index);
              if (isDamaged(index) && !declared) {
                await expectRefusal(() => kept(wrapper));
                continue;
              }
              const result = await kept(wrapper);
              expect(toMaps(result)).toEqual(await expected(spec, input, declared));
              expectSameOrder(ordersBy.get(declared), fields, result);
              if (member === '' && !result.ok) expect(result.error).toBe(wrapper);
            }
          }
        },
      ),
      SETTINGS,
    ),
  );
});

describe.each(['gather', 'gatherAsync', 'useGather'])('errPerField.%s', (form) => {
  const literal = (names, write) =>
    `{ ${[...names].map((name) => `${keyOf(name)}: ${write(name)}`)} }`;
  const item = (map) => (name) => `${map}.get(${JSON.stringify(name)})`;

  /** A list becomes a map from numbers, in which a hole is no key. */
  function fromList(list) {
    expect(Array.isArray(list)).toBe(true);
    return new Map(Object.entries(list).map(([index, x]) => [Number(index), x]));
  }

  test.each([
    ['record', 'a literal'],
    ['record', 'a variable'],
    ['list', 'a literal'],
    ['list', 'a variable'],
  ])('agrees with the reference on a %s in %s', (container, shape) =>
    fc.assert(
      fc.asyncProperty(
        gathering(container === 'list'),
        surroundings,
        timing,
        async ({ kinds, fallbacks, records }, surround, delays) => {
          const isList = container === 'list';
          const names = [...records[0].keys()];
          const written = isList ? `[${names.map(item('map'))}]` : literal(names, item('map'));
          const args = [
            typeof kinds === 'string'
              ? `'${kinds}'`
              : literal(kinds.keys(), (name) => `'${kinds.get(name)}'`),
            shape === 'a literal' ? written : 'made',
            ...(fallbacks.size > 0 ? [literal(fallbacks.keys(), item('spare'))] : []),
          ];
          const code = surround({
            type: '',
            call: `((map, made, spare) => errPerField.${form}(${args}))`,
          });
          const spec =
            typeof kinds === 'string' ? new Map(names.map((name) => [name, kinds])) : kinds;
          const read = isList ? fromList : toMap;

          const orders = new Map();
          for (const kept of keptOnEveryRoute(code)) {
            for (const [index, fields] of records.entries()) {
              const input = form === 'gatherAsync' ? toPending(spec, fields, delays) : fields;
              const made = isList ? Object.freeze([...input.values()]) : hold(input, index);
              if (!isList && shape === 'a variable' && isDamaged(index)) {
                await expectRefusal(() => kept(input, made, fallbacks));
                continue;
              }
              const result = await kept(input, made, fallbacks);
              const expected = await reference[form](kinds, input, fallbacks);
              expect({
                ...result,
                value: read(result.value),
                errors: read(result.errors),
              }).toStrictEqual(expected);
              expectSameOrder(orders, fields, result);
              expect([...read(result.errors).keys()]).toEqual([...expected.errors.keys()]);
            }
          }
        },
      ),
      SETTINGS,
    ),
  );
});

test.each([
  ['sift', 'fields'],
  ['sift', 'items, (item, index) => fields[index]'],
  ['sift', 'new Set(items), pick'],
  ['siftAsync', 'fields'],
  ['siftAsync', 'items, pick'],
  ['siftAsync', 'items, (item, index) => fields[index], { concurrency: 2 }'],
  ['siftAsync', 'items.values(), pick, { concurrency: 5 }'],
  ['siftAsync', 'fields, void 0, { concurrency: 1 }'],
])('errPerField.%s(kind, %s) agrees with the reference', (form, args) =>
  fc.assert(
    fc.asyncProperty(sifting, surroundings, timing, async ({ kind, lists }, surround, delays) => {
      const call = `((items, fields, pick) => errPerField.${form}('${kind}', ${args}))`;
      for (const kept of keptOnEveryRoute(surround({ type: '', call }))) {
        for (const list of lists) {
          const spec = new Map(list.map((_, index) => [index, kind]));
          const fields =
            form === 'sift' ? list : [...toPending(spec, new Map(list.entries()), delays).values()];
          const items = args.startsWith('fields') ? fields : list.map((_, index) => `id${index}`);
          const result = await kept(items, fields, (_, index) => fields[index]);
          const expected = await reference[form](kind, items, fields);
          expect(result).toStrictEqual(expected);
          expect(Object.keys(result)).toEqual(Object.keys(expected));
        }
      }
    }),
    SETTINGS,
  ),
);
