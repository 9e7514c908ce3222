vector:
  term: vektor
  means: "En pil, der er givet ved to tal: hvor langt den går mod højre, og hvor langt ned."
component:
  term: koordinat
  means: "Et af en vektors to tal, x eller y."
position:
  term: position
  everyday: true
  means: "Hvor noget er, givet som vektoren derhen fra øverste venstre hjørne. I matematik hedder den en stedvektor."
velocity:
  term: hastighed
  means: "Hvor langt noget flytter sig på ét skridt, og hvilken vej. Det er en vektor."
step:
  term: skridt
  everyday: true
  means: "Ét tik på bassinets ur. Der går 60 på et sekund."
class:
  term: klasse
  everyday: true
  means: "Beskrivelsen af en slags objekter: hvilke attributter og metoder de har."
object:
  term: objekt
  means: "Én ting, der er lavet ud fra en klasse med `new`. Den har sin egen værdi for hver attribut. Kaldes også en instans."
attribute:
  term: attribut
  forms: [attributten, attributter, attributterne]
  means: "En variabel, der hører til et objekt, fx `x` i en vektor. Kaldes også et felt."
constructor:
  term: konstruktør
  means: "Den kode, som `new` kører for at give et nyt objekt dets første værdier."
method:
  term: metode
  everyday: true
  means: "En funktion, der hører til et objekt og kaldes med et punktum: `a.plus(b)`."
type:
  term: type
  everyday: true
  means: "Hvilken slags værdi noget er, fx `number` eller `Vector`. Den skrives efter et kolon."
class diagram:
  term: klassediagram
  forms: [klassediagrammet, klassediagrammer, klassediagrammerne]
  means: "En tegning med én kasse for hver klasse: først navnet, så attributterne og så metoderne."
UML:
  term: UML
  means: "Unified Modeling Language: den fælles standard for at tegne klasser og objekter."
parameter:
  term: parameter
  forms: [parametre, parametrene, parametren]
  means: "Et navn på en værdi, som en metode får, når den bliver kaldt."
argument:
  term: argument
  everyday: true
  means: "Den værdi, som et kald giver til en parameter. I `v.times(3)` er det 3."
return value:
  term: returværdi
  means: "Det, en metode giver tilbage til den kode, der kaldte den."
scaling:
  term: skalering
  forms: [skalere, skalerer, skaleres, skaleret, skalér]
  means: "At gange en vektor med et tal. Længden ændrer sig, men vektoren ligger stadig langs samme linje."
length:
  term: længde
  everyday: true
  means: "Hvor lang en vektor er. Du finder den med Pythagoras."
speed:
  term: fart
  everyday: true
  means: "Længden af en hastighed. Det er et tal uden retning."
distance:
  term: afstand
  everyday: true
  means: "Længden af pilen fra én position til en anden."
unit vector:
  term: enhedsvektor
  means: "En vektor med længden 1. Den angiver kun en retning."
normalize:
  term: normere
  forms: [normér, normerede, normering, normeringen]
  means: "At dividere en vektor med dens egen længde. Det giver den enhedsvektor, der peger samme vej."
zero vector:
  term: nulvektor
  means: "Vektoren (0; 0). Den har længden 0 og ingen retning."
NaN:
  term: NaN
  means: "Betyder »ikke et tal«: det, som 0 / 0 giver. Ethvert regnestykke med NaN giver også NaN."
library:
  term: bibliotek
  everyday: true
  means: "Kode, der er skrevet én gang, så andre programmer kan bruge den."
abstraction:
  term: abstraktion
  means: "At bruge noget ud fra, hvad det gør, uden at skulle tænke på hvordan."
reference:
  term: reference
  everyday: true
  means: "Det, en variabel indeholder, når den er navn på et objekt: vejen hen til objektet, ikke en kopi af det."
immutable:
  term: uforanderlig
  means: "Bliver aldrig ændret, når det først er lavet. Sådan et objekt kan du trygt dele."
encapsulation:
  term: indkapsling
  forms: [indkapsle, indkapsler, indkapslet, indkapslede]
  means: "At skjule et objekts attributter bag dets metoder, så det selv kan sørge for, at dets regler bliver overholdt."
private:
  term: privat
  everyday: true
  means: "Må kun bruges af koden inde i klassen. UML viser det med et minus."
public:
  term: offentlig
  everyday: true
  means: "Må bruges af al kode. UML viser det med et plus."
test:
  term: test
  everyday: true
  means: "Kode, der kører anden kode på et tilfælde, hvor du kender svaret, og sammenligner."
edge case:
  term: grænsetilfælde
  means: "Et input på grænsen af, hvad der kan ske, fx nulvektoren eller en tom liste."
object diagram:
  term: objektdiagram
  forms: [objektdiagrammet, objektdiagrammer, objektdiagrammerne]
  means: "En tegning af nogle objekter og deres værdier på et bestemt tidspunkt."
state:
  term: tilstand
  everyday: true
  means: "De værdier, som et objekts attributter har lige nu."
heading:
  term: retningsvinkel
  forms: [retningsvinklen, retningsvinkler, retningsvinklerne]
  means: "Den vinkel, en vektor peger i, målt med uret fra x-aksen."
radian:
  term: radian
  means: "Den enhed, som vinkler måles i, når du koder. En hel omgang er 2π, cirka 6,28."
steering vector:
  term: styrevektor
  means: "En lille ændring, som en fisk lægger til sin hastighed."
association:
  term: association
  everyday: true
  means: "Ét objekt kender et andet. UML viser det med en almindelig pil."
aggregation:
  term: aggregation
  means: "En helhed samler dele, der også kan findes uden den. UML viser det med en tom rombe."
