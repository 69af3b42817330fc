// Each trap that the recipes name: the recipe avoids it, and the plain way falls into it.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { PostgrestClient } = require('@supabase/postgrest-js');
const { expand } = require('err-per-field/expand');
const { transformSync } = require('esbuild');
const valibot = require('valibot');
const { adapted, blocksUnder } = require('../support/docs');
const { ROOT, load } = require('../support/routes');
const { installedFolder } = require('../support/scratch');
const { checkFiles } = require('../support/tsc');

const dir = installedFolder();
const IMPORT = "import { gather } from 'err-per-field/macro';\n";
const recipe = (heading) => blocksUnder(heading, 'docs/recipes.md').map(({ code }) => code);

function printed(code, options) {
  const expanded = expand(code, { filename: 'recipe.tsx' }).code;
  const input = transformSync(expanded, { loader: 'tsx', jsx: 'automatic', ...options }).code;
  const env = { FORCE_COLOR: '0', SECRET: 'a secret' };
  return String(
    execFileSync(process.execPath, ['--input-type=module'], {
      cwd: ROOT,
      input,
      env,
      stdio: 'pipe',
    }),
  );
}

describe('in React', () => {
  const [effect] = recipe('What an effect should depend on');
  const [, combine] = recipe('A query for each id');

  /** Lets the queries settle, renders three times more, and counts the values that `see` got. */
  const distinct = (code, hook) =>
    Number(
      printed(`${code}
      import { Window } from 'happy-dom';
      import { act, createElement } from 'react';
      import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
      const window = new Window();
      for (const name of ['window', 'document', 'navigator']) globalThis[name] ??= window[name];
      globalThis.IS_REACT_ACT_ENVIRONMENT = true;

      const root = (await import('react-dom/client')).createRoot(document.createElement('div'));
      const client = new QueryClient({ defaultOptions: { queries: { retry: false } } });
      const seen = new Set();
      const see = (value) => void seen.add(value);
      const View = () => void ${hook};
      const render = () => act(async () => {
        root.render(createElement(QueryClientProvider, { client }, createElement(View)));
        await new Promise((resolve) => setTimeout(resolve));
      });
      do await render(); while (client.isFetching());
      await render();
      seen.clear();
      for (let n = 0; n < 3; n++) await render();
      console.log(seen.size);
      process.exit();`),
    );

  test('a field with a constant fallback', () => {
    const hook = "useTips(() => Promise.reject('down'), see)";
    expect(distinct(effect, hook)).toBe(0);
    expect(distinct(effect.replace('tips: NO_TIPS', 'tips: []'), hook)).toBe(3);
  });

  test('`sift` keeps its identity in `combine`, and not outside it', () => {
    const hook = "see(useItems([1, 2], async (id) => (id === 2 ? Promise.reject('down') : 'a')))";
    expect(distinct(combine, hook)).toBe(1);
    const outside = combine
      .replace(/combine: .*/, '')
      .replace(/useQueries\(\{[^]*\}\)/, "sift('queryData', $&)");
    expect(distinct(outside, hook)).toBe(3);
  });
});

const RESULT =
  "now.pending ? 'pending' : now.ok ? JSON.stringify(now.value) : now.field + ' ' + now.error";

/** The states that a recipe's hook goes through, as `answers` settles one request after another. */
const statesOf = (code, mount, answers, show = RESULT) =>
  printed(`${code}
    import { Window } from 'happy-dom';
    const window = new Window();
    for (const name of ['window', 'document', 'navigator']) globalThis[name] ??= window[name];
    const options = { defaultOptions: { queries: { retry: false } } };
    const waiting = {};
    const get = (path) => new Promise((resolve, reject) => (waiting[path] = { resolve, reject }));
    let now;
    ${mount}
    for (const answer of [() => {}, ${answers.map((answer) => `() => ${answer}`)}]) {
      answer();
      for (let turn = 0; turn < 20; turn++) await new Promise((resolve) => setTimeout(resolve));
      console.log(${show});
    }
    process.exit();`)
    .trim()
    .split('\n');

/** Mounts a component that returns `body`, in the element `page`. */
const inReact = (body) => `import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
  const View = () => ${body};
  const client = new QueryClient(options);
  const page = document.createElement('div');
  (await import('react-dom/client')).createRoot(page)
    .render(<QueryClientProvider client={client}><View /></QueryClientProvider>);`;

