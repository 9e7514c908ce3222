- en: // The label, the lowest value, the highest, and the start.
  da: // Navnet, den laveste værdi, den højeste, og hvor den starter.
- en: // This file draws a dot at many places, and lights those that the torch shines on.
  da: // Filen tegner en masse prikker og tænder dem, lygten lyser på.
- en: "// A rule: the more fish around me, the slower I get."
  da: "// En regel: Jo flere fisk omkring mig, jo langsommere bliver jeg."
- en: // 1. A fish that is alone does not steer.
  da: // 1. En fisk, der er alene, styrer ikke.
- en: // 2. Add up.
  da: // 2. Læg sammen.
- en: // 3. Divide, to get the mean.
  da: // 3. Dividér for at få gennemsnittet.
- en: // 4. What it wants, minus what it has.
  da: // 4. Det, den vil have, minus det, den har.
- en: // 5. Multiply by a strength.
  da: // 5. Gang med en styrke.
- en: // Without a brake, they would go up and down for ever.
  da: // Uden en bremse ville de svinge op og ned for evigt.
- en: // Steer towards the centre of the neighbours.
  da: // Styr mod naboernes midtpunkt.
- en: // Steer away from the neighbours that are too close.
  da: // Styr væk fra de naboer, der er for tæt på.
- en: // Steer to swim the same way as the neighbours.
  da: // Styr, så du svømmer samme vej som naboerne.
- en: |-
    // A fish that has forgotten all three rules.
    // You will teach them to it again, one subclass at a time.
  da: |-
    // En fisk, der har glemt alle tre regler.
    // Den skal lære dem igen, én underklasse ad gangen.
- en: // The label, the lowest value, the highest, and where it starts.
  da: // Navnet, den laveste værdi, den højeste, og hvor den starter.
- en: // Your two sliders go here.
  da: // Skriv dine to skydere her.
- en: // A small push ahead, so that the school never stalls.
  da: // Et lille skub fremad, så stimen aldrig går i stå.
- en: // Start slowly, in a loose crowd in the middle.
  da: // Start langsomt, i en løs klump i midten.
- en: // Your attribute and your rule go here.
  da: // Skriv din attribut og din regel her.
- en: // `wanted` is the old velocity plus all the steering.
  da: // `wanted` er den gamle hastighed plus al styringen.
- en: |-
    // The group is this fish and its neighbours.
    // `concat` makes a longer copy of a list.
  da: |-
    // Gruppen er denne fisk og dens naboer.
    // `concat` laver en længere kopi af en liste.
- en: // Is the other fish inside the protected zone?
  da: // Er den anden fisk inde i den beskyttede zone?
- en: // Is it inside the visual zone, and not in the blind spot?
  da: // Er den i den visuelle zone og ikke i den blinde vinkel?
