/** The compiled kernel in base64. `build.ts` writes binary.js, which is not in the repository. */
declare const binary: string;
export default binary;
