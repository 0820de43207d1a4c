import {
  defineEnum,
  Enum,
  Flag,
  IntEnum,
  IntFlag,
  OrderedEnum,
  StrEnum,
  unique,
  UniqueEnum,
} from 'pyenum';
import type { AnyMember, EnumClass, Member, NameOf, ValueOf } from 'pyenum';
import { exact, isOneOf, OpenEnum, schema, toObject, Variant } from 'pyenum/extras';
import type { Only, Plain } from 'pyenum/extras';
import { enumColumn } from 'pyenum/model';
import { some, typeOf } from './expect.js';

export class Plan extends defineEnum<Plan>()(StrEnum, {
  /** For one person. */
  FREE: { value: 'free', price: 0, features: [] },
  TEAM: { value: 'team', price: 12, features: ['sso', 'audit'] },
  ON_SITE: { price: 99, features: ['sso'] },
}) {
  static readonly DEFAULT = Plan.FREE;
  static readonly PAID = [Plan.TEAM, Plan.ON_SITE];
  static readonly LABEL = Plan.FREE.name;
  readonly yearly = this.price * 12;

  costFor(seats: number) {
    return this.price * seats;
  }
  get support() {
    return this.match({ FREE: () => 'forum', TEAM: () => 'phone', ON_SITE: (plan) => plan.name });
  }
  get isFree() {
    return this === Plan.FREE && this.le(Plan.TEAM) && this.lt('x');
  }
  static override missing(value: unknown) {
    return super.missing(value) ?? Plan.FREE;
  }
}

type Names = 'FREE' | 'TEAM' | 'ON_SITE';
type Values = 'free' | 'team' | 'on_site';
const plan = some<Plan>();
typeOf(Plan.FREE).is<Member<Plan, 'free'>>();
typeOf(plan.name).is<Names>();
typeOf(plan.value).is<Values>();
typeOf(plan.price).is<number>();
typeOf(plan.features.includes(some<string>())).is<boolean>();
typeOf(plan.features.map((feature) => feature)).is<('sso' | 'audit')[]>();
typeOf(some<NameOf<typeof Plan>>()).is<Names>();
typeOf(some<ValueOf<typeof Plan>>()).is<Values>();
typeOf(Plan.fromValue('free')).is<Plan>();
typeOf(Plan.tryFromName('FREE')).is<Plan | undefined>();
typeOf(Plan.members()).is<readonly Plan[]>();
typeOf(Plan.names()).is<Names[]>();
typeOf(Plan.values()).is<Values[]>();
typeOf(some<Plain<{ plan: Plan }>>()).is<{ plan: Values }>();
typeOf(toObject(Plan)).is<{ FREE: 'free'; TEAM: 'team'; ON_SITE: 'on_site' }>();
typeOf(exact(Plan).TEAM.value).is<'team'>();
typeOf(some<Only<typeof Plan, 'FREE'>>().match({ FREE: () => 1 })).is<number>();
if (isOneOf(plan, exact(Plan).FREE)) typeOf(plan.value).is<'free'>();
typeOf(schema(Plan)['~standard'].types!.input).is<Values>();
typeOf(schema(Plan)['~standard'].types!.output).is<Plan>();
typeOf(enumColumn(Plan).from('free')).is<Plan | null | undefined>();
export const general: [Enum, StrEnum, AnyMember, EnumClass<Plan>] = [plan, plan, plan, Plan];

export let current = Plan.FREE;
current = Plan.TEAM;
current = plan;
// @ts-expect-error: a member's field is read-only
Plan.FREE = Plan.TEAM;
// @ts-expect-error: so are the fields of an entry
plan.price = 0;
// @ts-expect-error: ON_SITE has no handler
plan.match({ FREE: () => 1, TEAM: () => 2 });
// @ts-expect-error: a static that holds a member is no name
plan.match({ DEFAULT: () => 1, _: () => 2 });
// @ts-expect-error: the members come from the table
Plan.member('x');

