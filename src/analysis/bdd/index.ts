export { DEFAULT_MEMORY, UnfinishedError, withinBudget } from './budget';
export { compareGoals } from './compare';
export { probabilityBounds } from './probability/bounds';
export { gateProbabilities } from './probability/gates';
export { singleFaults } from './singleFaults';
export { solveGoal } from './solve';
export { solveTruncated } from './truncated';
export { unnoticedSets } from './unnoticedSets';
export type * from './types';
