import { useEffect, useState } from 'react';
import { readDesign } from '../../derive/design/language/read';
import type { DesignFinding } from '../../derive/design/language/types';
import { drawClassDiagram } from '../../derive/design/views/classDiagram';
import type { Drawing } from '../../derive/design/views/drawing';
import { InputError } from '../../model/errors';
import { study } from '../../store/results/design';

/** What can be told of a design without the solver. */
export interface DesignReading {
  readonly source: string;
  readonly error?: DesignFinding;
  /** These are of the last text that could be read, so that the diagrams do not blink while one types. */
  readonly analyses: readonly string[];
  readonly classes: number;
  readonly classDiagram?: Drawing;
}

const PAUSE_MS = 300;

function read(source: string, before: DesignReading): DesignReading {
  try {
    const specification = readDesign(source);
    const classes = specification.systems.length;
    const analyses = specification.analyses.map(({ name }) => name);
    return {
      source,
      analyses,
      classes,
      classDiagram: classes > 0 ? drawClassDiagram(specification) : undefined,
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { line = 1, column = 1 } = error.place;
    return { ...before, source, error: { message: error.reason, at: { line, column } } };
  }
}

/** Reads the text at each pause in typing, and then has the solver study it. */
export function useReading(source: string): DesignReading {
  const [reading, setReading] = useState(() => read(source, { source, analyses: [], classes: 0 }));
  useEffect(() => {
    if (source === reading.source) return undefined;
    const timer = setTimeout(() => setReading(read(source, reading)), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [source, reading]);
  useEffect(() => {
    if (!reading.error && reading.classes > 0) void study(reading.source);
  }, [reading]);
  return reading;
}
