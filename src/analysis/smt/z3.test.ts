import { expect, test } from 'vitest';
import { startZ3 } from './testing/startZ3';
import { SolverGaveUp } from './z3';

const z3 = await startZ3();

test('solves over reals and integers, and gives values as people write them', () => {
  z3.withSolver({}, (solver) => {
    solver.add('(declare-const x Real) (declare-const |n (1)| Int) (define-fun low () Bool (< x 0))');
    solver.add(['(assert (= (* 2 x) (- 5)))', '(assert (= (+ |n (1)| 3) 0))']);
    expect(solver.satisfiable()).toBe(true);
    expect(solver.values(['x', '|n (1)|', 'low', '(* x x 4)'])).toEqual(['-5/2', '-3', 'true', '25']);
  });
});

test('forgets assumptions and scopes', () => {
  z3.withSolver({ logic: 'QF_FD' }, (solver) => {
    solver.add('(declare-const p Bool) (declare-const q Bool) (assert (=> p q))');
    expect(solver.satisfiable(['p', '(not q)'])).toBe(false);
    expect(solver.unsatCore().sort()).toEqual(['(not q)', 'p']);
    solver.scoped(() => {
      solver.add('(declare-const r Bool) (assert (and r (not q)))');
      expect(solver.satisfiable(['p'])).toBe(false);
    });
    solver.add('(declare-const r Bool)');
    expect(solver.satisfiable(['p'])).toBe(true);
  });
});

test.each(['(assert missing)', '(assert (and true', '(assert true)\0(assert false)', '(no-such-command)'])(
  'throws on the bad input %j',
  (text) => {
    expect(() => z3.withSolver({}, (solver) => solver.add(text))).toThrow();
    expect(z3.withSolver({}, (solver) => solver.satisfiable())).toBe(true);
  },
);

test('throws where Z3 gives up, and the limit ends with its solver', () => {
  const factor = (rlimit?: number): boolean =>
    z3.withSolver({ rlimit }, (solver) => {
      solver.add('(declare-const a (_ BitVec 16)) (declare-const b (_ BitVec 16))');
      solver.add('(assert (and (= (bvmul a b) #x7a6b) (bvugt a #x0001) (bvugt b #x0001)))');
      return solver.satisfiable();
    });
  expect(() => factor(500)).toThrow(SolverGaveUp);
  expect(factor()).toBe(true);
});

test('takes more text than fits on the WebAssembly stack', () => {
  z3.withSolver({}, (solver) => {
    solver.add([`; ${'x'.repeat(21 << 20)}`, '(assert false)']);
    expect(solver.satisfiable()).toBe(false);
  });
});
