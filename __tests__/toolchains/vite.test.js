const fs = require('node:fs');
const { browserTest, expectText, withPage } = require('./support/browser');
const {
  BAD_FOO,
  BAD_FOO_REASON,
  FOO,
  GATHER,
  GATHERED,
  SUMMARY,
  WARNING,
} = require('./support/programs');
const { Project } = require('./support/project');

const IMPORT = "import { errPerField, type ErrPerField } from 'err-per-field/macro';";

/** Only the derive form proves that the types were still there. It leaves `name` in `text`. */
const derive = (name) => `interface Foo extends ErrPerField<{ a: 'maybeError' }> { a: string }
const result = errPerField<Foo>()({ a: { ok: true, value: '${name}' } });
const text = result.ok && result.value.a;`;
const script = (name) => `${IMPORT}\n${derive(name)}\nexport default text;\n`;

const plain = (name) => `import { errPerField } from 'err-per-field/macro';
const text = errPerField({ a: 'maybeNone' })({ a: '${name}' }).value.a;`;

const vue = (name) => `<script lang="ts">\n${IMPORT}\n</script>
<script setup lang="ts">\n${derive(name)}\n</script>
<template><p id="vue">{{ text }}</p></template>\n<style>p { color: red }</style>`;
const svelte = (name) =>
  `<script lang="ts">\n${IMPORT}\n${derive(name)}\n</script>\n<p id="svelte">{text}</p>`;

// The app's root is `app`, and the workspace package is outside it.
const FILES = {
  'package.json': { type: 'module', workspaces: ['packages/*'] },
  'packages/shared/package.json': { name: 'shared', type: 'module', exports: './index.ts' },
  'packages/shared/index.ts': script('workspace'),
  'app/vite.config.js': `import { svelte } from '@sveltejs/vite-plugin-svelte';
    import vue from '@vitejs/plugin-vue';
    import errPerField from 'err-per-field/vite';
    const virtual = {
      resolveId: (id) => (id === 'virtual:text' ? '\\0text' : null),
      load: (id) => (id === '\\0text' ? ${JSON.stringify(`${plain('virtual')} export default text;`)} : null),
      transform: (code, id) => (id.endsWith('.md') ? code.replace('# Title', '') : id.includes('type=docs') ? 'export default {}' : null),
    };
    const own = { transform: (code, id) => (id.includes('worker.ts') ? code.replace('and OWN', 'and own plugin') : null) };
    export default { plugins: [vue(), svelte({ configFile: false }), virtual, own, errPerField()], worker: { plugins: () => [own] }, build: { assetsInlineLimit: 0 } };`,
  'app/index.html': `<link rel="icon" href="data:,"><p id="modules"></p><p id="hot"></p><p id="inline"></p>
    <p id="gathered"></p><p id="url-worker"></p><p id="query-worker"></p>
    <div id="a"></div><div id="b"></div><div id="c"></div><div id="d"></div>
    <script type="module" src="./main.ts"></script>
    <script type="module">${plain('inline')} document.getElementById('inline').textContent = text;</script>`,
  'app/main.ts': `import { createApp } from 'vue';
    import { mount } from 'svelte';
    import modules from './modules.ts';
    import url from './query.ts?url';
    import './hot.ts';
    import VueTs from './Ts.vue';
    import VueJs from './Js.vue';
    import SvelteTs from './Ts.svelte';
    import SvelteJs from './Js.svelte';
    import QueryWorker from './worker.ts?worker';
    import { gathered } from './gather.ts';
    const show = (id) => (text) => (document.getElementById(id).textContent = text.data ?? text);
    new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }).onmessage = show('url-worker');
    new QueryWorker().onmessage = show('query-worker');
    gathered.then(show('gathered'));
    Object.assign(window, { url });
    document.getElementById('modules').textContent = modules;
    createApp(VueTs).mount('#a');
    createApp(VueJs).mount('#b');
    mount(SvelteTs, { target: document.getElementById('c') });
    mount(SvelteJs, { target: document.getElementById('d') });`,
  'app/modules.ts': `import workspace from 'shared';
    import virtual from 'virtual:text';
    import query from './query.ts?v2&x=1';
    import raw from './query.ts?raw';
    import { summary } from './foo.ts';
    import dependency from 'unexpanded';
    export default [dependency, workspace, virtual, query, raw === ${JSON.stringify(script('query'))}, summary].join(' ');`,
  'app/foo.ts': FOO,
  'app/gather.ts': GATHER,
  'app/worker.ts': `${script('worker')}postMessage(text + ' and OWN');`,
  'app/query.ts': script('query'),
  'app/hot.ts': `${script('hot')}document.getElementById('hot').textContent = text;\nif (import.meta.hot) import.meta.hot.accept();`,
  'app/Ts.vue': vue('vue'),
  'app/Js.vue': `<script setup>${plain('vue js')}</script><template><p id="vue-js">{{ text }}</p></template>`,
  'app/Ts.svelte': svelte('svelte'),
  'app/Js.svelte': `<script>${plain('svelte js')}</script><p id="svelte-js">{text}</p>`,
  'app/server.ts': "import modules from './modules.ts'; console.log(modules);",
  'app/page.md': `# Title\n${plain('markdown')} console.log(text);`,
  'ssr.js': `import { createServer } from 'vite';
    const server = await createServer({ root: 'app', logLevel: 'error', server: { middlewareMode: true, ws: false } });
    await server.ssrLoadModule('/server.ts');
    try {
      (await server.ssrLoadModule('/foo.ts')).explode();
    } catch (error) {
      server.ssrFixStacktrace(error);
      console.log(error.stack);
    }
    await server.close();`,
};
const MODULES = `dependency workspace virtual query true ${SUMMARY}`;

