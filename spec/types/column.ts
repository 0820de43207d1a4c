import { IntEnum, StrEnum, type EnumClass } from 'pyenum';
import { enumColumn, type EnumColumn } from 'pyenum/model';
import { typeOf } from './expect.js';

const Status = StrEnum.create('Status', 'NEW PAID');
type Status = InstanceType<typeof Status>;
const Level = IntEnum.create('Level', 'LOW HIGH');
type Level = InstanceType<typeof Level>;

const column = enumColumn(Status);
typeOf(column.to(Status.NEW)).is<unknown>();
typeOf(column.from('new')).is<Status | null | undefined>();
typeOf(['new'].map(column.from)).is<(Status | null | undefined)[]>();

export const mock: typeof column = {
  to: (member) => member?.value,
  from: (stored) => (stored === null ? null : Status.tryFromValue(stored)),
};

/** What Drizzle's `customType` asks for. */
declare function customType<Data, Driver>(converters: {
  toDriver: (value: Data) => Driver;
  fromDriver: (value: Driver) => Data;
}): void;

customType<Status, string>({ toDriver: column.to, fromDriver: column.from });
// @ts-expect-error: the column holds text
customType<Status, number>({ toDriver: column.to, fromDriver: column.from });
// @ts-expect-error: it is another enum's column
customType<Level, string>({ toDriver: column.to, fromDriver: column.from });

export function anyColumn<C extends EnumClass>(cls: C) {
  const { to, from } = enumColumn(cls);
  return customType<InstanceType<C>, string>({ toDriver: to, fromDriver: from });
}

const asText = enumColumn(Level, { text: true });
customType<Level, string>({ toDriver: asText.to, fromDriver: asText.from });
const asTexts = enumColumn(Level, { text: true, list: true });
customType<Level[], string[]>({ toDriver: asTexts.to, fromDriver: asTexts.from });

// @ts-expect-error: a cell may be null
export const found: Status = column.from('new');

export class Handwritten implements EnumColumn<Status, string> {
  to(member: Status | null | undefined): unknown {
    return member?.value;
  }
  from(stored: unknown): Status | null | undefined {
    return Status.tryFromValue(stored);
  }
}

export const usesThis: EnumColumn<Status, string> = {
  to: (member: Status | null | undefined) => member?.value,
  from(stored: unknown) {
    return Status.members().find((member) => this.to(member) === stored);
  },
};

export const infersThis: typeof column = {
  to(member) {
    return this.from(member?.value)?.value;
  },
  from: column.from,
};

export const namesThis: typeof column = {
  ...column,
  to(this: typeof column, member: Status | null | undefined) {
    return this.from(member?.value)?.value;
  },
};

declare const Column: new () => EnumColumn<Status, string>;

export class ByMethod extends Column {
  override to(member: Status | null | undefined): unknown {
    return super.to(member ?? Status.NEW);
  }
}

export class ByField extends Column {
  override to = (member: Status | null | undefined): unknown => member?.value;
}

export class ByGetter extends Column {
  override get from() {
    return column.from;
  }
}

export const { to, from } = column;
export const copy = { ...column };
export const wider: EnumColumn<Status, unknown> = column;
