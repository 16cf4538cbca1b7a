// Asks MDN's compatibility data whether the oldest browsers in package.json have a feature.

import data from "@mdn/browser-compat-data" with { type: "json" };
import project from "../../package.json" with { type: "json" };

const number = (version) => version.replace("≤", "").split(".").map(Number);

function isAtMost(version, limit) {
  const [[major, minor = 0], [mostMajor, mostMinor = 0]] = [number(version), number(limit)];
  return major < mostMajor || (major === mostMajor && minor <= mostMinor);
}

function holds(statement, version, prefix) {
  const { version_added: added, version_removed: removed, flags, alternative_name: otherName } = statement;
  if (!added || flags || otherName || (statement.prefix ?? "") !== prefix) return false;
  return (
    isAtMost(added, version) && !(removed && isAtMost(removed, version) && !statement.partial_implementation)
  );
}

/** The record at a path such as ["api", "URLSearchParams", "size"], if MDN keeps one. */
export const featureAt = (path) => path.reduce((node, key) => node?.[key], data);

/**
 * The supported browsers that lack a feature, such as "Safari 16.0".
 * Any one of the prefixes will do. A feature that MDN does not list lacks none.
 */
export function lacking(path, prefixes = [""]) {
  const support = featureAt(path)?.__compat?.support;
  if (!support) return [];
  const has = (browser, version) =>
    [support[browser]]
      .flat()
      .some((statement) => prefixes.some((prefix) => holds(statement, version, prefix)));
  return Object.entries(project.oldestBrowsers)
    .filter(([browser, version]) => !has(browser, version))
    .map(([browser, version]) => `${data.browsers[browser].name} ${version}`);
}
