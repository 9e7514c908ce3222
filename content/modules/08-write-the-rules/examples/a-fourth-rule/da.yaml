title: Læg en regel til de tre
text: |
  `rise` er en fjerde regel: en metode, der returnerer en lille vektor. De andre reglers vektorer har en længde på cirka 0,1, så den bør ikke være længere.

  `lift` er en attribut, som reglen skal bruge. Hver fisk får sin egen.

  `super.steer(neighbours)` giver al den styring, superklassen ville have givet. Men `rise` er ikke lagt til endnu.
change: |
  Læg `this.rise()` til resultatet i `steer` med `plus`.
done: De svømmer stadig i stime, men nu holder de sig nær overfladen.
