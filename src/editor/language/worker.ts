import { expose } from 'comlink';
import { LanguageTools } from './language-tools.ts';

expose(new LanguageTools());
