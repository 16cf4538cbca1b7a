/**
 * A record's own entry. Ids come from addresses, where "constructor" must be as unknown as any other.
 * @template T @param {Record<string, T>} record @param {string} key @returns {T | undefined}
 */
export const entry = (record, key) => (Object.hasOwn(record, key) ? record[key] : undefined);

/** @template T @param {Iterable<T>} items */
export const unique = (items) => [...new Set(items)];
