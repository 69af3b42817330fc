const { documented } = require('../support/docs');
const { Project } = require('./support/project');

const LIBRARY = {
  'package.json': { type: 'module' },
  'tsconfig.json': { compilerOptions: { strict: true, module: 'preserve', declaration: true } },
  'src/marked.ts': `import { errPerField, type ErrPerField } from 'err-per-field/macro';
    export interface Foo extends ErrPerField<{ a: 'maybeNone' }> { a: number }
    export const toFoo = errPerField<Foo>();
    export const both = (a: number | null) => errPerField.gather('maybeNone', { a });`,
  'src/index.ts': "export * from './marked';",
};

// The consumer has the library alone, and checks every declaration.
const CONSUMER = `import { both, toFoo, type Foo } from './index.mjs';
  const result = toFoo({ a: 1 });
  const foo: Foo | false = result.ok && result.value;
  const a: number | undefined = both(null).value.a;
  // @ts-expect-error
  toFoo({ a: 'one' });
  // @ts-expect-error
  both(null).value.b;
  console.log(foo, a);`;

test('tsdown publishes expanded code, with exact declarations that need nothing of ours', () => {
  const project = new Project().write({ ...LIBRARY, ...documented('tsdown') });
  project.install('--save-dev', 'tsdown', 'typescript@6.0.3', 'node').run('tsdown');

  const consumer = new Project().write({
    'index.mjs': project.read('dist/index.mjs'),
    'index.d.mts': project.read('dist/index.d.mts'),
    'main.mts': CONSUMER,
  });
  const tsc = project.path('node_modules/typescript/bin/tsc');
  expect(consumer.run(`node "${tsc}" --strict --module nodenext main.mts && node main.mjs`)).toBe(
    '{ a: 1 } undefined\n',
  );
});
