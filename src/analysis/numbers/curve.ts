import type { Probability } from '../../model/types';
import type { Goal, Solution } from '../bdd/types';
import { eventModelsOf } from './basics';
import type { TimePoint } from './types';

/** Each point is a pass over the whole diagram, so a large tree gets fewer. */
function intervalsFor(faults: number): number {
  return faults > 250 ? 30 : 120;
}

/** The instants of periodic tests: all of them, or about `most` that are spread over the mission. */
function testTimes(timed: readonly Probability[], missionTime: number, most: number): number[] {
  const times = new Set<number>();
  for (const probability of timed) {
    if (probability.model !== 'periodic-test') continue;
    const { firstTest, interval } = probability;
    const tests = Math.ceil((missionTime - firstTest) / interval);
    for (let test = 0; test < tests; test += Math.ceil(tests / most)) times.add(firstTest + test * interval);
  }
  const stride = Math.ceil(times.size / most);
  return [...times].sort((a, b) => a - b).filter((_, i) => i % stride === 0);
}

/** The goal's probability over the mission, unless it is constant. Every fault must have a probability. */
export function curveOf(goal: Goal, solution: Solution): TimePoint[] | undefined {
  const { missionTime } = goal.model;
  const timed = [...eventModelsOf(goal).values()].flatMap((probability) =>
    probability && probability.model !== 'fixed' && probability.time === undefined ? [probability] : [],
  );
  if (timed.length === 0 || missionTime === 0) return undefined;
  const intervals = intervalsFor(solution.faults.length);
  const even = Array.from({ length: intervals + 1 }, (_, i) => missionTime * (i / intervals));
  // Even steps alone would miss the peak before each test and the drop after it.
  const moment = missionTime * 1e-9;
  const teeth = testTimes(timed, missionTime, intervals).flatMap((time) => [time - moment, time + moment]);
  return [...new Set([...even, ...teeth])]
    .filter((time) => time >= 0 && time <= missionTime)
    .sort((a, b) => a - b)
    .map((time) => ({ time, probability: solution.probability(time)! }));
}
