title: Et bassin som dit
text: |
  Sådan skal dit eget akvarium bygges op. Se på de tre filer uden lås.

  `main.ts` lægger fiskene i et `Aquarium` og viser kun det.

  Akvariet giver `update` en liste med *alle* fisk i bassinet. Her får `steer` altså listen `everyone`, mens den forrige opgave brugte `aquarium.fish`.

  Mallen `Catfish` overskriver `steer`, men ingen kalder metoden endnu.
change: |
  Sæt `steering` til `this.steer(everyone).plus(this.turnAtEdge())` i `update`.
done: Mallerne søger mod bunden. `update` står i `Fish`, men får fat i `steer` i `Catfish`.
