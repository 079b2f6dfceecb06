import type { Command } from '../commands/registry';

export const designCommands: readonly Command[] = [];
