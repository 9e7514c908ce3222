export const kernelText = {
  notCovered: 'The fast engine does not cover "{setting}". Leave that out, or use the library engine.',
  noSimd: 'The fast engine needs WebAssembly SIMD, and this computer does not offer it. Use the library engine.',
};
