const { documented, pageLoaders } = require('../support/docs');
const {
  BAD_FOO,
  BAD_FOO_REASON,
  FOO,
  GATHER,
  GATHERED,
  SUMMARY,
  WARNING,
  derive,
} = require('./support/programs');
const { Project } = require('./support/project');
const { withServer } = require('./support/server');

const MODULE = { 'package.json': { type: 'module' } };

describe('Astro', () => {
  const page = (markup = '') =>
    `---\n${derive('frontmatter')}\n---\n<p>{text}</p>${markup}\n<script>\n${derive('script')}\nconsole.log(text);\n</script>`;
  let project;
  beforeAll(() => {
    project = new Project().write({ ...MODULE, ...documented('Astro') }).install('astro', 'node');
  });

  test('the frontmatter and a script expand, in a build and in dev', async () => {
    project.write({ 'src/pages/index.astro': page() }).run('astro build');
    expect(project.read('dist/index.html')).toMatch(/<p>frontmatter<\/p>[^]*ok:!0[^]*console\.log/);
    expect(project.read('dist/index.html')).not.toContain(WARNING);
    expect(project.run('err-per-field expand src/pages/index.astro')).not.toContain('errPerField');

    await withServer(project, 'astro dev --host 127.0.0.1 --port $PORT', async (get) => {
      expect(await get('/')).toMatch(/<p[^>]*>frontmatter<\/p>/);
      expect(await get('/src/pages/index.astro?astro&type=script&index=0&lang.ts')).toContain(
        'wrapper.a',
      );
    });
  });

  test('a licence above the frontmatter, and a script and prose in expressions', () => {
    const markup = `{text && <code>src/*.md, \` and errPerField.gather(a, b)</code>}`;
    const code = page(markup).replace(/<script>[^]*/, '{import.meta.env.PROD && $&}');
    project.write({ 'src/pages/index.astro': `/* Licence: MIT */\n${code}` }).run('astro build');
    expect(project.read('dist/index.html')).toMatch(/<p>frontmatter<\/p>[^]*ok:!0[^]*console\.log/);
  });

  test('useGather works in getStaticPaths, which Astro moves out of the frontmatter', () => {
    project.write({
      'src/pages/index.astro': page(),
      'src/pages/[id].astro': `---
import { useGather } from 'err-per-field/macro';
export const getStaticPaths = () => [{ params: useGather('maybeNone', { id: 'tea' }).value }];
---
<p>{Astro.params.id}</p>`,
    });
    project.run('astro build');
    expect(project.read('dist/tea/index.html')).toContain('<p>tea</p>');
  });

  test('a use in markup stops the build', () => {
    const output = project
      .write({ 'src/pages/index.astro': page('{[{}].map(errPerField({}))}') })
      .fail('astro build');
    expect(output).toContain('expanded in script blocks only');
    expect(output).toMatch(/index\.astro:7:2[34]/);
  });
});

