title: Hvem er tæt på hvem?
text: |
  Tryk på **Trin for trin**, og gå til linje 9. Nu er der en skyder til hver løkke under koden. Flyt den indre løkkes skyder: `other` skifter, mens `fish` er den samme. Flyt så den ydre.

  Fisken til højre er alene, men den siger, at den ser 1. Den tæller sig selv med.

  `!` betyder »ikke«, som i `!isHunter()`. Så `!==` betyder »er ikke den samme som«.
change: |
  Tilføj `other !== fish &&` først i betingelsen efter `if`.
done: En fisk er ikke sin egen nabo. Den til højre ser nu 0.
