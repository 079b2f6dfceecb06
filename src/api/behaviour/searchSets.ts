import { nothingProved } from '../../derive/behaviour/result';
import type { Dcca, DccaProgress, DccaRequest } from '../../derive/behaviour/types';
import type { Stopped } from '../../worker/outcome';
import type { Stage } from '../context';

export interface SearchProgress {
  readonly dcca: Dcca;
  readonly activity: string;
}

export function notSearched({ hazard = '', faults = [] }: DccaRequest): SearchProgress {
  return { dcca: nothingProved(hazard, faults), activity: 'Reading the model' };
}

/** Ends with the critical sets that were proved, however it stops. Only bad input is thrown. */
export async function searchSets(
  request: DccaRequest,
  stage: Stage,
  onProgress?: (soFar: SearchProgress) => void,
): Promise<{ readonly dcca: Dcca; readonly stop?: Stopped }> {
  let { dcca } = notSearched(request);
  const onUpdate = ({ activity, result }: DccaProgress): void => {
    dcca = result ?? dcca;
    onProgress?.({ dcca, activity });
  };
  const outcome = await stage.queue.run('behaviour', 'search', request, { ...stage, onUpdate });
  if (outcome.status === 'refused') throw outcome.error;
  return outcome.status === 'done'
    ? { dcca: outcome.value }
    : { dcca: { ...dcca, stopped: outcome.status }, stop: outcome };
}
