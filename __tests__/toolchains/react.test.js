// The recipes for TanStack Query, as real components in a real browser.
const { adapted, blocksUnder, documented } = require('../support/docs');
const { browserTest, expectText, withPage } = require('./support/browser');
const { COUNTER } = require('./support/programs');
const { Project } = require('./support/project');

const [account] = blocksUnder('Several queries in a component', 'docs/recipes.md');
const [items] = blocksUnder('A query for each id', 'docs/recipes.md');

const MAIN = `import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { createRoot } from 'react-dom/client';
import { Account } from './account';
import { Items } from './items';

const client = new QueryClient({ defaultOptions: { queries: { retry: false } } });
const waiting = {};
const get = (path) => new Promise((resolve, reject) => (waiting[path] = { resolve, reject }));
Object.assign(window, { client, waiting });

createRoot(document.getElementById('root')).render(
  <QueryClientProvider client={client}>
    <div id="account"><Account get={get} /></div>
    <div id="items"><Items ids={[7, 8]} get={get} /></div>
  </QueryClientProvider>,
);`;

/** A Vite configuration that sends the recipes through Babel, which stops if it cannot memoise one. */
const throughBabel = (plugins) => `import { transformSync } from '@babel/core';
  const compiler = ['react-compiler', { panicThreshold: 'all_errors' }];
  function transform(source, filename) {
    if (!/(account|items)[.]tsx$/.test(filename)) return null;
    const { code } = transformSync(source, { filename, presets: ['@babel/preset-typescript'], plugins: ${plugins} });
    if (!code.includes('react/compiler-runtime')) throw new Error('not memoised');
    return code;
  }
  export default { plugins: [{ enforce: 'pre', transform }] };`;

let project;
beforeAll(() => {
  project = new Project().install(
    ...'vite happy-dom react react-dom @tanstack/react-query vue @tanstack/vue-query'.split(' '),
    ...'@babel/core @babel/preset-typescript babel-plugin-react-compiler babel-plugin-macros'.split(
      ' ',
    ),
  );
  project.write({
    'index.html':
      '<link rel="icon" href="data:,"><div id="root"></div><script type="module" src="./main.tsx"></script>',
    'main.tsx': MAIN,
    'account.tsx': account.code,
    'items.tsx': items.code,
  });
});

browserTest.each([
  ['the Vite plugin', documented('Vite')['vite.config.ts']],
  ['React Compiler, after our plugin', throughBabel("['err-per-field/babel', compiler]")],
  ['React Compiler, after macros', throughBabel("['macros', compiler]")],
])('a spinner, then the first error, then the values: %s', (_, config) => {
  project.write({ 'vite.config.ts': config }).run('vite build');
  return withPage(project, ['preview'], async (page) => {
    const answer = async (path, how) => {
      await page.waitForFunction(`waiting['${path}']`);
      await page.evaluate(`waiting['${path}'].${how}; delete waiting['${path}']`);
    };

    await answer('/name', "resolve('Ada')");
    await answer('/items/7', "resolve('Tea')");
    await answer('/items/8', "resolve('Kettle')");
    await expectText(page, '#items p', 'Tea, Kettle');
    expect(await page.locator('#account progress').count()).toBe(1);

    await answer('/plan', "reject(new Error('No plan'))");
    await expectText(page, '#account [role=alert]', 'No plan');

    await page.evaluate(
      "client.refetchQueries({ queryKey: ['plan'] }); void client.refetchQueries({ queryKey: [8] })",
    );
    await answer('/plan', "resolve('Pro')");
    await answer('/items/8', "reject(new Error('gone'))");
    await expectText(page, '#account p', 'Ada of somewhere is on Pro');
    await answer('/city', "resolve('Oslo')");
    await expectText(page, '#account p', 'Ada of Oslo is on Pro');
    await expectText(page, '#items p', 'Item 8 failed');
  });
});

test('before macros, React Compiler moves the fallbacks, and the error gives the order', () => {
  project.write({ 'vite.config.ts': throughBabel("[compiler, 'macros']") });
  expect(project.fail('vite build')).toContain('put this plugin first');
});

