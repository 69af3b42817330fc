import { loadDashboard, splitDashboard } from './dashboard.js';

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
  const result = await loadDashboard({
    user: fetchJson('user', input.has('user')),
    orders: fetchJson('orders', input.has('orders')),
    discount: discounts.get(String(input.get('coupon'))),
  });
  if (request !== latest) return;

  const { values, errors } = result.ok
    ? { values: result.value, errors: {} }
    : splitDashboard(result.error);
  show('status', result.ok ? 'Everything loaded.' : `Failed: ${Object.keys(errors).join(', ')}.`);
  show('user', values.user?.name, errors.user);
  show('orders', values.orders?.map(({ item }) => item).join(', '), errors.orders);
  show('discount', values.discount?.toString().concat('%'), errors.discount);
}

form.addEventListener('input', refresh);
form.addEventListener('submit', (event) => event.preventDefault());
void refresh();
