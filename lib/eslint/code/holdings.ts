/* Finds the members in the type of nested data. */
import ts from 'typescript';
import { asMember, isVariant, presentTypesOf, propertyType, type Member } from './members.js';
import { GLOBALS, isForeign, packageOf } from './packages.js';

/** The key in a path that stands for any item of a collection. */
export const ITEM = '[]';
/** The key in a path that stands for a property whose name is not known. */
export const ANY_KEY = '[key]';

/** A place in a type where there is a member, or else a variant. */
export interface Holding {
  readonly member: Member | undefined;
  readonly path: readonly string[];
  /** The types on the way there, the member's included. */
  readonly through: readonly ts.Type[];
  /** Whether the type allows any string or number there too. */
  readonly allowsValue: boolean;
}

type Part = readonly [key: string, type: ts.Type];

const COLLECTIONS = /^((Readonly)?(Map|Set)|(Async)?(Iterable|Generator)|\w+Iterator)$/;

/** Recursive types have endless paths, and generic ones may have endless types. */
const MAX_VISITS = 4;
const MAX_STEPS = 2000;

function isCallable(type: ts.Type): boolean {
  return type.getCallSignatures().length + type.getConstructSignatures().length > 0;
}

function isLibraryProperty({ declarations }: ts.Symbol): boolean {
  return declarations !== undefined && declarations.length > 0 && declarations.every(isForeign);
}

/** What is not in an instance's own fields is not in a copy of it either. */
function isField(property: ts.Symbol): boolean {
  const declaration = property.valueDeclaration;
  if (property.flags & ts.SymbolFlags.Method || property.name.startsWith('#')) return false;
  return !(declaration && ts.isAccessor(declaration) && ts.isClassLike(declaration.parent));
}

/**
 * A library's schema, client or repository mentions members in its type without holding any. So its
 * properties count only in a type that is pure data, and not if their names mark them as internal.
 */
function dataPropertiesOf(checker: ts.TypeChecker, type: ts.Type): ts.Symbol[] {
  const properties = type.getProperties();
  const hasBehaviour = properties.some(
    (property) =>
      isLibraryProperty(property) &&
      isCallable(checker.getTypeOfSymbol(property).getNonNullableType()),
  );
  return properties.filter(
    (property) =>
      isField(property) &&
      !(isLibraryProperty(property) && (hasBehaviour || /^[~_$]/.test(property.name))),
  );
}

/** The types of the items of an array or of a built-in collection. A map has two. */
export function itemTypesOf(
  checker: ts.TypeChecker,
  type: ts.Type,
): readonly ts.Type[] | undefined {
  const symbol = type.getSymbol();
  const declaration = symbol?.declarations?.[0];
  if (declaration && COLLECTIONS.test(symbol.name) && packageOf(declaration) === GLOBALS) {
    const types = checker.getTypeArguments(type as ts.TypeReference);
    return types.slice(0, symbol.name.endsWith('Map') ? 2 : 1);
  }
  const item = type.getNumberIndexType();
  return item && checker.isArrayLikeType(type) ? [item] : undefined;
}

/** The types of a list's or a set's items, or of a map's keys. */
export function itemsAt(checker: ts.TypeChecker, node: ts.Node): ts.Type[] {
  return presentTypesOf(checker, checker.getTypeAtLocation(node)).flatMap(
    (type) => itemTypesOf(checker, type)?.slice(0, 1) ?? [],
  );
}

/** The types that lie under this key of a path. */
export function typesUnder(checker: ts.TypeChecker, types: ts.Type[], key: string): ts.Type[] {
  return types
    .flatMap(
      (type) =>
        propertyType(checker, type, key) ??
        itemTypesOf(checker, type) ??
        type.getStringIndexType() ??
        [],
    )
    .flatMap((type) => presentTypesOf(checker, type));
}

function partsOf(checker: ts.TypeChecker, type: ts.Type): Part[] {
  if (isVariant(type)) return [['payload', checker.getTypeOfSymbol(type.getProperty('payload')!)]];
  if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return [];
  // The class of an enum has members too, but it is no data.
  if (isCallable(type)) return [];
  if (checker.isTupleType(type)) {
    return checker.getTypeArguments(type as ts.TypeReference).map((item, i) => [`${i}`, item]);
  }
  const items = itemTypesOf(checker, type);
  if (items) return items.map((item) => [ITEM, item]);
  return [
    ...dataPropertiesOf(checker, type).map((each): Part => [
      each.name,
      checker.getTypeOfSymbol(each),
    ]),
    ...checker.getIndexInfosOfType(type).map((index): Part => [ANY_KEY, index.type]),
  ];
}

function search(checker: ts.TypeChecker, root: ts.Type): Holding[] {
  const found: Holding[] = [];
  const visits = new Map<ts.Type, number>();
  const steps = [{ type: root, path: [] as string[], through: [] as ts.Type[] }];
  for (const { type: union, path, through: earlier } of steps) {
    const types = presentTypesOf(checker, union);
    const allowsValue = types.some(
      ({ flags }) => flags & (ts.TypeFlags.String | ts.TypeFlags.Number),
    );
    for (const type of types) {
      const through = [...earlier, type];
      const member = asMember(type);
      if (member || isVariant(type)) found.push({ member, path, through, allowsValue });
      const count = visits.get(type) ?? 0;
      if (member || count === MAX_VISITS || steps.length > MAX_STEPS) continue;
      visits.set(type, count + 1);
      for (const [key, part] of partsOf(checker, type)) {
        steps.push({ type: part, path: [...path, key], through });
      }
    }
  }
  return found;
}

const holdingsByType = new WeakMap<ts.Type, readonly Holding[]>();

/** The nearest come first. */
export function holdingsOf(checker: ts.TypeChecker, type: ts.Type): readonly Holding[] {
  if (!holdingsByType.has(type)) holdingsByType.set(type, search(checker, type));
  return holdingsByType.get(type)!;
}

/** The places where the type demands a member or a variant, and a plain value will not do. */
export function demandsOf(checker: ts.TypeChecker, type: ts.Type): Holding[] {
  const awaited = checker.getAwaitedType(type) ?? type;
  return holdingsOf(checker, awaited).filter(({ allowsValue }) => !allowsValue);
}

/** Whether the member lies in an instance of a class. */
export function isInInstance({ through }: Holding): boolean {
  return through.slice(0, -1).some(({ symbol }) => symbol?.flags & ts.SymbolFlags.Class);
}

/** A path as a message shows it: `lines[].status`. */
export function showPath(path: readonly string[]): string {
  // TypeScript names the property of a symbol `__@name@id`.
  const steps = path.map((key) => {
    if (key === ITEM || key === ANY_KEY) return key;
    return /^(\d+$|__@)/.test(key) ? `[${key.replace(/^__@|@\d+$/g, '')}]` : `.${key}`;
  });
  return steps.join('').replace(/^\./, '');
}
