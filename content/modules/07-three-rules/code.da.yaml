- en: "// The outer loop: one round for each fish."
  da: "// Den ydre løkke: ét gennemløb for hver fisk."
- en: "// The inner loop: this fish looks at all of them."
  da: "// Den indre løkke: Denne fisk kigger på dem alle."
- en: // This file makes four fish, and draws them. You only need to use it.
  da: // Filen laver fire fisk og tegner dem. Du skal bare bruge den.
- en: "`sees ${neighbours.length}`"
  da: "`ser ${neighbours.length}`"
- en: "// A rule: steer towards home."
  da: "// En regel: Styr hjemad."
- en: // This file draws the shark, and a line to each flake that it smells.
  da: // Filen tegner hajen og en streg til hver flage, den kan lugte.
- en: |-
    // Alignment: it is the only rule that looks at velocities.
    // It closes a tenth of the gap to the others' mean velocity.
  da: |-
    // Justering: Det er den eneste regel, der ser på hastigheder.
    // Den tager en tiendedel af forskellen fra de andres gennemsnit.
- en: |-
    // Separation: only fish closer than 16 count, and each arrow
    // points from the other fish to this one, so away from it.
  da: |-
    // Separation: Kun fisk tættere på end 16 tæller, og hver pil
    // peger fra den anden fisk til denne, altså væk fra den anden.
- en: |-
    // Cohesion: the mean of the arrows to the others points at
    // their centre. The fish takes a tiny step that way.
  da: |-
    // Samhørighed: Gennemsnittet af pilene til de andre peger på
    // deres midtpunkt. Fisken styrer en lille smule den vej.
- en: |-
    // Adds the three rules to the turn at the edge. A lone fish
    // skips them, because two of them would divide by zero.
  da: |-
    // Lægger de tre regler til drejet ved kanten. En enlig fisk
    // springer dem over, for to af dem ville dividere med nul.
- en: // alignment
  da: // justering
- en: // goes through the others and adds something up
  da: // går de andre igennem og lægger noget sammen
- en: |-
    // Cohesion: only fish closer than 16 count, and each arrow
    // points from the other fish to this one, so away from it.
  da: |-
    // Samhørighed: Kun fisk tættere på end 16 tæller, og hver pil
    // peger fra den anden fisk til denne, altså væk fra den anden.
- en: |-
    // Separation: the mean of the arrows to the others points at
    // their centre. The fish takes a tiny step that way.
  da: |-
    // Separation: Gennemsnittet af pilene til de andre peger på
    // deres midtpunkt. Fisken styrer en lille smule den vej.
- en: // .plus(this.ruleB(others))
  da: // .plus(this.ruleB(others))
- en: // Skip ahead, so that there is a school to look at from the first moment.
  da: // Spol frem, så der er en stime at se på fra første øjeblik.
- en: /** Shows a tank of fish that follow one of the three rules and no other. */
  da: /** Viser et bassin med fisk, der kun følger én af de tre regler. */
- en: /** The numbers in the three formulas. Sliders change them. */
  da: /** Tallene i de tre formler. Skyderne ændrer dem. */
- en: // adds the velocity to the position
  da: // lægger hastigheden til positionen
- en: "'Separation distance'"
  da: "'Separation distance'"
- en: "'Sharpest turn'"
  da: "'Sharpest turn'"
