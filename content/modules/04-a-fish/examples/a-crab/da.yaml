title: En tegning med mange figurer
text: |
  `p.ellipse` skal have midtpunktets x og y og så en bredde og en højde. Det samme skal `p.rect`, men her er x og y øverste venstre hjørne.

  Det, der tegnes sidst, ligger øverst. En farve gælder indtil næste `p.fill`.

  Alle tal er regnet ud fra `s`, så krabben ser rigtig ud i alle størrelser.
change: |
  Krabben har kun ét øje. Giv den et til i højre side.
done: Prøv nu at ændre `size`. Begge øjne bliver på deres plads.
