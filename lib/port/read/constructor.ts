/* The constructor of a ported class, which does nothing but put its arguments into fields. */
import type * as ast from '@babel/types';
import type { Field } from '../model/file.js';
import { keyOf, meaningOf } from './expressions.js';
import { readType } from './types.js';

export interface Parameter extends Field {
  /** The field that it goes to. */
  readonly field: string;
  /** It declares that field itself, as in format 1. */
  readonly isProperty: boolean;
  readonly isEdited: boolean;
}

/** For each `this.field = parameter`, the field by the parameter. */
function assignmentsIn(statements: ast.Statement[]): Map<string, string> {
  const assigned = new Map<string, string>();
  for (const statement of statements) {
    const step = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
    if (step?.type !== 'AssignmentExpression' || step.operator !== '=') continue;
    if (step.left.type === 'MemberExpression' && step.left.object.type === 'ThisExpression') {
      assigned.set(meaningOf(step.right), keyOf(step.left.property)!);
    }
  }
  return assigned;
}

export function readConstructor(
  { params, body }: ast.ClassMethod,
  text: string,
): { parameters: Parameter[]; isEdited: boolean } {
  const [first, ...rest] = body.body;
  const assigned = assignmentsIn(rest);
  const parameters = params.map((each): Parameter => {
    const isProperty = each.type === 'TSParameterProperty';
    const node = isProperty ? each.parameter : each;
    const parameter = meaningOf(node.type === 'AssignmentPattern' ? node.left : node);
    const isBare = node.type === 'Identifier' && !node.optional && !node.decorators;
    const isStored = isProperty
      ? each.readonly && !each.accessibility && !each.decorators
      : assigned.has(parameter);
    return {
      parameter,
      field: isProperty ? parameter : (assigned.get(parameter) ?? parameter),
      type: readType(isBare ? node.typeAnnotation : undefined, text),
      isProperty,
      isEdited: !isBare || !isStored,
    };
  });
  const isEdited =
    meaningOf(first) !== 'super()' ||
    rest.length !== parameters.filter(({ isProperty }) => !isProperty).length ||
    parameters.some((each) => each.isEdited);
  return { parameters, isEdited };
}
