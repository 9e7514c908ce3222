export const glossaryText = {
  title: 'Ordliste',
  intro: 'Alle kursets fagord, hvad de hedder på engelsk, og hvilket modul du lærer dem i.',
  danish: 'Engelsk',
  letters: 'Efter forbogstav',
};

export const referenceText = {
  title: 'Opslagsværk',
  intro:
    "Alt, hvad din kode kan importere fra `'schooling'`. Siden bygger på bibliotekets egen kildekode, så den er altid opdateret.",
  contents: 'Indhold',
  example: 'Eksempel',
  tryIt: 'Kør det, og ret i det',
  startsAs: 'Starter som `{value}`.',
  exampleTitle: 'Eksempel: {name}',
};

export const searchText = {
  title: 'Søg',
  label: 'Søg i modulerne, opslagsværket og ordlisten',
  found: '{count} steder',
  foundOne: '1 sted',
  nothing: 'Ingen resultater for »{query}«. Prøv et kortere ord.',
  failed: 'Søgningen kunne ikke indlæses. Tjek netværket, og prøv igen.',
};