test('an optional query that hangs hides neither the content nor a failure, where `pending` does', () => {
  const [code] = recipe('Several queries in a component');
  const withPending = code
    .replace('{ ok,', '{ pending, ok,')
    .replace('if (error ===', 'if (pending) return <progress />; $&');
  const answers = [
    "waiting['/plan'].reject(new Error('No plan'))",
    "waiting['/name'].resolve('Ada')",
    "client.setQueryData(['plan'], 'Pro')",
  ];
  const mount = inReact('<Account get={get} />');
  const shown = (source) => statesOf(source, mount, answers, "page.textContent || 'spinner'");
  expect(shown(code)).toEqual(['spinner', 'No plan', 'No plan', 'Ada of somewhere is on Pro']);
  expect(shown(withPending)).toEqual(Array(4).fill('spinner'));
});

test('a query that depends on an optional one needs a fallback too', () => {
  const [code] = recipe('A query that depends on another');
  const answers = ["waiting['/name'].resolve('Ada')", "waiting['/city'].reject('down')"];
  const last = (source) =>
    statesOf(source, inReact('void (now = useWeather(get))'), answers).at(-1);
  expect(last(code)).toBe('{"name":"Ada"}');
  expect(last(code.replace(', weather: undefined', ''))).toBe('pending');
});

test('`Account` shows a rejection that has no reason', () => {
  const [code] = recipe('Several queries in a component');
  const mount = inReact('<Account get={get} />');
  expect(statesOf(code, mount, ["waiting['/plan'].reject()"], 'page.textContent').at(-1)).toBe(
    'Something went wrong',
  );
});

test.each(['async () => {}', '() => 7'])('`useTips` takes a `show` such as %s', (show) => {
  const [code] = recipe('What an effect should depend on');
  const mount = `const show = ${show}; ${inReact("(useTips(() => get('/tips'), show), 'alive')")}`;
  expect(statesOf(code, mount, ["waiting['/tips'].resolve(['Rest'])"], 'page.textContent')).toEqual(
    ['alive', 'alive'],
  );
});

test('a request that is aborted on its way does not count as skipped', () => {
  const code = recipe('Stop early, or abort')[0]
    .replace(
      /const upload = .*/,
      `const upload = async (id, signal) => id === 3 ? Promise.reject('quota') : id === 1 ? id :
        new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));`,
    )
    .replace('concurrency: 1', 'concurrency: 2');
  expect(printed(code)).toBe('[ 1 ]\n[ 4, 5 ]\n');
});

test('an item keeps its row and its error if its work throws an object at once', () => {
  const code = recipe('An outcome for each item')[0].replace(
    /const send = .*/,
    'const send = () => { throw { code: 5 }; };',
  );
  expect(printed(code)).toBe("2 { to: 'bo', sent: false, error: { code: 5 } }\n");
});

describe('hooks that nest', () => {
  const [code] = recipe('Hooks that nest');
  const mount = inReact('void (now = useTeam([1, 2], get))');
  const team = "waiting['/team'].resolve('Core')";
  const member = (id, how) => `waiting['/members/${id}'].${how}`;

  test('are pending while they load, where `maybeError` fails', () => {
    const answers = [team, member(1, "resolve('Ada')"), member(2, "resolve('Bo')")];
    expect(statesOf(code, mount, answers)).toEqual([
      'pending',
      'pending',
      'pending',
      '{"team":"Core","members":["Ada","Bo"]}',
    ]);
    expect(statesOf(code.replace('gathered', 'maybeError'), mount, [team])[1]).toBe(
      'members pending',
    );
  });

  test('are not pending while an inner result with a fallback loads', () => {
    const optional = code.replace('{ team, members })', '{ team, members }, { members: [] })');
    expect(statesOf(optional, mount, [team]).at(-1)).toBe('{"team":"Core","members":[]}');
  });

  test("show an inner failure while another member loads, and never hide the team's", () => {
    expect(statesOf(code, mount, [team, member(2, "reject('gone')")]).at(-1)).toBe('members gone');
    expect(statesOf(code, mount, ["waiting['/team'].reject('down')"]).at(-1)).toBe('team down');
  });
});

