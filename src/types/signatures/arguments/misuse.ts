// The message for each way in which a field can be wrong. A misuse is a field that has the right
// shape for its kind and is wrong all the same, such as a promise under `maybeNone`.
import type { EventuallyIf, Thenable } from '../../from-spec/awaited.js';
import type { FieldAt } from '../../from-spec/keys.js';
import type {
  At,
  FieldOf,
  Kind,
  KindsOf,
  NoneKind,
  TaggedKindsOf,
  UntaggedKind,
} from '../../from-spec/kinds.js';
import type { CheckOfConstraint, MessageAt } from '../../inference/checked.js';

/** The messages about these keys of the fields. */
export type FieldMessages<Spec, Fields, IsAsync, Key extends keyof Spec> = Key extends unknown
  ? MessageAt<Key, FieldMessage<Spec[Key], FieldAt<Fields, Key>, IsAsync>>
  : never;

/** The same for misuses alone, where the shapes have been checked already. */
export type Misuses<Spec, Fields, IsAsync, Key extends keyof Spec> = Key extends unknown
  ? MessageAt<Key, Misuse<Spec[Key], FieldAt<Fields, Key>, IsAsync>>
  : never;

/**
 * The message about one field, if it is wrong under its kind.
 *
 * @example FieldMessage<'maybeNone', string | null, false> // => never
 * @example FieldMessage<'zod', PromiseSettledResult<1>, false>
 * // => "This is no 'zod' result. Use the kind 'settled'"
 */
export type FieldMessage<FieldKind, Field, IsAsync> = FieldKind extends Kind
  ? FieldKind extends TakesAnything<IsAsync>
    ? Misuse<FieldKind, Field, IsAsync>
    : Fits<FieldKind, IsAsync extends true ? Awaited<Field> : Field> extends true
      ? FieldKind extends UntaggedKind
        ? Misuse<FieldKind, Field, IsAsync>
        : never
      : OrWidened<
          FieldKind,
          NonNullable<IsAsync extends true ? Awaited<Field> : Field>,
          Advice<FieldKind, Field, IsAsync>
        >
  : never;

/** The kinds whose field has no shape to check. */
export type TakesAnything<IsAsync> = NoneKind | (IsAsync extends true ? 'settled' : never);

/**
 * Whether a field has the shape of its kind. It may be `null` at times, but not always.
 *
 * @example Fits<'settled', PromiseSettledResult<1> | null> // => true
 * @example Fits<'settled', null> // => false
 */
type Fits<FieldKind, Field> = [Field] extends [FieldOf<FieldKind> | undefined]
  ? true
  : [Field] extends [null]
    ? false
    : [Field] extends [FieldOf<FieldKind> | null | undefined]
      ? true
      : false;

/**
 * The message about a result that was written as a literal in a variable with no type, where
 * TypeScript widens its tag. For any other field, it is `Else`.
 *
 * @example OrWidened<'zod', { success: boolean; data: 1 }, never>
 * // => "The type of 'success' was widened to boolean. Declare it as const"
 */
type OrWidened<FieldKind, Field, Else, Tag = WideTags<Field>> = [Tag] extends [never]
  ? Else
  : [Field] extends [WithWideTag<FieldOf<FieldKind>, Tag>]
    ? `The type of '${Tag & string}' was widened to ${Tag extends 'status' | '_tag'
        ? 'string'
        : 'boolean'}. ${FieldKind extends 'maybeError'
        ? 'Give it the type Result'
        : 'Declare it as const'}`
    : Else;

/** @example WideTags<{ ok: boolean; status: 'open' }> // => 'ok' */
type WideTags<Field, Tag = keyof Tags> = Tag extends keyof Tags & keyof Field
  ? Tags[Tag] extends Field[Tag]
    ? Tag
    : never
  : never;

type Tags = Record<'ok' | 'success' | 'isOk', boolean> & Record<'status' | '_tag', string>;

type WithWideTag<Shape, Tag> =
  Shape extends Record<Tag & string, string | boolean> ? Omit<Shape, Tag & string> : never;

/** The message about a field that does not have the shape of its kind. */
type Advice<FieldKind extends Kind, Field, IsAsync> = [Field] extends [
  readonly [FieldOf<FieldKind>, ...unknown[]],
]
  ? 'This is a tuple. Take its first item, as in useQuery(…)[0]'
  : [Extract<Field, Thenable<unknown>>] extends [never]
    ? OtherKind<FieldKind, KindFor<Field>, ChooseAKindOrUnlist>
    : IsAsync extends true
      ? OtherKind<FieldKind, KindFor<Awaited<Field>>, ForAPromiseOf<Awaited<Field>>>
      : AwaitIt;

/** `settled` would count a result that reports its own failure, such as `{ success: false }`, as a success. */
type ForAPromiseOf<Value> = [Extract<Value, ReportsFailure>] extends [never]
  ? "A promise of a plain value takes the kind 'settled'"
  : "Map it to { ok: true, value } or { ok: false, error }, and use 'maybeError'";

