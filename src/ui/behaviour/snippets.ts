import { uniqueName } from '../../model/model';

export type FaultKind = 'transient' | 'persistent';

export const STARTER = `-- A tank that a valve fills. Replace it with your own system.
-- @hazard level = 10
-- @fault valve_stuck

MODULE main
VAR
  level : 0..10;
  valve : {open, shut};
  valve_stuck : boolean;
ASSIGN
  init(valve_stuck) := FALSE;
  init(level) := 0;
  next(level) := valve = open ? min(level + 1, 10) : max(level - 1, 0);
  init(valve) := open;
  next(valve) := case
    valve_stuck : valve;
    level >= 7 : shut;
    level <= 2 : open;
    TRUE : valve;
  esac;
`;

/** Declares a new fault in `main`. The lines go at its end, as a section may be repeated but not split. */
export function faultSnippet(
  source: string,
  kind: FaultKind,
): { name: string; text: string; afterLine: number } {
  const name = uniqueName(`${kind}_fault`, { has: (candidate) => source.includes(candidate) });
  const step =
    kind === 'transient'
      ? '{FALSE, TRUE}; -- It comes and goes.'
      : `${name} ? TRUE : {FALSE, TRUE}; -- Once active, it stays.`;
  const lines = source.split(/\r\n?|\n/);
  const main = lines.findIndex((line) => /^\s*MODULE\s+main\b/.test(line));
  const following = lines.findIndex((line, i) => i > main && /^\s*MODULE\b/.test(line));
  const body = lines.slice(0, following < 0 ? undefined : following);
  return {
    name,
    text: `\n-- @fault ${name}\nVAR ${name} : boolean;\nASSIGN\n  init(${name}) := FALSE;\n  next(${name}) := ${step}`,
    afterLine: body.findLastIndex((line) => !/^\s*(--|$)/.test(line)) + 1,
  };
}
