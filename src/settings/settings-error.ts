import { settingsText } from '#text/settings.ts';
import { fill, type Values } from '../i18n/template.ts';

/** A settings file was refused. The message is for the person who wrote it. */
export class SettingsError extends Error {
  constructor(sentence: string, values: Values = {}, line?: number) {
    super(onLine(fill(sentence, values), line));
    this.name = 'SettingsError';
  }
}

export function onLine(message: string, line: number | undefined): string {
  return line === undefined ? message : fill(settingsText.onLine, { line, message });
}

/** Enough of something from a file to recognise it by. */
export function excerpt(text: string): string {
  const plain = text.slice(0, 41).replace(/[\p{Cc}\s]+/gu, ' ');
  return text.length > 40 ? `${plain.slice(0, 40)}…` : plain;
}
