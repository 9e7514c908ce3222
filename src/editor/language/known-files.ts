import { grammar } from '#text/language.ts';
import { knownFiles } from './project.ts';

const standard = import.meta.glob<string>(
  '../../../node_modules/typescript/lib/lib.{es5,es201[5-9]*,es202[0-2]*,decorators*}.d.ts',
  {
    query: '?raw',
    import: 'default',
    eager: true,
    exhaustive: true,
  },
);
const library = import.meta.glob<string>('../../library/*.ts', { query: '?raw', import: 'default', eager: true });

// TypeScript's own docs are in English only.
const withoutDocs = Object.entries(standard).map(([path, text]) => [
  path,
  grammar.code === 'en' ? text : text.replace(/\/\*\*[\s\S]*?\*\//g, ''),
]);

export const KNOWN_FILES = knownFiles(Object.fromEntries(withoutDocs), library);
