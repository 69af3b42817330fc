// What `gather` demands of its arguments. Each check is `unknown` for a right call.
// docs/internals.md explains the signs, and how a check lets a generic type through.
// A check tests its sign before it names `IfSignFound`, which spares a right call the arguments.
import type { FieldOf, Kind, NoneKind } from './kinds.js';
import type {
  HookSigns,
  IfSignFound,
  IsSettledAlready,
  Misread,
  SettledResult,
  Settles,
  Thenable,
  Unless,
} from './misuse.js';
import type { Each, KindAt, Listed, Name } from './spec.js';

/** Every listed field is declared, and has the shape of its kind. */
export type AllFit<K, W, IsAsync> = K extends Kind
  ? { [F in keyof W]: Fits<K, W[F], F, IsAsync> } | readonly FieldOf<K>[]
  : { [F in Listed<K>]?: Fits<K[F], W[F & keyof W], F, IsAsync> } & {
      [F in Undeclared<Listed<K>, W>]: FieldIsMissing<F> | W[F & keyof W];
    };

type Undeclared<F, W> = F extends PropertyKey ? (Name<F> extends NamesOf<W> ? never : F) : never;

type Fits<K, V, F, IsAsync> = K extends NoneKind | (IsAsync extends true ? 'settled' : never)
  ? unknown
  : [IsAsync extends true ? Awaited<V> : V] extends [FieldOf<K> | undefined | OrNull<V>]
    ? unknown
    : // The shape teaches in the message, and lets a generic field through by its constraint.
      | Advice<K, V, F, IsAsync>
      | SpeltOut<FieldOf<K>>
      | (IsAsync extends true ? Thenable<FieldOf<K>> : never)
      | (V & undefined);

type SpeltOut<Field> = Field extends unknown ? { [Key in keyof Field]: Field[Key] } : never;

/** A result may be `null` at times. A field that is nothing else is no result. */
type OrNull<V> = [V] extends [null] ? never : null;

type Advice<K, V, F, IsAsync> = [IsAsync, Unless<V, Thenable<unknown>, 1>] extends [false, 1]
  ? AwaitThisFieldOrUseGatherAsync<F>
  : FieldIsNotOfItsKind<F, K>;

/** As in `misuse.ts`. The signs are inferred from every field, since the listed ones are not known yet. */
export type NoneMisused<K, W, IsAsync, Sign, RefSign> = [Sign | RefSign] extends [never]
  ? unknown
  : IfSignFound<
      Sign,
      Each<IsAsync extends true ? Settles<Sign> : Thenable<Sign>>,
      { [F in keyof W]: Misused<KindAt<K, F>, W[F], F, IsAsync> }
    > &
      IfSignFound<
        RefSign,
        Each<HookSigns<RefSign>>,
        { [F in keyof W]: Misread<KindAt<K, F>, W[F], F> }
      >;

type Misused<K, V, F, IsAsync> = [K, IsAsync] extends [NoneKind, false]
  ? Unless<V, Thenable<unknown>, AwaitThisFieldOrUseGatherAsync<F>>
  : [K, IsAsync] extends ['settled', true]
    ? Unless<Awaited<V>, SettledResult, IsSettledAlready<F>>
    : unknown;

/** The fields are not something that `gather` throws on. */
export type IsARecord<K, W, Sign> = [Sign] extends [never]
  ? unknown
  : IfSignFound<
      Sign,
      NotARecord<Sign> | HasNoOwnKeys<Error, Sign>,
      [W] extends [readonly unknown[]]
        ? unknown
        : | (Unless<W, NotARecord<Function>, FieldsMustBeARecordOrAnArray> &
              (K extends Kind
                ? Unless<W, HasNoOwnKeys<W, string>, ReadThisObjectWithASpec>
                : unknown))
          | readonly unknown[]
    >;

type NotARecord<Method> =
  | { then: Method }
  | { [Symbol.iterator]: Method }
  // Without the library `dom.iterable`, FormData and its like are not iterable.
  | { forEach: Method; get: Method }
  | { has: Method; delete: Method; [Symbol.toStringTag]: string }
  | { getTime: Method; toISOString: Method }
  | { exec: Method; lastIndex: number }
  | { apply: Method; call: Method; bind: Method };

/** A built-in object, a URL or an Error. */
type HasNoOwnKeys<W, Text> =
  | { [Symbol.toStringTag]: Text }
  | { href: Text; searchParams: object; toJSON: Function }
  | ('stack' extends keyof W ? { name: string; message: string; stack?: Text | undefined } : never);

/** Every fallback is for a listed field. */
export type OnlyListed<K, W, B> = {
  [F in keyof B]: KindAt<K, F> extends undefined
    ? FallbackIsForNoListedField<F>
    : Name<F> extends NamesOf<W>
      ? unknown
      : FallbackIsForNoListedField<F> | B[F & NamesOf<W>];
};

type NamesOf<W> = W extends readonly unknown[]
  ? number extends W['length']
    ? `${number}`
    : keyof W & `${number}`
  : Name<keyof W>;

// These exist for their names, which type errors show.
interface FieldsMustBeARecordOrAnArray {
  awaitAPromiseOrCopyACollection: never;
}
interface ReadThisObjectWithASpec {
  oneKindNeedsOwnKeys: never;
}
interface FieldIsNotOfItsKind<F, K> {
  mustBeOfKind: [F, K];
}
interface FieldIsMissing<F> {
  missingField: F;
}
interface AwaitThisFieldOrUseGatherAsync<F> {
  awaited: F;
}
interface FallbackIsForNoListedField<F> {
  unlistedField: F;
}
