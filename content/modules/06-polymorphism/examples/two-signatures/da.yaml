title: To signaturer, én krop
text: |
  Linje 6 og 7 er de to signaturer. De slutter med `;` og har ingen *krop*, altså ingen kode mellem `{` og `}`.

  På linje 8 begynder den fælles krop, som skal klare begge slags kald. `Vector | number` betyder »en vektor eller et tal«. `y: number = 0` betyder, at `y` er 0, når kaldet udelader den.

  `typeof first` giver værdiens type som tekst. Så kan kroppen finde ud af, hvilket kald den fik.
change: |
  Flyt til sidst dykkeren til (600; 300) med den *anden* signatur: to almindelige tal.
done: "Begge kald virker. Prøv nu `diver.moveTo(600)`: Det passer ikke til nogen af signaturerne og får en bølgestreg."
