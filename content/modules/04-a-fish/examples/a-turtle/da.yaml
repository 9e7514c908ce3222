title: En skildpadde holder dybden
text: |
  `keepDepth` returnerer en styrevektor. Den starter uden skub, og en `if` giver et skub nedad, når skildpadden er for højt oppe.

  `update` lægger det til hastigheden, så skildpadden drejer i en bue.

  `||` betyder »eller«. Linje 21 gør skildpadden gul, når den er for højt oppe *eller* for dybt nede.
change: |
  Skildpadden forsvinder ud gennem bunden. Tilføj en `if` mere, der skubber den op, når `this.position.y` er over 350.
done: Hver side skal have sin egen `if`. Et skub opad har negativ y-værdi.
