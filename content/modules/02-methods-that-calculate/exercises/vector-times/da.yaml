title: Gør den til en metode
task: |
  Fire fisk er klar til at svømme om kap. Her er skalering som en almindelig funktion:

  ```
  function times(
    v: Vector,
    factor: number,
  ): Vector {
    return new Vector(
      v.x * factor,
      v.y * factor,
    );
  }
  ```

  Gør den til en metode i din klasse, så `a.times(2)` virker.
formula: k \cdot \vec a = (k \cdot a_x;\ k \cdot a_y)
goal: Fire fisk svømmer om kap med hver sin fart, og én svømmer den forkerte vej. Skyderen styrer den gules fart.
hints:
  - Sammenlign de to udgaver af `mirrored` under Eksempel.
  - "Metoden har kun én parameter: `times(factor: number): Vector`."
  - Hvor der står `v` i funktionen, skal der stå `this` i metoden.
success: "Én metode kan tre ting: `times(2)` fordobler, `times(0.5)` halverer, og `times(-1)` vender pilen om."
checks:
  twice: Dobbelt så lang
  random: 30 tilfældige faktorer
  untouched: Vektoren er uændret
messages:
  only-x: Kun x bliver ganget, så pilen skifter retning. Begge koordinater skal ganges med samme faktor.
  added: Hver koordinat i dit svar er den gamle plus faktoren. Den skal være den gamle gange faktoren.
  factor-as-vector: Dit svar er NaN, »ikke et tal«. Bruger du `factor` som et almindeligt tal, uden punktum foran eller bagefter?
  changes-itself: Svaret er rigtigt, men kaldet ændrer også selve vektoren. Returnér en ny i stedet.
  not-a-vector: Dit svar har de rigtige tal, men er ikke en `Vector`. Lav det med `new Vector(…)`.
  twice: Svaret skal være `{expected}`, men dit er `{yours}`.
  random: Her skal svaret være `{expected}`, men dit er `{yours}`.
  working-times: Hver af koordinaterne, {ax} og {ay}, ganges med {k}. Det virker med enhver faktor, også et negativt tal eller en brøk.
