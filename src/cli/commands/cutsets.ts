import type { Command } from 'commander';

export function addCutSets(_program: Command): void {}
