import { cachedIn } from "../system/cached.ts";

/*
 * Nix writes a float as JSON by Loitsch's Grisu2, which works with 64 bits and so misses the shortest form of about one
 * float in a thousand: 48.93628 becomes 48.936279999999996. Such a text may be hashed, so this makes the same misses.
 */

/** `bits * 2 ** exponent` */
interface Binary {
  readonly bits: bigint;
  readonly exponent: number;
}

/** `digits * 10 ** power`, without zeros at the end of the digits. */
export interface Decimal {
  readonly digits: string;
  readonly power: number;
}

const bitLength = (integer: bigint): number => integer.toString(2).length;

/** Rounds a half upwards. */
const dropBits = (integer: bigint, count: number): bigint => ((integer >> BigInt(count - 1)) + 1n) >> 1n;

const powers = new Map<number, Binary>();

/** Rounded to 64 bits. */
function powerOfTen(power: number): Binary {
  const whole = 10n ** BigInt(Math.abs(power));
  const shift = power < 0 ? bitLength(whole) + 128 : 128;
  const shifted = power < 0 ? (1n << BigInt(shift)) / whole : whole << BigInt(shift);
  const surplus = bitLength(shifted) - 64;
  return { bits: dropBits(shifted, surplus), exponent: surplus - shift };
}

/** Of the powers -300, -292 and so on, the first that leaves at most 60 of 64 bits behind the point. */
function scalingPower(exponent: number): number {
  const least = Math.ceil((-61 - exponent) * Math.log10(2));
  return Math.ceil((least + 300) / 8) * 8 - 300;
}

const view = new DataView(new ArrayBuffer(8));

/** A float between the points halfway to its neighbours, all with the exponent that gives the highest 64 bits. */
function intervalOf(value: number): { points: bigint[]; exponent: number } {
  view.setFloat64(0, value);
  const biased = view.getUint16(0) >> 4;
  const fraction = BigInt.asUintN(52, view.getBigUint64(0));
  const quarters = 4n * (biased === 0 ? fraction : fraction + 2n ** 52n);
  const lowest = quarters - (fraction === 0n && biased > 1 ? 1n : 2n);
  const shift = 64 - bitLength(quarters + 2n);
  const points = [lowest, quarters, quarters + 2n].map((point) => point << BigInt(shift));
  return { points, exponent: Math.max(biased, 1) - 1075 - 2 - shift };
}

/** Of a finite float above zero. */
export function grisu2(value: number): Decimal {
  const { points, exponent } = intervalOf(value);
  const scaling = scalingPower(exponent);
  const factor = cachedIn(powers, scaling, () => powerOfTen(scaling));
  const [low, middle, high] = points.map((point) => dropBits(point * factor.bits, 64));
  // The products are inexact, so each end moves inwards by one. All are then measured down from the top.
  let [top, width, distance] = [high - 1n, high - low - 2n, high - 1n - middle];
  const one = 1n << BigInt(-(exponent + factor.exponent + 64));
  let place = String(top / one).length - 1;
  let unit = one * 10n ** BigInt(place);
  for (; top % unit > width; place--) {
    if (place > 0) unit /= 10n;
    else [top, width, distance] = [top * 10n, width * 10n, distance * 10n];
  }
  let below = top % unit;
  while (below + unit <= width && 2n * (distance - below) > unit) below += unit;
  return { digits: String((top - below) / unit), power: place - scaling };
}
