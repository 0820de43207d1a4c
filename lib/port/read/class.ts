/* What one class of a ported file declares, in any format. */
import type * as ast from '@babel/types';
import { integerOf, isData, keyOf, meaningOf, methodCall } from './expressions.js';
import { readComputed, type Computed, type Surroundings } from './methods.js';
import { readConstructor } from './constructor.js';
import { classesIn, wordsOf } from './types.js';

export interface DeclaredMember {
  /** The meaning of its value, or `alias of X`. */
  readonly value: string;
  /** What `addValueAlias` and `addAlias` are given. */
  readonly aliases: string;
  readonly attributes: Map<string, string>;
}

export interface Declarations {
  /** The base, the boundary and `__empty__`, and what a sound class has, such as its sealing. */
  readonly facts: Map<string, string>;
  /** By field, in order. */
  readonly members: Map<string, DeclaredMember>;
  /** The words of each attribute's type. */
  readonly fields: Map<string, string[]>;
  /** The getters and methods, by `keyFor`. */
  readonly computed: Map<string, Computed>;
  /** What the command did not write. */
  readonly strangers: ast.Node[];
}

export type Element = ast.ClassBody['body'][number];

/** A call of `enumeration`, or that decorator. */
export interface Sealing {
  readonly node: ast.Node;
  /** The meaning of the class that it is given. */
  readonly subject: string | undefined;
  /** The meaning of the name that it is given. */
  readonly name: string | undefined;
}

const STATIC_FACTS = ['boundary', '__empty__'];

/** Keeps a static apart from what the members have under the same name. */
export const keyFor = (name: string, isStatic?: boolean): string =>
  isStatic ? `static ${name}` : name;

