import { expose } from 'comlink';
import { KNOWN_FILES } from './known-files.ts';
import { LanguageTools } from './language-tools.ts';

expose(new LanguageTools(KNOWN_FILES));
