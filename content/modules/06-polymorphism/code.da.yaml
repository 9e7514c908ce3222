- en: "'Fish in the list:'"
  da: "'Fisk i listen:'"
- en: "'The first is'"
  da: "'Den første er'"
- en: // This file fills the tank.
  da: // Denne fil fylder bassinet.
- en: // A plain fish does not steer. Subclasses override this.
  da: // En almindelig fisk styrer ikke. Underklasser overskriver metoden.
- en: // Only when all have had their turn are the eaten ones taken out.
  da: // De ædte fjernes først, når alle har haft deres tur.
- en: // It likes the bottom.
  da: // Den kan lide bunden.
- en: // It lazily follows the first fish in the list.
  da: // Den følger dovent efter den første fisk i listen.
- en: // A plain fish does not steer. A species can override this.
  da: // En almindelig fisk styrer ikke. En art kan overskrive metoden.
- en: // This file calls drop in both ways, and lets the flakes sink.
  da: // Denne fil kalder drop på begge måder og lader flagerne synke.
- en: "'drop(place)'"
  da: "'drop(place)'"
- en: "'drop(480, 12)'"
  da: "'drop(480, 12)'"
- en: // A short way to keep only those that are not eaten.
  da: "// Kort skrevet: Behold kun dem, der ikke er ædt."
- en: // Sink, unless on the bottom.
  da: // Synk, medmindre flagen er på bunden.
- en: // Now and then, add a flake to aquarium.food.
  da: // Læg af og til en flage i aquarium.food.
- en: // Mark a flake as eaten if too many lie on the bottom.
  da: // Markér en flage som ædt, hvis der ligger for mange på bunden.
- en: // Your code goes here.
  da: // Skriv din kode her.
- en: // And here.
  da: // Og her.
- en: // Put it in the list.
  da: // Læg den i listen.
- en: // Update every fish.
  da: // Opdatér alle fisk.
- en: // Draw every fish.
  da: // Tegn alle fisk.
- en: // Your draw goes here.
  da: // Skriv din draw her.
