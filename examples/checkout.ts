import { errPerField, gather, type ErrPerField, type Result } from 'err-per-field/macro';

const addresses = new Map([['Ada', '12 Mill Lane']]);

function parseQuantity(text: string): Result<number, string> {
  return /^[1-9]\d*$/.test(text)
    ? { ok: true, value: Number(text) }
    : { ok: false, error: `'${text}' is not a quantity` };
}

// A converter gives a named type, or hands the wrapper back.
interface Order extends ErrPerField<{ address: 'maybeNone'; quantity: 'maybeError' }> {
  customer: string;
  address: string;
  quantity: number;
}
const toOrder = errPerField<Order>();

const order = toOrder({
  customer: 'Ada',
  address: addresses.get('Ada'),
  quantity: parseQuantity('3'),
});
if (order.ok) console.log('Ship', order.value);

// `gather` gives the values, the errors and the first error, and takes fallbacks.
const draft = gather(
  { address: 'maybeNone', quantity: 'maybeError' },
  { address: addresses.get('Bo'), quantity: parseQuantity('a few') },
  { quantity: 1 },
);
if (!draft.ok) console.log(`Hold: the ${draft.field} is ${draft.error}`, draft.value, draft.errors);
