// Finds a goal's cut sets with both engines, for the editor and the command line alike.
import type { CutSet, CutSetSort } from '../../analysis/bdd/types';
import { FEW, isStop } from '../../analysis/numbers/basics';
import {
  emptyResult,
  extendListing,
  NOTHING_LISTED,
  resultOf,
  selectFrom,
  type Findings,
} from '../../analysis/numbers/result';
import type { CutSetResult, Engine, Query, Stop } from '../../analysis/numbers/types';
import { counted } from '../../model/words';
import type { Queues } from '../context';
import { isSlow, NumbersRun, type Watcher } from './run';

/** How long an engine may go on for the sake of confirming the other. */
const CONFIRM_SECONDS = 15;
const CONFIRM_STEPS = 2e7;
/** Z3's own measure of work, for one check. */
const CONFIRM_WORK = 2e7;

export interface CutSetRequest {
  readonly query: Query;
  /** How many sets to list in the result. With 0, they are only counted. */
  readonly limit: number;
  readonly sort: CutSetSort;
  /** Without it, the number of sets decides. */
  readonly engine?: Engine | undefined;
  /** Limits the work by steps and not by time, so that every machine gives the same. The diagrams then find the sets. */
  readonly steps?: number | undefined;
}

class Search {
  private readonly run: NumbersRun;
  private readonly empty: CutSetResult;
  private findings: Findings = { check: { status: 'pending' } };

  constructor(
    queues: Queues,
    private readonly request: CutSetRequest,
    private readonly watcher: Watcher<CutSetResult>,
  ) {
    this.run = new NumbersRun(queues, watcher.signal);
    this.empty = emptyResult(request.query, request, request.engine ?? 'bdd');
  }

  async find(): Promise<CutSetResult> {
    const { engine, steps } = this.request;
    if (steps !== undefined) await this.withinSteps(steps);
    else if (engine === 'z3') await this.byZ3();
    else if (engine === 'bdd') this.note({ stop: await this.count() });
    else await this.byBoth();
    if (this.findings.check.status === 'pending') {
      const reason = this.result().complete ? this.run.crash : undefined;
      this.note({ check: { status: 'none', reason } });
    }
    if (this.needsBounds) await this.bound();
    return this.result();
  }

  /** Where the exact diagram did not fit, bounds say how much the sets that were found may be missing. */
  private get needsBounds(): boolean {
    const { complete, leftOut, stop, check } = this.result();
    const { engine, steps } = this.request;
    if (engine === 'z3' || steps !== undefined || check.status === 'disagrees') return false;
    return leftOut === undefined && (complete || stop?.cause === 'memory');
  }

  private get kept(): number {
    return Math.max(FEW, this.request.limit);
  }

  private async withinSteps(steps: number): Promise<void> {
    this.note({ stop: await this.count(steps) });
    await this.confirmSample(CONFIRM_WORK);
  }

  private async byZ3(): Promise<void> {
    this.note({ stop: await this.list(this.request.limit || Infinity) });
    await this.count(CONFIRM_STEPS);
    await this.audit();
  }

  private async byBoth(): Promise<void> {
    const counting = this.count();
    const early = (await isSlow(counting)) ? this.listBeside(counting) : undefined;
    this.note({ stop: await counting });
    const { setCount } = this.findings;
    if (setCount && !setCount.few) this.run.cancel('beside');
    if (early) await early;
    else if (!setCount || setCount.few) await this.list(this.kept, CONFIRM_SECONDS);
    await this.audit();
    if (this.findings.check.status === 'pending') await this.confirmSample();
  }

  /** Z3 streams the smallest sets while the diagrams are slow. If those are all, it need not wait long for them. */
  private async listBeside(counting: Promise<unknown>): Promise<void> {
    await this.list(this.kept, CONFIRM_SECONDS);
    if (!this.findings.listing?.complete) return;
    const timer = setTimeout(() => this.run.cancel('main'), 1000 * CONFIRM_SECONDS);
    await counting.catch(() => undefined);
    clearTimeout(timer);
  }

  private async count(steps?: number): Promise<Stop | undefined> {
    const { query, limit, sort } = this.request;
    const options = { onUpdate: this.watcher.onProgress };
    const answer = await this.run.ask('main', 'count', { query, limit, sort, steps }, options);
    if (isStop(answer)) return answer;
    if (isStop(answer.value)) return answer.value;
    this.note({ setCount: answer.value });
    return undefined;
  }

  private async list(limit: number, timeoutSeconds?: number): Promise<Stop | undefined> {
    const onUpdate = (sets: CutSet[]): void =>
      this.note({ listing: extendListing(this.findings.listing ?? NOTHING_LISTED, sets, this.kept) });
    const started = await this.run.ask('beside', 'startZ3', null);
    if (isStop(started)) return started;
    const input = { query: this.request.query, limit };
    const answer = await this.run.ask('beside', 'list', input, { onUpdate, timeoutSeconds });
    if (isStop(answer)) return answer;
    this.note({ listing: { ...(this.findings.listing ?? NOTHING_LISTED), ...answer.value } });
    if (answer.value.complete) return undefined;
    return {
      cause: 'limit',
      message: `Z3 stopped at the limit of ${counted(limit, 'set')}, and there are more.`,
    };
  }

  /** A part of Z3's list can expose the diagrams' count, but cannot confirm it. */
  private async audit(): Promise<void> {
    const { setCount, listing } = this.findings;
    if (!setCount || !listing) return;
    const answer = await this.run.ask('main', 'audit', { query: this.request.query, listing });
    if (isStop(answer)) return;
    const check = answer.value;
    if (check.status === 'disagrees' || listing.complete || this.request.engine === 'z3')
      this.note({ check });
  }

  private async confirmSample(work?: number): Promise<void> {
    const sample = this.findings.setCount?.sample ?? [];
    if (sample.length === 0 || isStop(await this.run.ask('beside', 'startZ3', null))) return;
    const input = { query: this.request.query, sample, work };
    const timeoutSeconds = work === undefined ? CONFIRM_SECONDS : undefined;
    const answer = await this.run.ask('beside', 'confirm', input, { timeoutSeconds });
    if (!isStop(answer)) this.note({ check: answer.value });
  }

  private async bound(): Promise<void> {
    const options = { onUpdate: this.watcher.onProgress };
    const answer = await this.run.ask('main', 'bounds', this.request.query, options);
    if (!isStop(answer)) this.note({ bounds: answer.value });
  }

  private note(more: Partial<Findings>): void {
    this.findings = { ...this.findings, ...more };
    this.watcher.onResult?.(this.result());
  }

  private result(): CutSetResult {
    const result = resultOf(this.empty, this.findings, this.request.engine);
    if (result.sets !== this.findings.listing?.sets) return result;
    return { ...result, sets: selectFrom(result.sets, this.request).slice(0, this.request.limit) };
  }
}

/** Ends with what was found, however it stops. Only bad input is thrown. */
export async function findCutSets(
  queues: Queues,
  request: CutSetRequest,
  watcher: Watcher<CutSetResult>,
): Promise<CutSetResult> {
  return new Search(queues, request, watcher).find();
}
