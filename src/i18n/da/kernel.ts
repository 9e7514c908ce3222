export const kernelText = {
  notCovered: 'Den hurtige motor understøtter ikke »{setting}«. Udelad indstillingen, eller brug bibliotekets motor.',
  noSimd: 'Den hurtige motor kræver WebAssembly SIMD, og det har denne computer ikke. Brug bibliotekets motor.',
};
