import { init } from 'z3-solver';
import { createZ3, type Z3Module } from '../z3';

const { em } = await init();

export const z3 = createZ3(em as Z3Module);

/** What Z3 prints for the whole script, as `z3 FILE` would. */
export function run(script: string): string[] {
  const context = em._Z3_mk_context(0);
  em._set_noop_error_handler(context);
  const output: string = em.ccall(
    'Z3_eval_smtlib2_string',
    'string',
    ['number', 'string'],
    [context, script],
  );
  em._Z3_del_context(context);
  return output.trim().split('\n');
}

export const expected = (script: string): string[] =>
  [...script.matchAll(/\) ; expected: (\w+)$/gm)].map((m) => m[1]!);
