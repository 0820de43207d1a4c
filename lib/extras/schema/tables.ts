/* What a schema admits, worked out once for each enum. */
import {
  aliasViewsOf,
  findAliasWriter,
  findWriter,
  hasOwnToJSON,
  isStorable,
  jsonFormOf,
  namedMembersOf,
  noMembersMessage,
  registryOf,
  valueAliasesOf,
  ValueMap,
} from '../../core/internal.js';
import type { AnyMember, EnumClass } from '../../index.js';
import { derived } from '../derived.js';
import { listing } from '../listing.js';
import { sameContent } from '../same-content.js';
import { combinationsOf, type Combinations } from './flag-schema.js';
import type { Form } from './json-schema.js';

export interface Tables {
  readonly byJson: ValueMap<AnyMember>;
  /** What the members write. */
  readonly written: Form[];
  /** Their value aliases, and what an own `toJSON` writes for the names of their aliases. */
  readonly aliases: Form[];
  /** For `coerce`: the text of each of those that is a number or a boolean. */
  readonly byText: Map<string, AnyMember>;
  /** The members that are admitted, if not all are. */
  readonly only: ReadonlySet<AnyMember> | undefined;
  readonly isOpen: boolean;
  readonly combinations: Combinations | undefined;
  /** What follows the value in a refusal. */
  readonly refusal: string;
}

/** Whether JSON can carry the value unchanged. */
function isJson(value: unknown): boolean {
  try {
    return sameContent(JSON.parse(JSON.stringify(value)), value);
  } catch {
    return false;
  }
}

export const tablesOf = /* @__PURE__ */ derived((cls, { isFlag, isOpen }): Tables => {
  const listed = listTables(
    cls,
    namedMembersOf(cls),
    undefined,
    isFlag ? 'combine' : 'choose from',
  );
  return { ...listed, isOpen, combinations: isFlag ? combinationsOf(cls) : undefined };
});

/** For a schema that admits these members and nothing else. */
export function subsetTablesOf(cls: EnumClass, only: ReadonlySet<AnyMember>): Tables {
  return listTables(cls, [...only], only, 'choose from');
}

/** The tables of a closed list of members. */
function listTables(
  cls: EnumClass,
  members: AnyMember[],
  only: Tables['only'],
  advice: string,
): Tables {
  const byJson = new ValueMap<AnyMember>();
  const addNew = (forms: Form[]): Form[] =>
    forms.filter(([json, member]) => {
      if (only?.has(member) === false) return false;
      const isNew = isStorable(json) && byJson.get(json) === undefined;
      if (isNew) byJson.set(json, member);
      return isNew;
    });
  const written = addNew(members.map((member) => writtenForm(cls, member)));
  const valueAliases = valueAliasesOf(cls).filter(([value]) => isJson(value));
  const aliases = addNew([...valueAliases, ...aliasForms(cls)]);

  const byText = new Map<string, AnyMember>();
  for (const [json, member] of [...written, ...aliases]) {
    const hasText = typeof json === 'number' || typeof json === 'boolean';
    if (hasText && byJson.get(String(json)) === undefined) byText.set(String(json), member);
  }

  const choices = `${advice} ${listing(written, ([json]) => json)}`;
  const refusal = ` is not a valid ${cls.name}; ${noMembersMessage(registryOf(cls)) ?? choices}`;
  return {
    byJson,
    written,
    aliases,
    byText,
    only,
    isOpen: false,
    combinations: undefined,
    refusal,
  };
}

/** A member's JSON, with the member that it reads back as. Throws if several write it and none owns it. */
function writtenForm(cls: EnumClass, member: AnyMember): Form {
  const json = jsonFormOf(member.toJSON());
  return [json, (findWriter(registryOf(cls), json) as AnyMember | undefined) ?? member];
}

function aliasForms(cls: EnumClass): Form[] {
  const registry = registryOf(cls);
  if (!hasOwnToJSON(registry)) return [];
  return aliasViewsOf(registry).flatMap((view): Form[] => {
    try {
      const json = jsonFormOf(view.toJSON());
      const member = findAliasWriter(registry, json) as AnyMember | undefined;
      return member ? [[json, member]] : [];
    } catch {
      // A `toJSON` that reads a private field works only on the member itself.
      return [];
    }
  });
}
