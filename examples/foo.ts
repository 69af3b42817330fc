import { errPerField } from 'err-per-field/macro';

interface Foo {
  bar1: number;
  bar2: number; // may be missing
  bar3: number; // may have failed
}

const toFoo = errPerField<Foo>({
  bar2: 'maybeNone',
  bar3: 'maybeError',
});

for (const bar2 of [2, null]) {
  const result = toFoo({
    bar1: 1,
    bar2,
    bar3: { ok: true, value: 3 },
  });
  if (result.ok) {
    // A plain Foo
    console.log(result.value); // { bar1: 1, bar2: 2, bar3: 3 }
  } else {
    // The argument, untouched
    console.log(result.error.bar2); // null
  }
}
