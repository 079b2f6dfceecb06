import type { z } from 'zod';
import { reconcileRevision } from '../../model/edits/control';
import { InputError, type Place } from '../../model/errors';
import { MAX_EVENTS } from '../../model/soundness';
import type { Model } from '../../model/types';
import { TOOL_VERSION } from '../../model/version';
import { Draft } from '../draft';
import { quote, remark } from '../notices';
import type { Reading } from '../types';
import { locate, scanJson, type JsonPath } from './json';
import { FORMAT_VERSION, migrate, type StoredDocument } from './migrations';
import { documentSchema } from './schema';

function valueAt(document: unknown, path: JsonPath): unknown {
  return path.reduce((value, key) => (value as Record<PropertyKey, unknown> | null)?.[key], document);
}

/** As in `"probability.rate" of "pump"`. */
function describePath(document: StoredDocument, path: JsonPath): string {
  const owner = path.length > 2 && valueAt(document, [...path.slice(0, 2), 'name']);
  const dotted = (keys: JsonPath): string => quote(keys.map(String).join('.'));
  return typeof owner === 'string' ? `${dotted(path.slice(2))} of ${quote(owner)}` : dotted(path);
}

function describeIssue(
  document: StoredDocument,
  issue: z.core.$ZodIssue,
): { path: JsonPath; reason: string } {
  if (issue.code === 'unrecognized_keys') {
    const path = [...issue.path, issue.keys[0]!];
    return { path, reason: `The field ${describePath(document, path)} is not part of the format.` };
  }
  const { path } = issue;
  const field = `The field ${describePath(document, path)}`;
  if (issue.code === 'custom') return { path, reason: `${field} ${issue.message}.` };
  if (valueAt(document, path) === undefined) return { path, reason: `${field} is missing.` };
  if (issue.code === 'too_small') return { path, reason: `${field} is empty.` };
  return { path, reason: `${field} is wrong: ${issue.message.replace(/^Invalid [\w ]+[:.] [Ee]/, 'e')}.` };
}

function versionDefect(version: unknown): string | undefined {
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1)
    return 'The field "version" must be a whole number from 1 up.';
  if (version <= FORMAT_VERSION) return undefined;
  return `This file is in format version ${version}, from a newer Faultline. Faultline ${TOOL_VERSION} reads up to version ${FORMAT_VERSION}; update it to open the file.`;
}

/** Reads the text of a `.faultline` file. `start` names the file and, if the text is embedded, its first line. */
export function readFaultlineFile(text: string, start: Place): Reading {
  const lines = new Map<PropertyKey, number[]>();
  scanJson(text, start, (path, line) => {
    const [field, index] = path;
    if (path.length === 1) lines.set(field!, []);
    if (path.length !== 2) return;
    if (field === 'events' && index === MAX_EVENTS)
      throw new InputError(`The model has over ${MAX_EVENTS} events, which is the limit.`, {
        ...start,
        line,
      });
    lines.get(field!)?.push(line);
  });
  const error = (reason: string, path: JsonPath): InputError =>
    new InputError(reason, locate(text, start, path));

  const stored = JSON.parse(text) as StoredDocument | null;
  if (stored?.format !== 'faultline')
    throw error('This JSON is not a Faultline model: it lacks "format": "faultline".', ['format']);
  const defect = versionDefect(stored.version);
  if (defect) throw error(defect, ['version']);

  const document = migrate(stored, Number(stored.version));
  const parsed = documentSchema.safeParse(document);
  if (!parsed.success) {
    const { issues } = parsed.error;
    // A misspelt field is both unknown and missing, and the first is the more helpful.
    const { reason, path } = describeIssue(
      document,
      issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0]!,
    );
    throw error(reason, path);
  }

  const {
    format: _format,
    version: _version,
    events,
    dependencies,
    commonCauses,
    controls,
    laws,
    measures,
    trees,
    ...parts
  } = parsed.data;
  const draft = new Draft(start.file ?? '');
  const placeOf = (field: string, i: number): Place => ({ file: start.file, line: lines.get(field)?.[i] });
  events.forEach((event, i) => draft.addEvent(event, placeOf('events', i)));
  dependencies.forEach((dependency, i) => draft.addDependency(dependency, placeOf('dependencies', i)));
  commonCauses.forEach((group, i) => draft.addGroup(group, placeOf('commonCauses', i)));
  controls?.forEach((control, i) => draft.addControl(control, placeOf('controls', i)));
  laws?.forEach((law, i) => draft.addLaw(law, placeOf('laws', i)));
  measures?.forEach((measure, i) => draft.addMeasure(measure, placeOf('measures', i)));
  trees?.forEach((tree, i) => draft.addTree(tree, placeOf('trees', i)));
  const reading = draft.finish(parts, parts.missionTime < 0 ? locate(text, start, ['missionTime']) : start);
  const model = reconcileRevision(reading.model);
  if (model === reading.model) return reading;
  const mended = `The revision and the last entry of the revision history differed. Both are now ${quote(model.revision ?? '')}.`;
  return { ...reading, model, notices: [...reading.notices, remark(mended)] };
}

export function readFaultline(text: string, start: Place = {}): Model {
  return readFaultlineFile(text, start).model;
}
