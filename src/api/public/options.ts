import { z } from 'zod';
import { InputError } from '../../model/errors';
import { spellList } from '../../model/words';
import { nodeQueue } from '../../worker/node';
import type { Context, Message, RunProgress } from '../context';

export interface RunOptions {
  /** Stops the work. An analysis then gives what it has found, marked as unfinished. */
  readonly signal?: AbortSignal | undefined;
  readonly onProgress?: ((progress: RunProgress) => void) | undefined;
  /** Gets the notes and warnings that the command line prints on standard error. */
  readonly onMessage?: ((message: Message) => void) | undefined;
}

/** All calls share these workers, and take turns on them. The build for bundlers has web workers here. */
const queues = { main: nodeQueue(), beside: nodeQueue() };

/** A rule for each option. Its description completes the sentence "It must be …". */
export type Rules<Options> = { readonly [Key in keyof Required<Options>]: z.ZodType<Options[Key]> };

const callback = z.custom<() => void>((value) => typeof value === 'function').describe('a function');

const RUN_RULES: Rules<RunOptions> = {
  signal: z.instanceof(AbortSignal).describe('an AbortSignal'),
  onProgress: callback,
  onMessage: callback,
};

/** A misspelt option is refused, as the answer would else be to another question. */
export function contextFor<Options extends object>(
  options: Options & RunOptions,
  own: Rules<Options>,
): Context {
  const rules = new Map<string, z.ZodType>(Object.entries({ ...own, ...RUN_RULES }));
  if (typeof options !== 'object' || options === null || options instanceof AbortSignal)
    throw new InputError('The options must be an object, as in { signal }.');
  for (const [name, value] of Object.entries(options)) {
    const rule = rules.get(name);
    if (!rule)
      throw new InputError(`There is no option "${name}". The options are ${spellList([...rules.keys()])}.`);
    if (value !== undefined && !rule.safeParse(value).success)
      throw new InputError(`The option "${name}" must be ${rule.description}.`);
  }
  const { signal = new AbortController().signal, onProgress, onMessage } = options;
  return { queues, signal, onProgress, onMessage };
}
