// Names the features that a stylesheet uses. What stands inside `@supports` has been asked for, and is skipped.

import { readFileSync } from "node:fs";
import { parse, walk } from "css-tree";
import { featureAt } from "./support.js";

const PREFIX = /^-[a-z]+-/;
const UNITS = {
  viewport_percentage_units_dynamic: /^dv/,
  viewport_percentage_units_large: /^lv/,
  viewport_percentage_units_small: /^sv/,
  container_query_length_units: /^cq/,
};

function pathOfFunction(name) {
  const groups = [
    [],
    ["color"],
    ["gradient"],
    ["image"],
    ["easing-function"],
    ["transform-function"],
    ["basic-shape"],
  ];
  return groups.map((group) => ["css", "types", ...group, name]).find(featureAt);
}

function pathOfUnit(unit) {
  return ["css", "types", "length", Object.keys(UNITS).find((name) => UNITS[name].test(unit)) ?? unit];
}

function pathOf(node, { rule, declaration, atrule }) {
  switch (node.type) {
    case "Declaration":
      return ["css", "properties", node.property.replace(PREFIX, "")];
    case "Identifier":
      return declaration && ["css", "properties", declaration.property, node.name];
    case "Function":
      return node.children.first?.name === "from" && pathOfFunction(node.name)
        ? [...pathOfFunction(node.name), "relative_syntax"]
        : pathOfFunction(node.name);
    case "Dimension":
      return pathOfUnit(node.unit);
    case "PseudoClassSelector":
    case "PseudoElementSelector":
      return node.name.startsWith("-") ? undefined : ["css", "selectors", node.name];
    case "Atrule":
      return rule ? ["css", "selectors", "nesting"] : ["css", "at-rules", node.name];
    case "Feature":
      return ["css", "at-rules", atrule.name, node.name];
    case "FeatureRange":
      return ["css", "at-rules", atrule.name, "range_syntax"];
    case "NestingSelector":
      return ["css", "selectors", "nesting"];
    // The parser leaves a nested rule that has no `&` unread.
    case "Raw":
      return rule && node.value.includes("{") ? ["css", "selectors", "nesting"] : undefined;
  }
}

/** A property may be written several times in its block, with and without a prefix. */
function prefixesOf(declaration, block) {
  const bare = declaration.property.replace(PREFIX, "");
  const written = block.children.toArray().filter((node) => node.property?.replace(PREFIX, "") === bare);
  return written.map((node) => node.property.match(PREFIX)?.[0] ?? "");
}

/** Each use in the file, as `{file, line, path, prefixes}`. */
export function styleFeatures(file) {
  const uses = [];
  walk(parse(readFileSync(file, "utf8"), { positions: true, parseCustomProperty: true }), function (node) {
    if (node.type === "Atrule" && node.name === "supports") return this.skip;
    const path = pathOf(node, this);
    const prefixes = node.type === "Declaration" ? prefixesOf(node, this.block) : [""];
    if (path) uses.push({ file, line: node.loc.start.line, path, prefixes });
  });
  return uses;
}
