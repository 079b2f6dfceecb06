// The arithmetic of the exported script: each listed conflict is one, each is minimal, and no other exists.
import { foundIn, type FoundConflicts } from '../../model/measures/found';
import { arithmeticOf, controlProblem, type MeasureGroup } from '../../model/measures/reading';
import { quotedMeasure } from '../../model/measures/words';
import type { Control, Model } from '../../model/types';
import { counted, spellList } from '../../model/words';
import { UnfinishedError } from '../bdd/budget';
import { allOf, expecting, not } from '../smt/encoding';
import { described, quoted, RULE, symbolFor, type Script } from '../smt/scriptText';
import { SolverGaveUp, type Z3 } from '../smt/z3';
import { withDemands } from './demandSolver';
import { ArithmeticEncoding } from './encoding';
import { recipeFor } from './scriptRecipe';

type Conflict = FoundConflicts['conflicts'][number];

/** A proof that takes our Z3 more work than this is not asked of another. */
const MOST_WORK = 100_000_000;
const MOST_NAMED = 4;

export const ARITHMETIC_HEADING = '; The conflicts of the safety measures';

const INTRODUCTION = `${RULE}
${ARITHMETIC_HEADING}
; The goals above take the conflicts as given. What follows proves them from the controls, laws and
; demands. Measures that share no control, directly or through laws, are in separate groups.`;

const NO_OTHER = `
; Is there any other conflict? Choose any set of measures that holds none of those above. A recipe
; then sets every control, and the last query finds no such set for which it breaks a law or a chosen
; demand. So each of these sets can be met. The recipe need not be read or trusted: it depends on
; the chosen measures alone, and if it were wrong, the last query would answer sat.`;

const named = (symbol: string, term: string, comment = ''): string =>
  `${comment && `; ${comment}\n`}(declare-const ${symbol} Bool) (assert (= ${symbol} ${term}))`;

function controlComment(control: Control): string {
  const { type, unit, values = [] } = control;
  if (type === 'choice')
    return `${described(control)}: ${values.map((value, i) => `${i} is ${quoted(value)}`).join(', ')}`;
  return described(control) + (unit ? `, in ${quoted(unit)}` : '');
}

class GroupScript {
  private readonly encoding: ArithmeticEncoding;

  constructor(
    private readonly model: Model,
    private readonly group: MeasureGroup,
    private readonly conflicts: readonly Conflict[],
  ) {
    this.encoding = new ArithmeticEncoding(group.controls, ({ name }, at) => symbolFor(name, at));
  }

  *formulas(): Generator<string> {
    const { model, group, encoding } = this;
    const { laws, demands } = arithmeticOf(model);
    for (const it of group.controls)
      yield `(declare-const ${encoding.symbolOf(it.name)} ${encoding.sortOf(it)}) ; control ${controlComment(it)}`;
    const ranges = group.controls.map((it) => encoding.rangeOf(it)).filter((term) => term !== 'true');
    yield named('in-range', allOf(ranges), 'Each control is within its range');
    for (const at of group.laws)
      yield named(
        `law-${at + 1}`,
        encoding.term(laws[at]!.formula!),
        `Law ${at + 1}: ${quoted(model.laws![at]!)}`,
      );
    yield named('laws', allOf(['in-range', ...group.laws.map((at) => `law-${at + 1}`)]));
    for (const at of group.measures) {
      const measure = model.measures![at]!;
      const comment = `Measure ${described(measure)}, demands ${quoted(measure.demands)}`;
      yield named(this.symbol('demand', at), encoding.term(demands[at]!.formula!), comment);
    }
  }

  *questions(numbers: ReadonlyMap<Conflict, number>): Generator<string> {
    yield `\n; Can the laws hold? If not, every set of measures would seem a conflict.\n${expecting(['laws'], true)}`;
    for (const conflict of this.conflicts) {
      const demands = conflict.measures.map((at) => this.symbol('demand', at));
      const names = conflict.measures.map((at) => quoted(this.model.measures![at]!.name));
      yield `\n; Conflict ${numbers.get(conflict)}, of ${spellList(names)}. Can its demands hold under the laws?`;
      yield expecting(['laws', ...demands], false);
      if (demands.length > 1) yield '; Is it minimal? Can they hold with any one left out?';
      if (demands.length > 1)
        yield* demands.map((_, i) => expecting(['laws', ...demands.toSpliced(i, 1)], true));
    }
  }

