/* What one class of a ported file declares, in either format. */
import type * as ast from '@babel/types';
import { integerOf, keyOf, meaningOf, methodCall } from './expressions.js';

export interface DeclaredMember {
  /** The meaning of its value, or `alias of X`. */
  readonly value: string;
  /** What `addValueAlias` and `addAlias` are given. */
  readonly aliases: string;
  readonly attributes: Map<string, string>;
}

export interface Declarations {
  /** The base, the name that it prints, the boundary and `__empty__`. */
  readonly facts: Map<string, string>;
  /** By field, in order. */
  readonly members: Map<string, DeclaredMember>;
  /** For each getter, and `toString`: the result for each case. */
  readonly computed: Map<string, Map<string, string>>;
  /** What the command did not write. */
  readonly strangers: ast.Node[];
}

type Element = ast.ClassBody['body'][number];

const STATIC_FACTS = ['boundary', '__empty__'];

/** `elements` are those of the class's body that are outside the owner's place. */
export function readClass(node: ast.ClassDeclaration, elements: Element[]): Declarations {
  const local = node.id!.name;
  const baseArguments =
    (node.superTypeParameters as ast.TSTypeParameterInstantiation)?.params ?? [];
  const base = meaningOf(node.superClass) + (baseArguments.length > 1 ? ' of bigints' : '');
  const declarations: Declarations = {
    facts: new Map([
      ['base', base],
      ['printed name', printedName(node.decorators?.[0]?.expression) ?? JSON.stringify(local)],
    ]),
    members: new Map(),
    computed: new Map(),
    strangers: [],
  };
  const constructor = elements.find(isConstructor);
  const fields = constructor ? fieldsSetBy(constructor) : [];
  const integers = new Map<string, bigint>();

  /** Tells whether the command writes such an element. */
  function read(element: Element): boolean {
    if (element.type === 'StaticBlock') {
      const [only, ...others] = element.body;
      const name = only?.type === 'ExpressionStatement' ? printedName(only.expression) : undefined;
      if (name) declarations.facts.set('printed name', name);
      return name !== undefined && others.length === 0;
    }
    if (isConstructor(element)) return element.body.body.length <= fields.length + 1;
    if (element.type === 'ClassMethod') {
      const cases = casesOf(element);
      if (cases) declarations.computed.set(keyOf(element.key)!, cases);
      return cases !== undefined;
    }
    if (element.type !== 'ClassProperty') return false;
    const key = keyOf(element.key)!;
    if (!element.static) return !element.value && fields.includes(key);
    const member = readMember(element.value, fields, integers, `${local}.${key}`);
    if (member) declarations.members.set(key, member);
    else if (STATIC_FACTS.includes(key)) declarations.facts.set(key, meaningOf(element.value));
    return member !== undefined || STATIC_FACTS.includes(key);
  }

  declarations.strangers.push(...elements.filter((element) => !read(element)));
  return declarations;
}

function isConstructor(element: Element): element is ast.ClassMethod & { kind: 'constructor' } {
  return element.type === 'ClassMethod' && element.kind === 'constructor';
}

/** The `name` that a call of `enumeration` is given. */
function printedName(call: ast.Node | undefined): string | undefined {
  if (call?.type !== 'CallExpression' || meaningOf(call.callee) !== 'enumeration') return undefined;
  const options = call.arguments.at(-1);
  const [name] = options?.type === 'ObjectExpression' ? options.properties : [];
  return name?.type === 'ObjectProperty' ? meaningOf(name.value) : undefined;
}

/** The field that each parameter goes to. */
function fieldsSetBy({ params, body }: ast.ClassMethod): string[] {
  const assigned = new Map<string, string>();
  for (const statement of body.body) {
    const step = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
    if (step?.type === 'AssignmentExpression' && step.left.type === 'MemberExpression') {
      assigned.set(meaningOf(step.right), keyOf(step.left.property)!);
    }
  }
  return params.map((parameter) =>
    parameter.type === 'TSParameterProperty'
      ? meaningOf(parameter.parameter)
      : (assigned.get(meaningOf(parameter)) ?? meaningOf(parameter)),
  );
}

function readMember(
  initializer: ast.Node | null | undefined,
  fields: string[],
  integers: Map<string, bigint>,
  reference: string,
): DeclaredMember | undefined {
  let call = methodCall(initializer);
  const aliases: string[] = [];
  while (call?.method === 'addValueAlias' || call?.method === 'addAlias') {
    aliases.unshift(...call.args.map(meaningOf));
    call = methodCall(call.target);
  }
  const [given, ...args] = call?.args ?? [];
  if (!given || (call!.method !== 'member' && call!.method !== 'alias')) return undefined;
  if (call!.method === 'alias') {
    const target = given.type === 'MemberExpression' ? keyOf(given.property) : meaningOf(given);
    return { value: `an alias of ${target}`, aliases: '', attributes: new Map() };
  }
  const integer = integerOf(given, integers);
  if (integer !== undefined) integers.set(reference, integer);
  return {
    value: integer === undefined ? meaningOf(given) : String(integer),
    aliases: aliases.join(', '),
    attributes: new Map(args.map((arg, i) => [fields[i] ?? `argument ${i + 1}`, meaningOf(arg)])),
  };
}

/** The results of a getter or `toString` that is one `switch` of `return`s, as the command writes. */
function casesOf({ kind, key, body }: ast.ClassMethod): Map<string, string> | undefined {
  const [only, ...others] = body.body;
  if (kind !== 'get' && keyOf(key) !== 'toString') return undefined;
  if (only?.type !== 'SwitchStatement' || others.length > 0) return undefined;
  const [fallback] = only.cases.at(-1)?.consequent ?? [];
  const given = fallback?.type === 'ThrowStatement' || fallback?.type === 'ReturnStatement';
  if (!given || !/was not ported|\.toString\(\)$/.test(meaningOf(fallback.argument)))
    return undefined;

  const results = new Map<string, string>();
  for (const { test, consequent } of only.cases.slice(0, -1)) {
    const [result] = consequent;
    if (!test || result?.type !== 'ReturnStatement') return undefined;
    results.set(keyOf(test) ?? meaningOf(test), meaningOf(result.argument));
  }
  return results;
}
