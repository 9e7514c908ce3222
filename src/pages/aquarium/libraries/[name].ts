import { readFileSync } from 'node:fs';
import type { APIContext } from 'astro';
import { BUILT_LANGUAGE, ORIGINAL } from '../../../course/translation/languages.ts';
import { LIBRARIES } from '../../../desk/project/folder.ts';
import { bundleScript } from '../../../sandbox/bundle.ts';

// What a downloaded aquarium needs beside the student's own code.
const CONTENTS: Record<(typeof LIBRARIES)[number], () => string> = {
  'p5.min.js': () => readFileSync('node_modules/p5/lib/p5.min.js', 'utf8'),
  'p5-1.min.js': () => readFileSync('node_modules/p5-1/lib/p5.min.js', 'utf8'),
  'p5.sound.min.js': () => readFileSync('node_modules/p5-1/lib/addons/p5.sound.min.js', 'utf8'),
  'p5-license.txt': () => readFileSync('node_modules/p5/license.txt', 'utf8'),
  'schooling.js': () => bundleScript('src/stage/standalone.ts', { globalName: 'schooling', minify: false }),
};

export function getStaticPaths(): { params: { name: string } }[] {
  if (import.meta.env.PROD && BUILT_LANGUAGE !== ORIGINAL) return [];
  return LIBRARIES.map((name) => ({ params: { name } }));
}

export function GET({ params }: APIContext): Response {
  return new Response(CONTENTS[params.name as keyof typeof CONTENTS]());
}
