title: En regel, der er for stærk
text: |
  Sådan ser en regel ud i kode: en metode, der returnerer en styrevektor. Denne er ikke en af de tre. Den styrer mod midten af bassinet.

  Pilen til midten kan have længden 200, og en fisks fart er cirka 3. Med styrken 1 bestemmer reglen altså det hele.
change: |
  Sæt styrken til `0.0005`.
done: Samme regel, men nu svømmer fiskene i store buer.