type ReportsFailure =
  { success: boolean } | { ok: boolean } | { isOk: boolean } | { error: unknown };

/** A result of `gather` fits `maybeError` too, which would take a loading query for a failure. */
type KindFor<Field> = [KindsOf<Field, 'gathered'>] extends [never]
  ? TaggedKindsOf<Field>
  : 'gathered';

type OtherKind<FieldKind extends Kind, Other, Else extends string> = [Other] extends [never]
  ? NoResultOf<FieldKind, Else>
  : NoResultOf<FieldKind, `Use the kind '${Other & string}'`>;

// These messages have names so that `sift` can replace them with its own.
export type NoResultOf<
  FieldKind extends Kind,
  Fix extends string,
> = `This is no '${FieldKind}' result. ${Fix}`;
export type ChooseAKind = 'Choose its kind in docs/kinds.md';
export type ChooseAKindOrUnlist = `${ChooseAKind}, or leave it out of a spec`;
export type AwaitIt = 'Await this field, or call gatherAsync or errPerField.async';
export type PassItsPromise<Call extends string> =
  `This is settled already. Pass its promise, or call ${Call}`;

/** `FieldMessage` as a plain shape, which a generic type can meet by its constraint. */
export type FieldShape<FieldKind, Field, IsAsync> = NoMisuse<FieldKind, Field, IsAsync> &
  (FieldKind extends TakesAnything<IsAsync>
    ? unknown
    : EventuallyIf<IsAsync, FieldOf<FieldKind> | null | undefined>);

type NoMisuse<FieldKind, Field, IsAsync> = (Field extends unknown
  ? CheckOfConstraint<Misuse<FieldKind, Field, IsAsync>, FieldKind>
  : never)['fits'];

/** `Misuses` for generic fields, which are judged by their constraints. */
export type NoMisuses<Spec, Fields, IsAsync, Keys extends keyof Spec> = {
  fits: { [Key in Keys]?: NoMisuse<Spec[Key], FieldAt<Fields, Key>, IsAsync> } & object;
};

/** @example Misuse<'maybeNone', Promise<1>, false> // => AwaitIt */
type Misuse<FieldKind, Field, IsAsync> = 0 extends 1 & Field
  ? never
  : FieldKind extends UntaggedKind
    ? MisreadHook<FieldKind, NonNullable<Awaited<Field>>>
    : IsAsync extends true
      ? FieldKind extends 'settled'
        ? SettledAlready<Awaited<Field>>
        : never
      : FieldKind extends NoneKind
        ? NotAwaited<Field>
        : never;

/** A promise is never `null`, so it would count as a success. */
type NotAwaited<Field> = Field extends Thenable<unknown> ? AwaitIt : never;

/**
 * An async call would wrap a settled result once more, as a success. The user's own data, such as an
 * order whose `status` may be `'rejected'`, is let through because it has other statuses too.
 */
type SettledAlready<Field, Tagged = Extract<Field, { status: unknown }>> = [Tagged] extends [never]
  ? never
  : 0 extends 1 & Field
    ? never
    : [Tagged] extends [
          { status: 'fulfilled'; value: unknown } | { status: 'rejected'; reason: unknown },
        ]
      ? PassItsPromise<'gather'>
      : never;

/** The results of hooks that have `data` and `error`, and that a kind with no tag would misread. */
type MisreadHook<FieldKind, Field> = [Field] extends [never]
  ? never
  : HoldsRefs<Field> extends true
    ? "This holds refs or signals. Pass reactive(query) or their values, or use the kind 'vueQuery'"
    : FieldKind extends 'dataError'
      ? MayBeLoading<KindOfHook<keyof Field>>
      : never;

type MayBeLoading<FieldKind extends string> = `This may be loading. Use the kind '${FieldKind}'`;

/**
 * The kind for a hook with these keys. A dictionary has them all, and is no hook.
 *
 * @example KindOfHook<'data' | 'fetching'> // => 'urql'
 * @example KindOfHook<'data' | 'error'> // => never
 */
type KindOfHook<Keys> = string extends Keys
  ? never
  : 'currentData' extends Keys
    ? 'rtkQuery'
    : 'dataState' extends Keys
      ? 'apollo'
      : 'fetching' extends Keys
        ? 'urql'
        : [Keys & ('loading' | 'isUninitialized')] extends [never]
          ? [Keys & ('isPending' | 'isLoading' | 'isMutating')] extends [never]
            ? never
            : 'queryData'
          : 'swr';

/** An `error` that is a ref is never `null`, so every success would count as a failure. */
type HoldsRefs<Field, Error = At<Field, 'error'>> = null extends Error
  ? false
  : undefined extends Error
    ? false
    : Field extends { error: Ref; data?: Ref }
      ? true
      : false;

/** Vue's refs, Angular's and Solid's signals, and Svelte's stores. */
type Ref = { value: unknown } | (() => unknown) | { subscribe: unknown };
