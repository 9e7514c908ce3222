title: En liste af fisk
text: |
  `Fish[]` er typen for en liste af fisk, også kaldet et array. `[]` er en tom liste, og `push` sætter noget ind bagerst.

  `for (const fish of school)` kører én gang for hvert element, med elementet i `fish`.

  `school.length` er antallet, og `school[0]` er det første element. `console.log` skriver under bassinet.
change: |
  Læg også en jæger i listen før løkken: `new HunterFish(start, new Vector(1, -1))`.
done: En liste af `Fish` kan rumme alle slags fisk, og løkken er den samme som før.
