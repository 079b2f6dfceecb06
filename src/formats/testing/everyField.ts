import { answerDoubt } from '../../model/edits/answers';
import { withEvents } from '../../model/edits/basics';
import { markGoal } from '../../model/edits/events';
import { putCommonCause } from '../../model/edits/settings';
import { createModel } from '../../model/model';
import { DETAILED_TEST, gate } from '../../model/testing/build';
import type { Model } from '../../model/types';

/** The model that the frozen samples of format version 1 hold. */
export const EVERY_FIELD = createModel({
  title: 'Infusion pump <draft> & "notes"',
  description: 'Uses every field.\nTwo lines.',
  revision: 'B',
  missionTime: 720,
  events: [
    { ...gate('overdose', 'and', 'runaway', 'guard'), label: 'Überdosis 过量', note: 'Hazard H1' },
    { ...gate('runaway', 'atleast', 'motor', 'encoder', 'driver'), k: 2 },
    gate('guard', 'or', 'interrupted', 'odd', 'masked'),
    gate('odd', 'xor', 'neither', 'not both'),
    gate('neither', 'nor', 'clamp', 'on'),
    gate('not both', 'nand', 'on', 'off'),
    gate('off', 'not', 'on'),
    gate('masked', 'inhibit', 'battery', 'on'),
    gate('alarm fails', 'or', 'sensor a', 'sensor b'),
    { kind: 'basic', name: 'motor', probability: { model: 'fixed', value: 1e-7 } },
    { kind: 'basic', name: 'encoder', probability: { model: 'exponential', rate: 2e-6, time: 24 } },
    {
      kind: 'basic',
      name: 'driver',
      probability: { model: 'glm', onDemand: 0.001, rate: 1e-5, repairRate: 0.1 },
    },
    {
      kind: 'undeveloped',
      name: 'clamp',
      probability: { model: 'weibull', scale: 20000, shape: 1.5, shift: 10 },
    },
    {
      kind: 'basic',
      name: 'battery',
      probability: { model: 'periodic-test', rate: 1e-5, interval: 168, firstTest: 84 },
    },
    { kind: 'basic', name: 'sensor a' },
    { kind: 'basic', name: 'sensor b' },
    { kind: 'house', name: 'on', state: true },
    { kind: 'dependent', name: 'interrupted', dependency: 'alarm acts', covered: 'motor' },
    { kind: 'basic', name: '__proto__', position: { x: -40, y: 12.5 } },
  ],
  dependencies: [
    { name: 'alarm acts', independent: 'alarm fails', label: 'Alarm stops the guard', note: 'See test 4' },
  ],
  commonCauses: [
    {
      name: 'sensors',
      model: 'beta-factor',
      members: ['sensor a', 'sensor b'],
      factors: [0.1],
      probability: { model: 'fixed', value: 0.01 },
      label: 'Same batch',
      note: 'From the supplier',
    },
  ],
  reviews: [
    { goal: 'overdose', fault: 'motor', status: 'accepted', note: 'Below the threshold' },
    { goal: 'overdose', fault: null, status: 'open', note: '' },
  ],
  importWarnings: ['The last statement has no ";", so the file may have been cut short.'],
  design: {
    source: 'interactor pump\r\n  attributes on: bool\n',
    derived: [{ analysis: 'dose', goal: 'overdose', sourceHash: 'c0ffee', warnings: ['A mode overlaps.'] }],
  },
  behaviour: {
    source: 'MODULE main\nVAR stuck : boolean;',
    hazard: 'stuck',
    faults: ['stuck'],
    goal: 'overdose',
    pairs: [{ event: 'motor', fault: 'stuck' }],
  },
});

/** The same for format version 2. */
export const EVERY_FIELD_2 = [
  { kind: 'loose', events: ['__proto__'] } as const,
  { kind: 'certain', events: ['driver', 'sensor a'] } as const,
  { kind: 'unreachable', events: ['runaway', 'on', 'interrupted'] } as const,
  { kind: 'import', events: [], warning: `From the import: ${EVERY_FIELD.importWarnings![0]}` } as const,
].reduce((model, doubt) => answerDoubt(model, doubt, 'Reviewed.\nSee <test 7>.'), {
  ...markGoal(EVERY_FIELD, 'alarm fails', true),
  dataWarnings: ['The .BEI file gives no probability for "sensor a".'],
} as Model);

const trees = [{ name: 'Guard', top: 'guard', label: 'The guard fails', group: 'Protection' }];

const words = { label: 'A label', note: 'A note', source: 'A handbook', position: { x: 1, y: 2 } };

const CONTROLLED: Model = {
  ...putCommonCause(EVERY_FIELD_2, { ...EVERY_FIELD_2.commonCauses.get('sensors')!, source: 'Field data' }),
  documentNumber: 'FTA-001',
  author: 'Safety engineer',
  checker: 'Lead engineer',
  approver: 'Safety manager',
  history: [{ revision: 'B', date: '2030-01-31', by: 'Safety engineer', change: 'Added the guard' }],
  assumptions: ['The pump is serviced yearly.'],
  pairings: [
    {
      original: { goal: 'top', source: 'pump-A.xml', fingerprint: 'c0ffee' },
      revised: { goal: 'overdose' },
      pairs: [{ original: 'M1', revised: 'motor' }],
    },
  ],
  signOffs: [
    {
      role: 'author',
      name: 'Safety engineer',
      date: '2030-01-31',
      revision: 'A',
      fingerprint: 'c0ffee',
      wordingFingerprint: 'decaf',
    },
  ],
};

const MEASURED: Pick<Model, 'controls' | 'laws' | 'measures'> = {
  controls: [
    { name: 'flow', type: 'real', min: 0.5, max: 7.5, unit: 'l/min', label: 'Flow', note: 'At the pump' },
    { name: 'mode', type: 'choice', values: ['off', 'on'] },
  ],
  laws: ['mode = off -> flow = 0'],
  measures: [
    { name: 'stop', fails: 'guard', when: 'motor', demands: 'mode = off', over: ['keep'], label: 'Stop' },
    { name: 'keep', fails: 'spare', when: 'on', demands: 'flow >= 3', note: 'Always on' },
  ],
};

/** Sets each field of the table somewhere. Unlike those above, it grows with the model. */
export const WITH_EVERY_FIELD = withEvents({ ...CONTROLLED, ...MEASURED, trees }, [
  { ...gate('spare', 'or', 'motor', 'clamp'), ...words },
  { kind: 'basic', name: 'spare fault', probability: DETAILED_TEST, latent: true, ...words },
  { kind: 'house', name: 'spare house', state: false, ...words },
  { kind: 'dependent', name: 'spare dependent', dependency: 'alarm acts', covered: 'clamp', ...words },
]);
