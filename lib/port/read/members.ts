/* The static field that declares a member or an alias. */
import type * as ast from '@babel/types';
import type { Alias, Member } from '../model/file.js';
import type { Value } from '../model/values.js';
import {
  integerOf,
  isData,
  keyOf,
  meaningOf,
  methodCall,
  readValue,
  type Surroundings,
} from './expressions.js';

/** Reads the members of one class in order, since a flag's value may name earlier ones. */
export class MemberReader {
  readonly #integers = new Map<string, bigint>();
  readonly #local: string;
  readonly #fields: string[];
  readonly #around: Surroundings;

  /** `fields` are those that the constructor's parameters go to. */
  constructor(local: string, fields: string[], around: Surroundings) {
    this.#local = local;
    this.#fields = fields;
    this.#around = around;
  }

  /** Undefined if the field declares no member. It is edited if an argument is code, not data. */
  read({
    key,
    value,
  }: ast.ClassProperty): { member: Member | Alias; isEdited: boolean } | undefined {
    const valueOf = (node: ast.Node): Value => readValue(node, this.#around);
    const added = { addValueAlias: [] as ast.Node[], addAlias: [] as ast.Node[] };
    let call = methodCall(value);
    while (call?.method === 'addValueAlias' || call?.method === 'addAlias') {
      added[call.method].unshift(...call.args);
      call = methodCall(call.target);
    }
    const [given, ...args] = call?.args ?? [];
    if (!given || (call!.method !== 'member' && call!.method !== 'alias')) return undefined;
    const isEdited = [given, ...args, ...added.addValueAlias, ...added.addAlias].some(
      (node) => !isData(node, this.#around.classes),
    );
    if (call!.method === 'alias') {
      const aliasOf = given.type === 'MemberExpression' ? keyOf(given.property) : meaningOf(given);
      return { member: { aliasOf: `${aliasOf}` }, isEdited };
    }

    const integer = integerOf(given, this.#integers);
    if (integer !== undefined) this.#integers.set(`${this.#local}.${keyOf(key)}`, integer);
    const spelled = readValue(given, this.#around);
    const member = {
      value: { ...spelled, meaning: String(integer ?? spelled.meaning) },
      attributes: new Map(
        args.map((arg, i) => [this.#fields[i] ?? `argument ${i + 1}`, valueOf(arg)]),
      ),
      valueAliases: added.addValueAlias.map(valueOf),
      nameAliases: added.addAlias.map(valueOf),
    };
    return { member, isEdited };
  }
}
