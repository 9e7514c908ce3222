title: Find balancen
task: |
  Flyt skyderne, til fiskene svømmer i stime. Start med den regel, der var for stærk.

  Justeringens styrke er 1/k, og samhørighedens er 1/m. »Maks. naboer« siger, hvor mange en fisk højst reagerer på.

  Fra sekund 10 til 15 kræver tjekket:

  - en **orden på 0,8** eller mere,
  - mindst **7 enheder** fra hver fisk til den nærmeste,
  - mindst **5 fisk** inden for 60 enheder.
goal: Fiskene samler sig, holder lidt afstand og svømmer samme vej.
hints:
  - Klik på en fisk, og sammenlign dens tre pile. Er en af dem meget længere end de andre?
  - Flyt én skyder ad gangen, og tryk så på Start forfra ↺. Grafen beholder den forrige kørsel, så du kan se, om det hjalp.
  - Separation skal være omkring tyve gange svagere. Ligger fiskene så oven i hinanden, skal du også gøre samhørighed svagere med et større m.
success: En stime! Reglerne var rigtige fra starten. Det var balancen mellem dem, der manglede.
checks:
  order: De svømmer samme vej
  gap: De holder afstand
  company: De holder sammen
messages:
  no-order: Fiskenes orden er {order}, så de svømmer stadig i alle retninger. Er separation stadig for stærk?
  almost-order: Fiskenes orden er {order}. De er ved at blive enige, men noget skubber stadig rundt med dem. Kan du gøre separation lidt svagere eller justering stærkere med et mindre k?
  crowded: De svømmer samme vej, men oven i hinanden. Afstanden til den nærmeste nabo er kun {gap}. Kan du gøre separation lidt stærkere eller samhørighed svagere med et større m?
  scattered: De svømmer samme vej, men hver fisk har kun {company} {company?anden|andre} inden for 60 enheder. Det er for spredt til at være en stime.
