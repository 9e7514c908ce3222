declare module 'virtual:sandbox-worker' {
  const source: string;
  export default source;
}
declare module 'virtual:sandbox-investigator' {
  const source: string;
  export default source;
}

declare module 'virtual:sandbox-walker' {
  const source: string;
  export default source;
}

declare module 'virtual:sandbox-p5' {
  const source: string;
  export default source;
}

// p5 ships types for the whole library only.
declare module 'p5/core' {
  export { default } from 'p5';
}
declare module 'p5/shape' {
  export default function addTo(p5: unknown): void;
}
declare module 'p5/color' {
  export default function addTo(p5: unknown): void;
}
declare module 'p5/type' {
  export default function addTo(p5: unknown): void;
}
declare module 'p5/math' {
  export default function addTo(p5: unknown): void;
}

// Sucrase keeps the types of its parser in another folder than the code.
declare module 'sucrase/dist/parser/index.js' {
  export * from 'sucrase/dist/types/parser/index.js';
}
declare module 'sucrase/dist/parser/tokenizer/index.js' {
  export * from 'sucrase/dist/types/parser/tokenizer/index.js';
}
declare module 'sucrase/dist/parser/tokenizer/types.js' {
  export * from 'sucrase/dist/types/parser/tokenizer/types.js';
}
