import { z } from 'zod';
import {
  CONTROL_TYPES,
  DOUBT_KINDS,
  GATE_TYPES,
  SIDES,
  SIGN_OFF_ROLES,
  type Answer,
  type Behaviour,
  type CommonCauseGroup,
  type Control,
  type Dependency,
  type DependentEvent,
  type Design,
  type Fault,
  type Gate,
  type HistoryEntry,
  type HouseEvent,
  type Measure,
  type Model,
  type NamedTree,
  type PairedTree,
  type Point,
  type Probability,
  type Review,
  type SavedPairing,
  type SignOff,
} from '../../model/types';
import { FORMAT_VERSION } from './migrations';

/** A field that is added to the model and not here fails to compile, rather than going unsaved. */
type Shape<T> = Record<keyof T, z.ZodType>;
type EventModel<Name> = Shape<Extract<Probability, { model: Name }>>;

const name = z.string().min(1);
const words = { label: z.string().optional(), note: z.string().optional() };

// These ranges are for the JSON Schema alone. The reader leaves them to `soundness.ts`, which words a breach better.
const fraction = z.number().meta({ minimum: 0, maximum: 1 });
const nonNegative = z.number().meta({ minimum: 0 });
const positive = z.number().meta({ exclusiveMinimum: 0 });
const flag = z.number().meta({ enum: [0, 1] });
const count = z.number().meta({ type: 'integer', minimum: 1 });

const time = nonNegative.optional();

/** Source text is stored line by line, so that it diffs as text does. */
const source = z.array(z.string()).transform((lines) => lines.join('\n'));

const positionSchema = z.strictObject({ x: z.number(), y: z.number() } satisfies Shape<Point>);
const sourced = { ...words, source: z.string().optional() };
const trailing = { ...sourced, position: positionSchema.optional() };

export const probabilitySchema = z.discriminatedUnion('model', [
  z.strictObject({ model: z.literal('fixed'), value: fraction } satisfies EventModel<'fixed'>),
  z.strictObject({
    model: z.literal('exponential'),
    rate: nonNegative,
    time,
  } satisfies EventModel<'exponential'>),
  z.strictObject({
    model: z.literal('glm'),
    onDemand: fraction,
    rate: nonNegative,
    repairRate: nonNegative,
    time,
  } satisfies EventModel<'glm'>),
  z.strictObject({
    model: z.literal('weibull'),
    scale: positive,
    shape: positive,
    shift: nonNegative,
    time,
  } satisfies EventModel<'weibull'>),
  z.strictObject({
    model: z.literal('periodic-test'),
    rate: nonNegative,
    interval: positive,
    firstTest: nonNegative,
    time,
  } satisfies EventModel<'periodic-test'>),
  z.strictObject({
    model: z.literal('periodic-test-repair'),
    rate: nonNegative,
    repairRate: nonNegative,
    interval: positive,
    firstTest: nonNegative,
    time,
  } satisfies EventModel<'periodic-test-repair'>),
  z.strictObject({
    model: z.literal('periodic-test-detailed'),
    rate: nonNegative,
    testRate: nonNegative,
    repairRate: nonNegative,
    interval: positive,
    firstTest: nonNegative,
    testFailure: fraction,
    testDuration: positive,
    availableInTest: flag,
    detection: fraction,
    restartFailure: fraction,
    time,
  } satisfies EventModel<'periodic-test-detailed'>),
]);
const probability = probabilitySchema.optional();

const event = z.discriminatedUnion('kind', [
  z.strictObject({
    name,
    kind: z.literal('gate'),
    type: z.enum(GATE_TYPES),
    k: count.optional(),
    inputs: z
      .array(name)
      .refine((inputs) => new Set(inputs).size === inputs.length, 'lists an input twice')
      .meta({ uniqueItems: true }),
    goal: z.boolean().optional(),
    ...trailing,
  } satisfies Shape<Gate>),
  z.strictObject({
    name,
    kind: z.enum(['basic', 'undeveloped']),
    probability,
    latent: z.boolean().optional(),
    ...trailing,
  } satisfies Shape<Fault>),
  z.strictObject({
    name,
    kind: z.literal('house'),
    state: z.boolean(),
    ...trailing,
  } satisfies Shape<HouseEvent>),
  z.strictObject({
    name,
    kind: z.literal('dependent'),
    dependency: name,
    covered: name.optional(),
    ...trailing,
  } satisfies Shape<DependentEvent>),
]);

const dependency = z.strictObject({
  name,
  independent: name.optional(),
  ...words,
} satisfies Shape<Dependency>);

