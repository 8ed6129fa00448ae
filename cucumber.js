// For `npx cucumber-js`, which runs the features straight from the TypeScript source.
module.exports = {
  default: {
    requireModule: ["ts-node/register"],
    require: ["steps/index.ts"],
    format: ["summary"],
  },
};
