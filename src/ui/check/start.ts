import '../../store/results/conflicts';
import { warmSolver } from '../../store/results/queues';
import { startGoalQuestion } from './goalQuestion';

/** Starts Z3 in its worker once the first model has been painted. */
export function startCheck(): void {
  startGoalQuestion();
  requestAnimationFrame(() => setTimeout(warmSolver));
}
