import type { Command } from 'commander';

export function addDerive(_program: Command): void {}
