import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';

/** Uniform below `bound`, and always the same for one key. */
function randomBelow(bound: bigint, key: string): bigint {
  const digits = bound.toString(16).length + 16;
  let hex = '';
  while (hex.length < digits) hex += bytesToHex(sha256(utf8ToBytes(`${key}:${hex.length}`)));
  return BigInt(`0x${hex}`) % bound;
}

/** Distinct rising ranks below `count`: evenly spread from the first to the last, or random if seeded. */
export function sampleRanks(count: bigint, size: number, seed?: number): bigint[] {
  const taken = count < size ? count : BigInt(size);
  if (seed === undefined) {
    return Array.from(
      { length: Number(taken) },
      (_, i) => (i && (BigInt(i) * (count - 1n)) / (taken - 1n)) || 0n,
    );
  }
  // Floyd's algorithm draws without repeats in one pass.
  const ranks = new Set<bigint>();
  for (let last = count - taken; last < count; last++) {
    const rank = randomBelow(last + 1n, `${seed}:${ranks.size}`);
    ranks.add(ranks.has(rank) ? last : rank);
  }
  return [...ranks].sort((a, b) => (a < b ? -1 : 1));
}
