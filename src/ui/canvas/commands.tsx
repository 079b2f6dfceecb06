import type { Command } from '../commands/registry';

export const canvasCommands: readonly Command[] = [];
