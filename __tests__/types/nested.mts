// `useGather`, and results as fields of other calls.
import { errPerField, gather, sift, useGather } from 'err-per-field/macro';
import type { UseQueryResult } from '@tanstack/react-query';
import type { UseQueryReturnType } from '@tanstack/vue-query';
import { reactive } from 'vue';
import { typeOf } from './equal.mjs';

declare const team: UseQueryResult<string, RangeError>, members: UseQueryResult<number, 404>[];

typeOf<typeof useGather>().is<typeof gather>();
typeOf<typeof errPerField.useGather>().is<typeof gather>();

export const page = useGather(
  { team: 'query', members: 'gathered' },
  { team, members: useGather('query', members) },
);
if (page.ok) typeOf(page.value).is<{ team: string; members: number[] }>();
else if (!page.pending) typeOf(page.error).is<RangeError | 404>();
typeOf(page.errors.members).is<404 | 'pending' | undefined>();

const plain = gather('maybeNone', { name: team.data });
typeOf(errPerField.partition({ plain: 'gathered' })({ plain }).errors.plain).is<
  'missing' | 'pending' | undefined
>();
typeOf(sift('gathered', [page]).failures[0]!.error).is<RangeError | 404>();
typeOf(sift('gathered', [plain]).pending).is<boolean>();

// @ts-expect-error a converter's result takes the kind `maybeError`
gather('gathered', [errPerField({})({})]);

declare const fruit: UseQueryReturnType<string, Error>;
const inVue = gather('queryData', { fruit: reactive(fruit) });
if (inVue.ok) typeOf(inVue.value.fruit).is<string>();
else typeOf(inVue.error).is<Error | 'pending'>();
