import type { Z3 } from '../../smt/z3';

/** Z3, with a hook that runs before each check. */
export function watched(z3: Z3, beforeCheck: () => void): Z3 {
  return {
    withSolver: (options, work) =>
      z3.withSolver(options, (solver) =>
        work({
          ...solver,
          satisfiable(assumptions) {
            beforeCheck();
            return solver.satisfiable(assumptions);
          },
        }),
      ),
  };
}
