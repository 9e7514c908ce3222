- en: // How hard it tries.
  da: "// Hvor kraftigt den styrer."
- en: "// What it looks at: the pointer."
  da: "// Hvad den ser på: musemarkøren."
- en: "// What it wants: to get there."
  da: "// Hvad den vil: derhen."
- en: // The velocity of the air at a place.
  da: "// Luftens hastighed på et bestemt sted."
- en: // Far away, it wants top speed. Near, it wants less.
  da: "// Langt væk ønsker den topfart. Tæt på ønsker den mindre."
- en: // Add the other three keys, and then the wandering.
  da: "// Tilføj de tre andre taster, og lad den så strejfe om."
- en: // After a click, jump to that place.
  da: "// Efter et klik: Spring hen til stedet."
- en: // The velocity of the water at a place in the tank.
  da: "// Vandets hastighed på et bestemt sted i bassinet."
- en: // Let the water carry the fish here.
  da: "// Lad vandet føre fisken med sig her."
- en: // All three rules in one loop, with the flock's strengths.
  da: "// Alle tre regler i én løkke, med flokkens styrker."
- en: // Make the fish here.
  da: "// Lav fiskene her."
- en: // Your second species goes here.
  da: "// Her skal din anden art stå."
- en: // Your two states go here.
  da: "// Her skal dine to tilstande stå."
- en: // Sinks to the bottom, and lies still there.
  da: "// Synker til bunds og ligger stille der."
- en: // There is a lamp above the middle of the tank.
  da: "// Der hænger en lampe midt over bassinet."
