import type { Command } from '../commands/registry';

export const checkCommands: readonly Command[] = [];
