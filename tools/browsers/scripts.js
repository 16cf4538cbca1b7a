// Names the features that scripts use. TypeScript's checker tells a Map's `size` from a URLSearchParams's.

import ts from "typescript-api";
import { featureAt } from "./support.js";

const OPTIONS = { allowJs: true, noEmit: true, types: [], target: "esnext", module: "esnext" };
const PATTERN_SYNTAX = {
  lookbehind_assertion: /\(\?<[=!]/,
  modifier: /\(\?[ims]*-?[ims]+:/,
};
// Where TypeScript's name for an interface is not MDN's.
const MDN_NAMES = {
  ReadonlyArray: ["Array"],
  ReadonlySet: ["Set"],
  ReadonlyMap: ["Map"],
  IteratorObject: ["Iterator"],
  Body: ["Response"],
};

/** Syntax after ES2022 is ESLint's to refuse. These are the parts of it, and of patterns, that came late. */
function* syntaxOf(node) {
  if (ts.isClassStaticBlockDeclaration(node))
    yield ["javascript", "classes", "static", "initialization_blocks"];
  // A pattern may be put together from strings.
  if (ts.isRegularExpressionLiteral(node) || ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) {
    for (const [name, syntax] of Object.entries(PATTERN_SYNTAX)) {
      if (syntax.test(node.text)) yield ["javascript", "regular_expressions", name];
    }
  }
}

function pathsOfMember(owner, member) {
  const name = owner
    .replace(/Constructor$/, "")
    .replace(/^(Big)?(Ui|I)nt\d+.*Array$|^Float\d+Array$/, "TypedArray");
  return (MDN_NAMES[name] ?? [name]).flatMap((known) => [
    ["api", known, member],
    ["api", known, `${member}_static`],
    ["javascript", "builtins", known, member],
    ["javascript", "builtins", "Intl", known, member],
  ]);
}

function pathsOfSymbol(symbol, ownerType) {
  const { name } = symbol;
  const { parent } = symbol.declarations[0];
  if (ts.isInterfaceDeclaration(parent)) {
    // A member of a mixin is listed under each interface that has it.
    const owners = [parent.name.text, ownerType?.getSymbol()?.name ?? "", "Element", "HTMLElement"];
    return owners.flatMap((owner) => pathsOfMember(owner, name));
  }
  if (ts.isTypeLiteralNode(parent) && parent.parent.name)
    return pathsOfMember(parent.parent.name.getText(), name);
  const namespace = ts.findAncestor(parent, ts.isModuleDeclaration)?.name.text;
  if (namespace && namespace !== "global") return pathsOfMember(namespace, name);
  return [
    ["api", name],
    ["api", "Window", name],
    ["javascript", "builtins", name],
  ];
}

function* builtInOf(node, program) {
  if (!ts.isIdentifier(node)) return;
  const checker = program.getTypeChecker();
  const { parent } = node;
  const isTaken = ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent);
  const holder = isTaken ? parent.parent : ts.isPropertyAccessExpression(parent) && parent.expression;
  const ownerType = holder ? checker.getNonNullableType(checker.getTypeAtLocation(holder)) : undefined;
  const symbol = isTaken ? ownerType.getProperty(node.text) : checker.getSymbolAtLocation(node);
  const source = symbol?.declarations?.[0]?.getSourceFile();
  if (!source || !program.isSourceFileDefaultLibrary(source)) return;
  const path = pathsOfSymbol(symbol, ownerType).find(featureAt);
  if (path) yield path;
}

/** Each use in the files, as `{file, line, path}`. Libraries guard their own calls, so only their syntax counts. */
export function scriptFeatures(files, libraries = []) {
  const { options } = ts.convertCompilerOptionsFromJson({ ...OPTIONS, moduleResolution: "bundler" }, ".");
  const program = ts.createProgram([...files, ...libraries], options);
  const uses = [];
  for (const file of [...files, ...libraries]) {
    const source = program.getSourceFile(file);
    const visit = (node) => {
      for (const path of [...syntaxOf(node), ...(files.includes(file) ? builtInOf(node, program) : [])]) {
        uses.push({ file, line: source.getLineAndCharacterOfPosition(node.getStart(source)).line + 1, path });
      }
      ts.forEachChild(node, visit);
    };
    visit(source);
  }
  return uses;
}
