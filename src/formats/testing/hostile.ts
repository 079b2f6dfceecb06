import fc from 'fast-check';
import { compact } from '../../model/edits/basics';
import { createModel } from '../../model/model';
import { arbitraryModel } from '../../model/testing/arbitrary';
import { CONTROL_TYPES, type Model, type Probability, type TreeEvent } from '../../model/types';

const PIECES = [
  ...'"\'<>&|=+-@;,./\\#*%()[]{} \t\n\r\0\x1a\x85\u00a0\u2028\ufeff\uffff“”é\u0301aA0'.split(''),
  ...'\ud800 泵 насос مضخة 😀 </text><script> ]]> &amp; <!-- // /* \r\n -- <svg>'.split(' '),
  ...'__proto__ constructor toplevel and pand name type TRUE ENDTREE limit ** 2 n/a 1E5 e_'.split(' '),
];

const text = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 4 })
  .map((pieces) => pieces.join(''));
const maybe = <T>(item: fc.Arbitrary<T>) => fc.option(item, { nil: undefined, freq: 2 });
const share = fc.oneof(fc.double({ min: 0, max: 1, noNaN: true }), fc.constantFrom(0, 1, 0.5, 1e-7));
const hours = fc.oneof(fc.double({ min: 1e-3, max: 1e25, noNaN: true }), fc.constantFrom(1.125, 720, 8760));
const time = maybe(hours);

const probability: fc.Arbitrary<Probability> = fc
  .oneof(
    fc.record({ model: fc.constant('fixed'), value: share }),
    fc.record({ model: fc.constant('exponential'), rate: share, time }),
    fc.record({
      model: fc.constant('glm'),
      onDemand: fc.oneof(share, fc.constant(0)),
      rate: share,
      repairRate: share,
      time,
    }),
    fc.record({
      model: fc.constant('weibull'),
      scale: hours,
      shape: hours,
      shift: fc.oneof(hours, fc.constant(0)),
      time,
    }),
    fc.record({ model: fc.constant('periodic-test'), rate: share, interval: hours, firstTest: hours, time }),
    fc.record({
      model: fc.constant('periodic-test-repair'),
      rate: share,
      repairRate: share,
      interval: hours,
      firstTest: hours,
      time,
    }),
    fc
      .record({
        model: fc.constant('periodic-test-detailed'),
        rate: share,
        testRate: share,
        repairRate: share,
        interval: hours,
        firstTest: hours,
        testFailure: share,
        testDuration: hours,
        availableInTest: fc.constantFrom(0, 1),
        detection: share,
        restartFailure: share,
        time,
      })
      .map((test) => ({ ...test, testDuration: Math.min(test.testDuration, test.interval) })),
  )
  .map(compact);

const anyText = fc.oneof(text, fc.constantFrom('', '"a"', '"flow rate" <= 1', 'a; b'));
const wording = { name: text, label: maybe(anyText), note: maybe(anyText) };
const bound = maybe(fc.double({ noNaN: true, noDefaultInfinity: true }).map((it) => it + 0));
const some = <T extends { name: string }>(item: fc.Arbitrary<T>) =>
  fc.uniqueArray(item, { minLength: 1, maxLength: 3, selector: ({ name }) => name });

/** They need make no sense, since a file holds an unfinished measure too. Events are given by their place. */
const measuredParts = fc.record({
  controls: some(
    fc
      .record({
        ...wording,
        type: fc.constantFrom(...CONTROL_TYPES),
        values: maybe(fc.array(text, { minLength: 1, maxLength: 3 })),
        min: bound,
        max: bound,
        unit: maybe(anyText),
      })
      .map(compact),
  ),
  laws: fc.array(anyText, { minLength: 1, maxLength: 3 }),
  measures: some(
    fc.record({
      ...wording,
      fails: maybe(fc.nat()),
      when: maybe(fc.nat()),
      demands: anyText,
      over: fc.boolean(),
    }),
  ),
});

const ENOUGH = 30;

/** Finished models in which every name, label and note is built to break a format. */
export function hostileModel(
  { groups = true, measures = false, latent = false, ...options } = {} as Parameters<
    typeof arbitraryModel
  >[0] & { groups?: boolean; measures?: boolean; latent?: boolean },
) {
  const details = fc.record({
    label: maybe(text),
    note: maybe(text),
    probability: maybe(probability),
    odd: fc.boolean(),
    hidden: fc.boolean(),
  });
  return fc
    .record({
      plain: arbitraryModel(options),
      names: fc.uniqueArray(text, { minLength: ENOUGH, maxLength: ENOUGH }),
      details: fc.array(details, { minLength: ENOUGH, maxLength: ENOUGH }),
      heading: fc.record({
        title: text,
        description: maybe(text),
        revision: maybe(text),
        missionTime: hours,
      }),
      measured: maybe(measuredParts),
      group: maybe(
        fc.record({
          model: fc.constantFrom('beta-factor', 'mgl', 'alpha-factor', 'phi-factor'),
          probability,
        }),
      ),
    })
    .map(({ plain, names, details, heading, group, measured }): Model => {
      const old = [...plain.events.keys(), ...plain.dependencies.keys(), 'group'];
      const rename = (name: string) => names[old.indexOf(name)]!;
      const words = (name: string) => {
        const { label, note } = details[old.indexOf(name)]!;
        return { name: rename(name), label, note };
      };
      const events = [...plain.events.values()].map((event, i): TreeEvent => {
        const named = words(event.name);
        if (event.kind === 'gate')
          return { ...event, ...named, inputs: event.inputs.map(rename), goal: details[i]!.odd || undefined };
        if (event.kind === 'house') return { ...event, ...named };
        if (event.kind === 'dependent')
          return {
            ...event,
            ...named,
            dependency: rename(event.dependency),
            covered: rename(event.covered!),
          };
        return {
          ...named,
          kind: details[i]!.odd ? 'undeveloped' : 'basic',
          probability: details[i]!.probability,
          latent: (latent && details[i]!.hidden) || undefined,
        };
      });
      const factors = group?.model === 'beta-factor' || group?.model === 'mgl' ? [0.1] : [0.9, 0.1];
      return createModel({
        ...compact(heading),
        events: events.map(compact),
        ...(measures &&
          measured && {
            ...measured,
            measures: measured.measures.map(({ fails, when, over, ...measure }) => {
              const eventAt = (at: number | undefined) =>
                at === undefined ? at : events[at % events.length]!.name;
              const others = measured.measures
                .map(({ name }) => name)
                .filter((name) => name !== measure.name);
              return compact({
                ...measure,
                fails: eventAt(fails),
                when: eventAt(when),
                over: over && others.length > 0 ? others : undefined,
              });
            }),
          }),
        dependencies: [...plain.dependencies.values()].map(({ name, independent }) =>
          compact({ ...words(name), independent: rename(independent!) }),
        ),
        commonCauses:
          groups && group
            ? [compact({ ...words('group'), ...group, members: ['e0', 'e1'].map(rename), factors })]
            : [],
      });
    });
}
