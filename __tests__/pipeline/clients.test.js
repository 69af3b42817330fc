// The untagged kinds, with the values of the real libraries. Every `fetch` is a local function.
const { setTimeout: sleep } = require('node:timers/promises');
const { GoTrueClient } = require('@supabase/auth-js');
const { PostgrestClient } = require('@supabase/postgrest-js');
const { buildSchema, graphqlSync } = require('graphql');
const { default: createClient } = require('openapi-fetch');
const { loadBundled } = require('../support/bundled');
const { codeBlocks } = require('../support/docs');
const { EVERY_WAY, build } = require('../support/forms');
const { FILE, IMPORT, load, routes, run, runOnRuntimes } = require('../support/routes');

const { Window } = loadBundled('dom.mjs');
const window = new Window();
Object.assign(globalThis, { window, document: window.document, navigator: window.navigator });
afterAll(async () => {
  // RTK Query asks for one more frame, half a second after its last subscriber has gone.
  await sleep(700);
  await window.happyDOM.close();
});
const { HOOKS, createAuthClient, mount } = loadBundled('hooks.mjs');

describe('Supabase', () => {
  const { code } = codeBlocks('docs/recipes.md').find(({ heading }) =>
    heading.includes('Supabase'),
  );
  const { loadProfile } = run(routes.expand(code, FILE));

  function database(answers) {
    const fetch = jest.fn(async (url) => answers[new URL(url).pathname.slice(1)]);
    return [new PostgrestClient('http://localhost', { fetch }), fetch];
  }
  const good = () => ({
    users: Response.json({ name: 'Ada' }),
    avatars: Response.json([]),
    posts: Response.json([]),
  });

  test('each request is sent once, and maybeSingle may give null', async () => {
    const [db, fetch] = database(good());
    const value = { user: { name: 'Ada' }, avatar: null, posts: [] };
    expect(await loadProfile(db, 1)).toEqual({ ok: true, value, errors: {} });
    expect(fetch).toHaveBeenCalledTimes(3);
  });

  test('a refusal is the error', async () => {
    const [db] = database({ ...good(), posts: Response.json({ code: '42501' }, { status: 403 }) });
    expect(await loadProfile(db, 1)).toMatchObject({
      ok: false,
      field: 'posts',
      error: { code: '42501' },
    });
  });
});

describe.each(EVERY_WAY)('$form form, $route', (way) => {
  test('openapi-fetch: a 204 is good, and a 502 with no body is not', async () => {
    const { partition, loadAsync } = build(way, { field: 'dataError' });
    const ask = (response) =>
      createClient({ baseUrl: 'http://localhost', fetch: async () => response }).GET('/');

    expect(
      (await loadAsync({ field: ask(new Response(null, { status: 204 })) })).value,
    ).toStrictEqual({ field: undefined });
    const empty = new Response(null, { status: 502, headers: { 'Content-Length': '0' } });
    expect(partition({ field: await ask(empty) }).errors.field).toBe(empty);
    const noLength = new Response(null, { status: 502 });
    expect(partition({ field: await ask(noLength) }).errors.field).toBe(noLength);
  });

  test("Supabase's signOut succeeds with no `data`", async () => {
    const { partition, loadAsync } = build(way, { field: 'dataError' });
    const session = { access_token: 'a', refresh_token: 'r', expires_at: 2 ** 40, user: {} };
    const signOut = (status) => {
      const client = new GoTrueClient({
        url: 'http://localhost',
        storageKey: `${way.form} ${way.route} ${status}`,
        storage: { getItem: () => JSON.stringify(session), setItem() {}, removeItem() {} },
        lock: (_name, _timeout, action) => action(),
        autoRefreshToken: false,
        fetch: async () => Response.json({ message: 'down' }, { status }),
      });
      return client.signOut().finally(() => client.broadcastChannel.close());
    };

    expect(await loadAsync({ field: signOut(200) })).toStrictEqual({
      ok: true,
      value: { field: undefined },
    });
    expect(partition({ field: await signOut(400) }).errors.field.message).toBe('down');
  });

  test("maybeEmpty: only '' and NaN are empty", async () => {
    const { convert, loadAsync } = build(way, { field: 'maybeEmpty' });
    const fields = ['', null, undefined, NaN, ' ', 0, false, [], 'NaN'];
    expect(fields.map((field) => convert({ field }).ok)).toEqual(
      fields.map((_, index) => index > 3),
    );
    expect((await loadAsync({ field: Promise.resolve('') })).ok).toBe(false);
  });
});

