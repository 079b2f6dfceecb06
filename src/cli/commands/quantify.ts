import type { Command } from 'commander';

export function addQuantify(_program: Command): void {}
