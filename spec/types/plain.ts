import { Enum, enumeration, Flag, IntEnum, IntFlag, StrEnum, type AnyMember } from 'pyenum';
import { exact, OpenEnum, toPlain, Variant, type Only, type Plain } from 'pyenum/extras';
import { some, typeOf } from './expect.js';

@enumeration
class Status extends StrEnum<typeof Status> {
  static readonly NEW = Status.auto();
  static readonly PAID = Status.auto();
}
type Text = 'new' | 'paid';

const plain = <T>() => typeOf(some<Plain<T>>());

// Members.
typeOf(toPlain(Status.NEW)).is<Text>();
typeOf(toPlain(exact(Status).NEW)).is<'new'>();
plain<Only<typeof Status, 'PAID'> | null | undefined>().is<'paid' | null | undefined>();
plain<AnyMember>().is<unknown>();
typeOf(toPlain(IntEnum.create('Level', { LOW: 0, HIGH: 1 }).LOW)).is<0 | 1>();
typeOf(toPlain(Flag.create('Perm', 'R W').R)).is<number>();
typeOf(toPlain(IntFlag.create('Wide', { A: 1n }).A)).is<string>();

@enumeration
class Odd extends Enum<typeof Odd> {
  static readonly PAIR = Odd.member([1, 2n]);
  static readonly DAY = Odd.member(new Date(0));
  static readonly SET = Odd.member(new Set([true]));
  static readonly RECORD = Odd.member({ of: Status.NEW });
}
plain<Odd>().is<[1, string] | string | boolean[] | { of: Text }>();

@enumeration
class Named extends Flag<typeof Named> {
  static readonly A = Named.auto();
  override toJSON(): string[] {
    return [...this].map(String);
  }
}
plain<Named>().is<string[]>();

@enumeration
class Open extends OpenEnum<typeof Open> {
  static readonly A = Open.member('a');
}
plain<Open>().is<unknown>();

// Containers.
typeOf(toPlain(['orders', Status.NEW] as const)).is<readonly ['orders', Text]>();
plain<Status[]>().is<Text[]>();
plain<readonly Status[]>().is<readonly Text[]>();
plain<[Status, number?, ...Status[]]>().is<[Text, number?, ...Text[]]>();
plain<ReadonlyMap<Status, Set<Status>>>().is<Map<Text, Set<Text>>>();
plain<Record<string, Status>>().is<Record<string, Text>>();
plain<{ readonly a?: Status; run: () => void }>().is<{ readonly a?: Text; run: () => void }>();
plain<{ a: Status } | { b: 1 }>().is<{ a: Text } | { b: 1 }>();

interface Tree {
  status: Status;
  children: Tree[];
}
typeOf(some<Plain<Tree>>().children[0].children[0].status).is<Text>();
type Nested = Status | Nested[] | { [key: string]: Nested };
export const nested: Plain<Nested> = ['new', { a: ['paid'] }];

// What stays.
class Money {
  private cents = 0;
  next?: Money;
  add(): number {
    return this.cents;
  }
}
type Id = string & { readonly brand: 'id' };
type Others = [
  Date,
  Uint8Array,
  RegExp,
  Promise<Status>,
  Money,
  Id,
  bigint,
  unknown,
  Error,
  typeof Status,
];
plain<Others>().is<Others>();

// Instances that hold members.
class Order {
  id = 0;
  lines: { status: Status }[] = [];
  total = new Money();
  note: unknown;
  pay(): void {}
}
plain<Order>().is<{ id: number; lines: { status: Text }[]; total: Money; note: unknown }>();

class Account {
  status = Status.NEW;
  secret = '';
  toJSON() {
    return { status: this.status };
  }
}
plain<Account>().is<{ status: Text }>();

// An empty page holds no member, and stays as it is.
class Page {
  items: Status[] = [];
  toJSON() {
    return { data: this.items };
  }
}
plain<Page>().is<{ data: Text[] } | Page>();

// A private field shows through toJSON.
class Ticket {
  #status = Status.NEW;
  close(): void {}
  toJSON() {
    return { status: this.#status };
  }
}
plain<Ticket>().is<{ status: Text }>();

class Desk {
  private readonly status = Status.NEW;
  ticket = new Ticket();
  open(): Status {
    return this.status;
  }
}
plain<Desk>().is<{ ticket: { status: Text } }>();

class Queue {
  #waiting: Status[] = [];
  toJSON() {
    return this.#waiting;
  }
}
plain<Queue>().is<Text[] | Queue>();

// Variants.
@enumeration
class Command extends Variant<typeof Command> {
  static readonly Quit = Command.member();
  static readonly Mark = Command.member((status: Status) => ({ status }));
}
plain<Command>().is<{ name: 'Quit' } | { name: 'Mark'; payload: { status: Text } }>();

@enumeration
class List extends Variant<typeof List> {
  static readonly End = List.member();
  static readonly Link = List.member((next: List): { next: List } => ({ next }));
}
export const list: Plain<List> = { name: 'Link', payload: { next: { name: 'End' } } };

// A library's declarations can name the result.
export const wrap = <T>(data: T) => toPlain({ data });
typeOf(wrap(Status.NEW).data).is<Text>();
