import { parseArgs } from 'node:util';
import { faultsInCodeOf, faultsInTwinOf } from '../../course/translation/faults.ts';
import { TRANSLATIONS } from '../../course/translation/languages.ts';
import { acceptSources, changedSince, readSources } from '../../course/translation/sources.ts';
import { originals, twinOf } from '../../course/translation/texts.ts';
import { faultsInWording, writtenIn } from '../../course/translation/wording.ts';
import { cliText } from '../../i18n/cli.ts';
import { fill } from '../../i18n/template.ts';

const text = cliText.translation;

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({ allowPositionals: true, options: { accept: { type: 'boolean' } } });
  const [language = '', ...places] = positionals;
  if (!TRANSLATIONS.includes(language)) throw new Error(fill(text.usage, { languages: TRANSLATIONS.join(', ') }));
  const isWanted = (path: string): boolean => places.length === 0 || places.some((place) => path.startsWith(place));
  const wanted = originals().filter((path) => isWanted(path) || isWanted(twinOf(path, language)));
  if (wanted.length === 0 && writtenIn(language, isWanted).size === 0)
    throw new Error(fill(text.nothingThere, { places: places.join(', ') }));
  if (values.accept) acceptSources(language, wanted);
  const faults = [
    ...wanted.flatMap((original) => faultsInTwinOf(original, language)),
    ...faultsInCodeOf(language).filter(isWanted),
  ];
  for (const fault of faults) console.log(fault);
  const slips = await faultsInWording(language, writtenIn(language, isWanted));
  for (const slip of slips) console.log(slip);
  const changed = changedSince(readSources(language), wanted);
  for (const path of changed) console.log(fill(text.changed, { path, twin: twinOf(path, language) }));
  console.log(fill(text.summary, { faults: faults.length + slips.length, changed: changed.length }));
  if (faults.length + slips.length > 0) process.exitCode = 1;
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 2;
});
