title: Tilføj skydere, og find en balance
task: |
  Fiskene her har dine tre regler, men dårlige styrker. Giv separation og justering hver sin skyder magen til den,
  samhørighed har. Flyt så på de tre, til stimen ser naturlig ud.

  Tjekket bruger de tal, skyderne står på. Det kræver en orden på mindst 0,7 og fisk, der holder sammen uden at ligge oven i
  hinanden.
goal: Tre skydere, én til hver regel, indstillet, så fiskene danner en rolig stime.
hints:
  - Kopiér de tre linjer med skyderen til samhørighed. Hver kopi skal have sit eget navn og sætte sin egen styrke.
  - Reglerne skal have meget forskellige tal. Prøv 0 til 0,3 for separation og 0 til 0,5 for justering.
  - Sæt først samhørighed ned til omkring 0,002. Skru så ned for separation, til fiskene ikke ryster mere, og op for justering, til de er enige.
success: Tre skydere og en naturlig stime. Der findes ikke én rigtig balance. I naturen har hver art fundet sin egen.
checks:
  sliders: En skyder til hver regel
  order: De svømmer samme vej
  gap: De holder afstand
  company: De holder sammen
messages:
  no-slider: Der er endnu ingen skyder, der ændrer styrken `{rule}`.
  not-connected: Der er en skyder, der hedder »{label}«, men der sker ikke noget, når den flyttes. Gemmer dens funktion `value` i flokken?
  no-such-attribute: Du sætter `{name}`, men en flok har ingen attribut med det navn, så ingen regel læser den. Tjek stavningen.
  wrong-rule: Skyderen »{label}« ændrer en anden regels styrke. Står der et ord tilbage fra den linje, du kopierede?
  no-order: Skyderne virker, men fiskenes orden er kun {order}. Klik på en fisk, og se, hvilken pil der er meget længere end de andre.
  almost-order: Fiskenes orden er {order}, så de er næsten enige. Lidt mere af én regel eller lidt mindre af en anden burde være nok.
  crowded: De svømmer samme vej, men oven i hinanden. Afstanden til den nærmeste nabo er kun {gap}.
  scattered: De svømmer samme vej, men hver fisk har kun {company} {company?anden|andre} inden for 60 enheder.
words:
  separation: [sep, adskil]
  alignment: [juster, justér, ensret]
  cohesion: [samh, sammenh, koh]
