// Builds that are made apart from the main one. `frameworks.test.js` has SvelteKit 3.
const { documented } = require('../support/docs');
const { WARNING, derive } = require('./support/programs');
const { Project } = require('./support/project');

const WORKER = `${derive('in the worker')}\nconsole.log(text, self.__WB_MANIFEST);`;
const start = (...packages) =>
  new Project().write({ 'package.json': { type: 'module' } }).install('vite', 'node', ...packages);

function expectExpanded(script) {
  expect(script).toContain('in the worker');
  expect(script).not.toContain(WARNING);
}

test("vite-plugin-pwa's injectManifest needs the plugin in buildPlugins", () => {
  const project = start('vite-plugin-pwa').write({
    'index.html': '<html><head></head></html>',
    'src/sw.ts': WORKER,
  });
  const built = (config) =>
    project.write({ 'vite.config.ts': config }).run('vite build >&2 && cat dist/sw.js');
  const { 'vite.config.ts': config } = documented('vite-plugin-pwa');
  expect(built(config.replace(/injectManifest: .*/, ''))).toContain(WARNING);
  expectExpanded(built(config));
});

test('SvelteKit 2 needs its worker built first', () => {
  const project = start(
    '@sveltejs/kit@2.70.4',
    '@sveltejs/vite-plugin-svelte',
    'svelte',
    'esbuild',
    'typescript@6.0.3',
  );
  const { 'vite.config.ts': config } = documented('Vite');
  project.write({
    ...documented('SvelteKit 2'),
    'vite.config.ts': `import { sveltekit } from '@sveltejs/kit/vite';\n${config.replace('[', '[sveltekit(), ')}`,
    'svelte.config.js': 'export default {};',
    'src/app.html':
      '<html><head>%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>',
    'src/routes/+page.svelte': '<p></p>',
    'src/service-worker.ts': `import { version } from '$service-worker';\n${WORKER}\nconsole.log(version);`,
  });
  const build = 'vite build >&2 && cat .svelte-kit/output/client/service-worker.js';
  expect(project.run(build)).toContain(WARNING);
  expectExpanded(
    project.run(`mv src/service-worker.ts src/worker.ts && node build-worker.mjs && ${build}`),
  );
});
