// oxlint-disable import/default -- With `?raw`, Vite gives the text of a file.
import { checkOut } from './checkout';
import checkoutSource from './checkout.ts?raw';
import { load } from './load';
import loadSource from './load.ts?raw';

const form = document.querySelector('form')!;
let latest = 0;

/** Shows the text, or if there is none, the error. */
function show(id: string, text: string | undefined, error?: unknown): void {
  const element = document.getElementById(id)!;
  element.textContent = text ?? `Unavailable: ${error instanceof Error ? error.message : error}`;
  element.classList.toggle('failed', text === undefined);
}

async function refresh(): Promise<void> {
  const request = ++latest;
  const input = new FormData(form);
  const { ok, value, errors } = await load({
    user: input.has('user'),
    orders: input.has('orders'),
  });
  if (request !== latest) return;
  show('user', value.user?.name, errors.user);
  show('orders', value.orders?.map(({ item }) => item).join(', '), errors.orders);

  const order = checkOut(String(input.get('coupon')), value.user?.name);
  if (order.ok) {
    show('customer', order.value.customer);
    show('discount', `${order.value.discount}%`);
  } else {
    // The wrapper comes back as it was, so its good fields can still be shown.
    const { customer, discount } = order.error;
    show('customer', customer, 'no user has loaded');
    if (discount.ok) show('discount', `${discount.value}%`);
    else show('discount', undefined, discount.error);
  }

  if (!ok) show('status', 'Some parts did not load.');
  else show('status', order.ok ? 'Ready to order.' : 'Check the coupon.');
}

const withoutImports = (source: string): string => source.replace(/^(?:import .*\s+)+/, '');
show('load-source', withoutImports(loadSource));
show('checkout-source', withoutImports(checkoutSource));

form.addEventListener('input', refresh);
form.addEventListener('submit', (event) => event.preventDefault());
void refresh();
