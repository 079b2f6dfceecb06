import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { InputError } from '../../model/errors';
import { createModel } from '../../model/model';
import { CANCELLED, type JobOutcome } from '../../worker/outcome';
import { currentModel, edit, openModel, undo, useDocument } from '../document';
import { createJob, type JobPolicy, type RunControls } from './job';

/** The title stands for the logic: an answer holds while the model has the title that it was asked of. */
interface Question {
  readonly id: number;
  readonly title: string;
}

interface Work {
  readonly question: Question;
  readonly controls: RunControls<Question>;
  readonly end: (outcome: JobOutcome<Question>) => void;
  ended: boolean;
}

const settle = () => vi.advanceTimersByTimeAsync(0);
const retitle = (title: string) => edit('Retitle', (model) => ({ ...model, title }));

/** A job whose runs do what the test tells them to. One that is `slowToStop` can still answer after an abort. */
function fakeJob(policy: Partial<JobPolicy<Question, Question, Question>> = {}, slowToStop = false) {
  const works: Work[] = [];
  const job = createJob<Question, Question, Question>({
    run: (question, controls) =>
      new Promise((resolve) => {
        const end = (outcome: JobOutcome<Question>) => ((work.ended = true), resolve(outcome));
        const work = { question, controls, end, ended: false };
        works.push(work);
        if (slowToStop) return;
        if (controls.signal.aborted) end(CANCELLED);
        controls.signal.addEventListener('abort', () => end(CANCELLED));
      }),
    holds: ({ title }, model) => title === model.title,
    ...policy,
  });
  let id = 0;
  const question = (): Question => ({ id: ++id, title: currentModel().title });
  const finish = (work = works.at(-1)!) => work.end({ status: 'done', value: work.question });
  return { job, works, question, finish };
}

beforeEach(() => {
  vi.useFakeTimers();
  openModel(createModel({ title: 'a' }), { kind: 'blank' });
});
afterEach(() => vi.useRealTimers());

const step = fc.oneof(
  fc.record({ act: fc.constant('start'), delay: fc.constantFrom(0, 0, 100), keep: fc.boolean() }),
  fc.record({ act: fc.constant('edit'), title: fc.constantFrom('a', 'b', 'c') }),
  fc.record({ act: fc.constantFrom('report', 'finish', 'crash'), age: fc.nat(2) }),
  fc.record({ act: fc.constant('wait'), milliseconds: fc.constantFrom(50, 100, 500) }),
  fc.record({ act: fc.constantFrom('undo', 'cancel', 'drop', 'clear', 'open') }),
);

const policies = fc.record({
  whenStale: fc.constantFrom('finish', 'cancel', 'drop'),
  graceMilliseconds: fc.constantFrom(0, 300),
  outlivesDocument: fc.boolean(),
});

