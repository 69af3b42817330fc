const fs = require('node:fs');
const path = require('node:path');
const { installedFolder } = require('../support/scratch');
const { checkFiles, tsc } = require('../support/tsc');

// `strictNullChecks` is all that the docs ask for.
test.each(['--strict', '--strict false --strictNullChecks'])(
  'the type tests pass with %s',
  (flags) => {
    expect(tsc(['-p', '__tests__/types', ...flags.split(' ')])).toEqual({ status: 0, stdout: '' });
  },
);

const cache = {};
const messagesOf = (file) =>
  (cache[file] ??= checkFiles([file], path.join(__dirname, 'mistakes')).stdout);

test('type errors name the field and the fix', () => {
  expect(messagesOf('mistakes.mts')).toMatchSnapshot();
});

test('a mistake in a spec or a wrapper gets one error of under 200 characters', () => {
  const messages = messagesOf('wrappers.mts');
  expect(messages).toMatchSnapshot();
  const errors = messages.split(/^\w+\.mts.*?: error TS\d+: /m).slice(1);
  expect(errors.map(({ length }) => length < 200)).toEqual(Array(5).fill(true));
});

test('each of the first mistakes gets one error, which holds the advice', () => {
  const lines = fs.readFileSync(path.join(__dirname, 'mistakes/teaching.mts'), 'utf8').split('\n');
  const expected = lines.flatMap((line, index) => {
    const [, advice] = line.split(' // says ');
    return advice ? [[index + 1, expect.stringContaining(advice)]] : [];
  });
  const errors = messagesOf('teaching.mts')
    .split(/^teaching\.mts\(/m)
    .slice(1);
  expect(errors.map((error) => [parseInt(error), error])).toEqual(expected);
});

test("gather's type errors name the field", () => {
  expect(messagesOf('gather.mts')).toMatchSnapshot();
});

test('an argument of the wrong shape gets the cure', () => {
  expect(messagesOf('shapes.mts')).toMatchSnapshot();
});

test("sift's type errors hold the cure", () => {
  expect(messagesOf('sift.mts')).toMatchSnapshot();
});

test.each([
  ['gather.mts', 20],
  ['sift.mts', 11],
  ['shapes.mts', 3],
])('each message of %s is short', (file, count) => {
  const messages = messagesOf(file).split(/^\w+\.mts.*?: error TS\d+: /m);
  expect(messages.length).toBeGreaterThan(count);
  expect(messages.filter(({ length }) => length > 350)).toEqual([]);
});

const dir = installedFolder();

test('a spec of 1,000 fields compiles in every form', () => {
  const all = (write) => `{ ${Array.from({ length: 1000 }, (_, n) => `f${n}: ${write(n)}`)} }`;
  fs.writeFileSync(
    path.join(dir, 'wide.mts'),
    `import { errPerField, gather, gatherAsync, type Converter, type Result } from 'err-per-field/macro';
    declare const fields: ${all((n) => `Result<${n}, 'e${n}'>`)};
    interface Plain ${all((n) => n)}
    const spec = ${all(() => "'maybeError'")} as const;
    const results = [
      gather(spec, fields),
      gather(spec, fields, ${all((n) => n)}),
      await gatherAsync(spec, fields),
      errPerField(spec)(fields),
      await errPerField.async(spec)(fields),
      (errPerField(spec) satisfies Converter<Plain>)(fields),
    ] as const;
    ${[0, 1, 2, 3, 4, 5].map((n) => `if (results[${n}].ok) results[${n}].value satisfies Plain;`).join('\n')}
    errPerField.partition(spec)(fields).errors.f999 satisfies 'e999' | undefined;`,
  );
  expect(checkFiles(['wide.mts'], dir)).toEqual({ status: 0, stdout: '' });
});

// Not among the type tests, since TypeScript 5.4 gives a callback the hints of every kind.
test("one field's kind does not narrow the data of another", () => {
  fs.writeFileSync(
    path.join(dir, 'beside.mts'),
    `import { gatherAsync } from 'err-per-field/macro';
    declare const count: Promise<number>;
    const page = await gatherAsync(
      { health: 'settled', saved: 'maybeError' },
      { health: count.then(() => ({ ok: true })), saved: count.then((n) => ({ ok: true, value: n })) },
    );
    if (page.ok) page.value.health.ok = page.value.saved > 0;`,
  );
  expect(checkFiles(['beside.mts'], dir)).toEqual({ status: 0, stdout: '' });
});

// Not among the type tests, since tRPC needs TypeScript 5.7.
test("tRPC's results keep their types", () => {
  fs.writeFileSync(
    path.join(dir, 'trpc.mts'),
    `import { useQuery, useSuspenseQuery } from '@tanstack/react-query';
    import { createTRPCReact } from '@trpc/react-query';
    import { initTRPC } from '@trpc/server';
    import { createTRPCContext } from '@trpc/tanstack-react-query';
    import { useGather } from 'err-per-field/macro';
    const t = initTRPC.create();
    const router = t.router({ count: t.procedure.query(() => 1) });
    const options = createTRPCContext<typeof router>().useTRPC().count.queryOptions();
    const { ok, value, error } = useGather('queryData', {
      a: createTRPCReact<typeof router>().count.useQuery(),
      b: useQuery(options),
      c: useSuspenseQuery(options),
    });
    if (ok) value satisfies Record<'a' | 'b' | 'c', number>;
    else if (error !== 'pending') error.data?.httpStatus.toFixed();
    // @ts-expect-error the value is typed
    value.a satisfies string | undefined;`,
  );
  expect(checkFiles(['trpc.mts'], dir)).toEqual({ status: 0, stdout: '' });
});

test('under exactOptionalPropertyTypes, a success is `undefined` only if its field may be', () => {
  fs.writeFileSync(
    path.join(dir, 'exact-optional.mts'),
    `import { errPerField, type Wrapper } from 'err-per-field/macro';
    const spec = { a: 'maybeError' } as const;
    const nothing = { a: { ok: true, value: undefined } } as const;
    errPerField<{ a?: 1 }, typeof spec>(spec)({ a: { ok: true, value: 1 } });
    errPerField<{ a?: 1 | undefined }, typeof spec>(spec)(nothing);
    // @ts-expect-error
    errPerField<{ a?: 1 }, typeof spec>(spec)(nothing);
    // @ts-expect-error
    errPerField.async<{ a?: 1 }, typeof spec>(spec)(nothing);
    // @ts-expect-error
    errPerField.async<{ a?: 1 }, { a: 'settled' }>({ a: 'settled' })({ a: Promise.resolve(undefined) });
    // @ts-expect-error
    nothing satisfies Wrapper<{ a?: 1 }, typeof spec>;`,
  );
  const files = ['--exactOptionalPropertyTypes', 'exact-optional.mts'];
  expect(checkFiles(files, dir)).toEqual({ status: 0, stdout: '' });
});
