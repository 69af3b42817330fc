const { expand } = require('err-per-field/expand');
const { transformSync } = require('esbuild');
const fc = require('fast-check');
const { KINDS } = require('../src/pipeline/kinds');
const { scenario, surroundings } = require('./support/arbitraries');
const { FORMS, sourceOf } = require('./support/forms');
const reference = require('./support/reference');
const { FILE, routes, run } = require('./support/routes');

const SETTINGS = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 25) };
const filename = `${FILE}x`;

/** Checks that a record is an ordinary object, and turns it into the reference's form. */
function toMap(record) {
  expect(Object.getPrototypeOf(record)).toBe(Object.prototype);
  return new Map(Object.entries(record));
}

const toMaps = (result) =>
  Object.fromEntries(Object.entries(result).map(([key, x]) => [key, key === 'ok' ? x : toMap(x)]));

/** Promises for most listed fields, and a rejection for some `settled` ones. */
function toPending(spec, wrapper) {
  return new Map(
    [...wrapper].map(([name, field], index) => {
      if (!spec.has(name) || index % 4 === 3) return [name, field];
      const promise =
        spec.get(name) === 'settled' && index % 2 ? Promise.reject(field) : Promise.resolve(field);
      promise.catch(() => {});
      return [name, promise];
    }),
  );
}

test('the reference knows every kind', () => {
  expect(Object.keys(reference.KINDS)).toEqual(Object.keys(KINDS));
});

describe.each([
  ['', reference.convert],
  ['.partition', reference.partition],
  ['.async', reference.convertAsync],
])('errPerField%s', (companion, expected) => {
  test.each(FORMS)('the %s form agrees with the reference on every route', (form) =>
    fc.assert(
      fc.asyncProperty(
        scenario,
        surroundings,
        async ({ spec, required, optional, wrappers }, surround) => {
          const unlisted = [...required, ...optional.map((name) => `${name}?`)];
          const code = surround(sourceOf(form, companion, Object.fromEntries(spec), unlisted));
          const declared =
            form === 'derive' ? [...spec.keys(), ...required, ...optional] : undefined;

          const once = expand(code, { filename }).code;
          expect(expand(once, { filename }).code).toBe(once);

          for (const route of Object.values(routes)) {
            const { kept } = run(transformSync(route(code, filename), { loader: 'jsx' }).code);
            for (const fields of wrappers) {
              const input = companion === '.async' ? toPending(spec, fields) : fields;
              const wrapper = Object.freeze(Object.fromEntries(input));
              const result = await kept(wrapper);
              expect(toMaps(result)).toEqual(await expected(spec, input, declared));
              if (companion === '' && !result.ok) expect(result.error).toBe(wrapper);
            }
          }
        },
      ),
      SETTINGS,
    ),
  );
});
