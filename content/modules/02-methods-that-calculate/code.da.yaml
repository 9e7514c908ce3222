- en: // From one corner to the opposite one.
  da: "// Fra ét hjørne til det modsatte."
- en: // How wide a bubble must be to hold the box.
  da: "// Hvor bred en boble skal være for at rumme kassen."
- en: // This file draws two boxes, each in its bubble.
  da: "// Denne fil tegner to kasser i hver sin boble."
- en: "`diagonal: ${box.diagonal()}`"
  da: "`diagonal: ${box.diagonal()}`"
- en: // The same, as a plain function.
  da: "// Det samme, skrevet som en almindelig funktion."
- en: // This file draws fish at places. You only need to use it.
  da: "// Denne fil tegner fisk på bestemte steder. Du skal bare bruge den."
- en: // `fish` and `shark` are positions.
  da: "// `fish` og `shark` er positioner."
- en: // 1. The arrow from the shark to the fish.
  da: "// 1. Pilen fra hajen til fisken."
- en: "// 2. Only its direction: length 1."
  da: "// 2. Kun dens retning: længde 1."
- en: // 3. A speed.
  da: "// 3. En fart."
- en: // This file runs the tank. The shark follows your pointer.
  da: "// Denne fil styrer bassinet. Hajen følger musemarkøren."
- en: // `fish` and `food` are positions. Return the fish's velocity.
  da: "// `fish` og `food` er positioner. Returnér fiskens hastighed."
- en: // This file runs the tank. The food follows your pointer.
  da: "// Denne fil styrer bassinet. Foderet følger musemarkøren."
- en: "'Waiting for length…'"
  da: "'Venter på length…'"
- en: "`lamp.length() = ${short(lamp.length())}`"
  da: "`lamp.length() = ${short(lamp.length())}`"
- en: "'Waiting for distanceTo…'"
  da: "'Venter på distanceTo…'"
- en: "'Waiting for minus…'"
  da: "'Venter på minus…'"
- en: "`food.minus(fish) = ${short(toFood(320, 220))}`"
  da: "`food.minus(fish) = ${short(toFood(320, 220))}`"
- en: "'Waiting for normalized…'"
  da: "'Venter på normalized…'"
- en: "'Waiting for times…'"
  da: "'Venter på times…'"
