import { RequestError } from "../../../billing/errors.js";

/** @template T @param {() => T} read @returns {T | null} Null where a request would be refused. */
export function ifValid(read) {
  try {
    return read();
  } catch (error) {
    if (error instanceof RequestError) return null;
    throw error;
  }
}
