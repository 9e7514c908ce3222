- en: // Where the fish starts.
  da: "// Her starter fisken."
- en: "// Its velocity: how far it moves on each step."
  da: "// Dens hastighed: hvor langt den flytter sig i hvert skridt."
- en: // This file draws the tank. By module 4 you can write one like it.
  da: "// Denne fil tegner bassinet. I modul 4 kan du selv skrive sådan en."
- en: // This file draws bubbles. You only need to use it.
  da: "// Denne fil tegner bobler. Du skal bare bruge den."
- en: "`size: ${bubble?.size}`"
  da: "`size: ${bubble?.size}`"
- en: // This file draws flakes of food. You only need to use it.
  da: "// Denne fil tegner foderflager. Du skal bare bruge den."
- en: // A position, a velocity and a colour.
  da: "// En position, en hastighed og en farve."
- en: // The tank calls this on every step.
  da: "// Bassinet kalder denne metode i hvert skridt."
- en: // Move by the velocity.
  da: "// Flyt den med hastigheden."
- en: // This file draws your swimmers. You only need to use it.
  da: "// Denne fil tegner dine svømmere. Du skal bare bruge den."
- en: // What swims out comes back at the other side.
  da: "// Det, der svømmer ud, kommer ind igen i den anden side."
- en: // Add more moves here.
  da: "// Tilføj flere træk her."
- en: // This file draws the reef. You only need to use swimTo.
  da: "// Denne fil tegner revet. Du skal kun bruge swimTo."
- en: // Add more legs here.
  da: "// Tilføj flere træk her."
- en: // This file draws arrows on squared paper. You only need to use it.
  da: "// Denne fil tegner pile på ternet papir. Du skal bare bruge den."
- en: /** The square that the pointer is on. */
  da: "/** Det tern, som musemarkøren er på. */"
- en: /** Calls `picture` on every step, to draw the arrows. */
  da: "/** Kalder `picture` i hvert skridt for at tegne pilene. */"
- en: /** Writes a value in the corner. */
  da: "/** Skriver en værdi i hjørnet. */"
- en: /** Draws an arrow, from the middle or from the tip of another. */
  da: "/** Tegner en pil fra midten eller fra spidsen af en anden. */"
- en: // A fish at the tip.
  da: "// En fisk for enden."
- en: // The two attributes go here.
  da: "// Her skal de to attributter stå."
- en: // Store x and y here.
  da: "// Gem x og y her."
- en: "// Later, methods go here: inside the class, above its last }."
  da: "// Her kommer metoderne senere: inde i klassen, over den sidste }."
- en: // This file draws the scene. You only need to use it.
  da: "// Denne fil tegner scenen. Du skal bare bruge den."
- en: /** Where the pointer is. Until it comes, this moves by itself. */
  da: "/** Hvor musemarkøren er. Indtil den kommer, flytter punktet sig selv. */"
- en: /** Calls `picture` on every step. */
  da: "/** Kalder `picture` i hvert skridt. */"
- en: /** A method may give anything at all, and the scene must go on. */
  da: "/** En metode kan returnere hvad som helst, og scenen skal køre videre. */"
- en: /** Moves `place` to `next`. What swims out comes back at the other side. */
  da: "/** Flytter `place` til `next`. Det, der svømmer ud, kommer ind i den anden side. */"
- en: /** A number or a vector, as short text. */
  da: "/** Et tal eller en vektor som kort tekst. */"
- en: "'Waiting for plus…'"
  da: "'Venter på plus…'"
- en: // A young fish swims in from the side for each one that is eaten.
  da: "// For hver fisk, der bliver ædt, svømmer en unge ind fra siden."
- en: /** It chases the nearest prey, grows when it eats, and rests after a meal or a long hunt. */
  da: "/** Den jager den nærmeste byttefisk, vokser, når den æder, og hviler efter et måltid eller en lang jagt. */"
- en: /** It schools and flees as any fish does. It also feeds, and now and then rests on the bottom. */
  da: "/** Den svømmer i stime og flygter som alle fisk. Den æder også og hviler af og til på bunden. */"
- en: /** An informed fish knows where the food is, however far away. The others follow it without knowing why. */
  da: "/** En fisk, der kender vejen, ved, hvor foderet er, uanset afstanden. De andre følger med uden at vide hvorfor. */"
- en: /** Sand, weed and bubbles. They lean with the current, and do nothing else. */
  da: "/** Sand, tang og bobler. De følger strømmen og gør ikke andet. */"
