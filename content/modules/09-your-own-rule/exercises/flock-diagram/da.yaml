title: Hvordan hænger Flock og Fish sammen?
task: |
  Gør modellen færdig. En flok har **et vilkårligt antal fisk**. De tre styrker, `separation`, `alignment` og `cohesion`, er
  ens for dem alle og skal derfor kun gemmes **ét sted**. Og hver fisk skal kunne **få fat i** dem. Vælg
  forbindelser, du kan begrunde.
hints:
  - Er en flok en slags fisk? Er en fisk en slags flok? Hvis ingen af delene passer, skal du bruge attributter, ikke `extends`.
  - Giv `Flock` en attribut af typen `Fish[]`. Så dukker der en menu op, hvor du vælger forbindelsen.
  - Styrkerne er tre `number`-attributter i `Flock`. For at få fat i dem skal `Fish` have en attribut af typen `Flock`.
success: Flokken samler sine fisk, og hver fisk kender sin flok. Det er det, `this.flock.cohesion` betyder.
checks:
  holds: En flok rummer sine fisk
  strengths: Styrkerne er gemt ét sted
  knows: En fisk kender sin flok
messages:
  no-class: Diagrammet skal have både `Flock` og `Fish`.
  inherits: Den ene af dine klasser arver fra den anden. Prøv »er en«-testen på dem.
  no-list: Ingen attribut i `Flock` har `Fish` i sin type, så flokken rummer ingen fiskeobjekter. Hvilken type kan rumme et vilkårligt antal?
  only-one: Din flok rummer én enkelt fisk. Hvilken type kan rumme et vilkårligt antal?
  only-knows: En almindelig association siger, at flokken kender nogle fisk. Men det er jo dem, den består af.
  in-each-fish: Når `{name}` ligger i `Fish`, skal en skyder ændre tallet i hver eneste fisk.
  no-strength: "`Flock` mangler stadig `{name}`."
  cannot-reach: En fisk kan ikke få fat i sin floks styrker.
  fish-owns-flock: Dit diagram siger, at flokken er en del af fisken. Fisken behøver kun at kende den.
