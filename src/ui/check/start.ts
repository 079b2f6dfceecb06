import { warmSolver } from '../../store/checkLanes';

/** Starts Z3 in its worker once the first model has been painted. */
export function startCheck(): void {
  requestAnimationFrame(() => setTimeout(warmSolver));
}
