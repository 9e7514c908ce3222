title: To tilstande i kode
text: |
  En fisk spurter, så længe `sprintLeft` er over 0. Ellers starter den måske en spurt: `random() < 0.02` er sandt i cirka ét af 50 skridt.

  `this.flock.fish` er en liste af typen `Fish[]`, og ikke alle `Fish` har en `sprintLeft`. Derfor spørger `fish instanceof SprintFish` først, om objektet er af den klasse.
change: |
  Lad højst 3 fisk spurte ad gangen. Føj `&& this.countSprinting() < 3` til den betingelse, der starter en spurt.
done: Hver fisk bestemmer selv, men den ser på de andre først.
