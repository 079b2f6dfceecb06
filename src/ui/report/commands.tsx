import type { Command } from '../commands/registry';

export const reportCommands: readonly Command[] = [];
