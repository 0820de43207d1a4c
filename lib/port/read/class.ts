/* What one class of a ported file declares, in any format. */
import type * as ast from '@babel/types';
import { keyFor, type Alias, type Field, type Member, type Method } from '../model/file.js';
import type { ExistingEnum } from '../model/existing.js';
import { enumsIn } from '../model/types.js';
import type { Value } from '../model/values.js';
import { readConstructor } from './constructor.js';
import { isData, keyOf, meaningOf, readValue, type Surroundings } from './expressions.js';
import { MemberReader } from './members.js';
import { readMethod } from './methods.js';
import { sealingIn, type Sealing } from './sealing.js';
import { readType } from './types.js';

type Element = ast.ClassBody['body'][number];

type Declarations = Pick<
  ExistingEnum,
  'base' | 'isWide' | 'printedName' | 'statics' | 'members' | 'fields' | 'methods' | 'flaws'
>;

const STATICS = ['boundary', '__empty__'];

function isConstructor(element: Element): element is ast.ClassMethod & { kind: 'constructor' } {
  return element.type === 'ClassMethod' && element.kind === 'constructor';
}

function hasOwnersModifier(element: Element): boolean {
  const modifiers = ['accessibility', 'optional', 'declare', 'abstract', 'definite', 'computed'];
  const isDecorated = 'decorators' in element && !!element.decorators?.length;
  return isDecorated || modifiers.some((modifier) => Reflect.get(element, modifier));
}

const typeArgumentsOf = (node: ast.ClassDeclaration): ast.TSType[] =>
  (node.superTypeParameters as ast.TSTypeParameterInstantiation)?.params ?? [];

/** What the owner has added to the line that starts the class. */
function straysInHeading(node: ast.ClassDeclaration, format: number): ast.Node[] {
  const [self, value, ...more] = typeArgumentsOf(node);
  const isSelf = self?.type === 'TSTypeQuery' && keyOf(self.exprName) === node.id!.name;
  const isOurs = isSelf && (!value || value.type === 'TSBigIntKeyword') && more.length === 0;
  return [
    ...(node.decorators ?? []).filter((each) => format > 1 || !sealingIn(each)),
    ...(node.implements ?? []),
    ...(isOurs && !node.typeParameters && !node.abstract ? [] : [node.id!]),
  ];
}

/**
 * `elements` are those of the class's body that are outside the owner's place. `marked` are those with
 * the comment of a static method, and `after` is a sealing that follows the class. The `strays` are
 * what the command did not write.
 */
export function readClass(
  node: ast.ClassDeclaration,
  elements: Element[],
  marked: ReadonlySet<ast.Node>,
  after: Sealing | undefined,
  around: Surroundings,
): { declarations: Declarations; strays: ast.Node[] } {
  const local = node.id!.name;
  const constructor = elements.find(isConstructor);
  const construction = constructor && readConstructor(constructor, around.text);
  const parameters = construction?.parameters ?? [];
  const reader = new MemberReader(
    local,
    parameters.map(({ field }) => field),
    around,
  );
  const statics = new Map<string, Value>();
  const members = new Map<string, Member | Alias>();
  const methods = new Map<string, Method>();
  const fields = new Map<string, Field>(
    parameters.filter(({ isProperty }) => isProperty).map((each) => [each.field, each]),
  );
  const flaws: string[] = [];
  let inBlock: Sealing | undefined;

  function add<T>(table: Map<string, T>, key: string, entry: T): void {
    if (table.has(key)) flaws.push(`second ${key}`);
    table.set(key, entry);
  }

  // Each of these takes in one element, and tells whether the command writes such a one.

  function readField({ key, value, typeAnnotation, readonly }: ast.ClassProperty): boolean {
    const type = readType(typeAnnotation, around.text);
    const taken = parameters.find(({ field }) => field === keyOf(key));
    if (!taken) return false;
    add(fields, taken.field, { type, parameter: taken.parameter });
    const isTyped =
      type.words.join() === taken.type.words.join() &&
      enumsIn(type).every((word) => around.classes.has(word));
    return !value && !!readonly && isTyped;
  }

  function readStatic(property: ast.ClassProperty): boolean {
    const { value, typeAnnotation, readonly } = property;
    const key = keyOf(property.key)!;
    const found = reader.read(property);
    if (found) add(members, key, found.member);
    else if (value && STATICS.includes(key)) statics.set(key, readValue(value, around));
    else return false;
    // A static block above this field seals the class too early.
    inBlock = undefined;
    const isEdited = found ? found.isEdited : !isData(value!, around.classes);
    return !!readonly && !typeAnnotation && !isEdited;
  }

  function readElement(element: Element): boolean {
    if (element.type === 'StaticBlock') {
      const sealing = element.body
        .map(sealingIn)
        .find((each) => each?.subject === 'this' || each?.subject === local);
      inBlock ??= sealing;
      return !!sealing && element.body.length === 1;
    }
    if (isConstructor(element)) return element === constructor && !construction!.isEdited;
    if (element.type === 'ClassMethod') {
      const found = readMethod(element, marked.has(element), around);
      if (found) add(methods, keyFor(found.method.name, element.static), found.method);
      return !!found && !found.isEdited;
    }
    if (element.type !== 'ClassProperty') return false;
    return element.static ? readStatic(element) : readField(element);
  }

  const strays = elements.filter((element) => !readElement(element) || hasOwnersModifier(element));
  const sealing = inBlock ?? after ?? node.decorators?.map(sealingIn).find(Boolean);
  const undeclared = parameters.filter(({ field }) => !fields.has(field));
  return {
    declarations: {
      base: meaningOf(node.superClass),
      isWide: typeArgumentsOf(node).length > 1,
      printedName: sealing && (sealing.name ?? local),
      statics,
      members,
      fields,
      methods,
      flaws: [...flaws, ...undeclared.map(({ field }) => `undeclared ${field}`)],
    },
    strays: [...straysInHeading(node, around.format), ...strays],
  };
}
