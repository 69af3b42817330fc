import {
  errPerField,
  type ErrPerField,
  type MaybeError,
  type Result,
  type Wrapper,
} from 'err-per-field/macro';

interface Order extends ErrPerField<{ address: 'maybeNone'; quantity: MaybeError<string> }> {
  customer: string;
  address: string;
  quantity: number;
}

const toOrder = errPerField<Order>();
const splitOrder = errPerField.partition<Order>();

const addresses = new Map([['Ada', '12 Mill Lane']]);

function parseQuantity(text: string): Result<number, string> {
  return /^[1-9]\d*$/.test(text)
    ? { ok: true, value: Number(text) }
    : { ok: false, error: `'${text}' is not a quantity` };
}

function gather(customer: string, quantity: string): Wrapper<Order> {
  return { customer, address: addresses.get(customer), quantity: parseQuantity(quantity) };
}

for (const wrapper of [gather('Ada', '3'), gather('Ada', 'a few'), gather('Bo', '2')]) {
  const result = toOrder(wrapper);
  if (result.ok) console.log('Ship', result.value);
  else console.log('Hold', splitOrder(result.error));
}
