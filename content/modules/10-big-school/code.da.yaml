- en: // This file draws a grid, with some cells lit. You only need to use it.
  da: "// Filen tegner et gitter med tændte celler. Du skal bare bruge den."
- en: // This file fills the tank, and writes the measure in it.
  da: "// Filen fylder bassinet og skriver det målte tal i det."
- en: "`meanSpeed: ${Number(meanSpeed(herring.fish)).toFixed(2)}`"
  da: "`meanSpeed: ${Number(meanSpeed(herring.fish)).toFixed(2)}`"
- en: // 1. With no fish, there is nothing to divide by.
  da: "// 1. Uden fisk er der ikke noget at dividere med."
- en: // 2. Add up one thing about each fish.
  da: "// 2. Læg noget fra hver fisk til summen."
- en: // 3. Turn the sum into a mean.
  da: "// 3. Lav summen om til et gennemsnit."
- en: // This file draws four fish around a centre, each with its vote.
  da: "// Filen tegner fire fisk om et midtpunkt, hver med sin stemme."
- en: |-
    // 1 for a fish that swims clockwise around the centre.
    // -1 for the other way, and 0 for straight in or out.
  da: |-
    // 1 for en fisk, der svømmer med uret om midtpunktet.
    // -1 for mod uret og 0 for lige ind eller ud.
- en: "// A Map finds a value by its key: here a list of fish, by '3,1'."
  da: "// Et Map finder en værdi ud fra en nøgle: her en liste ud fra '3,1'."
- en: // The fish in one cell. An empty cell gives an empty list.
  da: "// Fiskene i én celle. En tom celle giver en tom liste."
- en: // Your function finds the neighbours, and not the aquarium.
  da: "// Det er din funktion, der finder naboerne, ikke akvariet."
- en: // The first fish shows whom it has found.
  da: "// Den første fisk viser, hvem den har fundet."
- en: "'looks:'"
  da: "'kig:'"
- en: "'all pairs:'"
  da: "'alle par:'"
- en: // This searches only the fish's own cell.
  da: "// Her ledes der kun i fiskens egen celle."
- en: // A bar that is full when the order is 1.
  da: "// En søjle, der er fuld ved orden 1."
- en: "'orderOf:'"
  da: "'orderOf:'"
- en: |-
    // 1 when all the fish swim the same way.
    // Near 0 when they swim every way.
  da: |-
    // 1, når alle fiskene svømmer samme vej.
    // Tæt på 0, når de svømmer i alle retninger.
- en: // A group in open water of its own, kept in view at x.
  da: "// En gruppe i sit eget åbne vand. Den holdes synlig ved x."
- en: // Near 1 for a mill. Near 0 for anything else.
  da: "// Tæt på 1 for en mølle. Tæt på 0 for alt andet."
- en: // 1 for straight round one way, and -1 for the other way.
  da: "// 1 for lige rundt den ene vej og -1 for den anden vej."
- en: /** A mean over time, in a band one deviation to each side. */
  da: "/** Et gennemsnit over tid i et bånd på én spredning til hver side. */"
- en: "'school'"
  da: "'stime'"
- en: "'mill'"
  da: "'mølle'"
- en: "'swarm'"
  da: "'sværm'"
- en: "'speed'"
  da: "'fart'"
- en: "'distance'"
  da: "'afstand'"
