import { readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { loadsOnOneBattery, manyMeasures } from '../../src/analysis/measures/testing/models';
import { writeFaultline } from '../../src/formats';
import { hostileModel } from '../../src/formats/testing/hostile';
import { markGoal } from '../../src/model/edits/events';
import { goalsOf, parentsOf } from '../../src/model/graph';
import { byName, inputsOf, isFault } from '../../src/model/model';
import { DETAILED_TEST } from '../../src/model/testing/build';
import { arbitraryMeasuredModel } from '../../src/model/testing/measures';
import type { Model, Probability } from '../../src/model/types';
import { run } from './tools';

const SCRAM_EXAMPLES = '/usr/share/scram/input';

export function filesUnder(folder: string, ending: string): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return names
    .filter((name) => name.endsWith(ending))
    .sort()
    .map((name) => join(folder, name));
}

/** Each example that SCRAM accepts alone or, if it needs a second file, with each one beside it that completes it. */
export function scramExamples(): string[][] {
  const isValid = (files: string[]): boolean => run('scram', ['--validate', ...files]).status === 0;
  const files = filesUnder(SCRAM_EXAMPLES, '.xml');
  return files.flatMap((file) => {
    if (isValid([file])) return [[file]];
    return files
      .filter((other) => other !== file && dirname(other) === dirname(file))
      .map((other) => [file, other])
      .filter(isValid);
  });
}

const PROBABILITIES: readonly Probability[] = [
  { model: 'fixed', value: 0.03 },
  { model: 'exponential', rate: 2e-5 },
  { model: 'glm', onDemand: 0.01, rate: 1e-3, repairRate: 0.05 },
  { model: 'weibull', scale: 20_000, shape: 1.5, shift: 10 },
  { model: 'periodic-test', rate: 1e-4, interval: 168, firstTest: 100 },
  { model: 'periodic-test-repair', rate: 1e-4, repairRate: 0.01, interval: 168, firstTest: 100 },
  DETAILED_TEST,
  // A mission of 1,000 hours ends during one of these tests.
  { ...DETAILED_TEST, firstTest: 30, availableInTest: 0 },
  { model: 'exponential', rate: 1e-3, time: 24 },
  { model: 'fixed', value: 1e-7 },
];

/** The generator's extreme numbers test digits, but overflow in other tools. */
function withPlainNumbers(model: Model, i: number): Model {
  const probability = (offset: number): Probability => PROBABILITIES[(i + offset) % PROBABILITIES.length]!;
  return {
    ...model,
    missionTime: i % 2 === 0 ? 8760 : 1000,
    events: byName(
      [...model.events.values()].map((event, j) =>
        isFault(event) ? { ...event, probability: probability(j) } : event,
      ),
    ),
    commonCauses: byName(
      [...model.commonCauses.values()].map((group) => ({ ...group, probability: probability(0) })),
    ),
  };
}

/**
 * Whether a vote has one event twice, once through a gate with a single input. SCRAM 0.16.2 gets that
 * wrong: for `a AND 2-of-3(a, OR(b), b)` it lists the cut set {a}, though `a` alone is one vote.
 */
function votesTwice({ events }: Model): boolean {
  const source = (name: string): string => {
    const inputs = inputsOf(events.get(name));
    return inputs.length === 1 ? source(inputs[0]!) : name;
  };
  return [...events.values()].some(
    (event) =>
      event.kind === 'gate' &&
      event.type === 'atleast' &&
      new Set(event.inputs.map(source)).size < event.inputs.length,
  );
}

/** SCRAM solves only the gates that are no gate's input, so no other stays marked as a goal. */
function withTopsOnly(model: Model): Model {
  return goalsOf(model)
    .filter((goal) => parentsOf(model, goal).length > 0)
    .reduce((it, goal) => markGoal(it, goal, false), model);
}

/** Seeded models with every gate, event model and common cause model, under names that break formats. */
export function generatedModels(folder: string, numRuns: number, conflicts: boolean): string[] {
  const models = fc.sample(
    hostileModel({ conflicts, latent: conflicts }).filter(
      (model) => goalsOf(model).length > 0 && !votesTwice(model),
    ),
    { numRuns, seed: Number(process.env.SEED ?? 61025) },
  );
  return models.map((model, i) => {
    const file = join(folder, `generated-${conflicts ? 'conflicts-' : ''}${i}.faultline`);
    writeFileSync(file, writeFaultline(withPlainNumbers(conflicts ? model : withTopsOnly(model), i)));
    return file;
  });
}

/** Seeded models whose conflicts are found from their demands, one with a budget, and one with a row of laws. */
export function measuredModels(folder: string, numRuns: number): string[] {
  const seeded = fc.sample(arbitraryMeasuredModel(5), { numRuns, seed: Number(process.env.SEED ?? 61025) });
  return [...seeded, loadsOnOneBattery(4, 2), manyMeasures(20, 6)].map((model, i) => {
    const file = join(folder, `generated-measures-${i}.faultline`);
    writeFileSync(file, writeFaultline(model));
    return file;
  });
}
