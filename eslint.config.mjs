import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

// Data flows one way: text, commands, engine, events, verdicts, reports. Each folder may import only these others.
const MAY_IMPORT = {
  support: [],
  protocol: [],
  rulebooks: ["protocol"],
  engine: ["protocol", "rulebooks"],
  obligations: ["protocol", "rulebooks"],
  language: ["protocol", "rulebooks"],
  judging: ["protocol", "rulebooks", "engine", "obligations", "language"],
  explore: ["protocol", "rulebooks", "engine", "obligations", "language", "judging"],
  adapters: ["protocol", "rulebooks", "engine", "language", "judging"],
  suite: ["protocol", "rulebooks", "obligations", "language", "judging", "explore", "adapters"],
  records: ["protocol", "rulebooks", "engine", "obligations", "language", "judging", "adapters"],
  authoring: ["protocol", "rulebooks", "obligations", "language", "judging"],
  reports: ["protocol", "rulebooks", "obligations", "language", "judging", "suite"],
};
const FOLDERS = [...Object.keys(MAY_IMPORT), "cli"];
const PURE = ["protocol", "rulebooks", "engine", "obligations"];
// These look up no rulebook by its name.
const GIVEN_A_RULEBOOK = ["engine", "obligations", "judging", "explore", "records"];

function importRule(folder, allowed, files = `src/${folder}/**`) {
  const barred = FOLDERS.filter((other) => ![folder, "support", ...allowed].includes(other));
  const patterns = [{ regex: `^(\\.\\./)+(${barred.join("|")})(/|$)`, message: `src/${folder} may not depend on it.` }];
  // The library's entry hands out the engine.
  if (!allowed.includes("engine"))
    patterns.push({ regex: "^(bookcheck|(\\.\\./)+index)$", message: "That is the engine." });
  if (GIVEN_A_RULEBOOK.includes(folder))
    patterns.push({ regex: "/rulebooks(/index)?$", message: "Take the rulebook as an argument." });
  if (PURE.includes(folder))
    patterns.push({ regex: "^(?!\\.|decimal\\.js$|sorted-btree$)", message: "The rules do no I/O." });
  return { files: [files], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

const importDirections = [
  ...Object.entries(MAY_IMPORT).map(([folder, allowed]) => importRule(folder, allowed)),
  // The workbench shows a run's own verdicts and timeline, and a run writes the workbench beside its reports.
  importRule("authoring", [...MAY_IMPORT.authoring, "suite", "reports"], "src/authoring/workbench/**"),
  // A comparison searches with the generated flows, and draws its examples with the reports' timeline.
  importRule("authoring", [...MAY_IMPORT.authoring, "engine", "explore", "reports"], "src/authoring/compare/**"),
  importRule("reports", [...MAY_IMPORT.reports, "authoring"], "src/reports/{pages,publish}.ts"),
  importRule("reports", [...MAY_IMPORT.reports, "records"], "src/reports/audit/**"),
];

export default defineConfig(
  { ignores: ["dist", "reports", ".stryker-tmp"] },
  js.configs.recommended,
  {
    files: ["**/*.{js,mjs}"],
    languageOptions: {
      globals: {
        require: "readonly",
        module: "writable",
        process: "readonly",
        console: "readonly",
        setInterval: "readonly",
      },
    },
  },
  {
    files: ["assets/*.js"],
    languageOptions: { globals: { document: "readonly", window: "readonly", location: "readonly" } },
  },
  { files: ["test/**/*.ts"], extends: [typescript.configs.recommended] },
  {
    files: ["{src,steps,scripts,examples,bench}/**/*.{ts,tsx}"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
      "@typescript-eslint/switch-exhaustiveness-check": ["error", { considerDefaultExhaustiveForUnions: true }],
      "max-lines": ["error", 300],
    },
  },
  importDirections,
  {
    files: ["src/{engine,obligations}/**"],
    rules: {
      "no-restricted-globals": ["error", "Date", "process", "performance", "console"],
      "no-restricted-syntax": [
        "error",
        {
          selector: "Literal[value=/BZX|BYX|EDG[AX]/]",
          message: "Read a rulebook's choices, never an exchange's name.",
        },
      ],
    },
  },
);
