// Less common shapes of record, in every form.
import { errPerField, type ErrPerField, type Result, type Wrapper } from 'err-per-field/macro';
import { typeOf } from './equal.mjs';
import type { Box, Foo } from './marks.mjs';

type Held<T> = { item: T; note?: string } & ErrPerField<{ item: 'maybeNone' }>;
interface Unmarked<T> {
  item: T;
  note?: string;
}

export async function generic<T, E>(item: T | null, box: Wrapper<Box<T, E>>) {
  const alias = errPerField<Held<T>>()({ item });
  const unmarked = errPerField<Unmarked<T>>({ item: 'maybeNone' })({ item });
  const inferred = errPerField({ item: 'maybeError' })(box);
  const loaded = await errPerField.async<Box<T, E>>()({ item: Promise.resolve(box.item) });
  const { values, errors } = errPerField.partition<Box<T, E>>()(box);

  const items: (T | undefined | false)[] = [
    alias.ok && alias.value.item,
    unmarked.ok && unmarked.value.item,
    inferred.ok && inferred.value.item,
    loaded.ok && loaded.value.item,
    values.item,
  ];
  const error: E | undefined = errors.item;
  return { items, error };
}

export class Implementation implements Foo {
  bar1 = 1;
  bar2 = 2;
  bar3 = 3;
}

interface Tree extends ErrPerField<{ parent: 'maybeNone' }> {
  parent: Tree;
  drafts: Wrapper<Tree>[];
}
typeOf<Wrapper<Tree>['parent']>().is<Tree | null | undefined>();

declare const awkward: { 0: string | null; 'a-b': Result<1, 2> };
const keys = errPerField({ 0: 'maybeNone', 'a-b': 'maybeError' })(awkward);
if (keys.ok) typeOf(keys.value).is<{ 0: string; 'a-b': 1 }>();

// A field that can only succeed, or only fail
const certain = errPerField.partition({ good: 'maybeError', bad: 'maybeError' })({
  good: { ok: true, value: 1 },
  bad: { ok: false, error: 'down' },
});
typeOf(certain.values).is<{ good?: number; bad?: never }>();
typeOf(certain.errors).is<{ good?: never; bad?: string }>();

declare const either: { tag: 'a'; n: 1 | null; a: 1 } | { tag: 'b'; n: 2 | null; b: 2 };
const union = errPerField({ n: 'maybeNone' })(either);
if (union.ok) typeOf(union.value).is<{ tag: 'a'; n: 1; a: 1 } | { tag: 'b'; n: 2; b: 2 }>();
const unionValues = errPerField.partition({ n: 'maybeNone' })(either).values;
typeOf(unionValues).is<{ tag: 'a'; n?: 1; a: 1 } | { tag: 'b'; n?: 2; b: 2 }>();

const scores = errPerField<Record<string, number>>({ best: 'maybeNone' })({ best: null });
if (scores.ok) typeOf(scores.value).is<Record<string, number>>();

// @ts-expect-error one of two sets of marks names a field that the type lacks
errPerField<Held<1> & ErrPerField<{ other: 'zod' }>>({ item: 'maybeNone', other: 'zod' });
