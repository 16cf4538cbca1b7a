/** Small questions about lists. */

/**
 * @template T, K
 * @param {Iterable<T>} items @param {(item: T) => K} keyOf
 */
export function groupBy(items, keyOf) {
  /** @type {Map<K, T[]>} */
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** The most frequent number; of several, the smallest. @param {number[]} numbers Not empty. */
export function commonest(numbers) {
  const groups = [...groupBy(numbers, (number) => number)];
  return groups.sort((a, b) => b[1].length - a[1].length || a[0] - b[0])[0][0];
}

/** The lower of two middles. @param {number[]} numbers Not empty. */
export const median = (numbers) => Float64Array.from(numbers).sort()[(numbers.length - 1) >> 1];

/** @param {number[]} numbers */
export const sortedDistinct = (numbers) => [...new Set(numbers)].sort((a, b) => a - b);

/** The distance from each number to the next. @param {number[]} numbers */
export const steps = (numbers) => numbers.slice(1).map((number, index) => number - numbers[index]);

/** @param {number[]} numbers */
export const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

/** Up to `most` items, spread evenly through a list. @template T @param {T[]} items */
export function spread(items, most = 200) {
  if (items.length <= most) return items;
  return Array.from({ length: most }, (_, at) => items[Math.floor((at * items.length) / most)]);
}
