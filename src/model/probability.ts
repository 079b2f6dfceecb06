import { failedBy, testedAt } from './periodicTest';
import type { Probability } from './types';

/** The probability that an event holds at the end of a mission of so many hours. */
export function probabilityAt(probability: Probability, missionTime: number): number {
  if (probability.model === 'fixed') return probability.value;
  const time = probability.time ?? missionTime;
  switch (probability.model) {
    case 'exponential':
      return failedBy(probability.rate * time);
    case 'glm': {
      const { onDemand, rate, repairRate } = probability;
      const total = rate + repairRate;
      if (total === 0) return onDemand;
      return Math.min(1, (rate / total) * failedBy(total * time) + onDemand * Math.exp(-total * time));
    }
    case 'weibull': {
      const { scale, shape, shift } = probability;
      return time <= shift ? 0 : failedBy(((time - shift) / scale) ** shape);
    }
    case 'periodic-test': {
      const { rate, interval, firstTest } = probability;
      // At the instant of a test, the value is the one just before it.
      return failedBy(rate * (time <= firstTest ? time : (time - firstTest) % interval || interval));
    }
    case 'periodic-test-repair':
    case 'periodic-test-detailed':
      return testedAt(probability, time);
  }
}

export interface Parameter {
  readonly key: string;
  readonly title: string;
  readonly range: 'probability' | 'positive' | 'non-negative' | 'flag';
}

const RATE: Parameter = { key: 'rate', title: 'Failure rate', range: 'non-negative' };
const REPAIR_RATE: Parameter = { key: 'repairRate', title: 'Repair rate', range: 'non-negative' };
const SCHEDULE: readonly Parameter[] = [
  { key: 'interval', title: 'Test interval', range: 'positive' },
  { key: 'firstTest', title: 'First test', range: 'non-negative' },
];

/** Each event model's required parameters, in the order in which Open-PSA writes them. */
export const EVENT_MODELS: Record<
  Probability['model'],
  { readonly title: string; readonly parameters: readonly Parameter[] }
> = {
  fixed: { title: 'Fixed', parameters: [{ key: 'value', title: 'Probability', range: 'probability' }] },
  exponential: { title: 'Exponential', parameters: [RATE] },
  glm: {
    title: 'Repairable (GLM)',
    parameters: [{ key: 'onDemand', title: 'Failure on demand', range: 'probability' }, RATE, REPAIR_RATE],
  },
  weibull: {
    title: 'Weibull',
    parameters: [
      { key: 'scale', title: 'Scale', range: 'positive' },
      { key: 'shape', title: 'Shape', range: 'positive' },
      { key: 'shift', title: 'Time shift', range: 'non-negative' },
    ],
  },
  'periodic-test': { title: 'Periodic test', parameters: [RATE, ...SCHEDULE] },
  'periodic-test-repair': {
    title: 'Periodic test with repair',
    parameters: [RATE, REPAIR_RATE, ...SCHEDULE],
  },
  'periodic-test-detailed': {
    title: 'Periodic test in detail',
    parameters: [
      RATE,
      { key: 'testRate', title: 'Rate during test', range: 'non-negative' },
      REPAIR_RATE,
      ...SCHEDULE,
      { key: 'testFailure', title: 'Failure by test', range: 'probability' },
      { key: 'testDuration', title: 'Test duration', range: 'positive' },
      { key: 'availableInTest', title: 'Available in test', range: 'flag' },
      { key: 'detection', title: 'Detection by test', range: 'probability' },
      { key: 'restartFailure', title: 'Failure on restart', range: 'probability' },
    ],
  },
};

/** Why a value is outside its parameter's range, if it is. */
export function parameterDefect(
  { title, range }: Omit<Parameter, 'key'>,
  value: unknown,
): string | undefined {
  if (typeof value !== 'number' || !Number.isFinite(value)) return `${title} must be a number`;
  if (range === 'probability' && (value < 0 || value > 1))
    return `${title} must be from 0 to 1, not ${value}`;
  if (range === 'flag' && value !== 0 && value !== 1) return `${title} must be 0 or 1, not ${value}`;
  if (range === 'positive' && value <= 0) return `${title} must be above 0, not ${value}`;
  return value < 0 ? `${title} must not be negative, but is ${value}` : undefined;
}

export function probabilityDefect(probability: Probability): string | undefined {
  const values: Record<string, unknown> = { ...probability };
  for (const parameter of EVENT_MODELS[probability.model].parameters) {
    const defect = parameterDefect(parameter, values[parameter.key]);
    if (defect) return defect;
  }
  if (probability.model === 'periodic-test-detailed' && probability.testDuration > probability.interval)
    return `A test of ${probability.testDuration} hours does not fit in its interval of ${probability.interval}`;
  return values.time === undefined
    ? undefined
    : parameterDefect({ title: 'Time', range: 'non-negative' }, values.time);
}

/** With every digit, as in 0.0123456 or 1.23456e-5. */
export function formatExactly(value: number): string {
  return value !== 0 && Math.abs(value) < 0.001 ? value.toExponential() : String(value);
}

/** Three significant digits, as in 0.0123 or 1.23e-5. A value below 1 never reads as 1. */
export function formatProbability(value: number): string {
  if (value === 0 || value === 1) return String(value);
  if (Math.abs(value) < 0.001) return value.toExponential(2);
  const rounded = Number(value.toPrecision(3));
  return rounded === 1 && value < 1 ? '>0.999' : String(rounded);
}

/** With every digit, as in "failure rate 1e-6, at 24 hours". */
export function parametersText(probability: Exclude<Probability, { model: 'fixed' }>): string {
  const values = EVENT_MODELS[probability.model].parameters.map(
    ({ key, title }) => `${title.toLowerCase()} ${formatExactly(Reflect.get(probability, key) as number)}`,
  );
  if (probability.time !== undefined) values.push(`at ${probability.time} hours`);
  return values.join(', ');
}
