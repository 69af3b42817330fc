// Cases that generated inputs do not reach, in which the runtime must do what the expansion does.
const { FILE, routes, run, runOnRuntimes } = require('../support/routes');

const SOURCE = `import { errPerField, gatherAsync } from 'err-per-field/macro';
const spec = { stock: 'maybeNone', user: 'settled', price: 'maybeNone' };
export const convert = errPerField.async(spec);
export const withSpec = (fields) => gatherAsync(spec, fields);
export const withKind = (fields) => gatherAsync('settled', fields);`;

describe.each([['the expansion', run(routes.expand(SOURCE, FILE))], ...runOnRuntimes(SOURCE)])(
  '%s',
  (_, { convert, withSpec, withKind }) => {
    test('the order of the keys, when they are not enumerable', async () => {
      const hidden = {
        stock: { value: 2 },
        user: { value: Promise.resolve(3) },
        price: { value: 4 },
      };
      const page = Object.defineProperties({ id: 1 }, hidden);
      const keysOf = async (call) => Object.keys((await call(page)).value);
      expect(await keysOf(convert)).toEqual(['id', 'user', 'stock', 'price']);
      expect(await keysOf(withSpec)).toEqual(['id', 'stock', 'user', 'price']);
    });

    test.each([
      ['a converter', (user) => convert({ stock: 1, price: 1, user })],
      ['a spec', (user) => withSpec({ stock: 1, price: 1, user })],
      ['a record', (user) => withKind({ user })],
      ['a list', (user) => withKind([user])],
    ])("%s calls a promise's own `then` once, as Promise.allSettled does", async (_name, call) => {
      const promise = Promise.resolve('Ada');
      const then = jest.spyOn(promise, 'then');
      expect(Object.values((await call(promise)).value)).toContain('Ada');
      expect(then).toHaveBeenCalledTimes(1);
    });
  },
);
