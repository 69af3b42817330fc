import { gatherAsync } from 'err-per-field/macro';

const form = document.querySelector('form')!;
const discounts = new Map([['TEA', 10]]);
let latest = 0;

async function fetchJson<T>(service: string, isUp: boolean): Promise<T> {
  const response = await fetch(`api/${isUp ? service : 'outage'}.json`);
  if (!response.ok) throw new Error(`the ${service} service answered ${response.status}`);
  return response.json();
}

function show(id: string, text: string | undefined, error?: unknown): void {
  const element = document.getElementById(id)!;
  element.textContent = text ?? `Unavailable: ${error instanceof Error ? error.message : error}`;
  element.classList.toggle('failed', text === undefined);
}

async function refresh(): Promise<void> {
  const request = ++latest;
  const input = new FormData(form);
  const { ok, value, errors } = await gatherAsync(
    { user: 'settled', orders: 'settled', discount: 'maybeNone' },
    {
      user: fetchJson<{ name: string }>('user', input.has('user')),
      orders: fetchJson<{ item: string }[]>('orders', input.has('orders')),
      discount: discounts.get(String(input.get('coupon'))),
    },
    { discount: 0 },
  );
  if (request !== latest) return;

  show('status', ok ? 'Ready to order.' : 'Some parts did not load.');
  show('user', value.user?.name, errors.user);
  show('orders', value.orders?.map(({ item }) => item).join(', '), errors.orders);
  show('discount', `${value.discount}%`);
}

form.addEventListener('input', refresh);
form.addEventListener('submit', (event) => event.preventDefault());
void refresh();
