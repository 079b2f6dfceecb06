const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** A finite number with a decimal point. Unlike `Number`, it takes no empty text, `0x1F` or `Infinity`. */
export function parseDecimal(text: string): number | undefined {
  const plain = text.trim().replaceAll('\u2212', '-');
  if (!DECIMAL.test(plain)) return undefined;
  const value = Number(plain);
  // A value too small to hold would turn into an impossible event.
  const vanished = value === 0 && /^[^e]*[1-9]/i.test(plain);
  return Number.isFinite(value) && !vanished ? value + 0 : undefined;
}

/** Whether the comma of `1,000` marks decimals or thousands cannot be told from the number alone. */
function mayBeGrouped(text: string): boolean {
  return /^[+-]?[1-9]\d{0,2},\d{3}$/.test(text.trim());
}

/** A number with a decimal point or, where it can mean nothing else, a decimal comma. */
export function parseNumber(text: string): number | undefined {
  return mayBeGrouped(text) ? undefined : parseDecimal(text.replace(',', '.'));
}
