import type { Command } from '../commands/registry';

export const behaviourCommands: readonly Command[] = [];
