/* The constructor of a ported class, which does nothing but put its arguments into fields. */
import type * as ast from '@babel/types';
import { keyOf, meaningOf } from './expressions.js';
import { wordsOf } from './types.js';

export interface Construction {
  /** The field that each parameter goes to. */
  readonly fields: string[];
  /** The words of each parameter's type, by its field. */
  readonly types: Map<string, string[]>;
  /** The fields that are declared by their parameter, as in format 1. */
  readonly declared: string[];
  readonly isEdited: boolean;
}

export function readConstructor({ params, body }: ast.ClassMethod): Construction {
  const [first, ...rest] = body.body;
  const assigned = new Map<string, string>();
  for (const statement of rest) {
    const step = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
    if (step?.type !== 'AssignmentExpression' || step.operator !== '=') continue;
    if (step.left.type === 'MemberExpression' && step.left.object.type === 'ThisExpression') {
      assigned.set(meaningOf(step.right), keyOf(step.left.property)!);
    }
  }

  const construction = {
    fields: [] as string[],
    types: new Map<string, string[]>(),
    declared: [] as string[],
  };
  let isEdited = meaningOf(first) !== 'super()';
  for (const each of params) {
    const isField = each.type === 'TSParameterProperty';
    const parameter = isField ? each.parameter : each;
    const name = meaningOf(parameter.type === 'AssignmentPattern' ? parameter.left : parameter);
    const field = isField ? name : (assigned.get(name) ?? name);
    construction.fields.push(field);
    if (isField) construction.declared.push(field);
    const isPlain = parameter.type === 'Identifier' && !parameter.optional && !parameter.decorators;
    if (isPlain) construction.types.set(field, wordsOf(parameter.typeAnnotation));
    isEdited ||=
      !isPlain ||
      (isField ? !each.readonly || !!each.accessibility || !!each.decorators : !assigned.has(name));
  }
  isEdited ||= rest.length !== params.length - construction.declared.length;
  return { ...construction, isEdited };
}
