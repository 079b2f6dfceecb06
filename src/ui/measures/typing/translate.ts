// From pieces of plain words to those of the expression language. Whatever could mean two things is refused.
import { changeControl } from '../../../model/edits/controls';
import { written } from '../../../model/measures/names';
import type { Control } from '../../../model/types';
import { spellList } from '../../../model/words';
import { guessControls } from './guess';
import { Misread, notUnderstood } from './mistake';
import { isDenial } from './phrases';
import type { Kind, Piece } from './pieces';
import { checkUnit, flat } from './units';

const TRUTHS = new Map(Object.entries({ on: 'TRUE', yes: 'TRUE', off: 'FALSE', no: 'FALSE' }));

/** Before three digits, a comma may be a decimal comma or may group thousands. */
const THOUSANDS = /^[1-9]\d{0,2},\d{3}$/;

/** One that was not typed. A mistake in it is shown at `near`. */
function made(kind: Kind, text: string, { from, to }: Piece): Piece {
  return { kind, text, from, to };
}

const isRelation = ({ kind }: Piece): boolean => kind === 'compare' || kind === 'between';
const isName = ({ kind }: Piece): boolean => kind === 'word' || kind === 'value';

/** What the clause before this one compared, and how. */
interface Topic {
  readonly subject: readonly Piece[];
  readonly relation: Piece;
}

export class Translation {
  /** A control for each name that is not known, by its use. */
  readonly guesses: Control[] = [];
  /** A unit that was left out, as its control is not known. */
  unchecked: Piece | undefined;

  constructor(private readonly source: string) {}

  private typed({ from, to }: Piece): string {
    return this.source.slice(from, to);
  }

  private isSpelled(piece: Piece): boolean {
    return /^\p{L}/u.test(this.typed(piece));
  }

  /** The pieces within one pair of brackets. `ofNumbers` says that a bare name in them is a number. */
  level(all: readonly Piece[], ofNumbers = false): Piece[] {
    const pieces = this.conditional(all);
    const out: Piece[] = [];
    let [clause, topic, join]: [Piece[], Topic | undefined, Piece | undefined] = [[], undefined, undefined];
    for (const piece of [...pieces, undefined]) {
      if (piece && piece.kind !== 'join') {
        clause.push(piece);
        continue;
      }
      const nots = clause.splice(0, clause.findIndex(({ kind }) => kind !== 'not') >>> 0);
      const body = this.completed(clause, join, topic);
      const at = body.findIndex(isRelation);
      topic = at > 0 && nots.length === 0 ? { subject: body.slice(0, at), relation: body[at]! } : undefined;
      out.push(...this.denied(nots, this.comparison(body, ofNumbers)));
      if (piece) out.push(piece);
      if (piece && join) this.checkMixture(join, piece);
      [clause, join] = [[], piece];
    }
    return out;
  }

  private checkMixture(before: Piece, join: Piece): void {
    const both = [before, join];
    if (['&|', '|&'].includes(before.text + join.text) && both.some((it) => this.isSpelled(it)))
      throw new Misread('Use brackets to say whether "and" or "or" comes first, as in (a or b) and c.', join);
  }

  private conditional(pieces: readonly Piece[]): readonly Piece[] {
    const [first, second, third] = pieces.filter(({ kind }) => kind === 'if' || kind === 'then');
    if (!first) return pieces;
    const opens = first === pieces[0] && /^(if|when)$/i.test(this.typed(first));
    const { to } = pieces.at(-1)!;
    if (opens && !second)
      throw new Misread('Go on with "then", and what must hold in that case.', { from: to, to });
    if (!opens || second?.kind !== 'then' || third)
      throw new Misread(
        'A condition on the controls is written "if … then …". The event that calls a measure has its own column.',
        third ?? first,
      );
    return pieces
      .slice(1)
      .filter((piece, at, rest) => !(piece.text === ',' && rest[at + 1] === second))
      .map((piece) => (piece === second ? { ...piece, kind: 'join' } : piece));
  }

  /** With what plain words leave out, or put in another order. */
  private completed(
    clause: readonly Piece[],
    join: Piece | undefined,
    topic: Topic | undefined,
  ): readonly Piece[] {
    const [first, second] = clause;
    if (!first) return clause;
    const goesOn = join?.text === '&' || join?.text === '|' ? topic : undefined;
    // "keep flow above 3"
    if (first.kind === 'word' && /^keep$/i.test(first.text) && second?.control)
      return this.completed(clause.slice(1), join, topic);
    // "clamp closed"
    if (clause.length === 2 && first.control && !/real|integer/.test(first.control.type) && isName(second!))
      return [first, made('compare', '=', second!), second!];
    // "mode is slow or fast"
    if (clause.length === 1 && first.kind === 'value' && join?.text === '|' && goesOn?.relation.text === '=')
      return [...goesOn.subject, goesOn.relation, first];
    // "at most 1 l/min of flow"
    const last = clause.at(-1)!;
    const before = clause.slice(0, /^of$/i.test(clause.at(-2)?.text ?? '') ? -2 : -1);
    const follows = before.at(-1)?.kind;
    if (last.control && (follows === 'unit' || follows === 'number')) {
      if (isRelation(first) && (follows === 'unit' || !goesOn)) return [last, ...before];
      const isLabel = follows === 'unit' || this.typed(last) === last.control.label;
      if (isLabel && first.control === last.control && isRelation(second!)) return before;
      if (follows === 'number')
        throw new Misread(`To multiply, put * between the number and ${last.text}.`, last);
    }
    if (!isRelation(first)) return clause;
    // "flow at least 1 and at most 3"
    if (goesOn && isDenial(this.typed(goesOn.relation)) && !isDenial(this.typed(first)))
      throw new Misread('Name the control again, as the "not" may or may not reach this far.', first);
    if (goesOn) return [...goesOn.subject, ...clause];
    const typed = this.source.slice(first.from, last.to);
    throw new Misread(`Begin with the control that is to be "${typed}".`, first);
  }

