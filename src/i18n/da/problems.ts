import { evidenceText } from './evidence.ts';
import { habitText } from './habits.ts';
import { mendText } from './mends.ts';
import { sketchProblemText } from './p5-problems.ts';

export const problemText = {
  ...evidenceText,
  ...habitText,
  ...mendText,
  ...sketchProblemText,

  'curly-quote': [
    'Linjen har et typografisk anførselstegn, `{character}`, som tekstprogrammer og tablets selv sætter ind.',
    'I kode skal anførselstegn være lige: `\'` eller `"`.',
  ],
  'long-dash': [
    'Linjen har en tankestreg, `{character}`, hvor der skal stå et minus.',
    'Skriv et almindeligt `-` i stedet.',
  ],
  'maths-sign': ['Tegnet `{character}` kan ikke bruges i kode.', 'Skriv `{right}` i stedet.'],
  'invisible-character': ['Der er et usynligt tegn på linjen: `{character}`.', 'Fjern det, eller skriv linjen igen.'],
  'non-breaking-space': [
    'Linjen har et hårdt mellemrum. Det ligner et mellemrum, men er et andet tegn.',
    'Skriv et almindeligt mellemrum i stedet.',
  ],
  'unclosed-bracket': [
    '`{open}` på denne linje bliver aldrig lukket.',
    'Sæt `{close}` der, hvor parentesen skal slutte.',
  ],
  'extra-bracket': [
    'Denne `{close}` har ingen `{open}` at lukke.',
    'Fjern den, eller tilføj den `{open}`, der mangler længere oppe.',
  ],
  'unclosed-text': [
    'Teksten, der begynder med `{quote}` på denne linje, slutter aldrig.',
    'Sæt også `{quote}` efter teksten.',
  ],
  'keyword-in-class': [
    '`{keyword}` bruges ikke direkte i en klasse.',
    'Begynd med selve navnet, eller flyt linjen ind i en metode.',
  ],
  'declared-twice': [
    '`{name}` er allerede erklæret her.',
    'Vil du give variablen en ny værdi, så fjern `let` eller `const`. Ellers skal du vælge et andet navn.',
  ],
  'return-outside': [
    'Dette `return` står ikke inde i en metode.',
    'Se lige ovenover, om en `}` afslutter metoden for tidligt.',
  ],
  'method-outside': ['Metoden `{name}` står uden for klassen.', 'Flyt den op over klassens sidste `}`.'],
  'decimal-comma': ['`{wrong}` læses som to tal, for i kode skrives decimaltal med punktum.', 'Skriv `{right}`.'],
  'method-inside': [
    'Metoden `{name}` står inde i en anden metode.',
    'Luk først metoden ovenover med `}`. Metoder står efter hinanden i klassen.',
  ],
  'missing-function': [
    'Uden for en klasse skal `{name}` have et ord foran for at være en funktion.',
    'Skriv `function {name}`.',
  ],
  'statement-in-class': [
    'Linjen står direkte i klassen, hvor der kun må stå attributter og metoder.',
    'Flyt den ind i konstruktøren eller en metode. En attribut erklæres uden `this.`',
  ],
  'missing-sign': ['Der mangler et tegn på linjen: `{sign}` efter `{lead}`.', 'Sæt det ind.'],
  'stray-sign': ['Tegnet `{sign}` efter `{lead}` skal ikke stå der.', 'Fjern det.'],
  'super-without-extends': [
    '`{name}` bruger `super`, men har ingen superklasse.',
    'Skriv `extends` og superklassen efter klassens navn.',
  ],
  'super-in-method': [
    '`super(…)` alene kan kun bruges i konstruktøren.',
    'I en metode skriver du `super.{name}(…)` for at køre den arvede metode.',
  ],
  'constructor-name': [
    '`{name}` er en almindelig metode, så `new` kører den aldrig.',
    'En konstruktør hedder altid `constructor`, med små bogstaver.',
  ],
  'loose-words': [
    'Linjen er almindelig tekst, men bliver læst som kode.',
    'Hver linje i en kommentar skal begynde med `//`.',
  ],
  syntax: [
    'Koden kan ikke læses fra denne linje og frem.',
    'Se, om der mangler et komma, en parentes eller en operator her eller på linjen over.',
  ],
  'file-too-large': [
    '`{file}` fylder over 200 kB og er for stor til at køre.',
    'Fjern det, du er kommet til at sætte ind.',
  ],
  'no-namespace': [
    'Et `namespace` med kode i er gyldig TypeScript, men kan ikke køre her.',
    'Flyt indholdet til en fil for sig, eller fjern det `namespace`, der står udenom.',
  ],
  'no-decorator': [
    'En decorator, som begynder med `@`, er gyldig TypeScript, men kan ikke køre her.',
    'Fjern den. Er det `@Override` fra Java, har TypeScript ikke brug for den.',
  ],
  'no-accessor': [
    'Ordet `accessor` er gyldig TypeScript, men kan ikke køre her.',
    'Fjern det, så du får en almindelig attribut, eller skriv en `get`- og en `set`-metode.',
  ],
  'no-using': [
    'At erklære et navn med `using` er gyldig TypeScript, men det kan ikke køre her.',
    'Skriv `const` i stedet.',
  ],
  'no-top-level-await': [
    'Et `await` uden for en funktion kan ikke køre her, for bassinet venter ikke.',
    'Fjern `await`, eller flyt linjen ind i en `async`-funktion.',
  ],
  'no-module-form': [
    '`export =` og `import.meta` kan ikke køre her.',
    'Brug almindelig `export` og `import` til at dele noget mellem filer.',
  ],
  'no-early-const-enum': [
    'En `const enum` kan ikke køre her, hvis der står `declare` foran, eller hvis den bruges, før den er erklæret.',
    'Skriv den uden `declare` og over den første linje, der bruger den.',
  ],
  'no-such-file': [
    'Der er ingen fil, der hedder `{name}`.',
    "Importér fra `'schooling'` eller fra en af fanerne, for eksempel `'./fish'`.",
  ],
  'misspelt-file': ['Der er ingen fil, der hedder `{name}`.', 'Mente du `{right}`?'],
  'no-such-export': [
    '`{from}` eksporterer ikke noget, der hedder `{name}`.',
    'Tjek, at navnet er stavet rigtigt, og at der står `export` foran.',
  ],
  'missing-export': [
    'Tjekket skal bruge `{name}` fra `{file}`, men kan ikke finde det.',
    'Behold det navn, og lad der stå `export` foran.',
  ],
  'not-exported': ['En anden fil importerer `{name}`, men denne fil eksporterer det ikke.', 'Skriv `export` foran.'],
  'default-export': [
    '`{name}` eksporteres med `default`, men importeres med sit navn i `{ }`.',
    'Fjern ordet `default`.',
  ],
  'import-circle': [
    'To filer importerer hinanden, så der er brug for `{name}`, før den fil, det står i, er kørt.',
    'Filen med en superklasse bør ikke importere underklasserne.',
  ],
  'unknown-name': [
    'Der findes ikke noget her, der hedder `{name}`.',
    'Er det en rest fra anden kode, eller mangler du at erklære det?',
  ],
  blank: [
    'Der er stadig et tomt felt på linjen: `{name}`.',
    'Skriv din egen kode i stedet for hvert tomt felt, og kør igen.',
  ],
  'not-declared': ['`{name}` får en værdi, men er aldrig blevet erklæret.', 'Skriv `let` foran navnet første gang.'],
  'not-given': [
    '`{name}` er en parameter i en anden metode og findes ikke her.',
    'Hvordan kan denne metode få fat i værdien: med sin egen parameter eller gennem en attribut?',
  ],
  'out-of-scope': [
    '`{name}` er erklæret på linje {line} og findes kun inden for de `{ }`, der står omkring den linje.',
    'Er det i samme metode, så erklær variablen længere ude. En anden metode skal have sin egen variabel.',
  ],
  'in-another-file': ['`{name}` findes kun i `{file}`.', 'Skriv `export` foran det i den fil, og importér det her.'],
  'unquoted-text': [
    '`{name}` læses som navnet på en variabel, men den findes ikke.',
    "Navnet på en farve er tekst, og tekst skal stå i anførselstegn: `'{name}'`.",
  ],
  'misspelt-name': ['Der findes ikke noget her, der hedder `{name}`.', 'Mente du `{right}`?'],
  'missing-this': ['`{name}` hører til objektet og kan derfor ikke stå alene.', 'Skriv `this.{right}`.'],
  'missing-import': [
    '`{name}` er ikke importeret i denne fil.',
    "Tilføj navnet til en import fra `'{from}'` øverst i filen.",
  ],
  'missing-pen': ['Her hører `{name}` til den pen, som `draw` får.', 'Skriv `p.{name}` inde i `draw(p)`.'],
  'p5-vector-name': [
    'Det hedder `{name}` i p5, men `{right}` på vores vektorer.',
    'Skriv `{right}`, og gem det, metoden returnerer: Selve vektoren ændrer sig aldrig.',
  ],
  'not-a-method': ['`{name}` er en værdi, ikke en metode, og kan derfor ikke kaldes.', 'Fjern `()`.'],
  'misspelt-override': [
    '`{name}` bliver aldrig kaldt, men navnet ligner `{right}` meget.',
    'Vil du overskrive `{right}`, skal du bruge præcis det navn.',
  ],
  'missing-new': ['`{name}` er en klasse og kan ikke kaldes som en funktion.', 'Skriv `new {name}(…)`.'],
  'missing-super': [
    'Konstruktøren i en underklasse skal køre superklassens konstruktør, før den bruger `this`.',
    'Har underklassen brug for sin egen konstruktør? Hvis ikke, så slet den. Ellers skal du skrive `super(…)` som første linje og sende det med, som superklassen skal bruge.',
  ],
  'name-clash': [
    'En attribut og en metode kan ikke have samme navn, og her hedder de begge `{name}`.',
    'Giv attributten et andet navn. Er det en regels styrke, kan du bruge `{name}Strength`.',
  ],
  'declared-again': ['`{owner}` erklærer `{name}` igen, og så forsvinder den arvede værdi.', 'Slet linjen.'],
  'hidden-attribute': [
    'Når `{name}` står alene her, er det parameteren eller løkkens variabel, ikke listen med samme navn.',
    'Mener du listen, så skriv `this.{name}`.',
  ],
  'used-too-early': ['`{name}` bliver brugt, før den linje, der opretter det, er kørt.', 'Flyt den linje længere op.'],
  'read-only': [
    'Linjen prøver at ændre `{name}` på noget, der ikke kan ændres.',
    'Er det et af flokkens tal, så giv det til `new Flock({ … })`: En ny fisk har endnu ikke sin egen flok.',
  ],
  'private-member': [
    '`{name}` er `{access}` i `{owner}`, så koden herude har ikke adgang til det.',
    'Brug en af klassens offentlige metoder.',
  ],
  'abstract-class': ['Du kan ikke lave et objekt af en abstrakt klasse.', 'Brug `new` på en af dens underklasser.'],
  'argument-count': [
    'Kaldet skal have {expected} {expected?argument|argumenter} i parentesen, men har {got}.',
    'Hold musen over navnet for at se, hvad der skal med.',
  ],
  'type-mismatch': [
    'Værdien har typen `{got}`, men her skal typen være `{expected}`.',
    'Er det den forkerte værdi, eller står den det forkerte sted?',
  ],
  'function-for-value': [
    'Det her er selve metoden og ikke den værdi af typen `{expected}`, den returnerer.',
    'Kald den ved at sætte parenteser efter navnet.',
  ],
  'never-equal': [
    'Her sammenlignes typerne `{first}` og `{second}`, og de kan aldrig være ens.',
    'Tjek, hvad der står på hver side.',
  ],
  'missing-return': [
    'Metoden lover et resultat, men kan slutte uden at give et.',
    'Sørg for, at alle veje gennem metoden ender i et `return`.',
  ],
  'type-error': [
    'Typerne passer ikke sammen her.',
    'Du kan godt køre koden alligevel. Compilerens egen besked viser måske, hvad der er galt.',
  ],
  'vector-arithmetic': [
    'Tegn som `+`, `-`, `*` og `<` virker på tal, ikke på vektorer.',
    'Brug en af vektorens metoder. Læg sammen med `a.plus(b)`. Vil du sammenligne, så find først et tal: en længde med `a.length()` eller en afstand med `a.distanceTo(b)`.',
  ],
  'vector-is-readonly': [
    'En vektor ændrer sig aldrig, så dens `{field}` kan ikke få en ny værdi.',
    'Udskift hele vektoren med en `new Vector(…)`.',
  ],
  'dropped-result': [
    '`{method}` returnerer en ny vektor, men linjen smider den væk.',
    'Gem resultatet med `=`, som i `a = a.{method}(…)`. I en metode, der giver et svar, kan du også returnere det.',
  ],
  'needs-vector': [
    '`{method}` skal have en vektor, men fik `{got}`.',
    'Tjek, hvad der står i parentesen. Det kan være `position`, `velocity` eller en metode, der returnerer en vektor.',
  ],
  'needs-number': ['`{method}` skal have et tal, men fik `{got}`.', 'Hvor kommer værdien i parentesen fra?'],
  'needs-neighbours': [
    '`{method}` skal have listen med de fisk, den skal se på.',
    'Send listen med, som i `{method}(neighbours)`.',
  ],
  'returns-nothing': [
    '`{method}` sluttede uden at returnere en vektor.',
    'Sørg for, at alle veje gennem metoden ender i et `return`.',
  ],
  'returns-no-vector': [
    '`{method}` skal returnere en vektor, men returnerede `{got}`.',
    'Hvilken vektor skal det være? `Vector.zero` betyder ingen styring.',
  ],
  'field-not-a-vector': [
    'Efter `{method}` er `{field}` hos {className} #{id} blevet til `{got}`, og det er ikke en vektor.',
    'Tjek, hvad du gemmer i `this.{field}`.',
  ],
  'field-is-a-function': [
    'Efter `{method}` er `{field}` hos {className} #{id} en funktion og ikke den vektor, som funktionen returnerer.',
    'Et kald skal have parenteser, som i `{got}`. Tjek, hvad du gemmer i `this.{field}`.',
  ],
  'divided-by-zero': [
    '`{method}` dividerede med nul her, så `{field}` hos {className} #{id} blev `{got}`, altså ikke et tal.',
    'Hvad skal der ske, når der ikke er noget at dividere med, for eksempel når en fisk ingen naboer har?',
  ],
  'not-finite': [
    '`{method}` gav et tal, der ikke kan bruges, så `{field}` hos {className} #{id} blev `{got}`.',
    'Dividerer du med nul, eller regner du med noget, der ikke er et tal?',
  ],
  'assignment-in-condition': [
    'Et enkelt `=` giver en ny værdi. Det sammenligner ikke.',
    'Skriv `===` for at sammenligne.',
  ],
  'empty-if': [
    'Det `;`, der står lige efter betingelsen, afslutter dette `if`, så koden bagefter kører altid.',
    'Fjern semikolonet.',
  ],
  'method-twice': [
    'Klassen har allerede en metode, der hedder `{name}`, på linje {line}. Den kører aldrig, fordi denne erstatter den.',
    'Giv denne metode et andet navn, eller slå de to sammen.',
  ],
  caret: ['`^` betyder ikke »opløftet i« i kode.', 'Skriv `** 2`, eller gang tallet med sig selv.'],
  'chained-comparison': [
    'Sammenligninger kan ikke kædes sammen: I `a < x < b` er det `true` eller `false`, der sammenlignes med `b`.',
    'Skriv `a < x && x < b`.',
  ],
  'for-in': [
    'Med `in` er `{name}` pladsens nummer i listen (0, 1, 2 …), ikke selve elementet.',
    'Skriv `of` i stedet for `in`.',
  ],
  'pen-lacks': [
    'Pennen har ikke noget, der hedder `{name}`.',
    'Den har 2D-figurer, farver, transformationer og tekst fra p5. Skriv `p.` for at se det hele.',
  ],
  'pen-elsewhere': ['Pennen kan kun tegne, så den har ikke `{name}`.', 'Brug `{right}` i stedet.'],
  'pen-colour': [
    '`p.{method}` skal have en farve, men fik `{got}`.',
    "Giv den et engelsk farvenavn som `'orange'` eller tre tal fra 0 til 255 for rød, grøn og blå.",
  ],
  'pen-number': [
    '`p.{method}` skal have et tal til `{name}`, men fik `{got}`.',
    'Metoden tager `{names}`. Hver værdi skal være ét tal.',
  ],
  'pen-word': ['`p.{method}` kan ikke bruge `{got}` som `{name}`.', 'Brug en af disse: `{allowed}`.'],
  'pen-too-many': [
    '`p.{method}` fik for mange argumenter.',
    'Skriv `p.{method}({names})`. Et komma i et tal gør det til to tal.',
  ],
  'bezier-in-one-call': [
    'Her tager `p.bezierVertex` ét punkt, ikke tre som i ældre udgaver af p5.',
    'Kald metoden tre gange: først med de to kontrolpunkter og så med endepunktet.',
  ],
  'too-much-drawing': [
    'Programmet kaldte pennen over 200.000 gange i ét skridt.',
    'Led efter en løkke, der tegner mere, end den skal.',
  ],
  'cannot-show': [
    '`show` skal have et objekt med metoden `update` eller `draw`, men fik `{got}`.',
    'Er det et objekt, der er lavet med `new`? Og har eller arver klassen en af de to metoder?',
  ],
  'no-aquarium': ['Tjekket kan ikke finde et akvarium i bassinet.', 'Lad `show(aquarium)` blive stående i `main.ts`.'],
  'unknown-parameter': [
    'Der er ingen parameter, der hedder `{name}`.',
    'Skriv de første bogstaver i et navn for at se, hvilke der findes.',
  ],
  'parameter-value': ['`{name}` kan ikke have den værdi.', 'Værdien skal være `{allowed}`.'],
  'bad-slider': [
    'Der kan ikke laves en skyder ud fra `{got}`.',
    'Giv den et navn, en mindste værdi, en største værdi (større end den mindste) og en værdi mellem de to at starte på. Decimaltal skrives med punktum, som i `0.5`, ikke med komma.',
  ],
  'slider-twice': ['To skydere hedder begge `{label}`.', 'Giv dem hvert sit navn.'],
  'too-many-sliders': [
    'Programmet beder om mere end {most} skydere.',
    'Tjek, om en skyders navn ændrer sig fra skridt til skridt.',
  ],
  'no-timers': [
    'I bassinet tælles tiden i skridt, så `{name}` findes ikke her.',
    'Tæl selv skridtene i en attribut: 60 skridt er ét sekund.',
  ],
  'outside-the-tank': [
    'Kode i bassinet har ikke adgang til siden eller nettet, så `{name}` findes ikke her.',
    'Brug `slider` til input og `console.log` til output.',
  ],
  'never-shown': [
    'Bassinet er tomt, fordi `show` aldrig bliver kaldt.',
    'Det er ikke nok at lave et objekt. Giv det til `show(…)` i `main.ts`.',
  ],
  'draw-by-another-name': [
    'Bassinet kalder `draw`, så `{name}` kører aldrig, og du kan ikke se tegningen.',
    'Omdøb metoden til `draw`.',
  ],
  'no-draw': [
    'Bassinet er tomt, fordi `{owner}` ikke har nogen `draw`-metode.',
    'Giv klassen metoden `draw(p: Pen)`, og tegn en figur i den.',
  ],
  'empty-list': [
    'Bassinet er tomt, fordi der ikke er noget i listen `{name}` i `{owner}`.',
    'Bliver der nogensinde føjet noget til listen?',
  ],
  'draws-nothing': [
    'Bassinet er tomt, fordi `draw` i `{owner}` ikke tegner en figur, der kan ses.',
    'Kommer metoden frem til en figur, og har figuren fyld eller streg?',
  ],
  'off-the-tank': [
    'Bassinet er tomt, fordi alt bliver tegnet uden for det, for eksempel ved `{got}`.',
    'Tjek positionen og `translate`, hvis du bruger den. Øverste venstre hjørne er (0; 0).',
  ],
  'endless-loop': [
    'Løkken sluttede ikke af sig selv, så den blev stoppet.',
    'Tjek, at noget i løkken bringer den nærmere slutningen, og at den ikke føjer noget til den liste, den går igennem.',
  ],
  'calls-itself': [
    'En metode bliver ved med at kalde sig selv fra denne linje og stopper aldrig.',
    'Hvilket objekt skal du spørge her? `this` er det objekt, hvis metode allerede kører.',
  ],
  'endless-recursion': [
    'En metode bliver ved med at kalde sig selv fra denne linje og stopper aldrig.',
    'Mente du superklassens udgave, så skriv `super.` i stedet for `this.`. Mente du et andet objekt, så brug dets navn.',
  ],
  unresponsive: [
    'Programmet holdt op med at svare, så det blev stoppet.',
    'Din kode er ikke gået tabt. Led efter noget, der gentager sig eller vokser i det uendelige.',
  ],
  'cannot-start': [
    'Den del af siden, der kører kode, kunne ikke starte.',
    'Tjek netværket, og genindlæs siden. Hjælper det ikke, så prøv en anden browser.',
  ],
  runtime: ['Programmet stoppede med en fejl.', 'Browserens egen besked viser måske hvorfor.'],
};

export const problemPanelText = {
  place: '{file}, linje {line}',
  ownWords: 'Den oprindelige besked',
  repair: 'Ret det for mig',
  stopped: 'Dit program stoppede',
  advice: 'Værd at se på',
  looking: 'Leder efter årsagen …',
};

export const findingText = {
  places: 'Den samme fejl findes {places} steder.',
  handedOut: 'Den linje har vi skrevet, så årsagen ligger i det, din kode giver den.',
  hasMore: 'Der skal mere til, før alle tjek er bestået.',
  doubt: 'Se også på dette',
  leftOver: 'Én linje er stadig værd at se på:',
  showChange: 'Vis mig ændringen',
  before: 'Din kode',
  after: 'Med ændringen',
  ownTurn: 'Det er én måde at rette fejlen på. Skriv rettelsen selv, og sørg for, at du forstår, hvorfor den virker.',
};
