title: En metode, der laver en liste
text: |
  `canSmell` svarer på, om hajen kan lugte én flage. En sammenligning er allerede `true` eller `false`, så metoden returnerer den bare.

  `findFood` spørger om det for hver flage og returnerer en liste over dem, hvor svaret er ja. Listen starter tom i hvert kald.

  Bassinet tegner en streg til hver flage i `smelled`, men den liste bliver ikke fyldt endnu.
change: |
  Gem resultatet af `this.findFood(flakes)` i `this.smelled`. Gør det i `update`.
done: Listen bliver lavet på ny i hvert skridt, så den følger med hajen.
