- en: "'times doubles'"
  da: "'times fordobler'"
- en: "// This has a bug: it adds, and should multiply."
  da: "// Her er en fejl: Den lægger sammen, men skal gange."
- en: // This file runs your tests, and lists them in the tank.
  da: "// Denne fil kører dine test og viser dem i bassinet."
- en: // Computers round, so two numbers count as equal when they are very close.
  da: "// Computere runder af, så to tal tæller som ens, når de er meget tæt på."
- en: // This file draws the meter. You only need to use it.
  da: "// Denne fil tegner måleren. Du skal bare bruge den."
- en: "`Oxygen: ${level}%`"
  da: "`Ilt: ${level} %`"
- en: // This file runs the tank. The fish follows your pointer.
  da: "// Denne fil styrer bassinet. Fisken følger musemarkøren."
- en: // The same place, but never above the surface.
  da: "// Det samme sted, men aldrig over overfladen."
- en: // Takes flakes out, and returns how many it gave.
  da: "// Tager flager op og returnerer, hvor mange den gav."
- en: // the cheat
  da: "// snyd"
- en: "'Left in the jar:'"
  da: "'Tilbage i glasset:'"
- en: // This file draws the jar. You only need to use it.
  da: "// Denne fil tegner glasset. Du skal bare bruge den."
- en: "/** Shows one day: what the fish got, and what was left in the jar. */"
  da: "/** Viser én dag: hvad fisken fik, og hvad der var tilbage i glasset. */"
- en: "`left: ${left}`"
  da: "`tilbage: ${left}`"
- en: "`given: ${given}`"
  da: "`givet: ${given}`"
- en: "`Day ${day + 1}`"
  da: "`Dag ${day + 1}`"
- en: // Change the velocity, limit it, and move.
  da: "// Lav om på hastigheden, begræns den, og flyt."
- en: "'plus adds'"
  da: "'plus lægger sammen'"
- en: // Your tests go here.
  da: "// Skriv dine test her."
- en: "'limited, long'"
  da: "'limited, lang'"
- en: "'limited, short'"
  da: "'limited, kort'"
- en: "'plus leaves a alone'"
  da: "'plus ændrer ikke a'"
- en: "'Limits: 1, 2 and 3'"
  da: "'Grænser: 1, 2 og 3'"
- en: "'No limit. Waiting for limited…'"
  da: "'Ingen grænse. Venter på limited…'"
