import { answerTo, fingerprintOf, lapsedAnswerTo } from '../answers';
import type { Answer, DoubtSubject, Model } from '../types';
import { compact } from './basics';

function withAnswers(model: Model, answers: readonly Answer[] | undefined): Model {
  return compact({ ...model, answers: answers?.length ? answers : undefined });
}

/** Answers a doubt for its events as they are now. With no reason, the doubt is open again. */
export function answerDoubt(model: Model, doubt: DoubtSubject, reason: string): Model {
  const standing = answerTo(model, doubt);
  const old = standing ?? lapsedAnswerTo(model, doubt);
  const { kind, events, warning } = standing ?? doubt;
  const answer = compact({
    kind,
    events,
    warning,
    reason,
    fingerprint: fingerprintOf(model, standing ?? doubt),
  });
  const answers = model.answers ?? [];
  const next = old ? answers.map((it) => (it === old ? answer : it)) : [...answers, answer];
  return withAnswers(
    model,
    next.filter((it) => it.reason.trim() !== ''),
  );
}

/** For events that were renamed or, where `to` gives nothing, deleted. Their answers lapse, but keep their reasons. */
export function redirectAnswers(model: Model, to: (name: string) => string | undefined): Model {
  if (!model.answers) return model;
  return withAnswers(
    model,
    model.answers.flatMap((answer) => {
      const events = [...new Set(answer.events.flatMap((name) => to(name) ?? []))];
      return events.length === 0 && answer.events.length > 0 ? [] : { ...answer, events };
    }),
  );
}
