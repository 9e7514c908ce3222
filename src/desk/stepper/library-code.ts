import fish from '../../library/fish.ts?raw';
import vector from '../../library/vector.ts?raw';
import type { SourceFiles } from '../../runner/program.ts';
import { libraryFileOf } from '../../runner/walk/library-file.ts';

export const files: SourceFiles = { [libraryFileOf('Vector')]: vector, [libraryFileOf('Fish')]: fish };
