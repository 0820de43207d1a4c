/* What Zod needs to know of an enum. */
import * as z from 'zod';
import { toPlain } from '../extras/index.js';
import type { CodecParts, Standard } from './codec.js';
import { metadataOf, modelOf } from './enum-model.js';
import { imitate } from './imitation.js';
import { withAnyOf, type Shape } from './shape.js';

export function enumParts({ jsonSchema }: Standard): CodecParts {
  // An enum's schema for OpenAPI is valid in every dialect.
  const shapeOf = (io: 'input' | 'output'): Shape => jsonSchema[io]({ target: 'openapi-3.0' });
  const { title, description, enum: values } = shapeOf('output') as z.core.JSONSchema.BaseSchema;
  const isPrimitive = (value: unknown): boolean => Object(value) !== value;
  return {
    // Only flags have a description. A list of their combinations would be no help in a message.
    values: !description && values?.every(isPrimitive) ? values : undefined,
    side: (io, overrides) =>
      imitate(() => modelOf(shapeOf(io)), {
        ...overrides,
        jsonSchema: () => withAnyOf(shapeOf(io)),
        metadata: () => metadataOf(shapeOf(io)),
      }).register(z.globalRegistry, { title: title!, ...(description && { description }) }),
    write: toPlain,
  };
}
