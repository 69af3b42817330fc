// A copy by name reads any object. A spread, or a list of own keys, takes only plain data.
const vm = require('node:vm');
const mobx = require('mobx');
const { loadBundled } = require('../support/bundled');
const { FILE, IMPORT, compile, load, routes, run, runOnRuntimes } = require('../support/routes');

const mongoose = requireOnce('mongoose');
const { DataTypes, Sequelize } = requireOnce('sequelize');
const { Window } = loadBundled('dom.mjs');

const COPYING = `import type { Imported } from './types';
  const spec = { name: 'maybeNone' };
  export const converters = [
    errPerField(spec),
    errPerField.partition(spec),
    errPerField.async(spec),
    errPerField<Imported>(spec),
    errPerField<{ name: string; [key: string]: unknown }>(spec),
  ];
  export const gatherers = [
    (fields) => errPerField.gather(spec, fields),
    (fields) => errPerField.gather('maybeNone', fields),
    (fields) => errPerField.gatherAsync(spec, fields),
    (fields) => errPerField.gatherAsync('maybeNone', fields),
    (fields) => errPerField.useGather('maybeNone', fields),
  ];`;

const NAMING = `
  interface User extends ErrPerField<{ name: 'maybeNone' }> { name: string; city: string }
  const spec = { name: 'maybeNone' };
  export const converters = [
    errPerField<User>(),
    errPerField<User>(spec),
    errPerField.partition<User, typeof spec>(spec),
    errPerField.async<User, typeof spec>(spec),
  ];`;

const ADA = { name: 'Ada', city: 'Oslo' };
const ROW = { ...ADA, hash: 'secret' };

class Dto {
  name = 'Ada';
  city = 'Oslo';
}
class WithMethod extends Dto {
  greet() {}
}
class Iterable extends Dto {
  *[Symbol.iterator]() {}
}

// No query is made, so neither library needs a server, and Sequelize needs no driver.
const columns = (type) => ({ name: type, city: type, hash: type });
const sequelize = new Sequelize({ dialect: 'sqlite', dialectModule: {} });
const STORE = `import { observable } from 'mobx';
  export class Store { @observable accessor name = 'Ada'; @observable accessor city = 'Oslo'; }`;
const { code: storeCode } = require('esbuild').transformSync(STORE, { target: 'es2022' });

const INSTANCES = {
  'a Mongoose document': new (mongoose.model('User', new mongoose.Schema(columns(String))))(ROW),
  'a Sequelize model': sequelize.define('User', columns(DataTypes.STRING)).build(ROW),
  'a MobX store with accessors': new (run(storeCode, () => mobx).Store)(),
  'a class with a method': new WithMethod(),
  'a class whose base has one': new (class extends WithMethod {})(),
  'a class that is iterable': new Iterable(),
  'a class of another realm': Object.assign(vm.runInNewContext('new (class { greet() {} })'), ADA),
  'an object that inherits its fields': Object.create(ADA),
};

const window = new Window();
afterAll(() => window.happyDOM.close());
const PLAIN = {
  'a class with only data': new Dto(),
  'a subclass of that': new (class extends Dto {})(),
  'an object with no prototype': Object.assign(Object.create(null), ADA),
  'an object of another realm': Object.assign(vm.runInNewContext('({})'), ADA),
  'a proxy': new Proxy({ ...ADA }, {}),
  "MobX's observable object": mobx.observable(ADA),
  'a MobX store with own fields': mobx.makeAutoObservable(
    Object.assign(
      new (class Store {
        name;
        city;
      })(),
      ADA,
    ),
  ),
  'a dataset': Object.assign(window.document.createElement('p').dataset, ADA),
};

const valueOf = (result) => result.value ?? result.values;

describe.each([
  ...Object.keys(routes).map((route) => [route, load(COPYING, route)]),
  ...runOnRuntimes(IMPORT + COPYING),
])('%s', (_, { converters, gatherers }) => {
  const expectRefused = async (calls, object) => {
    for (const call of calls) {
      await expect((async () => call(object))()).rejects.toMatchObject({
        name: 'TypeError',
        message: expect.stringContaining('Name its fields, or pass plain data.'),
      });
    }
  };

  test.each(Object.keys(INSTANCES))('%s is refused', (name) =>
    expectRefused([...converters, ...gatherers], INSTANCES[name]),
  );

  test('a converter refuses an array, and an instance even if a field is missing', async () => {
    await expectRefused(converters, []);
    await expectRefused(converters, Object.assign(new WithMethod(), { name: null }));
  });

  test.each(Object.keys(PLAIN))('%s is plain data', async (name) => {
    for (const call of [...converters, ...gatherers]) {
      expect(Object.entries(valueOf(await call(PLAIN[name])))).toEqual(Object.entries(ADA));
    }
  });

  test('process.env is plain data, and gather takes localStorage', async () => {
    Object.assign(window.localStorage, ADA);
    for (const call of gatherers) expect((await call(window.localStorage)).value).toEqual(ADA);
    expect(converters[1](process.env).values.PATH).toBe(process.env.PATH);
  });
});

describe.each(Object.keys(routes))('a copy by name, through %s', (route) => {
  const { converters } = load(NAMING, route);

  test.each([...Object.keys(INSTANCES), 'a row'])(
    'gives just the declared fields of %s',
    async (name) => {
      for (const convert of converters) {
        expect(valueOf(await convert(INSTANCES[name] ?? ROW))).toStrictEqual(ADA);
      }
    },
  );
});

test('a literal in the call gets no test', () => {
  const code = `${IMPORT}errPerField({ a: 'zod' })({ ...a } as A); errPerField.gather('zod', { ...a });`;
  expect(compile(code, FILE, ['macros'])).not.toContain('getPrototypeOf');
});

test.each(['errPerField({})(#)', "errPerField.gather('zod', #)"])(
  'a literal that sets its prototype does: %s',
  (call) => {
    expect(() => load(call.replace('#', '{ __proto__: Date.prototype }'))).toThrow(
      'pass plain data',
    );
  },
);
