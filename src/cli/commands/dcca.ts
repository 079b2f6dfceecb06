import type { Command } from 'commander';

export function addDcca(_program: Command): void {}
