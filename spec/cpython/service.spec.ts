import { schema } from 'pyenum/extras';
import * as enums from '../fixtures/enums';
import { askCPython } from './ask';

test('JSON that CPython wrote reads as the same members, and is written back the same', () => {
  const rows = askCPython('service.py', null);
  expect(rows).toHaveLength(6);
  for (const row of rows) {
    const member = enums[row.enum].fromJSON(row.member);
    expect([member.repr(), member.toJSON()]).toEqual([row.repr, row.member]);
    expect(schema(enums[row.enum])['~standard'].validate(row.member).value).toBe(member);
  }
});
