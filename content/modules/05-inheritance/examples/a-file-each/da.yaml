title: En fil til hver klasse
text: |
  Brisling og torsk er to arter. Åbn brislingens fil, `sprat.ts`. En fil kender kun det, den importerer, så den importerer først `Vector` og `Fish`. Derefter står der `export class`, for at andre filer kan bruge klassen.

  `main.ts` importerer den. `'./sprat'` betyder »filen `sprat.ts` ved siden af denne«.

  Her har `Fish` attributten `colour`, som `draw` bruger. Hver art sætter den efter `super`.

  `random(100, 700)` giver et tilfældigt tal mellem de to.
change: |
  Torsken i `cod.ts` er klar, men bruges ikke. Importér `Cod` i `main.ts`, og vis en.
done: "En ny art kræver tre ting: en fil med `export`, en `import` og et `new`."