describe.each(['dataError', 'swr', 'queryData'])('a reported failure under %s', (kind) => {
  const source = `${IMPORT}export const gather = (a) => errPerField.gather('${kind}', { a });`;
  const ways = [['expanded', run(routes.expand(source, FILE))], ...runOnRuntimes(source)];
  const refusal = async () => Response.json({ message: 'down' }, { status: 401 });

  describe.each(ways)('%s', (_, { gather }) => {
    const failed = (error) => ({
      ok: false,
      error,
      ...(kind !== 'dataError' && { pending: false }),
    });

    test("Supabase's getUser and better-auth's signIn after a 401", async () => {
      const supabase = new GoTrueClient({
        url: 'http://localhost',
        persistSession: false,
        autoRefreshToken: false,
        detectSessionInUrl: false,
        fetch: refusal,
      });
      const auth = createAuthClient({
        baseURL: 'http://localhost',
        fetchOptions: { customFetchImpl: refusal },
      });
      for (const answer of [await supabase.getUser('jwt'), await auth.signIn.email({})]) {
        expect(answer.data).not.toBeUndefined();
        expect(gather(answer)).toMatchObject(failed({ message: 'down' }));
      }
    });

    test("GraphQL's `errors`, unless there are none", () => {
      const answer = graphqlSync({
        schema: buildSchema('type Query { a: Int! }'),
        source: '{ a }',
      });
      expect(answer.data).toBeNull();
      expect(gather(answer)).toMatchObject(failed(answer.errors));
      for (const errors of [[], {}, null]) expect(gather({ data: 1, errors }).ok).toBe(true);
    });

    test.each([{ ok: false }, { success: false }, { status: 'error' }, { status: 404 }])(
      '%j',
      (flag) => {
        const answer = { ...flag, data: null, message: 'down' };
        expect(gather(answer)).toMatchObject(failed(kind === 'dataError' ? answer : undefined));
      },
    );
  });
});

test.each(Object.entries(HOOKS))(
  'under dataError, a query of %s that loads is not good',
  async (_, create) => {
    const { convert } = build(EVERY_WAY[0], { a: 'dataError' });
    const [provider, props, useHook] = create(() => new Promise(() => {}));
    let unmount;
    const a = await new Promise(
      (resolve) => (unmount = mount(provider, props, () => resolve(useHook()[0]))),
    );
    unmount();
    expect(convert({ a }).ok).toBe(false);
  },
);

test("better-auth's session is loading until it is known, and `null` is then good", () => {
  const { gather } = load("export const gather = (a) => errPerField.gather('swr', { a });");
  const session = { data: null, error: null, isRefetching: false };
  expect(gather({ ...session, isPending: true })).toMatchObject({ ok: false, pending: true });
  expect(gather({ ...session, isPending: false })).toMatchObject({ ok: true, value: { a: null } });
});

describe.each(Object.entries(HOOKS))('under swr, the hook of %s', (_, create) => {
  const { gather } = load("export const gather = (a) => errPerField.gather('swr', { a });");
  const { convert, partition } = build(EVERY_WAY[0], { a: 'swr' });

  async function watch({ answers, skip = false }, action) {
    const [provider, props, useHook] = create(async () => answers.shift());
    const renders = [];
    const unmount = mount(provider, props, () => {
      const [a, refetch] = useHook(skip);
      // Nothing else reads the result, so SWR renders again only if `gather` has read enough.
      renders.push({ ...gather(a), a, refetch });
    });
    async function until(test) {
      for (let tries = 0; tries < 2000 && !(renders.length > 0 && test(renders.at(-1))); tries++)
        await sleep(5);
      return renders.at(-1);
    }
    try {
      await action(until, renders);
    } finally {
      unmount();
    }
  }

  test('loads, succeeds, and fails on a refetch whatever data it keeps', () =>
    watch(
      { answers: [Response.json({ data: { name: 'Ada' } }), Response.json({}, { status: 500 })] },
      async (until, renders) => {
        const loaded = await until(({ ok }) => ok);
        expect(renders[0]).toMatchObject({ ok: false, pending: true, error: 'pending' });
        expect(loaded).toMatchObject({ pending: false, value: { a: { name: 'Ada' } } });
        expect(convert({ a: loaded.a }).value).toEqual(loaded.value);

        loaded.refetch();
        const failed = await until(({ ok, pending }) => !ok && !pending);
        expect(failed).toMatchObject({
          ok: false,
          pending: false,
          value: { a: undefined },
          error: expect.any(Object),
        });
        expect(partition({ a: failed.a })).toEqual({ values: {}, errors: { a: failed.a.error } });
      },
    ));

  test('is loading while it is skipped', () =>
    watch({ answers: [], skip: true }, async (until) => {
      expect(await until(() => true)).toMatchObject({ ok: false, pending: true });
    }));
});
