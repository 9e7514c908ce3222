title: Inde i en klasse
text: |
  Linje 2 *erklærer* en attribut: Alle bobler har en `size`. Efter kolon står dens **type**: `number` for tal, `string` for tekst. En forkert type får en bølgestreg.

  `new` kører **konstruktøren** (engelsk: *constructor*), som giver det nye objekt dets første værdier. Her er `this` det nye objekt. `this.size = size` betyder: »Min `size` får den `size`, der kom ind.«

  Med `export` kan andre filer bruge klassen.
change: |
  Konstruktøren får også en farve, `colour`, men glemmer den. Erklær `colour` som `string`, og gem den ligesom `size`.
done: "Hver attribut kræver to linjer: Den ene erklærer den, og den anden giver den en værdi i konstruktøren."
