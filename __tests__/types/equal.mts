type Equal<A, B> =
  (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

/** `typeOf(value).is<T>()` compiles only if the two types are identical, modifiers included. */
export declare function typeOf<Actual>(...value: [Actual] | []): {
  is<Expected>(...mismatch: Equal<Actual, Expected> extends true ? [] : [actual: Actual]): void;
};

// @ts-expect-error a subtype is not the same type
typeOf<{ a: 1 }>().is<{ a: number }>();
// @ts-expect-error nor is a readonly one
typeOf<{ readonly a: 1 }>().is<{ a: 1 }>();
