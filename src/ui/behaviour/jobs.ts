import type { Outline } from '../../derive/behaviour/outline';
import type { DccaRequest, Run } from '../../derive/behaviour/types';
import type { Figure } from '../../diagram/svg';
import { createJob } from '../../store/results/job';
import { browserQueue } from '../../worker/browser';
import { FOLLOWS_A_VIEW } from '../kit/useJob';

/** Apart from the search, and from each other, so that typing is answered while either runs. */
const readingQueue = browserQueue('behaviour reading');
const drawingQueue = browserQueue('behaviour drawings');

const QUICK = { ...FOLLOWS_A_VIEW, graceMilliseconds: 400 };

export const outlineJob = createJob<DccaRequest, Outline>({
  ...QUICK,
  run: (request, { signal }) => readingQueue.run('behaviour', 'outline', request, { signal }),
});

export const witnessJob = createJob<{ request: DccaRequest; set: readonly string[] }, Run>({
  ...QUICK,
  run: (question, { signal }) => drawingQueue.run('behaviour', 'witness', question, { signal }),
});

export const stateDiagramJob = createJob<{ request: DccaRequest; variable: string }, Figure>({
  ...QUICK,
  run: (question, { signal }) => drawingQueue.run('behaviour', 'stateDiagram', question, { signal }),
});
