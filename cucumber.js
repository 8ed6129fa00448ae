// For `npx cucumber-js`, which runs the features straight from the TypeScript source.
const common = { requireModule: ["ts-node/register"], format: ["summary"] };

module.exports = {
  default: { ...common, require: ["steps/index.ts"] },
  // Only the standard sentences are defined, so a dry run flags any other wording.
  strict: { ...common, require: ["steps/strict.ts"] },
};
