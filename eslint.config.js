import js from "@eslint/js";
import globals from "globals";

const LOGIC = ["site_src/scripts/{billing,usage,estimator/logic,audit/logic}/**"];
const WORKER_ENDS = ["site_src/scripts/usage/{client,worker}.js"];
const NO_PAGE = {
  group: ["**/dom.js", "**/views/**", "**/client.js"],
  message: "Logic must run under Node, with no page.",
};

export default [
  { ignores: [".venv/", "dist/", "site/", "generator/"] },
  js.configs.recommended,
  {
    rules: {
      eqeqeq: ["error", "smart"],
      "no-eval": "error",
      "no-new-func": "error",
      "no-var": "error",
      "prefer-const": "error",
    },
  },
  // The oldest browsers read no later syntax. tools/browsers/ checks the rest.
  { files: ["site_src/**"], languageOptions: { ecmaVersion: 2022 } },
  { files: ["site_src/**"], ignores: LOGIC, languageOptions: { globals: globals.browser } },
  { files: WORKER_ENDS, languageOptions: { globals: globals.browser } },
  {
    files: LOGIC,
    ignores: WORKER_ENDS,
    languageOptions: { globals: globals["shared-node-browser"] },
    rules: { "no-restricted-imports": ["error", { patterns: [NO_PAGE] }] },
  },
  { ignores: ["site_src/**"], languageOptions: { globals: globals.node } },
];
