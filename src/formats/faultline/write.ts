import { z } from 'zod';
import { hashText } from '../../model/hash';
import { memoize } from '../../model/memo';
import type { Model } from '../../model/types';
import { inlineJson } from './json';
import { FORMAT_VERSION } from './migrations';
import { documentSchema } from './schema';

type Fields = Record<string, unknown>;

/** The value with its keys in the order of its schema, however it was put together. */
function ordered(schema: z.core.$ZodType, value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodDefault)
    return ordered(schema.unwrap(), value);
  // The model's maps are stored as lists.
  if (schema instanceof z.ZodArray)
    return Array.from((value as unknown[] | Map<string, unknown>).values(), (item) =>
      ordered(schema.element, item),
    );
  if (schema instanceof z.ZodDiscriminatedUnion) {
    const key = schema.def.discriminator;
    const option = schema.options.find(({ _zod }) =>
      _zod.propValues?.[key]?.has((value as Fields)[key] as string),
    );
    return option ? ordered(option, value) : value;
  }
  if (!(schema instanceof z.ZodObject)) return value;
  const fields: Fields = {};
  for (const [key, field] of Object.entries<z.ZodType>(schema.shape))
    fields[key] = ordered(field, (value as Fields)[key]);
  return fields;
}

/** A line for each field of an object and for each item of a list, which is where blocks end. */
function block(value: unknown, indent: string): string {
  if (typeof value !== 'object' || value === null) return inlineJson(value);
  const inner = `${indent}  `;
  if (Array.isArray(value))
    return value.length === 0
      ? '[]'
      : `[\n${value.map((item) => inner + inlineJson(item)).join(',\n')}\n${indent}]`;
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return `{\n${fields.map(([key, field]) => `${inner}"${key}": ${block(field, inner)}`).join(',\n')}\n${indent}}`;
}

/** The fields of a `.faultline` file, in any order and with maps for its lists of named things. */
export function documentOf(model: Model): object {
  const { design, behaviour } = model;
  return {
    ...model,
    found: undefined,
    format: 'faultline',
    version: FORMAT_VERSION,
    design: design && { ...design, source: design.source.split('\n') },
    behaviour: behaviour && { ...behaviour, source: behaviour.source.split('\n') },
  };
}

/** The text of a `.faultline` file. Equal models give equal text. */
export function writeFaultline(model: Model): string {
  return `${block(ordered(documentSchema, documentOf(model)), '')}\n`;
}

/** The SHA-256 of the model's `.faultline` file, so anyone can check it with `sha256sum`. */
export const contentHash = memoize((model: Model): string => hashText(writeFaultline(model)));
