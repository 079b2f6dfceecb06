import { z } from 'zod';
import { FORMAT_VERSION } from './migrations';
import { documentSchema } from './schema';

/** The JSON Schema of a `.faultline` file, in draft 7, which every editor and validator knows. */
export function faultlineJsonSchema(): object {
  const { $schema, ...shape } = z.toJSONSchema(documentSchema, { io: 'input', target: 'draft-7' });
  return {
    $schema,
    title: 'Faultline model',
    description:
      `A .faultline file, in format versions 1 to ${FORMAT_VERSION}. Faultline checks more than a schema can: ` +
      'for example, that every name is defined once and that the gates form no cycle.',
    ...shape,
  };
}
