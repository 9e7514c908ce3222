title: To måder at fodre på
task: |
  `drop(place)` lægger én foderflage et sted. Brug **overloading**, så metoden også kan kaldes som `drop(x, count)`.

  Det kald tilføjer `count` flager, alle ved overfladen i (x; 0).

  Skriv de to signaturer på hver sin linje og én krop under dem.
goal: Flager synker én ad gangen fra musemarkøren, og til højre kommer tolv på én gang fra overfladen.
hints:
  - Gør som `moveTo` under Eksempel. Den har to linjer, der slutter med `;`, og derefter kroppen.
  - "Kroppen begynder med `drop(first: Vector | number, count: number = 1): void {`."
  - Hvis `typeof first === 'number'`, lægger en løkke `new Vector(first, 0)` i listen `count` gange. Ellers lægger du `first` i listen.
success: Ét navn og to måder at kalde det på. Nu afviser compileren alle kald, der ikke passer til en af dem.
checks:
  place: Den virker stadig med et sted
  numbers: Den virker med to tal
  signatures: Den har to signaturer
messages:
  not-a-place: Efter `{call}` ligger der noget i listen, som ikke er en vektor. Finder kroppen ud af, hvad den har fået?
  wrong-count: "`{call}` skal føje {wanted} til listen, men din kode tilføjer {count}."
  wrong-place: Efter `{call}` skal alle flager ligge i {place}, og det gør dine ikke.
  few-signatures: Begge kald virker. Men kroppen skal have to signaturer over sig, og den har {count}. Uden dem ville compileren også tillade `drop(place, 5)`.
