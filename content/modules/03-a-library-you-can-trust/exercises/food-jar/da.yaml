title: Find fejlen i foderglasset
task: |
  Glasset starter med 10 flager, men giver flager, som det ikke har.

  1. Ret `take`. Den skal give det ønskede antal, men aldrig flere, end der er tilbage. Den returnerer, hvor mange den gav.
  2. Gør `flakes` **privat**.
  3. Én linje i `main.ts` snyder og bruger `flakes` udefra. Fjern den.
goal: Glasset giver 4, 4, 2 og 0 flager og er tomt til sidst.
hints:
  - Regn ud, hvor mange flager glasset kan give, og gem tallet i sin egen variabel.
  - "`use` under Eksempel gør det med `Math.min`."
  - Træk tallet fra `this.flakes`, og returnér det samme tal.
success: Nu skal al anden kode bruge `take`, og den kan ikke gøre antallet negativt.
checks:
  enough: Der er nok
  short: Der er for få
  private: Antallet er privat
  cheat: Ingen andre filer bruger antallet
messages:
  goes-negative: Et glas med 10 flager blev bedt om 14 og har nu {left}.
  gives-too-many: Glasset stopper ved 0, men siger, at det gav {given} flager, selvom det kun havde 10.
  gives-none: Et glas med 10 flager blev bedt om 14 og gav {given}. Det skal give de 10, det har.
  wrong-count: Et glas med 10 flager blev bedt om 4. `take` returnerede {given}, og glasset har {left} tilbage. Det skal returnere de 4, det gav, og beholde 6.
  gives-no-number: "`take` skal returnere, hvor mange flager den gav, men her returnerer den `{given}`."
  not-emptied: Et glas med 10 flager blev bedt om 14. Det gav sine 10, men har stadig {left}.
  not-private: Glasset tæller rigtigt, men attributten `flakes` er ikke `private` endnu. Skriv det ord først på den linje, der erklærer den.
  still-cheats: "`main.ts` ændrer stadig `flakes` udefra, så glasset har {left}. Fjern den linje."
  later-wrong: Et glas, der har været brugt før, havde {had} og blev bedt om {wanted}. Det gav {given} og har {left} tilbage.
  emptied-first: Et glas med 10 flager blev bedt om 14. Bagefter er det tomt, men det siger, at det gav 0. Bliver svaret regnet ud, før eller efter at glasset tømmes?
