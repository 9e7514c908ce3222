title: En vektor, der aldrig ændrer sig
text: |
  Med `readonly` må kun konstruktøren sætte en attribut. Hvis en metode prøver, advarer editoren dig.

  `underWater` har to tilfælde. Ligger stedet dybt nok, er det allerede svaret, så metoden siger `return this`. Det er ufarligt, for en vektor ændrer sig aldrig.

  I det andet tilfælde laver den en ny vektor.
change: |
  Fisken kan komme op af vandet, og det må den ikke. Lad det nye y være `surface` (overfladen) i det andet tilfælde.
done: Fisken bliver i vandet, og ingen vektor blev ændret.
