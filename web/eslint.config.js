import typescript from "typescript-eslint";

export default [
  { ignores: ["dist", "target"] },
  ...typescript.configs.strict,
  { files: ["page/*.ts"], rules: { "@typescript-eslint/explicit-function-return-type": "error" } },
];
