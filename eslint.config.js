import js from "@eslint/js";
import globals from "globals";

/** Defined by the packaging scripts, and typed in web/js/types.d.ts. */
const PACKAGED =
  "wasm_bindgen WASM STYLE FILES CARRIED HOST_WORDS LANGUAGES LESSONS newEngine nuptiaImporter nuptiaEditor";

export default [
  { ignores: ["dist/", "target/", "fuzz/"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.browser } },
  {
    files: ["web/js/**"],
    languageOptions: {
      globals: Object.fromEntries(PACKAGED.split(" ").map((name) => [name, "readonly"])),
    },
  },
  { files: ["tests/**", "bench/**", "scripts/**"], languageOptions: { globals: globals.node } },
];
