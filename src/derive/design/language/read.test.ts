import { describe, expect, it } from 'vitest';
import { InputError } from '../../../model/errors';
import { changed, ESFAS, RELAY } from '../testing/samples';
import { readDesign } from './read';

/** The text has a § where the error must be placed. */
function expectError(marked: string, reason: string) {
  const before = marked.slice(0, marked.indexOf('§')).split('\n');
  const place = { line: before.length, column: before.at(-1)!.length + 1 };
  expect(() => readDesign(marked.replace('§', ''))).toThrow(
    expect.objectContaining({
      name: 'InputError',
      place: expect.objectContaining(place),
      reason: expect.stringContaining(reason),
    }),
  );
}

const top = (body: string) => `${RELAY}interactor T\n${body}`;

describe('errors give the place and the cause', () => {
  it.each([
    ['normal §x;', 'Unknown name "x" in T'],
    ['input on : boolean; normal §On;', 'Did you mean "on"?'],
    ['input n : integer; normal §n-1 > 0;', 'put spaces around'],
    ['composed_of r : §Relais;', 'Unknown class "Relais"'],
    ['input n : integer; normal §n;', '"normal" needs a Boolean, but this is an integer'],
    ['input b : boolean; normal b §> 0;', 'needs a number, but this is a Boolean'],
    ['input b : boolean; normal b §= 1;', 'cannot mix a Boolean with an integer'],
    ['input x : real; normal x §mod 2 = 0;', 'needs an integer, but this is a real'],
    ['input a : boolean[2]; b : boolean[3]; normal a §& b;', 'Arrays of 2 and 3 elements'],
    ['input a : boolean[2]; normal §a[0];', 'has the elements 1 to 2, and no element 0'],
    ['input a : boolean; normal §a[1];', 'is not an array'],
    ['input a : boolean[2]; normal TRUE; failure f : §!a;', 'Use any(…) or all(…)'],
    ['normal §max(1) = 1;', '"max" takes 2 operands'],
    ['normal §sum(1) = 1;', 'Unknown function "sum"'],
    ['normal 1 §/ 0.0 = 1;', 'divides by zero'],
    ['output o : §integer;', 'Outputs are Boolean'],
    ['input a : boolean; output §a : boolean;', '"a" is already declared in T'],
    ['normal TRUE; failure f : FALSE; failure §f : FALSE;', 'already a failure mode'],
    ['state a := b; state §b := !a;', 'loop: b → a → b'],
    ['input a : boolean §normal a;', 'Expected ";"'],
    ['normal TRUE; §fault f : FALSE;', 'Expected a clause'],
    ['composed_of r : Relay[§0];', 'a size of 1 or more'],
    ['composed_of §r : Relay[2]; structure r[1].i := TRUE;', '"r[2].i" is not driven'],
    ['composed_of r : Relay; output §o : boolean; structure r.i := TRUE;', '"o" is not driven'],
    ['composed_of r : Relay[2]; structure r.i := TRUE;\n §r[2].i := FALSE;', '"r[2].i" is driven twice'],
    ['composed_of r : Relay; structure §r.o := TRUE;', 'cannot be driven'],
    ['composed_of r : Relay; structure r.i := §3;', 'is a Boolean, but it is driven by an integer'],
    [
      'composed_of r : Relay; structure r.i := §[TRUE, TRUE];',
      'is a single value, but it is driven by an array [2]',
    ],
    ['composed_of r : Relay; structure r.i := §r;', 'is a part, not a value'],
    ['composed_of a, b : Relay; structure §a.i := b.o; b.i := a.o;', 'loop: a.o → b.i → b.o → a.i → a.o'],
    ['composed_of t : §T;', 'T contains itself: T → T'],
    ['composed_of u : U; interactor U composed_of t : §T[2];', 'U contains itself: U → T → U'],
    ['normal TRUE; analysis x : T.§f given TRUE;', 'T has no failure mode "f"'],
  ])('%s', (body, reason) => expectError(top(body), reason));

  it('refuses two faults of one name', () => {
    expect(() =>
      readDesign(top('composed_of r : Relay[1]; r_1 : Relay; structure r.i := TRUE; r_1.i := TRUE;')),
    ).toThrow('Two faults would be named "r_1_low"');
  });

  it('never crashes on a design that is cut short, or has lost a word', () => {
    const words = [...ESFAS.matchAll(/\w+|\S/g)].filter((_, i) => i % 3 === 0);
    for (const { 0: word, index } of words) {
      for (const text of [ESFAS.slice(0, index), ESFAS.slice(0, index) + ESFAS.slice(index + word.length)]) {
        try {
          readDesign(text);
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
          expect((error as InputError).place.column).toBeGreaterThan(0);
        }
      }
    }
  });
});

describe('wires', () => {
  const drivers = (source: string) => {
    const { systems, findings } = readDesign(source);
    const inputs = systems.at(-1)!.signals.filter(({ name }) => /^v\[\d\]\.x/.test(name));
    return {
      reads: inputs.toSorted((a, b) => a.name.localeCompare(b.name)).map(({ reads }) => reads[0]!.name),
      findings,
    };
  };
  const design = `interactor V input x : boolean[2]; normal TRUE;
    interactor T composed_of v : V[3]; input a : boolean[2]; input b : boolean[3]; structure v.x := a;`;

  it('give each part the whole of an array that fits its input', () => {
    expect(drivers(design)).toEqual({
      reads: ['a[1]', 'a[2]', 'a[1]', 'a[2]', 'a[1]', 'a[2]'],
      findings: [],
    });
  });

  it('spread each element over its part', () => {
    expect(drivers(changed(design, [':= a', ':= b'])).reads).toEqual([
      'b[1]',
      'b[1]',
      'b[2]',
      'b[2]',
      'b[3]',
      'b[3]',
    ]);
  });

  it('warn where both readings fit', () => {
    const { reads, findings } = drivers(changed(design, ['V[3]', 'V[2]']));
    expect(reads).toEqual(['a[1]', 'a[2]', 'a[1]', 'a[2]']);
    expect(findings).toMatchObject([{ message: expect.stringContaining('whole array') }]);
  });
});

describe('limits', () => {
  const nested = (levels: number, width: number) =>
    `interactor C0 normal TRUE;${Array.from({ length: levels }, (_, i) => ` interactor C${i + 1} composed_of p : C${i}[${width}];`).join('')}`;

  it('take a design at the limit', () =>
    expect(readDesign(nested(1, 2000)).systems[1]!.leaves).toHaveLength(2000));

  it.each([
    ['instances', nested(1, 2001), 'C1 has 2,001 instances; the limit is 2,000'],
    ['instances that multiply', nested(30, 10), 'C4 has 11,110 instances'],
    ['nesting', nested(5000, 1), '33 levels of parts'],
    ['arrays', 'interactor A input a : boolean[1000][1000];', 'at most 50,000 elements'],
    ['text', ' '.repeat(1_000_001), 'at most 1,000,000 characters'],
    [
      'depth',
      `interactor A input n : integer; normal n${' - n'.repeat(600)} = 0;`,
      'more than 500 operators deep',
    ],
  ])('refuse too much: %s', (_, source, message) => expect(() => readDesign(source)).toThrow(message));
});