test('under React Compiler, useGather repeats no work on `value`, as by hand, where gather does', () => {
  const withHook = account.code
    .replace('{ get }: { get: Get }', '{ get, title }')
    .replace(/return <p>\{`.*/, 'return <p title={title}>{join(value.name, value.city)}</p>;');
  const queries = withHook.match(/\w+: useQuery.*/g);
  const byHand = withHook.replace(
    /const \{ ok[^]*<\/p>;/,
    `${queries.map((line) => `const ${line.replace(':', ' =').slice(0, -1)};`).join('\n')}
    if (!name.data || !plan.data || !city.data) return <progress />;
    return <p title={title}>{join(name.data, city.data)}</p>;`,
  );

  const joinsOf = (component) =>
    project
      .write({
        'vite.config.ts': throughBabel("['err-per-field/babel', compiler]"),
        'counted/account.tsx': `const join = (...parts) => (globalThis.joins++, parts);\n${component}`,
      })
      .copy('__tests__/toolchains/scripts/count-joins.mjs', 'counted/main.mjs')
      .run('vite build --ssr counted/main.mjs >&2 && node dist/main.mjs');
  expect([byHand, withHook, withHook.replaceAll('useGather', 'gather')].map(joinsOf)).toEqual([
    '0\n',
    '0\n',
    '10\n',
  ]);
});

browserTest(
  "Vite's React starter memoises around useGather, and Fast Refresh keeps its state",
  () => {
    const app = new Project().startFrom('create-vite', 'template-react');
    app.install('@babel/core', '@rolldown/plugin-babel@0.2', 'babel-plugin-react-compiler').write({
      'vite.config.js': `import babel from '@rolldown/plugin-babel';
      import react, { reactCompilerPreset } from '@vitejs/plugin-react';
      import errPerField from 'err-per-field/vite';
      export default { plugins: [errPerField(), react(), babel({ presets: [reactCompilerPreset()] })] };`,
      'src/App.jsx': COUNTER,
    });
    return withPage(app, ['dev'], async (page) => {
      await expectText(page, 'button', 'Ada 0');
      const joins = await page.evaluate('joins');
      for (const count of [1, 2, 3]) {
        await page.click('button');
        await expectText(page, 'button', `Ada ${count}`);
      }
      expect(await page.evaluate('joins')).toBe(joins);

      app.write({ 'src/App.jsx': COUNTER.replace('{count}</', '{count}!</') });
      await expectText(page, 'button', 'Ada 3!');

      // A new call in a component above leaves this one as it was.
      const above = "function Above() { return useGather('maybeNone', ['?']).value[0]; }";
      const edited = COUNTER.replace('export default', `${above}\nexport default`);
      app.write({ 'src/App.jsx': edited.replace('{count}</', '{count}<Above /></') });
      await expectText(page, 'button', 'Ada 3?');
    });
  },
);

test("after Vite's own React Compiler, our Babel plugin names the order, and the fix works", () => {
  const config = (ours) => `import babel from '@rolldown/plugin-babel';
    import react from '@vitejs/plugin-react';
    import errPerField from 'err-per-field/vite';
    export default { plugins: [react({ compiler: true }), ${ours}] };`;
  const app = new Project().startFrom('create-vite', 'template-react');
  app.install('@babel/core', '@rolldown/plugin-babel@0.2', 'oxc-transform-react').write({
    'vite.config.js': config("babel({ plugins: ['err-per-field/babel'] })"),
    'src/App.jsx': COUNTER.replace('useNames(count) }', '$&, { names: [] }'),
  });
  expect(app.fail('vite build')).toMatch(/React Compiler has already.*'err-per-field\/vite'/);
  app.write({ 'vite.config.js': config('errPerField()') }).run('vite build');
});

test("the adapter for Relay's @catch", () => {
  const relay = new Project().install('relay-compiler@21.0.1', 'relay-runtime@21.0.1').write({
    'relay.config.json': {
      src: '.',
      schema: 'schema.graphql',
      language: 'javascript',
      eagerEsModules: false,
    },
    'schema.graphql': 'type Query { name: String, city: String }',
    'a.js': 'graphql`query aQuery { name @catch, city @catch }`',
    'main.mjs': `import { gather } from 'err-per-field/macro';
      import relay from 'relay-runtime';
      import query from './__generated__/aQuery.graphql.js';
      const answer = { data: { name: 'Ada', city: null }, errors: [{ message: 'down', path: ['city'] }] };
      const environment = new relay.Environment({ network: relay.Network.create(async () => answer) });
      const { name, city } = await relay.fetchQuery(environment, query, {}).toPromise();
      const adapt = (r) => ${adapted('Relay')};
      console.log(adapt(name).value.a, adapt(city).ok, adapt(city).error.length);`,
  });
  relay.run('relay-compiler --noWatchman');
  expect(relay.run('node --import err-per-field/register main.mjs')).toBe('Ada false 1\n');
});

test("Vue Query's refs pass through `reactive`, with exact types", () => {
  project.write({
    'vite.config.ts': documented('Vite')['vite.config.ts'],
    'vue.mts': `import { QueryClient, useQuery } from '@tanstack/vue-query';
      import { errPerField } from 'err-per-field/macro';
      import { computed, reactive, watch } from 'vue';
      const client = new QueryClient({ defaultOptions: { queries: { gcTime: Infinity } } });
      const n = reactive(useQuery({ queryKey: [], queryFn: async () => 1 }, client));
      const page = computed(() => errPerField.gather('query', { n }));
      watch(page, ({ ok, value }) => console.log(ok && value.n.toFixed(1)), { immediate: true });
      void n.refetch();`,
  });
  const tsc = require.resolve('typescript/package.json').replace('package.json', 'bin/tsc');
  project.run(`node "${tsc}" --noEmit --strict --skipLibCheck --module nodenext vue.mts`);
  expect(project.run('vite build --ssr vue.mts >&2 && node dist/vue.mjs')).toMatch(
    /^false\n(?:false\n)*1\.0\n$/,
  );
});
