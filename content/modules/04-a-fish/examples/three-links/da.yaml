title: De tre relationer i kode
text: |
  En flåde (`Fleet`) er en gruppe af både. Se på, hvem der kalder `new`.

  - **Komposition**: En båd laver sit eget flag, som ingen anden båd har.
  - **Aggregation**: En flåde *får* sine både. De fandtes før den.
  - **Association**: En båd får også en havn, men havnen er ikke en del af den.

  Kommentarerne med `@` bestemmer stregerne i fanen **Diagram**.
change: |
  Tilføj `a.flag.colour = 'gold';` til sidst.
done: Kun ét flag skifter farve, så hver båd har sit eget. Og flåden viser det, så den har den rigtige `a` og ikke en kopi.