composition:
  term: komposition
  everyday: true
  means: "En helhed består af dele, der kun hører til den og forsvinder sammen med den. UML viser det med en udfyldt rombe."
multiplicity:
  term: multiplicitet
  means: "Hvor mange objekter der er for enden af en relation: `1`, eller `*` for et vilkårligt antal."
inheritance:
  term: nedarvning
  forms:
    [
      nedarve,
      nedarver,
      nedarves,
      nedarvet,
      nedarvede,
      arve,
      arver,
      arves,
      arvet,
      arvede,
    ]
  means: "En klasse får alle attributter og metoder fra en anden klasse og tilføjer sine egne. Det skrives med `extends`."
superclass:
  term: superklasse
  means: "Den generelle klasse, som andre arver fra."
subclass:
  term: underklasse
  means: "Den mere specielle klasse, som arver. Hvert af dens objekter er også et objekt af superklassen."
generalisation:
  term: generalisering
  means: "At flytte det, som flere klasser har til fælles, op i en superklasse."
specialisation:
  term: specialisering
  means: "At lave en ny underklasse til en mere speciel slags ting."
model:
  term: model
  forms: [modellen, modeller, modellerne]
  everyday: true
  means: "Et forenklet billede af noget, hvor kun det, der betyder noget for formålet, er med."
override:
  term: overskrive
  forms:
    [
      overskriver,
      overskriv,
      overskrev,
      overskrevet,
      overskrevne,
      overskrivning,
      overskrivningen,
      overskrivninger,
    ]
  means: "At give en underklasse en metode med samme navn som en nedarvet, så den nye bliver brugt i stedet."
dynamic binding:
  term: dynamisk binding
  forms: [dynamiske binding]
  means: "Objektets klasse afgør, hvilken metode et kald rammer, og det sker, mens programmet kører."
polymorphism:
  term: polymorfi
  means: "Det samme kald gør noget forskelligt for objekter af forskellige klasser."
overloading:
  term: overloading
  forms: [overloade, overloader, overloadet, overloadede]
  means: "Ét metodenavn med flere signaturer til forskellige argumenter."
signature:
  term: signatur
  everyday: true
  means: "En metodes navn, dens parametre og deres typer samt den type, den returnerer."
static binding:
  term: statisk binding
  forms: [statiske binding]
  means: "Et valg, som compileren træffer ud fra typerne i koden, før programmet kører."
compiler:
  term: compiler
  means: "Det program, der læser din kode, tjekker typerne og oversætter den, før den kører."
emergence:
  term: emergens
  means: "Mange enkle dele gør tilsammen noget, som ingen af dem har fået besked på."
sight:
  term: synsvidde
  means: "Hvor langt en fisk kan se."
neighbour:
  term: nabo
  means: "En anden fisk fra samme flok, som fisken kan se."
separation:
  term: separation
  everyday: true
  means: "Reglen: Styr væk fra naboer, der er for tæt på."
alignment:
  term: justering
  everyday: true
  means: "Reglen: Styr mod naboernes gennemsnitlige hastighed."
cohesion:
  term: samhørighed
  everyday: true
  means: "Reglen: Styr mod naboernes midtpunkt."
protected zone:
  term: beskyttet zone
  forms: [beskyttede zone, beskyttede zoner]
  means: "Den lille cirkel omkring en fisk, hvor andre er for tæt på."
order:
  term: orden
  everyday: true
  means: "Hvor enig en stime er om retningen: 1, når alle svømmer samme vej, og tæt på 0, når de svømmer i alle retninger."
algorithm:
  term: algoritme
  means: "En opskrift, der er så præcis, at en computer kan følge den."
pseudocode:
  term: pseudokode
  means: "En algoritme i almindelige ord, stillet op som kode."
strength:
  term: styrke
  everyday: true
  means: "Det tal, som en regels vektor bliver ganget med."
visual zone:
  term: visuel zone
  forms: [visuelle zone, visuelle zoner]
  means: "Det område, som en fisk kan se."
sight angle:
  term: synsvinkel
  forms: [synsvinklen, synsvinkler, synsvinklerne]
  everyday: true
  means: "Hvor bredt en fisk ser, når begge sider regnes med. Resten er dens blinde vinkel."
seek:
  term: opsøge
  forms: [opsøg, opsøgte, opsøgt]
  everyday: true
  means: "At styre mod et mål. Styringen er den ønskede hastighed, lige mod målet, minus den nuværende."
vector field:
  term: vektorfelt
  means: "En vektor for hver position, fx vandets hastighed overalt i bassinet."
state machine:
  term: tilstandsmaskine
  means: "Noget, der er i én af nogle få tilstande, med regler for, hvornår det skifter til en anden."
mean:
  term: gennemsnit
  forms: [gennemsnittet, gennemsnittene]
  means: "Summen af nogle værdier divideret med deres antal."
standard deviation:
  term: spredning
  everyday: true
  means: "Hvor langt en typisk værdi ligger fra gennemsnittet."
all pairs:
  term: alle par
  means: "At finde naboer ved at lade hver fisk se på alle de andre."
cell:
  term: celle
  everyday: true
  means: "Ét felt i et gitter, med en liste over fiskene i det."
grid:
  term: gitter
  forms: [gitre, gitrene, gitret]
  everyday: true
  means: "Et bassin delt op i kvadratiske celler, så en fisk kun behøver at lede i de nærmeste."
kernel:
  term: beregningskerne
  means: "Den lille del af et program, hvor næsten al tiden bruges, og som er skrevet til at være hurtig."
SIMD:
  term: SIMD
  means: "Single instruction, multiple data: én operation, der udføres på flere tal på én gang."
mill:
  term: mølle
  everyday: true
  means: "En stime, der svømmer i ring om sit eget midtpunkt."
