title: En vinkel har et fortegn
text: |
  Lommelygten her skal lyse 20° til hver side.

  `a.angleTo(b)` siger, hvor meget `a` skal dreje for at pege samme vej som `b`. Svaret er i radianer, og `degrees(…)` laver det om til grader.

  Et drej til venstre er negativt, og alle negative tal er mindre end 20. `Math.abs(…)` fjerner minusset.
change: |
  Sammenlign `Math.abs(angle)` med 20.
done: 20° til hver side giver en lyskegle på 40° i alt.