export function sealingIn(node: ast.Node | undefined): Sealing | undefined {
  const call =
    node?.type === 'ExpressionStatement' || node?.type === 'Decorator'
      ? node.expression
      : undefined;
  const [, subject, name] =
    /^enumeration(?:\((?:([^{,]+)(?:, )?)?(?:\{ "name": (".*") \})?\))?$/.exec(meaningOf(call)) ??
    [];
  const isSealing =
    node?.type === 'Decorator' ? name || meaningOf(call) === 'enumeration' : subject;
  return node && isSealing ? { node, subject, name } : undefined;
}

function hasOwnersModifier(element: Element): boolean {
  const modifiers = ['accessibility', 'optional', 'declare', 'abstract', 'definite', 'computed'];
  const isDecorated = 'decorators' in element && !!element.decorators?.length;
  return isDecorated || modifiers.some((modifier) => Reflect.get(element, modifier));
}

/** What the owner has added to the line that starts the class. */
function strangersInHeading(node: ast.ClassDeclaration, format: number): ast.Node[] {
  const [self, value, ...more] =
    (node.superTypeParameters as ast.TSTypeParameterInstantiation)?.params ?? [];
  const isSelf = self?.type === 'TSTypeQuery' && keyOf(self.exprName) === node.id!.name;
  const isPlain = isSelf && (!value || value.type === 'TSBigIntKeyword') && more.length === 0;
  return [
    ...(node.decorators ?? []).filter((each) => format > 1 || !sealingIn(each)),
    ...(node.implements ?? []),
    ...(isPlain && !node.typeParameters && !node.abstract ? [] : [node.id!]),
  ];
}

/**
 * `elements` are those of the class's body that are outside the owner's place. `marked` are those with
 * the comment of a static method, and `after` is a sealing that follows the class.
 */
export function readClass(
  node: ast.ClassDeclaration,
  elements: Element[],
  marked: ReadonlySet<Element>,
  after: Sealing | undefined,
  around: Surroundings,
): Declarations {
  const local = node.id!.name;
  const isWide =
    ((node.superTypeParameters as ast.TSTypeParameterInstantiation)?.params.length ?? 0) > 1;
  const facts = new Map([['base', meaningOf(node.superClass) + (isWide ? ' of bigints' : '')]]);
  const members = new Map<string, DeclaredMember>();
  const computed = new Map<string, Computed>();
  const constructor = elements.find(isConstructor);
  const construction = constructor && readConstructor(constructor);
  const {
    fields: parameters = [],
    types = new Map<string, string[]>(),
    declared = [],
  } = construction ?? {};
  const fields = new Map(declared.map((field) => [field, types.get(field) ?? []]));
  const integers = new Map<string, bigint>();
  const outer = after ?? node.decorators?.map(sealingIn).find(Boolean);
  let inner: Sealing | undefined;

  function add<T>(table: Map<string, T>, key: string, entry: T): void {
    if (table.has(key)) facts.set(`second ${key}`, '');
    table.set(key, entry);
  }

  function readProperty({
    key: name,
    value,
    typeAnnotation,
    readonly,
    static: isStatic,
  }: ast.ClassProperty): boolean {
    const key = keyOf(name)!;
    if (!isStatic) {
      const words = wordsOf(typeAnnotation);
      if (parameters.includes(key)) add(fields, key, words);
      const isAsWritten = words.join() === types.get(key)?.join();
      return (
        !value &&
        !!readonly &&
        isAsWritten &&
        classesIn(words).every((word) => around.classes.has(word))
      );
    }
    const member = readMember(value, parameters, integers, `${local}.${key}`);
    if (member) add(members, key, member.declared);
    else if (STATIC_FACTS.includes(key)) facts.set(key, meaningOf(value));
    else return false;
    // A sealing comes too early for this member.
    inner = undefined;
    const parts = member?.parts ?? [value ?? null];
    return !!readonly && !typeAnnotation && parts.every((part) => isData(part, around.classes));
  }

  /** Tells whether the command writes such an element. */
  function read(element: Element): boolean {
    if (element.type === 'StaticBlock') {
      const sealing = element.body
        .map(sealingIn)
        .find((each) => each?.subject === 'this' || each?.subject === local);
      inner ??= sealing;
      return !!sealing && element.body.length === 1;
    }
    if (isConstructor(element)) return element === constructor && !construction!.isEdited;
    if (element.type === 'ClassMethod') {
      const table = readComputed(element, marked.has(element), around);
      if (table) add(computed, keyFor(keyOf(element.key)!, element.static), table);
      return !!table && !table.isEdited;
    }
    return element.type === 'ClassProperty' && readProperty(element);
  }

  const strangers = elements.filter((element) => !read(element) || hasOwnersModifier(element));
  const sealing = inner ?? outer;
  if (sealing) facts.set('sealing', '');
  if (sealing) facts.set('printed name', sealing.name ?? JSON.stringify(local));
  for (const field of parameters.filter((each) => !fields.has(each)))
    facts.set(`undeclared ${field}`, '');
  return {
    facts,
    members,
    fields,
    computed,
    strangers: [...strangersInHeading(node, around.format), ...strangers],
  };
}

function isConstructor(element: Element): element is ast.ClassMethod & { kind: 'constructor' } {
  return element.type === 'ClassMethod' && element.kind === 'constructor';
}

/** `parts` are all the arguments in its initializer. */
function readMember(
  initializer: ast.Node | null | undefined,
  fields: string[],
  integers: Map<string, bigint>,
  reference: string,
): { declared: DeclaredMember; parts: ast.Node[] } | undefined {
  let call = methodCall(initializer);
  const aliases: ast.Node[] = [];
  while (call?.method === 'addValueAlias' || call?.method === 'addAlias') {
    aliases.unshift(...call.args);
    call = methodCall(call.target);
  }
  const [given, ...args] = call?.args ?? [];
  if (!given || (call!.method !== 'member' && call!.method !== 'alias')) return undefined;
  const parts = [given, ...args, ...aliases];
  if (call!.method === 'alias') {
    const target = given.type === 'MemberExpression' ? keyOf(given.property) : meaningOf(given);
    return {
      declared: { value: `an alias of ${target}`, aliases: '', attributes: new Map() },
      parts,
    };
  }
  const integer = integerOf(given, integers);
  if (integer !== undefined) integers.set(reference, integer);
  const declared = {
    value: integer === undefined ? meaningOf(given) : String(integer),
    aliases: aliases.map(meaningOf).join(', '),
    attributes: new Map(args.map((arg, i) => [fields[i] ?? `argument ${i + 1}`, meaningOf(arg)])),
  };
  return { declared, parts };
}
