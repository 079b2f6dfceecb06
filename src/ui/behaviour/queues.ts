import { browserQueue } from '../../worker/browser';

/** Apart from the search, and from each other, so that typing is answered while either runs. */
export const readingQueue = browserQueue('behaviour reading');
export const drawingQueue = browserQueue('behaviour drawings');
