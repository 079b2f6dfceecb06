import { init } from 'z3-solver';
import { createZ3, type Z3, type Z3Module } from '../z3';

/** Z3 on the calling thread, for tests and benchmarks in Node. */
export async function startZ3(): Promise<Z3> {
  const { em } = await init();
  return createZ3(em as Z3Module);
}
