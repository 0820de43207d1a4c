/* An enum as JSON Schema. */
import type { AnyMember, EnumClass } from '../../index.js';
import { choiceSchema, headOf, type Form, type JsonSchema } from './json-schema.js';
import type { Tables } from './tables.js';
import { withNames } from './var-names.js';

/** Input admits value aliases too, and text input also the text of numbers and booleans. */
export type Side = 'output' | 'input' | 'text input';

interface Request {
  readonly target: string;
  readonly side: Side;
  readonly names: boolean;
}

export function describe(cls: EnumClass, tables: Tables, request: Request): JsonSchema {
  const shape = { ...headOf(cls.name, request.target), ...shapeOf(tables, request) };
  return request.names ? withNames(cls, shape, (json) => memberListedAs(tables, json)) : shape;
}

function memberListedAs({ byJson, byText, combinations }: Tables, json: unknown): AnyMember {
  const declared = byJson.get(json) ?? byText.get(json as string);
  return (declared ?? combinations?.find(json) ?? combinations?.find(Number(json)))!;
}

function shapeOf(tables: Tables, { target, side }: Request): JsonSchema {
  const { written, aliases, byText, combinations, isOpen } = tables;
  const choice = (forms: Form[]): JsonSchema => choiceSchema(forms, target === 'openapi-3.0');
  const forms = side === 'output' ? written : [...written, ...aliases];
  const texts: Form[] = side === 'text input' ? [...byText] : [];

  if (isOpen) return { anyOf: [choice(forms), { not: { enum: [null] } }] };
  if (!combinations) return anyOf([choice(forms), ...ifAny(texts, choice)]);

  const isOther = (json: unknown): boolean => !combinations.find(json);
  const shapes = [
    ...combinations.shapes(side === 'output'),
    ...ifAny(
      forms.filter(([json]) => isOther(json)),
      choice,
    ),
    ...(texts.length > 0 ? [combinations.textShape()] : []),
    ...ifAny(
      texts.filter(([text]) => isOther(Number(text))),
      choice,
    ),
  ];
  return { description: combinations.description(), ...anyOf(shapes) };
}

function ifAny(forms: Form[], choice: (forms: Form[]) => JsonSchema): JsonSchema[] {
  return forms.length > 0 ? [choice(forms)] : [];
}

function anyOf(shapes: JsonSchema[]): JsonSchema {
  return shapes.length === 1 ? shapes[0]! : { anyOf: shapes };
}
