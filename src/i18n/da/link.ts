export const linkText = {
  cutShort: 'Linket er klippet over. Det kan ske med lange links i en chat. Kopiér det hele, eller bed om en fil.',
  damaged: 'Linket er blevet beskadiget undervejs. Bed om at få det igen, eller bed om en fil.',
  newer: 'Linket er lavet i en nyere udgave af Schooling. Åbn det på den hjemmeside, det kommer fra.',
  tooLarge: 'Linket rummer over 1 MB, så det blev ikke åbnet.',
  tooLargeToMake: 'Et link kan højst rumme 1 MB, og det her fylder mere. Gem det som fil i stedet.',
};
