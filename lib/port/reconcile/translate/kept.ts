/* The enums that Python could not give, and that stay as the existing file has them. */
import { Failure } from '../../failure.js';
import type { ExistingEnum } from '../../model/existing.js';
import type { PortedEnum, PortedFile } from '../../model/file.js';
import type { Problem } from '../../run/report.js';
import type { Declared } from './values.js';

export function keptEnum(old: ExistingEnum, { origin, isModule }: Problem): PortedEnum {
  return { ...old, origin: old.origin ?? (isModule ? `${origin}.${old.name}` : origin) };
}

/** Other enums' results may go on naming its members. */
export function declaredAs({ local, members }: PortedEnum): Declared {
  const fields = [...members.keys()];
  return {
    local,
    fields: new Map(fields.map((field) => [field, field])),
    identities: new Map(fields.map((field) => [field, Symbol()])),
    ejects: false,
  };
}

/** Stops a run after which a kept enum would name a member that is gone. */
export function assertKeptEnumsCompile({ enums }: PortedFile): void {
  const byLocal = new Map(enums.map((each) => [each.local, each]));
  for (const { name, statics, members, methods } of enums) {
    const values = [
      ...statics.values(),
      ...[...members.values()].flatMap((each) =>
        'aliasOf' in each ? [] : [each.value, ...each.attributes.values(), ...each.valueAliases],
      ),
      ...[...methods.values()].flatMap(({ results }) => [...results.values()]),
    ];
    const gone = values
      .flatMap((value) => (value.kind === 'spelled' ? value.references : []))
      .find(([owner, field]) =>
        field === 'fromValue' ? !byLocal.has(owner) : !byLocal.get(owner)?.members.has(field),
      );
    if (!gone) continue;
    throw new Failure(
      `${name} cannot stay as it is, since it names ${gone.join('.')}, which is gone; ` +
        'use a --python that can port it, or delete it from the file',
    );
  }
}
