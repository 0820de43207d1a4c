// The manual's form, submitted to the manual's server: from a URL's text to a member and back.
import assert from 'node:assert/strict';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { Status } from './examples/enums.js';
import { OrderForm } from './form-recipe.js';

async function submit(query: string) {
  const saved: Status[] = [];
  let form!: ReturnType<typeof OrderForm>;
  const props = { url: new URL(`http://shop/${query}`), onSaved: saved.push.bind(saved) };
  const html = renderToStaticMarkup(createElement(() => (form = OrderForm(props))));
  assert.match(html, /<select name="status"><option>new</);
  await form.props.onSubmit();
  return saved[0];
}

assert.equal(await submit('?status=on_hold'), Status.ON_HOLD);
assert.equal(await submit('?status=lost'), Status.NEW);
assert.equal(await submit(''), Status.NEW);
