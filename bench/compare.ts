import { basename } from 'node:path';
import { compareGoals } from '../src/analysis/bdd';
import { tangledTree } from '../src/analysis/bdd/testing/large';
import { branchOf, goalsOf } from '../src/model/graph';
import type { Gate, Model } from '../src/model/types';
import { figure, loadModel, modelFiles, timed, type Suite } from './measure';

const LARGE_TREE = 'edf9203.xml';
const CHANGES = 5;
const PAGE = 100;

/** Turns AND and OR gates into each other, one at a time, at even steps from the bottom of the tree to the top. */
async function compareWithChanges(what: string, model: Model, limit?: number): Promise<void> {
  const top = goalsOf(model)[0]!;
  const gates = branchOf(model, [top])
    .map((name) => model.events.get(name))
    .filter(
      (event): event is Gate =>
        event?.kind === 'gate' && ['and', 'or'].includes(event.type) && event.inputs.length > 1,
    );
  for (let i = 0; i < CHANGES; i++) {
    const gate = gates[Math.floor(((i + 0.5) * gates.length) / CHANGES)]!;
    const type = gate.type === 'and' ? 'or' : 'and';
    const revised: Model = { ...model, events: new Map(model.events).set(gate.name, { ...gate, type }) };
    const { value, seconds } = await timed(() => {
      const { common, added, newWays, removed } = compareGoals({ model, top }, { model: revised, top });
      for (const sets of [common, added, newWays, removed]) sets.page(0, PAGE);
      return `${common.count} common, ${added.count} added (${newWays.count} new ways to fail), ${removed.count} removed`;
    });
    figure(`${what} with ${gate.name} as ${type.toUpperCase()}: ${value}`, seconds, 's', limit);
  }
}

export const run: Suite = async ({ models }) => {
  const path = models && modelFiles(models).find((file) => basename(file) === LARGE_TREE);
  if (path) return compareWithChanges(LARGE_TREE, loadModel(path), 30);
  console.log(`Skipped, for want of --models FOLDER with ${LARGE_TREE}: the comparison of that tree.`);
  return compareWithChanges('A generated tree', tangledTree(80, 1));
};
