import { lineAt, maskText } from '../runner/compile/mask.ts';
import { type Evidence, type Explanation, NAME, whole } from './problem.ts';

/**
 * A parameter that was left out fails where it is used, which may be in a locked file.
 * This finds the call that left it out, if there is only one that can have.
 */
export function findEmptyCall({ files, masked, line }: Evidence): Explanation | undefined {
  const declarations = masked.matchAll(new RegExp(`^\\s*(${NAME})\\((${NAME})\\s*:.*\\{`, 'gmu'));
  const calls = [...declarations].flatMap(([, method = '', name = '']) => {
    if (!new RegExp(`(?<!\\.)${whole(name)}`, 'u').test(line)) return [];
    return Object.entries(files).flatMap(([file, source]) =>
      [...maskText(source).matchAll(new RegExp(`\\.${whole(method)}\\(\\s*\\)`, 'gu'))].map(
        ({ index }): Explanation => ({
          code: 'empty-call',
          values: { method, name },
          file,
          line: lineAt(source, index),
        }),
      ),
    );
  });
  return calls.length === 1 ? calls[0] : undefined;
}