/** A package that was published with the macro still in it. */
const UNEXPANDED = {
  'package.json': {
    name: 'unexpanded',
    version: '1.0.0',
    type: 'module',
    exports: './index.js',
    devDependencies: { 'err-per-field': '*' },
  },
  'index.js': "export { default } from './text.js';",
  'text.js': `import { errPerField } from 'err-per-field/macro';
    const spec = { a: 'maybeNone' };
    export default errPerField(spec)({ a: 'dependency' }).value.a;`,
};

async function expectPage(page) {
  await expectText(page, '#gathered', GATHERED);
  for (const id of ['#url-worker', '#query-worker'])
    await expectText(page, id, 'worker and own plugin');
  await expectText(page, '#modules', MODULES);
  for (const text of ['hot', 'inline', 'vue', 'vue js', 'svelte', 'svelte js']) {
    await expectText(page, `#${text.replace(' ', '-')}`, text);
  }
}

describe.each([
  [7, ['vite@7.3.8', '@sveltejs/vite-plugin-svelte@6.2.4']],
  [8, ['vite', '@sveltejs/vite-plugin-svelte']],
])('Vite %i', (major, packages) => {
  let project;
  beforeAll(() => {
    const dependency = new Project().write(UNEXPANDED);
    const tarball = dependency.path(dependency.run('npm pack --silent').trim());
    // Vite 7 maps no SSR stack frame under a path with a space, with or without our plugin.
    project = new Project(major === 7 ? { name: 'project' } : {})
      .write(FILES)
      .install(
        ...packages,
        'svelte',
        'vue',
        '@vitejs/plugin-vue',
        'typescript@6.0.3',
        `unexpanded@file:${tarball}`,
      );
  });
  beforeEach(() => {
    const { 'package.json': _manifest, ...sources } = FILES;
    project.write(sources);
  });

  browserTest('the dev server starts cold without a warning, and reloads hot', () =>
    withPage(project, ['app', '--force'], async (page, output) => {
      await expectPage(page);
      expect(output()).not.toMatch(/warn|error|fail|could not|reloading|\(!\)/i);
      expect(project.read('node_modules/.vite/deps/_metadata.json')).not.toContain('err-per-field');

      await page.evaluate('window.isSamePage = true');
      for (const [file, id] of [
        ['hot.ts', 'hot'],
        ['Ts.vue', 'vue'],
        ['Ts.svelte', 'svelte'],
      ]) {
        project.write({
          [`app/${file}`]: FILES[`app/${file}`].replace(`value: '${id}'`, "value: 'edited'"),
        });
        await expectText(page, `#${id}`, 'edited');
      }
      expect(await page.evaluate('window.isSamePage')).toBe(true);
    }),
  );

  browserTest('an error reaches the overlay and the terminal', () =>
    withPage(project.write({ 'app/foo.ts': BAD_FOO }), ['app'], async (page, output) => {
      const overlay = await page.locator('vite-error-overlay .window').innerText();
      for (const text of [overlay, output()]) {
        expect(text).toContain(BAD_FOO_REASON);
        expect(text).toContain('app/foo.ts:6:39');
        expect(text).toContain('> 6 | const toFoo');
      }
    }),
  );

  browserTest('the built page runs, and a ?url asset is the source', () => {
    project.run('vite build app');
    return withPage(project, ['preview', 'app'], async (page) => {
      await expectPage(page);
      expect(project.read(`app/dist${await page.evaluate('window.url')}`)).toBe(script('query'));
      const scripts = fs
        .readdirSync(project.path('app/dist/assets'))
        .filter((file) => file.endsWith('.js'));
      expect(scripts.map((file) => project.read(`app/dist/assets/${file}`)).join()).not.toContain(
        WARNING,
      );
    });
  });

  test('SSR runs in dev, where a throw maps to its line', () => {
    const output = project.run('node ssr.js');
    expect(output).toContain(MODULES);
    expect(output).toContain('app/foo.ts:14:9');
  });

  test('an SSR build runs', () => {
    project.run('vite build app --ssr server.ts');
    expect(project.run('node app/dist/server.js')).toBe(`${MODULES}\n`);
  });

  test('a build reports bad input with its position', () => {
    const output = project.write({ 'app/foo.ts': BAD_FOO }).fail('vite build app');
    expect(output).toContain(BAD_FOO_REASON);
    expect(output).toMatch(/foo\.ts[: (]+6:39/);
  });

  // Vite's own dependency scanner takes this markup for scripts, so the dev server would warn.
  browserTest('markup that only looks like a block builds', () => {
    project.write({
      'app/Js.vue': `<template><p id="vue-js">{{ text }}</p>{{ '<script>' }}<input placeholder="<style>"></template>
        <docs><script>${IMPORT} errPerField(anExample)</script></docs>
        <script setup type="application/javascript">${plain('vue js')}</script>`,
      'app/Js.svelte': `{@html \`<script>var a = \${text.length}</script>\`}
        <svelte:head><script src="data:," onload={() => text.at()}></script></svelte:head>
        ${FILES['app/Js.svelte']}`,
    });
    project.run('vite build app');
    return withPage(project, ['preview', 'app'], expectPage);
  });

  test.each([
    ['Js.vue', '{{ text }}', "{{ [{ a: 1 }].map(errPerField({ a: 'maybeNone' })) }}"],
    ['Js.svelte', '{text}', '{[{ a: 1 }].map(errPerField)}'],
  ])('a use in the markup of %s stops the build', (file, text, use) => {
    project.write({ [`app/${file}`]: FILES[`app/${file}`].replace(text, use) });
    expect(project.fail('vite build app')).toContain('expanded in script blocks only');
  });

  test.each(['', '--ssr server.ts'])('an import that survives fails the build %s', (flags) => {
    project.write({ 'app/modules.ts': "import './page.md'; export default '';" });
    expect(project.fail(`vite build app ${flags}`)).toContain('page.md still imports');
  });
});
