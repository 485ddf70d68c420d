import { splitNumbers, withoutZeros } from './parts.js';
import { compareReleases, meansByOrder, type OrderedScheme } from './scheme.js';

/**
 * A scheme that has only numbers and dots. Zeros are added or dropped at the end, until the count of numbers is between
 * `least` and `most`.
 */
export function numbersOnly(least: number, most: number, limit: string): OrderedScheme {
  const compare = (a: string, b: string): number => compareReleases(a.split('.'), b.split('.'));
  const convert = (text: string): string | undefined => {
    const { numbers, suffix } = splitNumbers(text);
    if (suffix !== '' || numbers.length === 0) return undefined;
    if (numbers.slice(most).some((number) => withoutZeros(number) !== '0')) return undefined;
    const length = Math.min(Math.max(numbers.length, least), most);
    return Array.from({ length }, (_, index) => numbers[index] ?? '0').join('.');
  };
  return {
    limit,
    accepts: (text: string): boolean => convert(text) === text,
    convert,
    means: meansByOrder(convert, compare),
    compare,
  };
}
