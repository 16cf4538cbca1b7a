import js from "@eslint/js";
import globals from "globals";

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
  { files: ["site_src/**"], languageOptions: { globals: globals.browser } },
  { ignores: ["site_src/**"], languageOptions: { globals: globals.node } },
];
