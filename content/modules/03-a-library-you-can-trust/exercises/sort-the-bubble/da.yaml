title: Sortér boblens linjer
task: |
  Her er de to metoder i en boble, der stiger hurtigere og hurtigere, men **højst flytter sig 4** på ét skridt.

  Træk linjerne på plads, eller brug pileknapperne. Hver metode begynder med sit navn og slutter med `}`.
hints:
  - Sæt først hver linje ind i sin metode. De linjer, der bruger pennen `p`, hører til i `draw`.
  - En variabel skal laves, før den bruges. En farve skal vælges, før figuren tegnes.
  - "I `update`: Lav trækket, læg det til, begræns farten, og flyt til sidst."
success: Træk, begræns, flyt. Sådan tager alle fisk i kurset deres skridt.
checks:
  methods: Hver linje står i sin metode
  update: Den trækker, begrænser og flytter
  draw: Den tegnes i sin farve
messages:
  outside: En linje står uden for begge metoder. Hver linje skal stå efter en metodes navn og før den metodes `}`.
  not-closed: Den anden metode begynder, før `{method}` er slut. Der skal stå en `}` imellem dem.
  not-in-update: En linje i `update` bruger pennen `p`. Kun `draw` har en pen.
  not-in-draw: En linje i `draw` handler om at flytte boblen. `draw` skal kun vise den.
  pull-too-late: "`pull` bliver brugt oven over den linje, der laver den."
  limit-too-early: Farten begrænses, før trækket lægges til, så trækket kan få den over 4 igen.
  moves-too-early: Boblen flytter sig, før farten begrænses, så den kan flytte sig mere end 4 på ét skridt.
  fill-too-late: Cirklen bliver tegnet, før dens farve er valgt.
