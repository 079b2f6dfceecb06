import type { Command } from '../commands/registry';

export const fileCommands: readonly Command[] = [];
