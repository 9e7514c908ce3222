title: Dine egne to arter
task: |
  Find på **to arter** med forskellig størrelse eller farve. For hver art:

  1. Tilføj en fil med **+** ved fanerne.
  2. Skriv en underklasse af din `Fish` i filen, ligesom i `sprat.ts` under Eksempel.
  3. Importér den i `main.ts`, og vis et par stykker.

  Vil du have farver, så giv `Fish` attributten `colour: string = 'gold';` (vælg selv farven), og brug `this.colour` i `draw`.
goal: Ét af mange svar. Små, hurtige guppyer og en stor, langsom gedde.
hints:
  - "En ny fil skal have `import { Fish } from './fish';` og derefter `export class Guppy extends Fish { … }`. `main.ts` skal importere den på samme måde."
  - Vil du have farver, så giv `Fish` attributten `colour`, og brug `this.colour` i `draw`. Så kan hver underklasse sætte sin egen efter `super(…)`.
  - Hver konstruktør bestemmer, hvad der er ens for hele arten, og giver det videre. For eksempel `super(position, new Vector(3, 1), 24);`.
success: To arter fra én superklasse. Tryk på »Gem et billede«, eller vis dem til nogen.
checks:
  swims: De svømmer og bliver i bassinet
  species: Der er to underklasser
  differ: De ser forskellige ud
messages:
  no-subclass: Alle fisk i bassinet er stadig almindelige `Fish`-objekter. Skriv en underklasse, og lav nogle fisk ud fra den med `new` i `main.ts`.
  one-subclass: "`{name}` er i bassinet. Nu mangler der én art mere."
  look-alike: "`{first}` og `{second}` ser helt ens ud. Giv dem forskellig størrelse eller farve."
