// As unseen.ts, in Chromium. What it logs is checked by the spec.
/** @jsxImportSource preact */
import { render } from 'preact';
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { useForm, type UseFormReturn } from 'react-hook-form';
import { Status } from './enums.js';

try {
  render(<p>{Status.PAID}</p>, document.createElement('div'));
} catch (error) {
  console.log(String(error));
}

let form!: UseFormReturn<{ status: Status }>;
function Form() {
  form = useForm<{ status: Status }>();
  return createElement('input', { ...form.register('status'), defaultValue: 'paid' });
}
flushSync(() =>
  createRoot(document.body.appendChild(document.createElement('div'))).render(createElement(Form)),
);
await form.handleSubmit(({ status }) => console.log(typeof status))();
console.log('end');
