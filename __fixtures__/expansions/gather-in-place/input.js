import { errPerField } from 'err-per-field/macro';

export const seen = []
const note = (value) => (seen.push(value), value)

export function* steps() {
  return errPerField.gather(/* one, kind */ ('maybeNone') /* for all */, // the fields
    ({ a: note(this.a), b: note(yield), c: note(arguments[0]) }), { a: note('spare') })
}

const last = note
errPerField.gather('maybeError', {
  inner: errPerField.gather('maybeNone', [note('nested')]),
}).value.inner.forEach(last)
