title: En regel i fem punkter
text: |
  Denne regel er ikke en af de tre. Den siger: *Svøm i samme dybde som dine naboer*. To af dine regler kommer til at følge de samme fem punkter.

  Men punkt 4 er ikke færdigt. Det bruger den dybde, fisken vil have, og glemmer den, fisken har. Derfor peger pilen altid nedad.
change: |
  Træk `this.position.y` fra `meanDepth` i punkt 4.
done: Fiskene lægger sig i vandrette rækker. Det, den vil have, minus det, den har.
