import type { Command } from '../commands/registry';

export const libraryCommands: readonly Command[] = [];
