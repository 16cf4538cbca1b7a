/** From a file's bytes to the text or workbooks in it. */

import { UsageError } from "./interview.js";
import { SIZE_LIMIT, tooLarge } from "./limits.js";

/** @import { Budget } from "./limits.js" */
/** @typedef {{name: string, text: string} | {name: string, workbook: Record<string, Uint8Array>}} Part */

const SAVE_AS = "Save it as CSV or xlsx, with no password.";
const MOST_ARCHIVES = 100;

/** @param {Uint8Array} bytes @param {string} signature */
const startsWith = (bytes, signature) => [...signature].every((char, at) => bytes[at] === char.charCodeAt(0));

/** @param {Uint8Array} bytes */
function encodingOf(bytes) {
  if (startsWith(bytes, "\xff\xfe")) return "utf-16le";
  if (startsWith(bytes, "\xfe\xff")) return "utf-16be";
  const sample = bytes.subarray(0, 400);
  const zeros = [0, 1].map((side) => sample.filter((byte, at) => at % 2 === side && byte === 0).length);
  if (zeros[1] > sample.length / 4) return "utf-16le";
  return zeros[0] > sample.length / 4 ? "utf-16be" : "utf-8";
}

/** @param {Uint8Array} bytes */
export function decode(bytes) {
  let text;
  try {
    text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    // Code pages agree on digits and dates, so the choice can change only a label.
    text = new TextDecoder("windows-1252").decode(bytes);
  }
  if (text.slice(0, 2000).includes("\0")) {
    throw new UsageError(
      "This is not a Green Button XML, CSV or xlsx file, or its encoding is not UTF-8 or UTF-16.",
    );
  }
  // DOS programs end a file with Ctrl+Z.
  if (text.endsWith("\x1a")) text = text.slice(0, -1);
  return text.replace(/\r+\n?/g, "\n").replace(/\ufeff|\u200b|\u200e|\u200f|^ï»¿/g, "");
}

/**
 * @param {Uint8Array} bytes @param {string} name @param {Budget} budget
 * @returns {Promise<Part[]>}
 */
async function unzip(bytes, name, budget) {
  const { unzipSync } = await import("../../vendor/fflate.js");
  /** @param {import("fflate").UnzipFileFilter} filter */
  const extract = (filter) => {
    try {
      return unzipSync(bytes, { filter });
    } catch {
      throw new UsageError(
        "The file is damaged, cut short or locked by a password. Download or save it again.",
      );
    }
  };
  /** @type {string[]} */
  const names = [];
  extract((entry) => {
    names.push(entry.name);
    budget.bytes += entry.originalSize;
    return false;
  });
  if (budget.bytes > SIZE_LIMIT) throw new UsageError(tooLarge(budget.bytes, "unpacks to"));
  if (names.includes("xl/workbook.xml"))
    return [{ name, workbook: extract((entry) => /^xl\/.*\.(xml|rels)$/.test(entry.name)) }];
  if (names.includes("mimetype") || names.includes("[Content_Types].xml")) {
    throw new UsageError(`This kind of document cannot be read. ${SAVE_AS}`);
  }
  const files = extract(
    (entry) => /\.(xml|csv|tsv|txt|xlsx|zip)$/i.test(entry.name) && !/(^|\/)\._/.test(entry.name),
  );
  const parts = [];
  for (const [inner, content] of Object.entries(files)) parts.push(...(await unpack(content, inner, budget)));
  if (!parts.length) throw new UsageError("The zip file holds no XML, CSV or xlsx file.");
  return parts;
}

/** @param {Uint8Array} bytes @param {string} name @param {Budget} budget @returns {Promise<Part[]>} */
export async function unpack(bytes, name, budget) {
  if (bytes.length > SIZE_LIMIT) throw new UsageError(tooLarge(bytes.length));
  if (startsWith(bytes, "PK\x03\x04") || startsWith(bytes, "PK\x05\x06")) {
    if (++budget.archives > MOST_ARCHIVES)
      throw new UsageError("The zip file holds too many others. Unzip it and choose one.");
    return unzip(bytes, name, budget);
  }
  if (startsWith(bytes, "%PDF"))
    throw new UsageError("A PDF cannot be read. Type the figures from your bill instead.");
  if (startsWith(bytes, "\xd0\xcf\x11\xe0"))
    throw new UsageError(`This is an old or locked Excel file. ${SAVE_AS}`);
  if (startsWith(bytes, "\x1f\x8b")) throw new UsageError("This is a gzip file. Unpack it first.");
  return [{ name, text: decode(bytes) }];
}
