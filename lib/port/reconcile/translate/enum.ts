/* Turns the report on one enum into the model of its class. */
import { fieldFor } from '../../../core/internal.js';
import { Enum, Flag, IntEnum, IntFlag, OrderedEnum, StrEnum } from '../../../index.js';
import { keyFor, type PortedEnum } from '../../model/file.js';
import { printable } from '../../model/syntax.js';
import { stringValue, type Value } from '../../model/values.js';
import type { EnumReport, MemberReport } from '../../run/report.js';
import type { Identified } from '../identify/identify.js';
import { translateAttributes } from './attributes.js';
import { ClassNames } from './class-names.js';
import { chooseValues } from './member-values.js';
import { membersOf, translateMembers } from './members.js';
import { getterForAttribute, missingHook, translateMethod, type Context } from './methods.js';
import { Notes } from './notes.js';
import { planOrder, translateOrder } from './order.js';
import { runtimeOf, translateValue, whyUnfit, type Declared, type Scope } from './values.js';

export type EnumPlan = Identified & Pick<PortedEnum, 'local' | 'sealsAfter'>;

export interface Translated {
  readonly ported: PortedEnum;
  /** The notes for standard error, each as it follows the enum's name. */
  readonly told: string[];
  /** The fields of the attributes that format 1 could not have. */
  readonly newerFields: string[];
}

/** An enum whose members are translated. Its methods wait, since they may refer to a later enum. */
export interface Draft extends Declared {
  finish(everything: Scope): Translated;
}

const BASES = { Enum, Flag, IntEnum, IntFlag, OrderedEnum, StrEnum };

/** `scope` has the enums that are declared before this one. */
export function draftEnum({ report, predecessor, ...heading }: EnumPlan, scope: Scope): Draft {
  const { name, local } = heading;
  const ownNames = predecessor?.ownNames ?? new Set<string>();
  const notes = new Notes(ownNames, predecessor?.notes ?? [], report);
  const order = planOrder(report, local, predecessor);
  const computed = report.computed.map((each) => each.name);
  const covered = [...(order?.covered ?? []), ...computed];
  for (const each of report.behaviour) {
    if (!covered.includes(each.name)) notes.about(each.kind, each.name);
  }
  for (const each of report.setLater) {
    // A public one has a note already.
    if (!report.behaviour.some((other) => other.name === each.name))
      notes.setLater(each.name, each.place);
  }

  const simplestBase = order?.isOrdered ? 'OrderedEnum' : 'Enum';
  const wantedBase = report.base === 'Enum' ? simplestBase : report.base;
  const Base = BASES[wantedBase];
  const chosen = chooseValues(wantedBase, membersOf(report), scope, notes);
  // Only the simplest base holds a symbol.
  const hasSymbol = [...chosen.values.values()].some(({ value }) => value.kind === 'symbol');
  const base = hasSymbol ? simplestBase : wantedBase;
  const declared = [...chosen.values.keys()];
  const fieldOf = (member: string): string => fieldFor(Base, member);
  const memberFields = report.members.map((member) => fieldOf(member.name));
  const names = new ClassNames(Base, [...report.attributes, ...computed], memberFields, notes);
  const attributes = translateAttributes(declared, names, ownNames, scope);
  const statics = translateStatics(report, Base, scope, notes);
  const { members, docs } = translateMembers(report, Base, chosen, attributes.valuesOf, notes);

  function finish(everything: Scope): Translated {
    const { isWide } = chosen;
    const context: Context = { name, base, isWide, names, notes, predecessor, scope: everything };
    const memberNames = declared.map((member) => member.name);
    const memberCalled = (member: string): Value => ({
      kind: 'member',
      owner: local,
      field: fieldOf(member),
    });
    const methods = [
      ...[...attributes.leftOver].map(([attribute, column]) =>
        getterForAttribute(attribute, memberNames, column, context),
      ),
      ...report.computed.map((each) => translateMethod(each, context)),
      report.missing === null ? undefined : missingHook(memberCalled(report.missing), context),
      order && translateOrder(report, order, memberCalled, context),
    ].filter((each) => each !== undefined);
    const ported: PortedEnum = {
      ...heading,
      origin: printable(report.origin),
      base,
      isWide,
      isExported: true,
      printedName: report.shownAs,
      statics,
      members,
      fields: attributes.fields,
      methods: new Map(
        methods.map((each) => [keyFor(each.name, each.kind === 'static method'), each]),
      ),
      docs,
      notes: notes.written.map(printable),
      ownCode: predecessor?.ownCode ?? '',
    };
    const newerFields = report.beyondFormat1.flatMap(
      (each) => attributes.fieldNames.get(each) ?? [],
    );
    return { ported, told: notes.told, newerFields };
  }

  const identityOf = ({ value }: MemberReport): unknown =>
    /^(Int|Str)/.test(base) ? runtimeOf(value, scope) : Symbol();
  return {
    local,
    fields: new Map(declared.map((member) => [member.name, fieldOf(member.name)])),
    identities: new Map(declared.map((member) => [member.name, identityOf(member)])),
    ejects: report.boundary === 'eject',
    finish,
  };
}

function translateStatics(
  { boundary, statics: reported }: EnumReport,
  Base: object,
  scope: Scope,
  notes: Notes,
): Map<string, Value> {
  const statics = new Map<string, Value>();
  if (boundary && 'boundary' in Base && boundary !== Base.boundary) {
    statics.set('boundary', stringValue(boundary));
  }
  for (const [name, value] of reported) {
    const unfit = whyUnfit([value], scope);
    if (unfit) notes.add(`${name}, which is ${unfit}`);
    else statics.set(name, translateValue(value, scope));
  }
  return statics;
}