  /** Undefined where the proof is too large. It has been run, so it is a second opinion on the search as well. */
  noOther(z3: Z3): string[] | undefined {
    const { model, group, encoding } = this;
    const chosen = (at: number): string => this.symbol('chosen', at);
    const recipe = withDemands(z3, arithmeticOf(model), group, (it) => recipeFor(it, encoding, chosen));
    if (!recipe) return undefined;
    const free = this.conflicts.map(({ measures }) => `\n  ${not(allOf(measures.map(chosen)))}`);
    const met = group.measures.map((at) => `\n  (=> ${chosen(at)} ${this.symbol('demand', at)})`);
    const commands = [
      ...group.measures.map((at) => `(declare-const ${chosen(at)} Bool)`),
      named('no-listed-conflict', allOf(free)),
      named('all-met', allOf(['laws', ...met])),
      '; The recipe takes the controls in turn, and for each the first value that fits the chosen measures.',
      ...recipe.definitions,
      named('by-recipe', recipe.term),
    ];
    const given = ['no-listed-conflict', 'by-recipe'];
    const missed = [...given, not('all-met')];
    z3.withSolver({ rlimit: MOST_WORK }, (solver) => {
      solver.add([...this.formulas(), ...commands]);
      if (solver.satisfiable(missed))
        throw new Error('Z3 does not confirm that the list of conflicts is whole.');
    });
    return [
      NO_OTHER,
      ...commands,
      `; Can the recipe be followed at all?\n${expecting(given, true)}`,
      `; Does it fail for any set that holds no listed conflict?\n${expecting(missed, false)}`,
    ];
  }

  private symbol(kind: 'demand' | 'chosen', measure: number): string {
    return kind + symbolFor(this.model.measures![measure]!.name, measure);
  }
}

function unlessTooLarge<T>(z3: Z3, work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof UnfinishedError || (error instanceof SolverGaveUp && !z3.spent)) return undefined;
    throw error;
  }
}

/** For a model whose conflicts have been found. One without measures gets no text. */
export function arithmeticScript(z3: Z3, model: Model): Script {
  if (!model.measures?.length) return { text: '', notices: [] };
  const { groups, laws, demands } = arithmeticOf(model);
  const { conflicts, unfinished, contradiction } = foundIn(model)!;
  const numbers = new Map(conflicts.map((conflict, i) => [conflict, i + 1]));
  const notices: Script['notices'][number][] = [];
  const notice = (message: string, affectsResults: boolean): string => {
    notices.push({ message, affectsResults });
    return `\n; NOT PROVED: ${quoted(message)}`;
  };

  function* linesOf(group: MeasureGroup): Generator<string> {
    const { measures, controls } = group;
    const names = measures.map((at) => quotedMeasure(model, model.measures![at]!));
    const whose = names.length > 0 ? spellList(names, MOST_NAMED) : 'laws that no demand touches';
    const readings = [...measures.map((at) => demands[at]!), ...group.laws.map((at) => laws[at]!)];
    if (readings.some(({ error }) => error) || controls.some(controlProblem))
      return yield notice(`The arithmetic of ${whose} is left out, as it has a problem.`, true);
    const contradicts = contradiction?.some((at) => group.laws.includes(at));
    if (contradiction && !contradicts) return;
    const own = conflicts.filter((conflict) => measures.includes(conflict.measures[0]!));
    const script = new GroupScript(model, group, own);
    const stop = unfinished.find((it) => it.measures.some((at) => measures.includes(at)));
    yield `\n(push 1) ; A group of ${counted(measures.length, 'measure')}`;
    yield* script.formulas();
    if (contradicts) {
      yield notice('The laws contradict each other, so no conflict can be proved.', true);
      yield expecting(['laws'], false);
    } else {
      yield* script.questions(numbers);
      const unproved = `The script does not show that there is no other conflict of ${whose}.`;
      if (stop) yield notice(`${unproved} ${stop.reason}`, true);
      else if (measures.length > 0)
        yield* (
          unlessTooLarge(z3, () => script.noOther(z3)) ?? [
            notice(`${unproved} The proof is too large.`, false),
          ]
        );
    }
    yield '(pop 1)';
  }

  return {
    text: `\n${[INTRODUCTION, ...groups.flatMap((group) => [...linesOf(group)])].join('\n')}\n`,
    notices,
  };
}
