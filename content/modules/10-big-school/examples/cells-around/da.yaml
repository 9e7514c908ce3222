title: Cellerne omkring en celle
text: |
  En løkke behøver ikke at begynde ved 0. Denne begynder ved `column - 1` og slutter ved `column + 1`.

  `<=` tager den sidste med, så løkken tænder tre celler.
change: |
  Tilføj en løkke mere, med `r`, der også tænder cellerne over og under.
done: To løkker efter hinanden tænder fem celler. Den ene løkke inde i den anden tænder alle ni.
