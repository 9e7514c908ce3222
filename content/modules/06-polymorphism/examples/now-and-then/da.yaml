title: En gang imellem
text: |
  `random()` giver et tal fra 0 til 1. Så `random() < 0.01` er sandt i cirka ét ud af hundrede skridt.

  Når det sker, tændes lyset. En attribut husker, hvor mange skridt med lys der er tilbage, og `update` tæller den ned.
change: |
  Glimtet er så kort, at det er svært at se. Lad det vare ét sekund.
done: Ét sekund er 60 skridt. Pauserne er stadig tilfældige.
