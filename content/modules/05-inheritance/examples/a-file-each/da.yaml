title: En fil til hver klasse
text: |
  Åbn `sprat.ts` (brisling). En fil kender kun det, den importerer, her `Vector` og `Fish`. Med `export class` kan andre filer bruge klassen.

  `main.ts` importerer den. `'./sprat'` betyder »filen `sprat.ts` her ved siden af«.

  `draw` bruger attributten `colour` fra `Fish`. Hver art sætter den efter `super`.

  `random(100, 700)` giver et tilfældigt tal mellem de to.
change: |
  Torsken i `cod.ts` er klar, men bruges ikke. Importér `Cod` i `main.ts`, og vis en.
done: "En ny art kræver tre ting: en fil med `export`, en `import` og et `new`."
