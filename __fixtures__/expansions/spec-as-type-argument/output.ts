import type { Foo } from './foo';

const spec = { bar2: 'maybeNone', bar3: 'maybeError' } as const;

export const toFoo = (wrapper) => {
  const bar2 = wrapper.bar2;
  const bar3 = wrapper.bar3;
  if (bar2 == null || bar3?.ok !== true) return { ok: false, error: wrapper };
  return { ok: true, value: { ...wrapper, bar2, bar3: bar3.value } };
};
