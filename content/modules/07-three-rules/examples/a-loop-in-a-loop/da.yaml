title: Hvem er tæt på hvem?
text: |
  Tryk på **Trin for trin**, og gå til linje 9. Under koden er der nu en skyder til hver løkke. Flyt den indre løkkes skyder: `other` skifter, mens `fish` er den samme. Flyt så den ydre.

  Fisken til højre er alene, men den siger, at den ser 1. Den tæller sig selv med.

  `!` betyder »ikke«, som i `!isHunter()`. `!==` betyder altså »er ikke den samme som«.
change: |
  Tilføj `other !== fish &&` først i betingelsen efter `if`.
done: En fisk er ikke sin egen nabo. Den til højre ser nu 0.
