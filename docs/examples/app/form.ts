// From the text of a form to members, or to the reasons why not.
import type { AnyMember, EnumClass } from 'pyenum';
import { flagOf, schema } from 'pyenum/extras';
import { Permission, Priority, Status } from '../enums.js';
import type { Draft } from './store.js';

export function readForm(form: URLSearchParams): { draft?: Draft; problems: string[] } {
  const problems: string[] = [];

  function read<E extends AnyMember>(cls: EnumClass<E>, text: string | null): E[] {
    const result = schema(cls, { coerce: true })['~standard'].validate(text);
    if (!result.issues) return [result.value];
    problems.push(...result.issues.map(({ message }) => message));
    return [];
  }

  const item = form.get('item')?.trim() ?? '';
  if (!/^\P{Cc}{1,80}$/u.test(item)) problems.push('Name the item, in at most 80 characters');
  const [status] = read(Status, form.get('status'));
  const [priority] = read(Priority, form.get('priority'));
  const grants = flagOf(
    Permission,
    form.getAll('grants').flatMap((text) => read(Permission, text)),
  );
  return problems.length > 0
    ? { problems }
    : { draft: { item, status, priority, grants }, problems };
}
