declare module 'virtual:sandbox-worker' {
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
declare module 'p5/math' {
  export default function addTo(p5: unknown): void;
}
