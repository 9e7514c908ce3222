const anyOf = (paths: string[]): RegExp => new RegExp(`/(?:${paths.join('|')})`.replaceAll('/', '[\\\\/]'));

/**
 * Modules that are always loaded together, each group with all that it imports. Left alone, the bundler makes over a
 * hundred files for a lesson, and a slow laptop spends longer on asking for them than on running them.
 */
export const SCRIPT_GROUPS = [
  {
    name: 'page',
    priority: 3,
    test: anyOf([
      'node_modules/@?preact/',
      'preload-helper',
      'src/work/(?:work|use-work|slots|filing|fingerprint).ts',
      'src/browser/(?:notice|lasting-storage|refusals|download).ts',
      'src/routing/routes.ts',
      'src/i18n/(?:template|untranslated|\\w+/site).ts',
      'src/stage/(?:hooks|icon).ts',
    ]),
  },
  {
    name: 'lesson',
    priority: 2,
    test: anyOf(['src/desk/(?:lazy-desk|exercise/exercise-section).tsx', 'src/i18n/rules.ts']),
  },
  {
    name: 'tank',
    priority: 1,
    test: anyOf(['src/stage/(?:player|tank|painter|transport|sliders|order-plot|tabs).ts']),
  },
];

/** TypeScript is a file of its own, so that all languages share it. */
export const WORKER_GROUPS = [{ name: 'typescript', test: anyOf(['node_modules/typescript/']) }];
