import { aboutLanguage, BUILT_LANGUAGE, LANGUAGES, type Language, prefixOf } from '../course/translation/languages.ts';
import { routeTo, routeToShared } from '../routing/routes.ts';

export interface Twin {
  language: string;
  href: string;
  text: Language['languageText'];
}

/** This page in each of the other languages. The page for a missing address has the front page as its twin. */
export function twinsOf({ pathname }: URL): Twin[] {
  const route = pathname.slice(routeTo('').length).replace(/^404.*/, '');
  return LANGUAGES.filter((language) => language !== BUILT_LANGUAGE).map((language) => ({
    language,
    href: routeToShared(prefixOf(language) + route),
    text: aboutLanguage(language).languageText,
  }));
}
