title: Nå frem, og stop
text: |
  Fiskene her skal stoppe midt i bassinet. `wanted` er den hastighed, hver fisk ønsker.

  Men reglen bruger kun `wanted`. Den glemmer den hastighed, fisken allerede har. Derfor sætter fiskene aldrig farten ned, men svømmer forbi.
change: |
  Træk `this.velocity` fra `wanted` i linjen med `return`, før styrken ganges på.
done: Det, den vil have, minus det, den har. Nu sætter de farten ned og stopper.
