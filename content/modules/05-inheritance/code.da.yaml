- en: // The attribute, the constructor and grow go here.
  da: // Her skal attributten, konstruktøren og grow stå.
- en: // It can only be drawn once it has a size and a colour.
  da: // Den kan først tegnes, når den har størrelse og farve.
- en: // What they share goes here.
  da: // Her skal det fælles stå.
- en: // The turn at the edge, as you wrote it in module 4.
  da: // Drejningen ved kanten, som du skrev den i modul 4.
