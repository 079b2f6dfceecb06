import type { Command } from '../commands/registry';

export const numbersCommands: readonly Command[] = [];
