export const mendText = {
  'wrong-owner': [
    '`{expression}` henter `{name}` fra det forkerte objekt.',
    'Hvilket objekts `{name}` skal du bruge her?',
  ],
  'wrong-variable': ['`{expression}` er den forkerte værdi på denne linje.', 'Hvad hedder den værdi, du mener?'],
  'wrong-result': [
    'Linjen returnerer `{expression}`, men dit svar ligger i en anden variabel.',
    'Hvilken variabel har det færdige resultat?',
  ],
  'variable-for-attribute': [
    'Når `{name}` står alene, er det en variabel eller en parameter, ikke den `{name}`, der hører til `{holder}`.',
    'Hvilken af de to mener du her?',
  ],
  'attribute-for-variable': [
    '`{expression}` leder efter en attribut på objektet, ikke efter variablen eller parameteren `{name}`.',
    'Hvilken af de to har den værdi, du skal bruge her?',
  ],
  'this-for-super': [
    '`{expression}` kalder klassens egen `{name}`.',
    'Med hvilket ord får du fat i den arvede metode?',
  ],
  'super-for-this': [
    '`{expression}` går til superklassen og springer din egen `{name}` over.',
    'Hvilket ord betyder »dette objekt«?',
  ],
  'wrong-method': ['`{name}` er den forkerte metode her.', 'Sig med ord, hvad der skal ske. Hvilken metode gør det?'],
  'min-for-max': [
    '`Math.min` giver det mindste af tallene og sætter derfor en øvre grænse.',
    'Skal du bruge det mindste eller det største her?',
  ],
  'max-for-min': [
    '`Math.max` giver det største af tallene og sætter derfor en nedre grænse.',
    'Skal du bruge det største eller det mindste her?',
  ],
  'wrong-component': ['`{expression}` er den forkerte koordinat her.', 'Tjek hvert `x` og `y` på linjen.'],
  'wrong-attribute': [
    '`{expression}` er den forkerte attribut på denne linje.',
    'Hvilken af objektets andre attributter passer her?',
  ],
  'whole-for-part': [
    '`{expression}` er hele objektet, men her skal du kun bruge en del af det.',
    'Hvilken attribut er det?',
  ],
  'part-for-whole': ['`{expression}` er kun en del, men her skal du bruge hele objektet.', 'Hvad skal sendes med her?'],
  'needs-quotes': ['`{expression}` læses som navnet på en variabel.', 'Tekst skal stå i anførselstegn.'],
  'needs-no-quotes': ['I anførselstegn er `{expression}` bare tekst.', 'Tal og navne skrives uden anførselstegn.'],
  'needless-static': [
    'Med `static` hører `{name}` til klassen og ikke til noget objekt.',
    'Hvert objekt skal have sin egen udgave.',
  ],
  'wrong-name': [
    'Her står der `{name}`, men resten af programmet leder efter `{right}`.',
    'Navnet skal være præcis det samme.',
  ],
  'missing-extends': [
    '`{name}` har ingen superklasse og arver derfor ingenting.',
    'Hvilket ord gør klassen til en underklasse?',
  ],
  'wrong-operator': [
    '`{operator}` er den forkerte operator i `{expression}`.',
    'Sig med ord, hvad der skal ske med værdierne.',
  ],
  'comparison-reversed': ['Sammenligningen `{expression}` vender forkert.', 'Hvilken side skal være størst?'],
  'comparison-edge': [
    '`{expression}` giver det forkerte svar, når de to sider er lige store.',
    'Skal det tilfælde tælle med?',
  ],
  'loop-end': [
    'Med `{expression}` slutter løkken ét gennemløb for tidligt eller for sent.',
    'Hvad er den sidste værdi, løkken skal have med?',
  ],
  'loop-start': [
    'Løkken starter ved den forkerte værdi, `{expression}`.',
    'Hvad er den første værdi, den skal have med? En liste starter ved 0.',
  ],
  'condition-reversed': [
    '`{expression}` er sandt, netop når det skulle være falsk.',
    'Sig med ord, hvornår det her skal ske, og sammenlign med koden.',
  ],
  'too-exact': [
    '`{expression}` er kun sandt ved præcis den værdi, og den kan tallet springe forbi.',
    'Hvilke værdier skal tælle med?',
  ],
  'never-exact': [
    '`{expression}` er sandt, indtil tallet rammer præcis den værdi, og den kan det springe forbi.',
    'Hvilke værdier skal tælle med?',
  ],
  'sign-misplaced': [
    'Minusset i `{expression}` står ved den forkerte koordinat.',
    'Er det x eller y, der skal skifte fortegn her?',
  ],
  'and-for-or': ['`&&` kræver, at begge sider er sande på samme tid.', 'Er det nok her, at den ene er sand?'],
  'or-for-and': ['`||` giver sandt, når bare den ene side er sand.', 'Skal begge være sande her?'],
  'replaces-total': [
    'Linjen erstatter `{target}`, så den gamle værdi går tabt.',
    'Den nye værdi skal bygge videre på den gamle.',
  ],
  'compares-for-stores': [
    '`{operator}` sammenligner kun, så linjen ændrer ingenting.',
    'Hvilket tegn giver noget en ny værdi?',
  ],
  'stored-backwards': ['`{expression}` kopierer den forkerte vej.', 'Det er venstre side af `=`, der får en ny værdi.'],
  'subtraction-reversed': ['I `{expression}` trækker du fra i forkert rækkefølge.', 'Hvilken af de to skal stå først?'],
  'division-reversed': ['Divisionen `{expression}` vender forkert.', 'Hvilket tal skal divideres med hvilket?'],
  'roles-swapped': ['I `{expression}` har de to byttet plads.', 'Hvem skal du spørge, og hvem skal du spørge om?'],
  'arguments-swapped': [
    '`{first}` og `{second}` står i forkert rækkefølge.',
    'Se efter, hvilken rækkefølge de skal stå i.',
  ],
  'wrong-sign': ['`{expression}` har forkert fortegn her.', 'Skal værdien være positiv eller negativ?'],
  'wrong-boolean': ['`{expression}` er det forkerte svar på dette sted.', 'Hvad skal gælde her?'],
  'wrong-text': ['`{expression}` er ikke den tekst, der skal stå her.', 'Sammenlign med opgaven, bogstav for bogstav.'],
  'number-too-large': ['Tallet `{expression}` på denne linje er for stort.', 'Sammenlign med det, opgaven beder om.'],
  'number-too-small': ['Tallet `{expression}` på denne linje er for lille.', 'Sammenlign med det, opgaven beder om.'],
  'record-start': [
    'Værdien starter på `{expression}`, og det er så lavt, at intet kan komme under.',
    'Hvad skal den starte på, for at det første element altid vinder?',
  ],
  'fixed-number': [
    '`{expression}` er et fast tal, men værdien her skal kunne ændre sig.',
    'Hvilken parameter eller attribut skal den komme fra?',
  ],
  'extra-step': ['`{step}` hører ikke til på denne linje.', 'Hvad gør det ved værdien, og beder opgaven om det?'],
  'extra-condition': ['Betingelsen `{step}` afgør noget, den ikke skal afgøre.', 'Beder opgaven om den?'],
  'step-on-part': ['`{step}` virker her kun på `{part}`, ikke på hele resultatet.', 'Se, hvor parenteserne slutter.'],
  'step-on-whole': [
    '`{step}` virker her på hele `{part}`, men skal kun virke på en del.',
    'Se, hvor parenteserne slutter.',
  ],
  'steps-swapped': [
    '`{first}` og `{second}` sker i forkert rækkefølge.',
    'En kæde af kald kører fra venstre mod højre. Hvad skal ske først?',
  ],
  precedence: [
    'Computeren regner `{part}` ud først, og det er ikke det, du mener.',
    'Med parenteser bestemmer du, hvad der regnes ud først.',
  ],
  'pair-for-vector': ['`{expression}` er to tal, men ikke en `Vector`.', 'Hvordan laver du en vektor af et x og et y?'],
  'returns-in-loop': [
    'Dette `return` står inde i løkken, så løkken slutter, før den har været det hele igennem.',
    'Hvornår er svaret færdigt?',
  ],
  'belongs-after-loop': [
    'Linjen står inde i løkken, så den kører i hvert gennemløb.',
    'Den skal kun køre én gang. Hvornår?',
  ],
  'belongs-before-loop': [
    'Linjen står inde i løkken, så der startes forfra i hvert gennemløb.',
    'Den skal kun køre én gang. Hvornår?',
  ],
  'belongs-outside-if': [
    'Linjen står inde i `if`-sætningen på linje {line}, så den kører kun nogle gange.',
    'Hvornår skal den køre?',
  ],
  'belongs-in-loop': [
    'Linjen står uden for løkken på linje {line}, så den kører kun én gang.',
    'Hvor tit skal den køre?',
  ],
  'belongs-in-if': [
    'Linjen står uden for `if`-sætningen på linje {line}, så den kører, uanset om betingelsen er sand.',
    'Hvornår skal den køre?',
  ],
  'missing-braces': [
    'Uden `{ }` hører kun én sætning til linje {line}, og det er ikke denne.',
    'Det er ikke nok at rykke linjen ind.',
  ],
  'comes-too-late': [
    'Det her kommer for sent: `{other}` på linje {line} er allerede kørt.',
    'Linjerne kører oppefra og ned. Hvad skal stå først?',
  ],
  'comes-too-early': [
    'Det her kommer for tidligt, før `{other}` på linje {line}.',
    'Linjerne kører oppefra og ned. Hvad skal stå først?',
  ],
  'leaves-loop': [
    'Dette `{word}` afslutter hele løkken, så resten af listen aldrig bliver undersøgt.',
    'Hvordan springer du kun dette element over?',
  ],
  'extra-case': [
    '`{expression}` behandles som et særligt tilfælde, og det giver et forkert svar.',
    'Nævner opgaven sådan en undtagelse?',
  ],
  'missing-else': ['Når `{expression}` er sandt, kører linjerne efter `if`-sætningen også.', 'Skal de det?'],
  'needless-else': [
    'På grund af `else` springes denne del over, hver gang betingelsen før den er sand.',
    'Kan der være brug for begge dele på én gang?',
  ],
  'branches-swapped': [
    'Du har byttet om på, hvad der sker, når `{expression}` er sandt, og når det er falsk.',
    'Sig med ord, hvad der skal ske i hvert tilfælde.',
  ],
  'cases-swapped': [
    'Du har byttet om på, hvad der sker, når `{expression}`, og når `{other}`.',
    'Sig med ord, hvad der skal ske i hvert tilfælde.',
  ],
  'not-returned': [
    '`{expression}` bliver regnet ud, men ikke returneret.',
    'Hvilket ord sender et resultat ud af metoden?',
  ],
  'not-stored': ['`{expression}` bliver regnet ud og derefter smidt væk.', 'Hvor skal resultatet gemmes?'],
  shadows: [
    'Linjen laver endnu en `{name}`, så den første aldrig ændrer sig.',
    'Hvordan giver du en ny værdi til en variabel, der allerede findes?',
  ],
  'kept-in-a-variable': [
    '`{name}` er kun en variabel og forsvinder, når metoden slutter. `{target}` får aldrig værdien.',
    'Hvor skal den gemmes?',
  ],
  'ends-with-no-return': [
    '`{method}` kan slutte uden at returnere noget.',
    'Hvad skal metoden returnere efter denne linje?',
  ],
  leftover: [
    '`{expression}` er en rest fra startkoden og står i vejen for din egen kode.',
    'Er der stadig brug for den?',
  ],
  'done-twice': ['`{expression}` bliver udført to gange.', 'Hvor mange gange skal det ske?'],
  'done-by-super': [
    'Den arvede metode flytter allerede fisken, så denne linje flytter den en gang til.',
    'Hvad gør kaldet med `super`?',
  ],
  'missing-pop': [
    'Dette `push()` har intet `pop()`, så alt, der tegnes senere, også bliver flyttet og drejet.',
    'Hvor slutter din tegning?',
  ],
  'missing-push': [
    'Der er intet `push()` før dette `pop()`, så der er ikke noget at vende tilbage til.',
    'Hvor begynder din tegning?',
  ],
  'step-subtract': [
    '`{expression}` bruges, som det er, men der skal trækkes noget fra først.',
    'Hvad skal det måles ud fra?',
  ],
  'step-add': ['Der skal lægges noget til `{expression}` her.', 'Hvilken del af opgaven mangler i din sum?'],
  'step-multiply': [
    '`{expression}` bruges i fuld størrelse, men skal ganges med noget.',
    'Hvilket tal nævner opgaven?',
  ],
  'step-divide': ['`{expression}` bruges i fuld størrelse, men skal divideres med noget.', 'Med hvad?'],
  'step-direction': [
    '`{expression}` bruges med den længde, vektoren nu har, men kun retningen skal tælle.',
    'Hvilken længde skal vektoren have?',
  ],
  'step-limit': ['Intet begrænser længden af `{expression}`.', 'Hvilken metode kan gøre det?'],
  'step-length': ['`{expression}` er en vektor, men her skal du bruge et tal.', 'Mener du vektorens længde?'],
  'step-heading': [
    '`{expression}` er en vektor, men her skal du bruge en vinkel.',
    'Hvilken metode giver vektorens vinkel?',
  ],
  'step-size': [
    '`{expression}` kan være negativt, men her skal kun størrelsen tælle.',
    'Hvordan fjerner du fortegnet?',
  ],
  'step-root': ['`{expression}` er stadig opløftet i anden.', 'Hvad er det omvendte af at opløfte i anden?'],
  'step-degrees': [
    '`{expression}` er en vinkel i radianer, men bruges, som om den var i grader.',
    'Begge sider skal have samme enhed.',
  ],
  'step-radians': [
    '`{expression}` er en vinkel i grader, men bruges, som om den var i radianer.',
    'Begge sider skal have samme enhed.',
  ],
  'step-missing': ['Der skal gøres én ting mere ved `{expression}`, før værdien bruges.', 'Sammenlign med opgaven.'],
  'points-backwards': [
    '`{expression}` peger stik modsat den retning, du skal bruge.',
    'Hvor får vektoren sin retning fra?',
  ],
  'needs-a-condition': [
    'Det her kører hver gang, men skal kun køre i nogle tilfælde.',
    'Hvad skal du undersøge først?',
  ],
  'too-often-true': [
    '`{expression}` lader også et tilfælde slippe igennem, som ikke skal tælle med.',
    'Hvad skal du ellers undersøge?',
  ],
  'too-seldom-true': ['`{expression}` overser et tilfælde, der også skal tælle med.', 'Hvad skal du ellers undersøge?'],
  'missing-case': [
    'Der er ét tilfælde, du skal tage højde for før denne linje.',
    'Se på det tilfælde, der gik galt. Hvad skal der ske dér?',
  ],
  'missing-test': ['Her mangler en betingelse med `{name}`.', 'Hvad ville den give i det tilfælde, der gik galt?'],
  'missing-super-call': [
    'Din `{name}` bruges i stedet for den arvede metode og kalder den aldrig.',
    'Hvordan får du også kørt superklassens udgave?',
  ],
  'missing-call': ['Der mangler et kald af `{name}` i nærheden af denne linje.', 'Hvad skal sendes med i kaldet?'],
  'missing-update': [
    '`{target}` skal have en ny værdi i nærheden af denne linje, men får det ikke.',
    'Hvad skal den nye værdi være?',
  ],
  'call-needs-more': [
    '`{name}` kaldes med en tom parentes, men skal have noget at arbejde med.',
    'Hvad skal sendes med i kaldet?',
  ],
  'wrong-test': [
    'Fejlen ligger i betingelsen `{expression}`.',
    'Regn den ud i hånden for det tilfælde, der gik galt. Spørger den om det samme som opgaven?',
  ],
  'wrong-part': [
    'Fejlen ligger i `{expression}`.',
    'Regn det ud i hånden for det tilfælde, der gik galt. Er det den værdi, du skal bruge her?',
  ],
};
