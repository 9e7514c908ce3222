title: En metode, der laver et objekt
text: |
  En metode kan få et andet objekt med, og den kan returnere et nyt.

  I `a.joinedWith(b)` står `this` for `a` og `other` for `b`. Ingen af dem ændrer sig. Svaret er en tredje boble, og derfor står typen `Bubble` efter parentesen.
change: |
  40 og 100 skal give 140, ikke 80. Metoden bruger `this`, hvor den skulle bruge `other`. Ret det.
done: "`this` er objektet foran punktummet, og `other` er det i parentesen."
