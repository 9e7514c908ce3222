- en: // legs
  da: "// ben"
- en: // body
  da: "// krop"
- en: // eye
  da: "// øje"
- en: // This file turns the wind, and draws it as a line.
  da: "// Denne fil drejer vinden og tegner den som en streg."
- en: "'wind'"
  da: "'vind'"
- en: // This file draws a fleet. You only need to use it.
  da: "// Denne fil tegner en flåde. Du skal bare bruge den."
- en: // Replace this with a triangle.
  da: "// Erstat dette med en trekant."
- en: // The top and the bottom go here.
  da: "// Skriv toppen og bunden her."
- en: // Your four ifs go here.
  da: "// Skriv dine fire if-sætninger her."
- en: // This file moves the rock, turns the lamps up and down, and draws the pair.
  da: "// Denne fil flytter stenen, skruer op og ned for lygterne og tegner parret."