test('in Vue, the result stays reactive and keeps its data when a refetch fails', () => {
  const [code] = recipe('Queries in Vue');
  const mount = `import { QueryClient, VueQueryPlugin } from '@tanstack/vue-query';
    import { createApp, effectScope, watchEffect } from 'vue';
    const queryClient = new QueryClient(options);
    createApp({}).use(VueQueryPlugin, { queryClient }).runWithContext(() => {
      const page = effectScope().run(() => useFruit(get));
      watchEffect(() => (now = page.value));
    });`;
  const answers = [
    "waiting['/fruit'].resolve('fig')",
    "waiting['/prices/fig'].resolve('2')",
    "queryClient.refetchQueries({ queryKey: ['fruit'] })",
    "waiting['/fruit'].reject('down')",
  ];
  const good = '{"fruit":"fig","price":"2"}';
  expect(statesOf(code, mount, answers)).toEqual(['pending', 'pending', good, good, good]);
  const withRefs = code.replace("'queryData'", "'vueQuery'").replaceAll('reactive(', '(');
  expect(statesOf(withRefs, mount, answers).at(-1)).toBe('fruit down');
});

test('the settings get the variables that a bundler inlines, and no secret', () => {
  const [code] = recipe('Settings from the environment');
  const define = { 'process.env.SHOP_URL': '"/shop"', 'process.env.SHOP_NAME': '"Tea"' };
  expect(printed(`${code}console.log(value);`, { define })).toBe(
    "en\n{ url: '/shop', name: 'Tea', locale: 'en' }\n",
  );
});

const counted = (status) =>
  new PostgrestClient('http://localhost', {
    fetch: async () => Response.json({}, { status, headers: { 'Content-Range': '*/0' } }),
  })
    .from('posts')
    .select('*', { count: 'exact' });

// The toolchain tests have the adapters for Relay and Angular.
const ADAPTERS = [
  {
    library: 'tuple',
    results: () => [
      [null, 0],
      ['down', null],
    ],
    value: 0,
    type: '[null, number] | [string, null]',
    valueType: 'number',
  },
  {
    library: 'tuple',
    results: () => [[undefined, 42], ['down']],
    value: 42,
    type: '[undefined, number] | [Error, undefined]',
    valueType: 'number',
  },
  {
    library: 'Response',
    results: () => [200, 404].map((status) => new Response(null, { status })),
    value: expect.objectContaining({ status: 200 }),
    type: 'Response',
    valueType: 'Response',
  },
  {
    library: 'count',
    results: () => Promise.all([200, 403].map(counted)),
    value: 0,
    type: "import('@supabase/postgrest-js').PostgrestResponse<1>",
    valueType: 'number | null',
  },
  {
    library: 'valibot',
    results: () => [0, ''].map((input) => valibot.safeParse(valibot.number(), input)),
    value: 0,
    type: "import('valibot').SafeParseResult<import('valibot').NumberSchema<undefined>>",
    valueType: 'number',
  },
];

test.each(ADAPTERS)('the adapter for $library', async ({ library, results, value }) => {
  const { adapt } = load(`${IMPORT}export const adapt = (r) => ${adapted(library)};`);
  expect((await results()).map(adapt)).toMatchObject([
    { ok: true, value: { a: value } },
    { ok: false, error: expect.anything() },
  ]);
});

test('the adapters keep their types', () => {
  const functions = ADAPTERS.map(
    ({ library, type, valueType }, index) => `export function f${index}(r: ${type}): ${valueType} {
      const { ok, value } = ${adapted(library)};
      if (!ok) throw new Error();
      return value.a;
    }`,
  );
  fs.writeFileSync(path.join(dir, 'adapters.mts'), IMPORT + functions.join('\n'));
  expect(checkFiles(['adapters.mts'], dir)).toEqual({ status: 0, stdout: '' });
});

test.each([
  ['zod', { success: true, data: 1 }, { success: false }],
  ['dataError', { ok: true, data: 1 }, { ok: false, error: 'down' }],
])('%s fits the home-made %j', (kind, good, bad) => {
  const { all } = load(`${IMPORT}export const all = (list) => gather('${kind}', list);`);
  expect(all([good, bad])).toMatchObject({ value: [1, undefined], field: 1 });
});