// Other tables
export const DbRole = { OWNER: 'OWNER', GUEST: 'GUEST' } as const;
export class Role extends defineEnum<Role>('Role')(StrEnum, DbRole) {
  get label(): string {
    return this.match({ OWNER: () => 'Owner', GUEST: () => 'Guest' });
  }
  get incomplete(): string {
    // @ts-expect-error: GUEST has no handler
    return this.match({ OWNER: () => 'Owner' });
  }
}
typeOf(Role.OWNER.value).is<'OWNER' | 'GUEST'>();
// @ts-expect-error: members of two enums are never identical
export const identical = Role.OWNER === Plan.FREE;
// @ts-expect-error: nor compared
Role.OWNER.lt(Plan.FREE);

export enum Native {
  A,
  B = 5,
}
export class Wrapped extends defineEnum<Wrapped>()(IntEnum, Native) {}
typeOf(Wrapped.A.name).is<'A' | 'B'>();
typeOf(some<NameOf<typeof Wrapped>>()).is<'A' | 'B'>();
export const native: [Native, Wrapped['value']] = [Wrapped.A.value, some<Native>()];
// @ts-expect-error: there is no reverse mapping
export const reverse = Wrapped[0];

@unique
export class Level extends defineEnum<Level>()(OrderedEnum, ['LOW', 'HIGH']) {
  get isUrgent() {
    return this.ge(Level.HIGH);
  }
  override compareTo(other: Level): number {
    return -super.compareTo(other);
  }
  override toString(): string {
    return this.name;
  }
}
typeOf(Level.LOW.value).is<number>();
// @ts-expect-error: an OrderedEnum does not compare with raw values
Level.LOW.lt(1);

export class Mode extends defineEnum<Mode>()(StrEnum, ['READ_ONLY', 'auto', 'name', 'plain_']) {}
typeOf(Mode.auto_.name).is<'READ_ONLY' | 'auto' | 'name' | 'plain_'>();
typeOf(some<NameOf<typeof Mode>>()).is<'READ_ONLY' | 'auto' | 'name' | 'plain_'>();
typeOf(Mode.name_.value).is<'read_only' | 'auto' | 'name' | 'plain_'>();
typeOf(some<ValueOf<typeof Mode>>()).is<'read_only' | 'auto' | 'name' | 'plain_'>();

export class Odd extends defineEnum<Odd>()(UniqueEnum, {
  PAIR: [1, 2],
  DAY: new Date(0),
  NONE: null,
  POINT: { value: { x: 1 } },
}) {}
typeOf(Odd.PAIR.value).is<readonly [1, 2] | Date | null | { readonly x: 1 }>();

export class Huge extends defineEnum<Huge>()(IntEnum, { ONE: 1, TOP: 18446744073709551616n }) {}
typeOf(Huge.ONE.value).is<1 | 18446744073709551616n>();

export class Loaded extends defineEnum<Loaded>()(IntEnum, some<Record<string, number>>()) {}
typeOf(Loaded.fromName('A').value).is<number>();

export interface Info {
  value: number;
  note?: string;
}
export class Noted extends defineEnum<Noted>()(IntEnum, { A: some<Info>(), B: { value: 2 } }) {}
typeOf(Noted.A.note).is<string | undefined>();

export interface Method {
  label: string;
  fee(amount: number): number;
}
export class Payment extends defineEnum<Payment>()(StrEnum, some<Record<'CARD', Method>>()) {}
typeOf(Payment.CARD.fee(1)).is<number>();
typeOf(Payment.CARD.value).is<'card'>();

// Mistakes
// @ts-expect-error: a field would hide the method
defineEnum<Plan>()(Enum, { A: { match: /x/ } });
// @ts-expect-error: a flag has a size
defineEnum<Plan>()(Flag, { A: { size: 1 } });
defineEnum<Plan>()(Enum, { A: { size: 1 } });
// @ts-expect-error: TEAM has no price
defineEnum<Plan>()(StrEnum, { FREE: { price: 0 }, TEAM: { value: 'team' } });
// @ts-expect-error: nor has a bare value
defineEnum<Plan>()(StrEnum, { FREE: { price: 0 }, TEAM: 'team' });
// @ts-expect-error: a StrEnum takes strings
defineEnum<Plan>()(StrEnum, { FREE: 1 });
// @ts-expect-error: also in an entry
defineEnum<Plan>()(StrEnum, { FREE: { value: 1 } });
// @ts-expect-error: the enum gives the name
defineEnum<Plan>()(StrEnum, { FREE: { name: 'Free' } });
// @ts-expect-error: a list holds names
defineEnum<Plan>()(IntEnum, [1, 2]);
// @ts-expect-error: a variant has no plain members
defineEnum<Plan>()(Variant, ['A']);
// @ts-expect-error: the class is not named
class _Forgotten extends defineEnum()(StrEnum, ['A']) {}

