/* Whether a member falls under a place of the table. */
import ts from 'typescript';
import { ITEM } from '../code/holdings.js';
import {
  alternativesOf,
  hasForeignProperty,
  identityOf,
  inheritedProperty,
  isFlag,
  isUntyped,
  membersOf,
  printsName,
  propertyType,
  valueTypesOf,
  type Member,
} from '../code/members.js';
import { originsOf } from '../code/origins.js';
import { findAll } from '../code/syntax.js';
import { meetsValue } from './counterparts.js';
import type { Crossing } from './findings.js';
import type { Kinds, Place } from './table.js';

/** Whether the place speaks of this part of the call, for whatever kind of member. */
export function isAt(
  checker: ts.TypeChecker,
  place: Place,
  { argument, finding: { path } }: Crossing,
): boolean {
  if (place.argument !== undefined && place.argument !== argument.position) return false;
  if (!place.options) return argument.option === undefined;
  if (argument.option !== undefined) return !place.calls && place.options.includes(argument.option);
  if (!path.some((key) => place.options!.includes(key))) return false;
  // The user's data may have a key of the same name, as a request's body may have `params`.
  return hasForeignProperty(checker, argument.expected(), path[0]!);
}

export function isMistreated(program: ts.Program, place: Place, crossing: Crossing): boolean {
  const checker = program.getTypeChecker();
  const { member, path, isText } = crossing.finding;
  if (isText && !place.isInText) return false;
  if (place.depth === 'bare' && path.length > 0) return false;
  if (place.depth === 'listed' && !path.every((key) => key === ITEM || /^\d+$/.test(key))) {
    return false;
  }
  if (place.against && !meetsValue(checker, place.against, crossing)) return false;
  return (
    isAt(checker, place, crossing) &&
    KINDS[place.members](member, checker) &&
    !(place.unless && EXCUSES[place.unless](crossing, program))
  );
}

const KINDS: Record<Kinds, (member: Member, checker: ts.TypeChecker) => boolean> = {
  all: () => true,
  plain: printsName,
  flags: isFlag,
  'not flags': (member) => !isFlag(member),
  'not integers': ({ base }) => base !== 'IntEnum' && base !== 'IntFlag',
  strings: (member, checker) => mayWrite(checker, member, [checker.getStringType()]),
  quoted: (member, checker) =>
    mayWrite(checker, member, [checker.getStringType(), checker.getBigIntType()]),
  objects: (member, checker) =>
    jsonTypesOf(checker, member).some(({ flags }) => flags & ts.TypeFlags.Object),
};

/** What an own `toJSON` gives, or else the value. */
function jsonTypesOf(checker: ts.TypeChecker, member: Member): ts.Type[] {
  if (inheritedProperty(member.type, 'toJSON')) return valueTypesOf(checker, member);
  const signatures = propertyType(checker, member.type, 'toJSON')!.getCallSignatures();
  return signatures.flatMap((signature) => alternativesOf(checker, signature.getReturnType()));
}

function mayWrite(checker: ts.TypeChecker, member: Member, wanted: ts.Type[]): boolean {
  return jsonTypesOf(checker, member).some(
    (type) => isUntyped(type) || wanted.some((each) => checker.isTypeAssignableTo(type, each)),
  );
}

const EXCUSES: Record<
  NonNullable<Place['unless']>,
  (crossing: Crossing, program: ts.Program) => boolean
> = {
  /** Valtio marks the type of what `ref` gives. */
  'in ref': ({ finding }) =>
    finding.holding.through.some((type) => type.getProperty('$$valtioSnapshot')),

  /** Lit iterates only over a child. An attribute gets text, and a property the flag itself. */
  'in a tag'({ argument: { data } }) {
    if (!ts.isTemplateSpan(data.parent)) return false;
    const { head, templateSpans } = data.parent.parent;
    const earlier = templateSpans
      .filter(({ end }) => end <= data.pos)
      .map(({ literal }) => literal);
    const markup = [head, ...earlier].map(({ text }) => text).join('');
    return /<[a-z]([^>"']|"[^"]*"|'[^']*')*("[^"]*|'[^']*)?$/i.test(markup);
  },

  registered({ finding: { member } }, program) {
    const checker = program.getTypeChecker();
    // A generic function registers whichever enums it is given.
    const identities = [undefined, identityOf(checker, member)];
    return registeredIn(program).some((each) => identities.includes(identityOf(checker, each)));
  },

  /** The call has an option through which the library can be taught about members. */
  customised({ handover }, program) {
    const checker = program.getTypeChecker();
    const options = handover.args
      .slice(1)
      .flatMap(({ data }) => checker.getTypeAtLocation(data).getProperties());
    return options.some(({ name }) => /^(isMergeableObject|extensionCodec|cast)$/.test(name));
  },

  /** The platform's `FormData` takes a member's text. The one that axios makes on Node throws. */
  'given a form': ({ handover }) => handover.args.length > 1,
};

const registrations = new WeakMap<ts.Program, Member[]>();

/** The members that any file passes to superjson's `registerCustom`. */
function registeredIn(program: ts.Program): Member[] {
  const known = registrations.get(program);
  if (known) return known;
  const checker = program.getTypeChecker();
  const members = program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && file.text.includes('registerCustom'))
    .flatMap((file) => findAll(file, ts.isCallExpression))
    .filter((call) =>
      originsOf(checker, call).some(
        (origin) => origin.package === 'superjson' && origin.names.includes('registerCustom'),
      ),
    )
    .flatMap((call) => {
      const transformer = checker.getResolvedSignature(call)!.getTypeParameterAtPosition(0);
      const [deserialize] =
        propertyType(checker, transformer, 'deserialize')?.getCallSignatures() ?? [];
      // One transformer may give variants as well as members.
      const types = deserialize ? alternativesOf(checker, deserialize.getReturnType()) : [];
      return types.flatMap((type) => membersOf(checker, type));
    });
  registrations.set(program, members);
  return members;
}
