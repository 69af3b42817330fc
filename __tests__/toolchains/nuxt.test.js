const { documented } = require('../support/docs');
const { browserTest, expectText, visit } = require('./support/browser');
const { FOO, SUMMARY, derive } = require('./support/programs');
const { Project } = require('./support/project');
const { withServer } = require('./support/server');

// Each field is named for the state that it is in.
const NUXT_STATES = `<script setup lang="ts">
import { gather } from 'err-per-field/macro';
const never = () => new Promise<string>(() => {});
const refreshed = await useAsyncData('refreshed', () => (tries++ ? never() : Promise.resolve('a')));
const broken = await useAsyncData('broken', async () => (breaks++ ? Promise.reject('down') : 'a'));
await broken.refresh({ cause: 'refresh:manual' });
const fields = {
  good: await useFetch('/api/foo'),
  failed: await useFetch('/api/fail', { default: () => 'a default' }),
  'failed again': broken,
  idle: await useFetch('/api/foo?later', { immediate: false }),
  'idle with a default': await useFetch('/api/foo?other', { immediate: false, default: () => 'a' }),
  'idle with no body': await useFetch('/api/empty'),
  'loading again': refreshed,
};
void refreshed.refresh();
const states = Object.entries(fields).map(([name, a]) => {
  const { errors, pending } = gather('vueQuery', { a }, { a: null });
  const state = !('a' in errors) ? 'good' : errors.a !== 'pending' ? 'failed' : pending ? 'loading' : 'idle';
  return name + ': ' + state;
});
</script>
<script lang="ts">let tries = 0, breaks = 0;</script>
<template><li v-for="state in states">{{ state }}</li></template>`;

// `ref`, `computed` and `isRef` are auto-imports, the last in the template alone.
const NUXT_AUTO_IMPORTS = `<script setup lang="ts">
import { errPerField, gather } from 'err-per-field/macro';
const link = ref(gather('maybeEmpty', { ref: 'a' }).value);
const convert = errPerField({ computed: 'maybeNone', isRef: 'maybeNone' });
const other = computed(() => convert({ computed: 'b', isRef: 1 }));
</script>
<template><i>{{ link.ref }} {{ other.ok && other.value.computed }} {{ !isRef(1) }}</i></template>`;

const HYDRATED = `<script setup lang="ts">
import { gather } from 'err-per-field/macro';
const own = await useFetch('/api/foo?own', { immediate: false, default: () => 'a' });
const ours = await useFetch('/api/foo?ours', { immediate: false });
const verdicts = ref('');
onMounted(() => {
  const { errors, value } = gather('vueQuery', { own, ours }, { ours: 'a' });
  verdicts.value = [errors.own ?? 'good', errors.ours ?? 'good', value.ours].join();
});
</script>
<template><b>{{ verdicts }}</b></template>`;

describe.each([
  // Nuxt 4.5 would take a newer Rolldown than its Vite does, and cannot build with both.
  ['nuxt@4.5.0', 'good', ['rolldown']],
  ['nuxt', 'pending', []],
])('%s', (nuxt, hydratedDefault, more) => {
  let project;
  beforeAll(() => {
    project = new Project()
      .write({ 'package.json': { type: 'module' } })
      .install(nuxt, 'node', ...more);
    project.write({
      ...documented('Nuxt'),
      'app/app.vue': `<script setup lang="ts">\n${derive('page')}\n</script>\n<template><p>{{ text }}</p><Hydrated v-if="useRequestURL().search" /><div v-else><States /><Imports /></div></template>`,
      'app/components/States.vue': NUXT_STATES,
      'server/api/fail.ts':
        'export default defineEventHandler(() => createError({ status: 400 }));',
      'app/components/Imports.vue': NUXT_AUTO_IMPORTS,
      'app/components/Hydrated.vue': HYDRATED,
      'server/utils/errors.ts': "export const errors = { ref: 'no ref' }, value = 'auto';",
      'server/api/names.ts': `import { errPerField, gatherAsync } from 'err-per-field/macro';
      export default defineEventHandler(async (event) => {
        const page = await gatherAsync('maybeEmpty', { getQuery: getQuery(event).a });
        const split = errPerField.partition({ ref: 'maybeNone' })({ ref: null });
        return [page.value.getQuery, split.errors.ref, errors.ref, value].join();
      });`,
      'server/api/empty.ts': 'export default defineEventHandler(() => null);',
      'server/api/foo.ts': `${FOO}\nexport default defineEventHandler(() => summary);`,
    });
    project.run('nuxt build');
  }, 900_000);

  const serve = (action) =>
    withServer(project, 'HOST=127.0.0.1 node .output/server/index.mjs', action);

  test('pages and server/ expand', () =>
    serve(async (get) => {
      expect(await get('/')).toContain('<p>page</p>');
      expect(await get('/api/foo')).toBe(SUMMARY);
    }));

  test('auto-imports stay', () =>
    serve(async (get) => {
      expect(await get('/')).toContain('<i>a b true</i>');
      expect(await get('/api/names?a=1')).toBe('1,missing,no ref,auto');
    }));

  test('`vueQuery` knows its states', () =>
    serve(async (get) => {
      const states = [...(await get('/')).matchAll(/<li>((\w+).*?): (\w+)/g)];
      expect(states).toHaveLength(7);
      expect(states.map(([, name, , state]) => [name, state])).toEqual(
        states.map(([, name, state]) => [name, state]),
      );
    }));

  browserTest(
    `once hydrated, a default is ${hydratedDefault}, and a field with a fallback stays idle`,
    () =>
      serve(async (_, request) =>
        visit((await request('/?hydrated')).url, (page) =>
          expectText(page, 'b', `${hydratedDefault},pending,a`),
        ),
      ),
  );
});
