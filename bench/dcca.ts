import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { findCriticalSets } from '../src/derive/behaviour/search';
import { questionOf, readSmv } from '../src/derive/behaviour/smv/read';
import { reachable } from '../src/derive/behaviour/symbolic/explore';
import { SymbolicSystem } from '../src/derive/behaviour/symbolic/system';
import type { DccaRequest } from '../src/derive/behaviour/types';
import { readFaultline } from '../src/formats';
import { counted } from '../src/model/words';
import { figure, timed, type Suite } from './measure';

const FAULTS = `
MODULE transient VAR on : boolean; ASSIGN init(on) := FALSE;
MODULE persistent VAR on : boolean; ASSIGN init(on) := FALSE; next(on) := on union TRUE;`;

/** Six cooling trains share a supply and a monitor. Heat builds up while four or more deliver nothing. */
function plant(): DccaRequest {
  const trains = [1, 2, 3, 4, 5, 6].map((i) => `train[${i}]`);
  return {
    source: `${FAULTS}
      MODULE cooling(powered, monitored)
      VAR leak : persistent; seized : persistent; blind : transient; level : 0..7;
      IVAR draw : 0..1;
      DEFINE
        refill := level < 4 & powered & (!blind.on | monitored) ? 2 : 0;
        lost := level = 0 | seized.on;
      ASSIGN
        init(level) := 7;
        next(level) := max(0, level - draw - 2 * toint(leak.on) + refill);
      MODULE main
      VAR supply : persistent; monitor : transient; heat : 0..30;
        train : array 1..6 of cooling(!supply.on, !monitor.on);
      ASSIGN
        init(heat) := 0;
        next(heat) := count(${trains.map((train) => `${train}.lost`).join(', ')}) >= 4 ? min(heat + 1, 30) : 0;`,
    hazard: 'heat = 30',
    faults: [
      'supply.on',
      'monitor.on',
      ...trains.flatMap((train) => ['leak', 'seized', 'blind'].map((fault) => `${train}.${fault}.on`)),
    ],
  };
}

const SLOW_LEAK: DccaRequest = {
  source: `${FAULTS}
    MODULE main VAR leak : transient; alarm : persistent; level : 0..20000;
    ASSIGN
      init(level) := 20000;
      next(level) := case level < 100 & !alarm.on : 20000; leak.on & level > 0 : level - 1; TRUE : level; esac;`,
  hazard: 'level = 0',
  faults: ['leak.on', 'alarm.on'],
};

function crossing(): DccaRequest {
  const file = fileURLToPath(new URL('../public/examples/railroad-crossing.faultline', import.meta.url));
  return readFaultline(readFileSync(file, 'utf8'), { file }).behaviour!;
}

const CASES = [
  { title: 'Railroad crossing', request: crossing, sets: 6, seconds: 1 },
  // The supply; or four of six trains, each lost by a leak, by seizing, or by being blind with the monitor down.
  {
    title: 'Cooling plant',
    request: plant,
    sets: 1 + 15 * 3 ** 4,
    seconds: 30,
    megabytes: 2000,
    leastStates: 1e7,
  },
  { title: 'Leak over 20,000 steps', request: () => SLOW_LEAK, sets: 1 },
];

function reachableStates(request: DccaRequest): number {
  const system = new SymbolicSystem(questionOf(readSmv(request.source), request));
  const { diagrams, encoding } = system;
  const states = reachable(system, system.relationWith(encoding.variables));
  const kept = encoding.variables.filter(({ section }) => section !== 'IVAR');
  const inputs = encoding.bitsOf(encoding.variables.filter((variable) => !kept.includes(variable)));
  return Number(
    diagrams.countOf(diagrams.product(states, states, diagrams.cube(inputs)), encoding.bitsOf(kept).length),
  );
}

async function measure({
  title,
  request,
  sets,
  seconds,
  megabytes,
  leastStates = 0,
}: (typeof CASES)[number]): Promise<void> {
  const search = await timed(() => findCriticalSets(request()));
  const peak = process.resourceUsage().maxRSS / 1024;
  const { complete, criticalSets, faults } = search.value;
  const states = reachableStates(request());
  if (!complete || criticalSets.length !== sets || states < leastStates) {
    throw new Error(`${title}: ${criticalSets.length} sets and ${states} states, complete: ${complete}.`);
  }
  figure(
    `${title} (${faults.length} faults, ${states.toPrecision(2)} reachable states, ${counted(sets, 'set')})`,
    search.seconds,
    's',
    seconds,
  );
  if (megabytes) figure(`${title}, peak memory of the process`, peak, 'MB', megabytes);
}

const SELF = fileURLToPath(import.meta.url);

/** Each case has a process of its own, so that it starts cold and its memory is its own. */
export const run: Suite = () => {
  CASES.forEach((_, i) => {
    try {
      execFileSync(process.execPath, ['--import', 'tsx', SELF, String(i)], { stdio: 'inherit' });
    } catch {
      process.exitCode = 1;
    }
  });
};

if (process.argv[1] === SELF) await measure(CASES[Number(process.argv[2])]!);
