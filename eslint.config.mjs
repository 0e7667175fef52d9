import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["assets/vendor/", "public/", "dist/"] },
  js.configs.recommended,
  { rules: { eqeqeq: ["error", "smart"], "no-var": "error", "prefer-const": "error" } },
  { files: ["assets/**/*.js", "internal/**/*.js"], languageOptions: { sourceType: "script", globals: globals.browser } },
  { files: ["bench/**/*.{js,cjs,mjs}"], languageOptions: { globals: globals.node } },
];