const commonCause = z.strictObject({
  name,
  model: z.enum(['beta-factor', 'mgl', 'alpha-factor', 'phi-factor']),
  members: z.array(name).meta({ uniqueItems: true }),
  factors: z.array(fraction),
  probability,
  ...sourced,
} satisfies Shape<CommonCauseGroup>);

const controlSchema = z.strictObject({
  name,
  type: z.enum(CONTROL_TYPES),
  values: z.array(name).optional(),
  min: z.number().optional(),
  max: z.number().optional(),
  unit: z.string().optional(),
  ...words,
} satisfies Shape<Control>);

const measureSchema = z.strictObject({
  name,
  fails: name.optional(),
  when: name.optional(),
  demands: z.string(),
  over: z.array(name).optional(),
  ...words,
} satisfies Shape<Measure>);

const historyEntry = z.strictObject({
  revision: z.string(),
  date: z.string(),
  by: z.string(),
  change: z.string(),
} satisfies Shape<HistoryEntry>);

const signOff = z
  .strictObject({
    role: z.enum(SIGN_OFF_ROLES),
    name: z.string(),
    date: z.string(),
    revision: z.string().optional(),
    fingerprint: z.string(),
    wordingFingerprint: z.string(),
  } satisfies Shape<SignOff>)
  .refine((it) => it.name.trim() !== '', 'is a sign-off with no name');

export const treeSchema = z.strictObject({
  name,
  top: name,
  label: z.string().optional(),
  group: z.string().optional(),
} satisfies Shape<NamedTree>);

const review = z
  .strictObject({
    goal: z.string(),
    fault: z.string().nullable(),
    status: z.enum(['open', 'mitigated', 'accepted']),
    note: z.string(),
  } satisfies Shape<Review>)
  .refine(
    ({ status, note }) => status !== 'accepted' || note !== '',
    'is accepted with no reason in its note',
  );

const answer = z
  .strictObject({
    kind: z.enum(DOUBT_KINDS),
    events: z.array(z.string()),
    warning: z.string().optional(),
    reason: z.string(),
    fingerprint: z.string(),
  } satisfies Shape<Answer>)
  .refine(({ reason }) => reason.trim() !== '', 'answers a doubt with no reason');

const design = z.strictObject({
  source,
  derived: z.array(
    z.strictObject({
      analysis: z.string(),
      goal: z.string(),
      sourceHash: z.string(),
      warnings: z.array(z.string()).optional(),
    } satisfies Shape<Design['derived'][number]>),
  ),
} satisfies Shape<Design>);

const behaviour = z.strictObject({
  source,
  hazard: z.string().optional(),
  faults: z.array(z.string()).optional(),
  goal: z.string().optional(),
  pairs: z
    .array(
      z.strictObject({ event: z.string(), fault: z.string() } satisfies Shape<
        NonNullable<Behaviour['pairs']>[number]
      >),
    )
    .optional(),
} satisfies Shape<Behaviour>);

const pairedTree = z.strictObject({
  goal: name,
  source: z.string().optional(),
  fingerprint: z.string().min(1).optional(),
} satisfies Shape<PairedTree>);

const pairing = z.strictObject({
  original: pairedTree,
  revised: pairedTree,
  pairs: z
    .array(z.strictObject({ original: name, revised: name } satisfies Shape<SavedPairing['pairs'][number]>))
    .refine(
      (pairs) => SIDES.every((side) => new Set(pairs.map((pair) => pair[side])).size === pairs.length),
      'pairs an event twice',
    ),
} satisfies Shape<SavedPairing>);

/** The current version of the format. Keys are written in the order in which they stand here. */
export const documentSchema = z.strictObject({
  format: z.literal('faultline'),
  version: count.meta({ maximum: FORMAT_VERSION }),
  title: z.string(),
  description: z.string().optional(),
  revision: z.string().optional(),
  documentNumber: z.string().optional(),
  author: z.string().optional(),
  checker: z.string().optional(),
  approver: z.string().optional(),
  history: z.array(historyEntry).optional(),
  assumptions: z.array(z.string()).optional(),
  signOffs: z.array(signOff).optional(),
  missionTime: nonNegative,
  events: z.array(event),
  dependencies: z.array(dependency).default([]),
  commonCauses: z.array(commonCause).default([]),
  controls: z.array(controlSchema).optional(),
  laws: z.array(z.string()).optional(),
  measures: z.array(measureSchema).optional(),
  trees: z.array(treeSchema).optional(),
  reviews: z.array(review).default([]),
  answers: z.array(answer).optional(),
  importWarnings: z.array(z.string()).optional(),
  dataWarnings: z.array(z.string()).optional(),
  design: design.optional(),
  behaviour: behaviour.optional(),
  pairings: z.array(pairing).optional(),
} satisfies Shape<Model & { format: unknown; version: unknown }>);
