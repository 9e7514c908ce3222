title: Dele, der kender helheden
text: |
  En plante har en liste med blade. Konstruktøren laver dem med `new Leaf(this)`, så hvert blad ved, hvilken plante det sidder på.

  Forbindelsen går altså begge veje. Du kan se begge linjer på fanen **Diagram**.

  Det, bladene har fælles, er gemt ét sted: i planten. Et blad får fat i det gennem `this.plant`.
change: |
  Bladene er hvide. Lad hvert blad bruge sin plantes farve.
done: Tolv blade, og der er kun gemt to farver.
