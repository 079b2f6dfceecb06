import { browserLane } from '../../worker/browser';

/** Apart from the search, and from each other, so that typing is answered while either runs. */
export const readingLane = browserLane('behaviour reading');
export const drawingLane = browserLane('behaviour drawings');