describe('frameworks on the Vite plugin', () => {
  const config = (load, plugin) => ({
    'vite.config.ts': `${load}\n${documented('Vite')['vite.config.ts'].replace('[', `[${plugin}, `)}`,
  });
  const preview = (project, action) =>
    withServer(project, 'vite preview --host 127.0.0.1 --port $PORT', action);

  test('SvelteKit', async () => {
    const project = new Project().write(MODULE);
    project
      .install(
        '@sveltejs/kit',
        '@sveltejs/vite-plugin-svelte',
        'svelte',
        'vite',
        'node',
        'typescript@6.0.3',
      )
      .write({
        ...config("import { sveltekit } from '@sveltejs/kit/vite';", 'sveltekit()'),
        'src/app.html':
          '<html><head>%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>',
        'src/routes/+page.server.ts': `${derive('loader')}\nexport const load = () => ({ text });`,
        'src/routes/+page.svelte': `<script lang="ts">\n${derive('page')}\nconst { data } = $props();\n</script>\n<p>{text} {data.text}</p>`,
        'src/service-worker.ts': `${derive('in the worker')}\nconsole.log(text);`,
        'src/routes/tips/loader.ts': pageLoaders()[0],
        'src/routes/tips/+server.ts': `import { redirect } from '@sveltejs/kit';
          import { load } from './loader';
          export const GET = async () => Response.json(await load(async () => '', async () => redirect(303, '/')));`,
        'src/routes/legacy/+page.svelte': `<svelte:options runes={false} /><script>
          import { gather } from 'err-per-field/macro';
          export let user = 'Ada';
          $: page = gather('maybeNone', { user });
          $: failed = !page.ok;
        </script><p>{page.value.user} {failed}</p>`,
        'src/routes/store/+page.svelte': `<script>
          import { errPerField, gather } from 'err-per-field/macro';
          import { readable } from 'svelte/store';
          const user = readable('Ada');
          const page = $derived(gather('maybeNone', { $user }));
          const same = $derived(errPerField({ $user: 'maybeNone' })({ $user }));
        </script><p>{page.value.$user} {same.ok}</p>`,
      });
    project.run('vite build');
    await preview(project, async (get, request) => {
      expect((await request('/tips')).status).toBe(303);
      expect(await get('/service-worker.js')).toContain('in the worker');
      expect(await get('/service-worker.js')).not.toContain(WARNING);
      expect(await get('/')).toContain('<p>page loader</p>');
      expect(await get('/legacy')).toContain('<p>Ada false</p>');
      expect(await get('/store')).toContain('<p>Ada true</p>');
    });
  });

  test('React Router', () => {
    const project = new Project().write(MODULE);
    project
      .install(
        ...'@react-router/dev @react-router/node react-router react react-dom isbot@5 vite node'.split(
          ' ',
        ),
      )
      .write({
        ...config("import { reactRouter } from '@react-router/dev/vite';", 'reactRouter()'),
        'react-router.config.js': 'export default { prerender: true };',
        'app/routes.ts': 'export default [];',
        'app/root.tsx': `${derive('loader')}
        export const loader = () => text;
        export default function Root({ loaderData }) {
          return <html><body><p>{errPerField.gather('maybeNone', [loaderData]).value}</p></body></html>;
        }`,
      });
    project.run('react-router build');
    expect(project.read('build/client/index.html')).toContain('<p>loader</p>');

    for (const loader of pageLoaders()) {
      project.write({
        'load.ts': loader,
        'traps.js': `import { createStaticHandler, data, redirect } from 'react-router';
          import { load } from './load.ts';
          const ask = (error) =>
            createStaticHandler([{ path: '/', loader: () => load(async () => [], () => Promise.reject(error)) }])
              .queryRoute(new Request('http://localhost/'));
          console.log((await ask(redirect('/login'))).status);
          await ask(data('no', { status: 401 })).then(console.log, (thrown) => console.log(thrown.status ?? thrown.init.status));
          console.log(Object.values(await ask(new Error('down'))));`,
      });
      expect(project.run('node --import err-per-field/register traps.js')).toBe(
        '302\n401\n[ [], [] ]\n',
      );
    }
  });
});

describe('Nest', () => {
  let project;
  beforeAll(() => {
    project = new Project().install(
      ...'@nestjs/cli node typescript@6.0.3 webpack @rspack/core'.split(' '),
      ...'ts-loader@9 fork-ts-checker-webpack-plugin@9 tsconfig-paths-webpack-plugin@4 webpack-node-externals@3'.split(
        ' ',
      ),
    );
    project.write({
      'tsconfig.json': {
        compilerOptions: {
          strict: true,
          target: 'es2022',
          module: 'nodenext',
          rootDir: 'src',
          outDir: 'dist',
        },
        include: ['src'],
      },
      'src/main.ts': "import { summary } from './foo';\nconsole.log(summary);",
    });
  });

  test.each(['rspack', 'webpack'])('the %s builder', (builder) => {
    const config = documented('Nest')['rspack.config.js'].replaceAll('rspack', builder);
    project.write({ [`${builder}.config.js`]: config, 'src/foo.ts': FOO });
    project.run(`rm -rf dist && nest build --builder ${builder}`);
    expect(project.run('node dist/main.js')).toBe(`${SUMMARY}\n`);
  });

  test('the default builder, with the runtime', () => {
    project.write({
      'src/foo.ts': GATHER.replace('/macro', '/runtime'),
      'src/main.ts': "import { gathered } from './foo';\ngathered.then(console.log);",
    });
    expect(project.run('rm -rf dist && nest build && node dist/main.js')).toBe(`${GATHERED}\n`);
  });
});

test("Metro bundles with React Native's preset", () => {
  const project = new Project().install(
    ...'metro @react-native/babel-preset @react-native/metro-babel-transformer @babel/core @babel/runtime@7 node'.split(
      ' ',
    ),
  );
  project.write({
    ...documented('Metro'),
    'metro.config.js': `module.exports = {
      maxWorkers: 1,
      resolver: { useWatchman: false },
      transformer: { babelTransformerPath: require.resolve('@react-native/metro-babel-transformer') },
    };`,
    'foo.ts': FOO,
    'gather.ts': GATHER,
    'index.js': `import { summary } from './foo';
      import { gathered } from './gather';
      gathered.then((text) => console.log(summary, text));`,
  });
  const build = 'metro build index.js --out bundle.js --reset-cache';
  project.run(build);
  expect(project.run('node bundle.js')).toBe(`${SUMMARY} ${GATHERED}\n`);
  expect(project.write({ 'foo.ts': BAD_FOO }).fail(build)).toContain(BAD_FOO_REASON);
});

test("Expo's starter bundles", () => {
  const project = new Project()
    .startFrom('expo-template-blank-typescript')
    .install('node', 'babel-preset-expo@57');
  project.write({
    ...documented('Expo'),
    'foo.ts': FOO,
    'index.ts': `${project.read('index.ts')}\nconsole.log(require('./foo').summary);`,
  });
  project.run('expo export --platform android --no-bytecode --no-minify --max-workers 1 --clear');
  const bundle = project.read(project.run('find dist -name "*.js"').trim());
  expect(bundle).toContain('wrapper.bar3');
  expect(bundle).not.toContain(WARNING);
}, 900_000);