// Flags
export class Perm extends defineEnum<Perm>()(Flag, {
  R: { label: 'Read' },
  W: { label: 'Write' },
  RW: 3,
}) {
  static override readonly boundary = 'conform';
  get canRead() {
    return this.has(Perm.R) && this.hasAny(Perm.R);
  }
  withWrite() {
    return this.or(Perm.W).without(Perm.R);
  }
}
const perm = some<Perm>();
typeOf(perm.name).is<string | null>();
typeOf(perm.value).is<number>();
typeOf(perm.label).is<'Read' | 'Write' | undefined>();
typeOf(perm.or(Perm.R, Perm.W).and(Perm.R).not()).is<Perm>();
typeOf([...perm]).is<Perm[]>();
typeOf(Perm.fromValue(3)).is<Perm>();
typeOf(some<NameOf<typeof Perm>>()).is<'R' | 'W' | 'RW'>();
typeOf(some<ValueOf<typeof Perm>>()).is<number>();
typeOf(perm.match({ R: () => 1, _: () => 0 })).is<number>();
// @ts-expect-error: X is no member
perm.match({ X: () => 1, _: () => 0 });
// @ts-expect-error: only an IntFlag combines with integers
perm.or(1);

export class Wide extends defineEnum<Wide>()(IntFlag, { LOW: 1n, NEXT: {} }) {}
typeOf(Wide.LOW.or(Wide.NEXT, 8n).value).is<bigint>();
// @ts-expect-error: another flag
perm.or(Wide.LOW);
export const flags: [Flag, AnyMember] = [perm, Wide.LOW];

export class Ejecting<Self> extends IntFlag<Self> {
  static override readonly boundary = 'eject';
  get label() {
    return String(this.name);
  }
}
export class Loose extends defineEnum<Loose>()(Ejecting, ['A']) {}
typeOf(some<Loose>().or(8)).is<Loose | number>();
typeOf(Loose.fromValue(8)).is<Loose | number>();
typeOf(Loose.A.label).is<string>();

// An open enum, and a user's base
export class Carrier extends defineEnum<Carrier>()(OpenEnum, {
  POST: { value: 'post', days: 3 },
}) {}
typeOf(Carrier.fromValue('x').name).is<string | null>();
typeOf(Carrier.POST.days).is<number | undefined>();
typeOf(Carrier.register('AIR', 'air')).is<Carrier>();
// @ts-expect-error: an unknown value needs the default
Carrier.POST.match({ POST: () => 1 });

export class Named<Self> extends Enum<Self> {
  static override generateNextValue(name: string) {
    return name;
  }
  static describe() {
    return this.name;
  }
  protected prefix = '';
  greet() {
    return this.prefix;
  }
}
export class Compass extends defineEnum<Compass>()(Named, ['N', 'S']) {
  override greet() {
    return `${this.prefix}${super.greet()}`;
  }
}
typeOf(Compass.N.value).is<string>();
typeOf([Compass.N.greet(), Compass.describe()]).is<string[]>();

export class Tracked<Self> extends OpenEnum<Self> {
  url = '';
}
export class Courier extends defineEnum<Courier>()(Tracked, ['BIKE']) {}
typeOf(Courier.fromValue(9).url).is<string>();

export abstract class Labelled<Self> extends StrEnum<Self> {
  abstract readonly label: string;
  get title() {
    return this.label.toUpperCase();
  }
}
export class Side extends defineEnum<Side>()(Labelled, { LEFT: { label: 'Left' } }) {}
typeOf(Side.LEFT.title).is<string>();
