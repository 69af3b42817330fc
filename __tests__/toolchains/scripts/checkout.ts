import { attempt, errPerField, type MaybeError, type Wrapper } from 'err-per-field/macro';

interface Checkout {
  email: string;
  quantity: number;
  address: { city: string };
  shipping: number;
  note?: string;
}

type QuantityError = { reason: 'not a number' | 'too many' };

const spec = {
  email: 'maybeNone',
  quantity: 'maybeError',
  address: 'maybeError',
  shipping: 'settled',
} as const;
const toCheckout = errPerField.async<Checkout, typeof spec>(spec);

type Draft = Wrapper<Checkout, typeof spec & { quantity: MaybeError<QuantityError> }>;

function readQuantity(text = ''): Draft['quantity'] {
  const value = Number.parseInt(text);
  if (Number.isNaN(value)) return { ok: false, error: { reason: 'not a number' } };
  return value > 9 ? { ok: false, error: { reason: 'too many' } } : { ok: true, value };
}

async function quote(country?: string): Promise<number> {
  if (country !== 'NO') throw new Error('no carrier');
  return 5;
}

async function submit(form: Partial<Record<string, string>>): Promise<string> {
  const result = await toCheckout({
    email: form.email,
    quantity: readQuantity(form.quantity),
    address: attempt(() => JSON.parse(form.address ?? '')),
    shipping: quote(form.country),
    note: form.note,
  });
  if (result.ok) {
    const { quantity, address, shipping, note = 'no note' }: Checkout = result.value;
    return `${quantity} to ${address.city} for ${shipping}, ${note}`;
  }
  const { email, quantity, shipping } = result.error;
  if (!quantity.ok) return quantity.error.reason;
  if (shipping.status === 'rejected') return String(shipping.reason);
  return email == null ? 'no email' : 'bad address';
}

const form = { email: 'a@example.com', quantity: '2', address: '{"city":"Oslo"}', country: 'NO' };
console.log(await submit(form)); // 2 to Oslo for 5, no note
console.log(await submit({ ...form, note: 'ring twice' })); // 2 to Oslo for 5, ring twice
console.log(await submit({ ...form, quantity: '12' })); // too many
console.log(await submit({ ...form, country: 'AQ' })); // Error: no carrier
console.log(await submit({ ...form, email: undefined })); // no email
console.log(await submit({ ...form, address: '{' })); // bad address
