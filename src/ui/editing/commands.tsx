import type { Command } from '../commands/registry';

export const editingCommands: readonly Command[] = [];
