// Prints how often a loaded <Account> calls `join` while an unrelated prop changes ten times.
import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { Window } from 'happy-dom';
import { act, createElement } from 'react';
import { Account } from './account.tsx';

const window = new Window();
for (const name of ['window', 'document', 'navigator']) globalThis[name] ??= window[name];
Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true, joins: 0 });

const root = (await import('react-dom/client')).createRoot(document.createElement('div'));
const client = new QueryClient();
const get = async (path) => path;
const render = (title) =>
  act(async () => {
    root.render(
      createElement(QueryClientProvider, { client }, createElement(Account, { get, title })),
    );
    await new Promise((resolve) => setTimeout(resolve));
  });

for (let tries = 0; tries < 100 && globalThis.joins === 0; tries++) await render('loading');
if (globalThis.joins === 0) throw new Error('It never loaded.');
globalThis.joins = 0;
for (let n = 0; n < 10; n++) await render(`title ${n}`);
console.log(globalThis.joins);
process.exit();
