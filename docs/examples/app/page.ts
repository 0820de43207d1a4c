// The one page. Hono's `html` escapes everything that is put into it.
import { html } from 'hono/html';
import type { AnyMember } from 'pyenum';
import { Permission, Priority, Status } from '../enums.js';
import type { Order } from './store.js';

function labelOf({ name }: AnyMember): string {
  return `${name?.[0]}${name?.slice(1).toLowerCase().replaceAll('_', ' ')}`;
}

function select(name: string, members: readonly AnyMember[], chosen: AnyMember) {
  const options = members.map(
    (member) =>
      html`<option value="${member.value}" ${member === chosen ? 'selected' : ''}>
        ${labelOf(member)}
      </option>`,
  );
  return html`<select name="${name}">
    ${options}
  </select>`;
}

function checkbox(flag: Permission) {
  return html`<label
    ><input type="checkbox" name="grants" value="${flag.value}" /> ${labelOf(flag)}</label
  >`;
}

function row({ item, status, priority, grants }: Order) {
  // What came out of the database are the singletons, so === and their methods work.
  const isUrgent = priority === Priority.HIGH && status !== Status.SHIPPED;
  return html`<tr>
    <td>${item}</td>
    <td>${status.description}</td>
    <td>${labelOf(priority)} ${isUrgent ? html`<mark>Urgent</mark>` : ''}</td>
    <td>${grants.isEmpty ? 'Nothing' : [...grants].map(labelOf).join(', ')}</td>
  </tr>`;
}

export function page(orders: Order[], problems: string[] = []) {
  return html`<!doctype html>
    <html lang="en">
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width" />
      <title>Orders</title>
      <style>
        body {
          font:
            16px/1.5 system-ui,
            sans-serif;
          max-width: 48rem;
          margin: 2rem auto;
          padding: 0 1rem;
        }
        form {
          display: flex;
          flex-wrap: wrap;
          gap: 1rem;
          align-items: end;
          padding: 1rem;
          background: #f3f5f8;
        }
        form > label {
          display: grid;
        }
        fieldset {
          display: flex;
          gap: 1rem;
          flex: 1;
          margin: 0;
          padding: 0;
          border: 0;
        }
        legend {
          padding: 0;
        }
        input,
        select,
        button {
          font: inherit;
          padding: 0.3rem 0.6rem;
        }
        table {
          width: 100%;
          margin-top: 2rem;
          border-collapse: collapse;
        }
        th,
        td {
          padding: 0.5rem;
          text-align: left;
          border-bottom: 1px solid #d5dae1;
        }
        mark {
          padding: 0 0.4rem;
        }
        [role='alert'] {
          color: #b3261e;
        }
      </style>
      <h1>Orders</h1>
      <form method="post">
        <label>Item <input name="item" required maxlength="80" size="36" /></label>
        <label>Status ${select('status', Status.members(), Status.NEW)}</label>
        <label>Priority ${select('priority', Priority.members(), Priority.NORMAL)}</label>
        <fieldset>
          <legend>The customer may</legend>
          ${Permission.members().map(checkbox)}
        </fieldset>
        <button>Add order</button>
      </form>
      ${problems.map((problem) => html`<p role="alert">${problem}</p>`)}
      <table>
        <tr>
          <th>Item</th>
          <th>Status</th>
          <th>Priority</th>
          <th>The customer may</th>
        </tr>
        ${orders.map(row)}
      </table>
    </html>`;
}