  /** "!" binds more tightly than a comparison, and "not" less. */
  private denied(nots: readonly Piece[], body: readonly Piece[]): readonly Piece[] {
    if (!nots.some((it) => this.isSpelled(it)) || !body.some(isRelation)) return [...nots, ...body];
    return [...nots, made('other', '(', body[0]!), ...body, made('other', ')', body.at(-1)!)];
  }

  private comparison(clause: readonly Piece[], ofNumbers: boolean): readonly Piece[] {
    const isKnown = !flat(clause).some(({ kind }) => kind === 'word');
    const valued = this.withValues(clause);
    this.guesses.push(...guessControls(valued, ofNumbers, (piece) => this.typed(piece)));
    const bare = valued.flatMap((piece, at): Piece | Piece[] => {
      const before = valued[at - 1];
      if (piece.inner) return this.group(piece, before, clause.length > 1 || ofNumbers);
      if (piece.kind === 'number' && THOUSANDS.test(this.typed(piece))) throw this.thousands(piece);
      if (piece.text === '=>') throw new Misread('Write >= for "at least", or -> for "implies".', piece);
      if (piece.kind === 'word' && (before?.control || valued[at + 1]?.control))
        throw new Misread(notUnderstood(this.typed(piece)), piece);
      if (piece.kind !== 'unit')
        return piece.kind === 'word' ? { ...piece, text: written(piece.text) } : piece;
      if (isKnown) checkUnit(piece, clause);
      else this.unchecked = piece;
      return [];
    });
    return this.range(bare);
  }

  private thousands(number: Piece): Misread {
    const typed = this.typed(number);
    const ways = ['', '.'].map((mark) => typed.replace(',', mark));
    const [before, after] = [this.source.slice(0, number.from), this.source.slice(number.to)];
    const offers = ways.map((way) => ({ label: `Write ${way}`, text: before + way + after }));
    return new Misread(`${typed} could be ${ways.join(' or ')}.`, number, offers);
  }

  private group(group: Piece, before: Piece | undefined, inComparison: boolean): Piece[] {
    const [opener, ...inner] = group.inner!;
    const closer =
      /^[)}\]]$/.test(inner.at(-1)?.text ?? '') && inner.at(-1)!.kind === 'other' ? [inner.pop()!] : [];
    const ofNumbers = before?.kind === 'function' ? /abs|min|max/.test(before.text) : inComparison;
    const within = group.text === '{' ? inner : this.level(inner, ofNumbers);
    return [{ ...group, inner: [opener!, ...within, ...closer] }];
  }

  /** What a choice or a switch is compared with is one of its values, and never a new control. */
  private withValues(clause: readonly Piece[]): readonly Piece[] {
    const [subject, relation, value] = clause;
    const control = subject?.control;
    if (clause.length !== 3 || !control || !/^!?=$/.test(relation!.text) || !isName(value!)) return clause;
    const truth = TRUTHS.get(value!.text.toLowerCase());
    if (control.type === 'boolean' && truth) return [subject, relation!, made('other', truth, value!)];
    if (control.type === 'boolean')
      throw new Misread(
        `"${control.name}" is true or false. Write ${subject.text}, or not ${subject.text}.`,
        value!,
      );
    const { name, values = [] } = control;
    const typed = value!.kind === 'word' ? value!.text : this.typed(value!).replaceAll('"', '');
    if (control.type !== 'choice' || values.some((it) => written(it) === value!.text)) return clause;
    const has = values.length > 0 ? ` It is ${spellList(values, 8, 'or')}.` : '';
    throw new Misread(`"${name}" cannot be ${typed}.${has}`, value!, [
      {
        label: `Add the value ${typed}`,
        change: (model) => changeControl(model, name, { values: [...values, typed] }),
      },
    ]);
  }

  private range(clause: readonly Piece[]): readonly Piece[] {
    const [start, middle] = [
      clause.findIndex(({ kind }) => kind === 'between'),
      clause.findIndex(({ kind }) => kind === 'upto'),
    ];
    if (start < 0) return clause;
    const between = clause[start]!;
    const [subject, low, high] = [
      clause.slice(0, start),
      clause.slice(start + 1, middle),
      clause.slice(middle + 1),
    ];
    if (middle < 0 || low.length === 0 || high.length === 0)
      throw new Misread('Give both ends, as in between 1 and 3.', {
        from: between.from,
        to: clause.at(-1)!.to,
      });
    const [least, greatest] = [low, high].map((end) => Number(end.map(({ text }) => text).join('')));
    if (least! > greatest!)
      throw new Misread('Give the lower end first.', { from: low[0]!.from, to: high.at(-1)!.to });
    const sign = made('compare', '<=', between);
    const range = [...low, sign, ...subject, sign, ...high];
    if (between.text === 'between') return range;
    return [made('not', '!', between), made('other', '(', between), ...range, made('other', ')', between)];
  }
}
