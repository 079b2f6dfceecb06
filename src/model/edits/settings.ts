import { InputError } from '../errors';
import type { CommonCauseGroup, Model, Review } from '../types';
import { compact, mapItems, sound, withItems } from './basics';

export function describeModel(
  model: Model,
  change: Partial<Pick<Model, 'title' | 'description' | 'revision' | 'missionTime'>>,
): Model {
  if (change.revision !== undefined && model.history?.length)
    throw new InputError('The revision is that of the last entry in the revision history. Change it there.');
  const next = { ...model, ...change };
  return sound(
    compact({ ...next, description: next.description || undefined, revision: next.revision || undefined }),
  );
}

/** Adds the group, or replaces the one of its name. */
export function putCommonCause(model: Model, group: CommonCauseGroup): Model {
  return sound({ ...model, commonCauses: withItems(model.commonCauses, [group]) });
}

export function deleteCommonCause(model: Model, name: string): Model {
  return {
    ...model,
    commonCauses: mapItems(model.commonCauses, (group) => (group.name === name ? undefined : group)),
  };
}

export function reviewOf(model: Model, goal: string, fault: string | null): Review | undefined {
  return model.reviews.find((review) => review.goal === goal && review.fault === fault);
}

/** An open review without a note is the same as none. */
export function putReview(model: Model, review: Review): Model {
  if (review.status === 'accepted' && review.note.trim() === '')
    throw new InputError('Give the reason for accepting this violation.');
  const old = reviewOf(model, review.goal, review.fault);
  const reviews = old ? model.reviews.map((it) => (it === old ? review : it)) : [...model.reviews, review];
  return { ...model, reviews: reviews.filter(({ status, note }) => status !== 'open' || note !== '') };
}

export function dismissDataWarning(model: Model, warning: string): Model {
  const rest = model.dataWarnings?.filter((other) => other !== warning);
  return compact({ ...model, dataWarnings: rest?.length ? rest : undefined });
}
