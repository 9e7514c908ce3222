title: Gør det samme og mere til
text: |
  Den unge ål overskriver `update` for at vokse. Men så kører den arvede `update` ikke længere, og ålen ligger stille.

  `super.update(aquarium)` kalder superklassens udgave.

  Et `return` uden værdi afslutter metoden med det samme. Her forhindrer det ålen i at vokse i det uendelige.
change: |
  Tilføj `super.update(aquarium);`, så ålen svømmer, uanset hvor stor den er.
done: Linjen skal stå over `return`, ellers går en stor ål i stå.
