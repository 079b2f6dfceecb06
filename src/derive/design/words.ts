import type { DesignFinding } from './language/types';

/** Z3's value as the language writes it. A fraction with a short decimal form gets that. */
export function spellValue(value: string): string {
  if (value === 'true' || value === 'false') return value.toUpperCase();
  const fraction = /^(-?\d+)\/(\d+)$/.exec(value);
  if (!fraction) return /^-?\d+$/.test(value) ? value : 'an irrational number';
  const decimal = Number(fraction[1]) / Number(fraction[2]);
  return 10n ** 6n % BigInt(fraction[2]!) === 0n && Math.abs(decimal) < 1e9 ? String(decimal) : value;
}

/** The example with each array on one line: `reading = [1, 0, 1, 0]`. */
export function exampleLines({ example = [] }: DesignFinding): { name: string; value: string }[] {
  const arrays = new Map<string, string[]>();
  for (const { name, value } of example) {
    const array = name.replace(/\[\d+\](?=[^[]*$)/, '[…]');
    if (!arrays.has(array)) arrays.set(array, []);
    arrays.get(array)!.push(value);
  }
  return [...arrays].map(([name, values]) =>
    name.includes('[…]')
      ? { name: name.replace('[…]', ''), value: `[${values.join(', ')}]` }
      : { name, value: values[0]! },
  );
}

/** A finding with its example, on one line. */
export function spellFinding(finding: DesignFinding): string {
  const values = exampleLines(finding).map(({ name, value }) => `${name} = ${value}`);
  return values.length > 0 ? `${finding.message} For example: ${values.join('; ')}.` : finding.message;
}

/** `train_A.chann[2]` as `train A chann 2`. */
export function inWords(name: string): string {
  return name.replace(/[_.[\]"]+/g, ' ').trim() || name;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
