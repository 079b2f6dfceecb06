import { UnfinishedError, type Meter } from '../budget';
import { CHOICE, type Module } from '../circuit/modules';
import { BddTable } from '../kernel/bdd';
import { FALSE, type DecisionDiagram } from '../kernel/diagram';
import { PAUSE } from '../kernel/table';
import type { TruncatedZbddTable } from '../kernel/truncatedZbdd';
import { programBytes, writeProgram, type AndProgram } from './program';

/** Makes the table for variables with these sources, by level. */
export type CreateBdd = (sources: readonly number[]) => BddTable | TruncatedZbddTable;

/** Builds a module's diagram under one variable order, a turn at a time. */
export class Builder {
  /** The source of the variable at each level. */
  readonly sources: readonly number[];
  /** How many instructions have been carried out. */
  done = 0;
  readonly length: number;
  /** The steps spent by the time that each number of instructions was done. */
  readonly milestones = [0];
  readonly bdd: BddTable | TruncatedZbddTable;
  private readonly program: AndProgram;
  private readonly slots: Int32Array;

  constructor(
    private readonly module: Module,
    order: readonly number[],
    createBdd: CreateBdd,
    private readonly meter: Meter,
  ) {
    this.sources = order.map((variable) => module.sources[variable]!);
    this.program = writeProgram(module, order, meter);
    const bdd = (this.bdd = createBdd(this.sources));
    this.length = this.program.operands.length / 2;
    this.slots = new Int32Array(this.program.lastUse.length);
    for (let level = order.length - 1; level >= 0; level--) this.slots[1 + level] = bdd.variable(level);
  }

  /** Works for about so many steps, and says whether the diagram is finished. */
  advance(steps: number): boolean {
    const { bdd } = this;
    bdd.pauseAt = bdd.steps + steps;
    try {
      while (this.done < this.length) this.step();
      return true;
    } catch (error) {
      if (error === PAUSE) return false;
      throw error;
    } finally {
      bdd.pauseAt = Infinity;
    }
  }

  /** The diagram of the outputs, with the choices quantified away. */
  result(): DecisionDiagram {
    const { bdd, sources } = this;
    const diagram = bdd.snapshot(this.program.outputs.map((output) => this.edge(output)));
    if (!(bdd instanceof BddTable && sources.includes(CHOICE))) return diagram;
    bdd.collect(new Int32Array(0));
    return bdd.snapshot(bdd.exists(diagram, (level) => sources[level] === CHOICE));
  }

  /** Whether an output has been built yet. Until then, `result` has FALSE in its place. */
  hasBuilt(output: number): boolean {
    return this.program.outputs[output]! >> 1 <= this.program.levels + this.done;
  }

  dispose(): void {
    this.meter.release(programBytes(this.module));
    this.bdd.dispose();
  }

  private edge(literal: number): number {
    return this.slots[literal >> 1]! ^ (literal & 1);
  }

  private step(): void {
    const { bdd, slots, done } = this;
    const { operands, lastUse, levels } = this.program;
    const a = operands[2 * done]!;
    const b = operands[2 * done + 1]!;
    if (bdd.crowded) bdd.collect(slots);
    const before = bdd.size;
    try {
      slots[1 + levels + done] = bdd.and(this.edge(a), this.edge(b));
    } catch (error) {
      if (!(error instanceof UnfinishedError) || error.limit !== 'memory') throw error;
      // The table filled up part-way. Another try is worth it only with half as much room again.
      const room = bdd.size - before;
      bdd.collect(slots);
      if (before - bdd.size <= room / 2) throw error;
      slots[1 + levels + done] = bdd.and(this.edge(a), this.edge(b));
    }
    if (lastUse[a >> 1] === done) slots[a >> 1] = FALSE;
    if (lastUse[b >> 1] === done) slots[b >> 1] = FALSE;
    this.milestones.push(bdd.steps);
    this.meter.fraction = Math.max(this.meter.fraction, ++this.done / this.length);
  }
}
