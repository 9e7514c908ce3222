title: Hvem kan jeg se?
task: |
  `WatchfulFish` ser ingen, så dine regler har intet at arbejde med. Skriv dens to metoder. `isTooClose` er sand, når den
  anden fisk er tættere på end `this.flock.separationRadius`. `canSee` er sand, når den er tættere på end `this.flock.sight`
  **og** inden for synsvinklen, som er `this.flock.sightAngle` grader i alt. Klik på en fisk for at se, hvem den ser.
goal: Fiskene svømmer i stime igen. Hver fisk har kun streger til naboerne i sin visuelle zone og ingen til dem bag sig.
hints:
  - "Start med `isTooClose`: Sammenlign `this.position.distanceTo(other.position)` med zonens radius. En sammenligning er allerede `true` eller `false`, så du kan returnere den."
  - I `canSee` skal du lave pilen fra denne fisk til den anden, `offset`. Dens længde er afstanden, og `this.velocity.angleTo(offset)` siger, hvor langt ude til siden den anden fisk er.
  - Vinklen er i radianer, og den er negativ til venstre. `Math.abs(degrees(…))` klarer begge dele. Sammenlign resultatet med den **halve** synsvinkel.
success: Sæt nu synsvinklen til omkring 90 grader. Fisk, der kun ser fremad, svømmer på række efter hinanden.
checks:
  close: Den beskyttede zone
  distance: Den visuelle zone
  angle: Den blinde vinkel
  random: 60 tilfældige situationer
messages:
  never-close: "`isTooClose` svarer `false` for alle fisk, selv for denne, der er inde i den beskyttede zone."
  close-reversed: "`isTooClose` er sand for fisk uden for den beskyttede zone og falsk for dem indenfor."
  close-uses-sight: "`isTooClose` er sand for alle fisk inden for synsvidde. Den beskyttede zone har sin egen radius."
  close: "For denne fisk skulle `isTooClose` give `{expected}`, men den giver `{yours}`."
  sees-nobody: "`canSee` svarer `false` for alle fisk, selv for denne, der er lige foran."
  no-angle: Afstanden er rigtig, men din fisk kan også se bagud. Hvis du tester vinklen, er begge tal så i grader? Og en kæde som `-a < x < a` virker ikke i kode, så skriv `Math.abs(x) < a`.
  no-distance: Vinklen er rigtig, men din fisk kan se uendelig langt.
  either: Din fisk ser en anden, der enten er tæt nok på eller inden for vinklen. Begge dele skal gælde.
  not-halved: Din fisk ser dobbelt så bredt, som den skal. Synsvinklen dækker begge sider tilsammen.
  one-sided: Din fisk har en blind vinkel til højre, men ingen til venstre. `angleTo` er negativ til den side.
  looks-backwards: Din fisk ser bagud og ikke fremad. Tjek, hvilken vej pilen mellem de to fisk peger.
  fixed-direction: Din fisk kigger altid samme vej, uanset hvordan den svømmer. Vinklen skal måles fra dens egen hastighed.
  headings-subtracted: Du trækker to retningsvinkler fra hinanden, men en retningsvinkel springer fra 180° til −180°, så 170° og −170° ser ud til at ligge langt fra hinanden. Det spring har `angleTo` ikke.
  compares-velocities: Du måler vinklen til den anden fisks hastighed. Det afgørende er, hvor den fisk er, ikke hvilken vej den svømmer.
  distance: "For denne fisk skulle `canSee` give `{expected}`, men den giver `{yours}`. Bliver afstanden testet?"
  angle: "For denne fisk skulle `canSee` give `{expected}`, men den giver `{yours}`. Bliver vinklen målt, som opgaven siger?"
  random: "For denne fisk skulle `canSee` give `{expected}`, men den giver `{yours}`. Bruger din kode flokkens egne tal, og virker den, uanset hvilken vej fisken svømmer?"
  working: Afstanden til den anden fisk er {distance}, og synsvidden er {sight}. Vinklen mellem denne fisks hastighed og pilen til den anden er {angle}°, og den halve synsvinkel er {half}°. Kun de to sammenligninger afgør det.