test('in any order of edits, results and cancels, nothing stale, superseded or unfinished passes for current', async () => {
  const steps = fc.array(fc.tuple(step, fc.boolean()), { maxLength: 40, size: 'max' });
  const property = fc.asyncProperty(policies, fc.boolean(), steps, async (policy, slowToStop, script) => {
    const subscribe = vi.spyOn(useDocument, 'subscribe');
    // It hears of an edit before the job does.
    const early: boolean[] = [];
    useDocument.subscribe(({ model }) =>
      early.push((job.current()?.question ?? model).title === model.title),
    );
    const { job, works, question, finish } = fakeJob(policy, slowToStop);
    const listeners = subscribe.mock.results.map(({ value }) => value);
    subscribe.mockRestore();

    // The naive account: the one question that may still bring news.
    let wanted: Question | undefined;
    let unsettled = 0;
    const wrong: string[] = [];
    job.useStore.subscribe(({ answer }, { answer: before }) => {
      const value =
        answer?.outcome?.status === 'done' && answer.outcome !== before?.outcome && answer.outcome.value;
      const progress = answer?.progress !== before?.progress && answer?.progress;
      for (const news of [value, progress])
        if (news && (news.id !== wanted?.id || news.id !== answer?.question.id))
          wrong.push(`news of ${news.id}`);
    });

    try {
      for (const [next, waits] of script) {
        const work = 'age' in next ? works.at(-1 - next.age) : undefined;
        if (next.act === 'start') {
          const asked = (wanted = question());
          unsettled++;
          void job.start(asked, next).then((outcome) => {
            unsettled--;
            const own = outcome?.status !== 'done' || outcome.value === asked;
            if (outcome && !(own && asked === wanted && asked.title === currentModel().title))
              wrong.push(`outcome of ${asked.id}`);
          });
        } else if (next.act === 'edit') retitle(next.title);
        else if (next.act === 'undo') undo();
        else if (next.act === 'open') openModel(createModel({ title: 'a' }), { kind: 'blank' });
        else if (next.act === 'wait') await vi.advanceTimersByTimeAsync(next.milliseconds);
        else if (next.act === 'report' && work && !work.ended) work.controls.onUpdate({ ...work.question });
        else if (next.act === 'finish' && work) finish(work);
        else if (next.act === 'crash') work?.end({ status: 'crashed', message: 'No.' });
        else if (next.act === 'cancel' || next.act === 'drop' || next.act === 'clear') job[next.act]();

        const forgotten = next.act === 'clear' || (next.act === 'open' && !policy.outlivesDocument);
        const outdated = policy.whenStale === 'drop' && wanted?.title !== currentModel().title;
        if (forgotten || outdated || next.act === 'drop') wanted = undefined;
        if (waits) await settle();

        const { asked, answer } = job.useStore.getState();
        if (forgotten) expect(answer).toBeUndefined();
        if (asked) expect(asked.question).toBe(wanted);
        if (answer) expect(answer.stale).toBe(answer.question.title !== currentModel().title);
        if (answer && !answer.outcome) expect(answer.question).toBe(asked?.question);
        expect(job.current()).toBe(answer?.stale ? undefined : answer);
        expect(works.filter(({ ended }) => !ended).length).toBeLessThanOrEqual(1);
      }

      // Whatever went before, every start is answered in the end, and the job comes to rest.
      for (let i = 0; i < 3; i++) {
        await vi.advanceTimersByTimeAsync(1000);
        works.forEach((work) => finish(work));
      }
      await settle();
      expect(job.useStore.getState().asked).toBeUndefined();
      expect({ wrong, unsettled, early: early.every(Boolean) }).toEqual({
        wrong: [],
        unsettled: 0,
        early: true,
      });
    } finally {
      for (const unsubscribe of listeners) unsubscribe();
    }
  });
  await fc.assert(property, { numRuns: 400 });
});

test('an answer goes stale with an edit, and is current again after an undo', async () => {
  const { job, question, finish } = fakeJob();
  const asked = question();
  const started = job.start(asked);
  await settle();
  finish();
  expect(await started).toEqual({ status: 'done', value: asked });
  retitle('b');
  expect(job.useStore.getState().answer?.stale).toBe(true);
  undo();
  expect(job.current()?.outcome).toEqual({ status: 'done', value: asked });
});

test.each([
  ['finish', undefined],
  ['cancel', 'It was cancelled.'],
  ['drop', 'The model was edited.'],
] as const)(
  'a run that is to %s when stale says after an undo whether it was stopped',
  async (whenStale, message) => {
    const { job, question } = fakeJob({ whenStale });
    void job.start(question());
    await settle();
    retitle('b');
    await settle();
    undo();
    expect(job.current()?.outcome).toEqual(message && { status: 'cancelled', message });
  },
);

test('a superseded run has its grace, and only the last of those that wait for it begins', async () => {
  const { job, works, question } = fakeJob({ graceMilliseconds: 300 });
  void job.start(question());
  await settle();
  for (const next of [question(), question()]) void job.start(next);
  await vi.advanceTimersByTimeAsync(299);
  expect(works.map(({ controls }) => [controls.dropped.aborted, controls.signal.aborted])).toEqual([
    [true, false],
  ]);
  await vi.advanceTimersByTimeAsync(1);
  expect(works.map((work) => work.question.id)).toEqual([1, 3]);
});

test('a cancel waits for neither a delay nor a grace', async () => {
  const { job, question } = fakeJob({ graceMilliseconds: 300 });
  void job.start(question());
  await settle();
  const started = job.start(question(), { delay: 100 });
  job.cancel();
  expect(await started).toEqual(CANCELLED);
});

test('a kept answer stays until the next run has news', async () => {
  const { job, works, question, finish } = fakeJob();
  void job.start(question());
  await settle();
  finish();
  await settle();
  void job.start(question(), { keep: true });
  await settle();
  expect(job.current()?.question.id).toBe(1);
  works[1]!.controls.onUpdate(works[1]!.question);
  expect(job.current()).toMatchObject({ question: { id: 2 } });
  expect(job.current()?.outcome).toBeUndefined();
});

test('a run that throws has been refused or has crashed', async () => {
  const failing = (error: Error) =>
    fakeJob({ run: () => Promise.reject(error) }).job.start({ id: 1, title: 'a' });
  expect(await failing(new InputError('No.'))).toMatchObject({ status: 'refused' });
  expect(await failing(new Error('Oh.'))).toEqual({ status: 'crashed', message: 'Oh.' });
});
