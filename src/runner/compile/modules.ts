import { transform } from 'sucrase';

/** Turns `import` and `export` into `require` and `exports`, keeping every line where it is. */
export function toCommonJs(script: string): string {
  // Sucrase fails when a file's very first word is an imported name, so a semicolon goes in front.
  return transform(`;${script}`, { transforms: ['imports'], disableESTransforms: true }).code;
}

export function stripTypes(source: string): string {
  return transform(source, { transforms: ['typescript'], disableESTransforms: true }).code;
}
