import { drawStates } from '../../derive/behaviour/drawing/states';
import { outlineOf, type Outline } from '../../derive/behaviour/outline';
import { findCriticalSets } from '../../derive/behaviour/search';
import { questionOf, readSmv } from '../../derive/behaviour/smv/read';
import { stateGraphOf } from '../../derive/behaviour/stateGraph';
import { SymbolicSystem } from '../../derive/behaviour/symbolic/system';
import { checkTree } from '../../derive/behaviour/tree/check';
import type { Dcca, DccaProgress, DccaRequest, Run, TreeCheck } from '../../derive/behaviour/types';
import { witnessOf } from '../../derive/behaviour/witness';
import type { Figure } from '../../diagram/svg';
import type { Model } from '../../model/types';
import type { TaskContext } from '../protocol';
import { throttled } from '../throttle';

let encoded: { readonly key: string; readonly system: SymbolicSystem } | undefined;

/** One witness after another is asked of the same model, and need not encode it again. */
function systemOf(request: DccaRequest): SymbolicSystem {
  const key = JSON.stringify(request);
  if (encoded?.key !== key)
    encoded = { key, system: new SymbolicSystem(questionOf(readSmv(request.source, request.file), request)) };
  return encoded.system;
}

export function outline(request: DccaRequest): Outline {
  return outlineOf(request);
}

export function search(request: DccaRequest, context: TaskContext<DccaProgress>): Dcca {
  const tick = throttled((progress: DccaProgress) => context.report(progress));
  return findCriticalSets(request, {
    onProgress: (progress) => (progress.result ? context.report(progress) : tick(progress)),
  });
}

export function witness({
  request,
  set,
}: {
  readonly request: DccaRequest;
  readonly set: readonly string[];
}): Run {
  return witnessOf(systemOf(request), set);
}

export function stateDiagram({
  request,
  variable,
}: {
  readonly request: DccaRequest;
  readonly variable: string;
}): Figure {
  return drawStates(stateGraphOf(systemOf({ ...request, hazard: 'FALSE' }), variable));
}

export function tree({
  model,
  goal,
  dcca,
}: {
  readonly model: Model;
  readonly goal: string;
  readonly dcca: Dcca;
}): TreeCheck {
  return checkTree(model, goal, dcca);
}
