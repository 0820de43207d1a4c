/* An enum as JSON Schema. */
import { repr } from '../../core/internal.js';
import type { EnumClass } from '../../index.js';
import { choiceSchema, type Form, type JsonSchema } from './json-schema.js';
import { tablesOf } from './tables.js';

const DIALECTS: Record<string, JsonSchema> = {
  'draft-2020-12': { $schema: 'https://json-schema.org/draft/2020-12/schema' },
  'draft-07': { $schema: 'http://json-schema.org/draft-07/schema#' },
  'openapi-3.0': {},
};

/** Input admits value aliases too, and text input also the text of numbers and booleans. */
type Side = 'output' | 'input' | 'text input';

export function describe(cls: EnumClass, target: string, side: Side): JsonSchema {
  if (!Object.hasOwn(DIALECTS, target)) {
    const targets = Object.keys(DIALECTS).join(', ');
    throw new TypeError(`cannot write ${cls.name} for the target ${repr(target)}; use ${targets}`);
  }
  const { written, aliases, byText, combinations, isOpen } = tablesOf(cls);
  const choice = (forms: Form[]): JsonSchema => choiceSchema(forms, target === 'openapi-3.0');
  const head = { ...DIALECTS[target], title: cls.name };
  const forms = side === 'output' ? written : [...written, ...aliases];
  const texts: Form[] = side === 'text input' ? [...byText] : [];

  if (isOpen) return { ...head, anyOf: [choice(forms), { not: { enum: [null] } }] };
  if (!combinations) return { ...head, ...anyOf([choice(forms), ...ifAny(texts, choice)]) };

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
  return { ...head, description: combinations.description(), ...anyOf(shapes) };
}

function ifAny(forms: Form[], choice: (forms: Form[]) => JsonSchema): JsonSchema[] {
  return forms.length > 0 ? [choice(forms)] : [];
}

function anyOf(shapes: JsonSchema[]): JsonSchema {
  return shapes.length === 1 ? shapes[0]! : { anyOf: shapes };
}
