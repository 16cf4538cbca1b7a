// The real addresses that are nearest to a mistyped one.

const MOST_EDITS = 2;
// In a shorter address, two edits make another word.
const SHORTEST_FOR_TWO = 9;

/**
 * How many letters must be added, dropped, changed or swapped to turn one text into the other.
 * @param {string} a
 * @param {string} b
 */
function editDistance(a, b) {
  const rows = [Array.from({ length: b.length + 1 }, (_, at) => at)];
  for (let i = 1; i <= a.length; i += 1) {
    const [row, above] = [[i], rows[i - 1]];
    for (let j = 1; j <= b.length; j += 1) {
      row[j] = Math.min(above[j] + 1, row[j - 1] + 1, above[j - 1] + Number(a[i - 1] !== b[j - 1]));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
      }
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

/**
 * Those that the fewest edits reach, if few enough do.
 * @param {string[]} addresses
 * @param {string} lost
 */
export function nearestAddresses(addresses, lost) {
  const most = lost.length < SHORTEST_FOR_TWO ? 1 : MOST_EDITS;
  const near = addresses
    .filter((address) => address && Math.abs(address.length - lost.length) <= most)
    .map((address) => ({ address, edits: editDistance(address, lost) }));
  const fewest = Math.min(most, ...near.map(({ edits }) => edits));
  return near.filter(({ edits }) => edits === fewest).map(({ address }) => address);
}
