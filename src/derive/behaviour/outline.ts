import { InputError } from '../../model/errors';
import { questionOf, readSmv, type Smv } from './smv/read';
import { drawableVariables } from './stateGraph';
import type { SourceNotice, DccaRequest } from './types';

/** What the editor needs to know of a source that reads. */
export interface Outline {
  readonly booleans: readonly string[];
  readonly drawable: readonly string[];
  /** Those in force: the request's, else the comments'. */
  readonly hazard: string | undefined;
  readonly faults: readonly string[];
  readonly notices: readonly SourceNotice[];
  /** What is wrong with the hazard or a fault. */
  readonly refusal: SourceNotice | undefined;
}

function refusalOf(smv: Smv, request: DccaRequest): SourceNotice | undefined {
  try {
    questionOf(smv, request);
    return undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { message: error.reason, line: error.place.line };
  }
}

export function outlineOf(request: DccaRequest): Outline {
  const smv = readSmv(request.source, request.file);
  const hazard = request.hazard ?? smv.annotations.hazards[0]?.text;
  return {
    booleans: smv.booleans,
    drawable: drawableVariables(smv.machine.variables),
    hazard,
    faults: [...new Set(request.faults ?? smv.annotations.faults.map(({ text }) => text))],
    notices: smv.notices,
    refusal: refusalOf(smv, hazard === undefined ? { ...request, hazard: 'FALSE' } : request),
  };
}
