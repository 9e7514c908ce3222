export const evidenceText = {
  'lacks-member': ['`{holder}` har ikke noget, der hedder `{name}`.', 'Tjek, at det er det rigtige objekt.'],
  'misspelt-member': ['Objektet har ikke noget, der hedder `{name}`.', 'Mente du `{right}`?'],
  'misspelt-attribute': ['Linjen laver en ny attribut, `{name}`, som aldrig bliver læst.', 'Mente du `{right}`?'],
  'no-such-member': [
    '`{holder}` er et `{owner}`-objekt, og det har ikke noget, der hedder `{name}`.',
    'Det har blandt andet disse attributter: `{attributes}`.',
  ],
  'not-a-member': [
    '`{name}` står uden for klassen og hører derfor ikke til `this`.',
    'Skriv kun navnet, uden `this.` foran.',
  ],
  'class-lacks': [
    'Her har `{owner}` ikke noget, der hedder `{name}`.',
    'Hvis klassen er din egen: Skal den arve `{name}` eller selv erklære det? Ellers må du bruge noget, klassen har.',
  ],
  'member-of-part': [
    '`{holder}` er et helt `{owner}`-objekt og har ikke selv `{name}`.',
    'Du finder det i en af objektets attributter, for eksempel `{holder}.{part}`. Hvilken mener du?',
  ],
  'on-the-flock': ['`{name}` hører til flokken, ikke til fisken.', 'Skriv `{holder}.{right}`.'],
  'already-a-vector': [
    '`{holder}` er allerede en `Vector`, ikke en fisk, og har derfor ikke `{name}`.',
    'Brug vektoren, som den er.',
  ],
  'class-for-object': [
    '`{owner}` er klassen, men `{name}` hører til hvert af de objekter, der laves ud fra den.',
    'Skriv sådan et objekt foran punktummet.',
  ],
  'object-for-class': [
    '`{name}` er `static` og hører derfor til klassen `{owner}`, ikke til dens objekter.',
    'Fjern `static`, eller skriv `{owner}.{name}`.',
  ],
  'list-for-item': [
    '`{holder}` er hele listen, men det er de enkelte elementer, der har `{name}`.',
    'Gå listen igennem, og brug ét element ad gangen.',
  ],
  'list-lacks': [
    '`{holder}` er en liste, og en liste har ikke `{name}`.',
    'Mener du selve listen, ét element i den eller det objekt, der har den?',
  ],
  'list-lacks-given': [
    '`{holder}` er en liste her, og en liste har ikke `{name}`.',
    'Se, hvad der bliver sendt med i kaldet. Passer det til parameteren?',
  ],
  'number-for-vector': [
    '`{holder}` får tallet `{got}` her, men linje {line} beder om `{name}`, som om tallet var en vektor.',
    'To tal bliver til én vektor med `new Vector(x, y)`. Skal en vektor begynde på 0, så skriv `new Vector(0, 0)`.',
  ],
  'number-lacks': [
    '`{holder}` er et tal, og kun en vektor har `{name}`.',
    'Skal det være en vektor, eller skal tallet bruges, som det er?',
  ],
  'value-lacks': ['`{holder}` er `{got}`, og den værdi har ikke `{name}`.', 'Se, hvor værdien kommer fra.'],
  'super-lacks': [
    'Kaldet af `super.{name}` gik galt.',
    'Har superklassen metoden `{name}`, og får metoden det, den skal bruge?',
  ],
  'may-be-undefined': [
    '`{expression}` er `{got}` i dette tilfælde, men linjen bruger værdien alligevel.',
    'Hvad skal der ske, når værdien mangler? Undersøg det først.',
  ],
  'no-value-yet': [
    'Variablen `{name}` erklæres her uden en værdi og bliver brugt, mens den stadig er `undefined`.',
    'Giv den en værdi at starte med.',
  ],
  'attribute-unset': [
    'Attributten `{name}` bliver brugt, mens den stadig er `undefined`.',
    'Det er ikke nok at erklære den. Den skal også have en værdi at starte med.',
  ],
  'empty-call': [
    '`{method}` skal have `{names}`, men linjen kalder metoden uden argumenter.',
    'Skriv det, metoden skal bruge, i parentesen.',
  ],
  'missing-argument': [
    '`{method}` skal have `{names}`, men linjen giver ingen værdi til `{name}`.',
    'Hver værdi skal have sin egen plads i parentesen, med komma imellem.',
  ],
  'extra-parameter': [
    '`{method}` får ingen værdi til parameteren `{name}`, så den er `undefined`.',
    'Sammenlign dine parametre med den måde, metoden bliver kaldt på.',
  ],
  'extra-argument': [
    '`{method}` får `{expression}`, men har ingen parameter til værdien, så den går tabt.',
    'Sammenlign linjen med `{method}({names})`.',
  ],
  'no-return': [
    '`{method}` slutter uden at returnere noget, så resultatet er `undefined`.',
    'Sørg for, at alle veje gennem metoden ender i et `return`.',
  ],
  'past-the-end': [
    '`{expression}` beder om plads {index} i en liste med længden {length}, og den plads findes ikke.',
    'Pladserne går fra 0 til længden minus 1.',
  ],
  'not-an-index': [
    '`{expression}` beder om plads `{index}`, men en plads skal være et helt tal.',
    'Med `for … of` får du selve elementet, ikke dets plads.',
  ],
  'declared-again-inside': [
    'Linjen erklærer endnu en `{name}` og bruger den, før den har en værdi.',
    'Hvordan giver du en ny værdi til den `{name}`, der allerede findes?',
  ],
  'no-this': [
    '`this` betyder ikke noget her, uden for en klasses egne metoder.',
    'Brug en parameter. Inde i en metode kan du skrive funktionen med `=>`, så følger `this` med.',
  ],
  'zero-divisor': [
    'Linjen dividerer med nul, fordi `{expression}` er 0 i dette tilfælde. Resultatet er ikke et tal.',
    'Hvad skal der ske, når der ikke er noget at dividere med? Undersøg det først.',
  ],
  'negative-root': [
    'Linjen tager kvadratroden af `{expression}`, som her er et negativt tal: {got}.',
    'En sum af kvadrater er aldrig negativ, så se på, hvordan tallet bliver regnet ud.',
  ],
  'half-a-vector': [
    '`{expression}` er ikke en hel vektor.',
    '`new Vector` skal have to tal med komma imellem. Nulvektoren er `new Vector(0, 0)`.',
  ],
  'number-wanted': [
    '`{method}` skal have et tal, men `{expression}` er `{got}`.',
    'Hvis det er en vektor, mener du så længden eller en af koordinaterne?',
  ],
  'own-vector-arithmetic': [
    '`{expression}` er en hel vektor, og tegn som `+` og `*` virker kun på tal.',
    'Dens tal er `{expression}.x` og `{expression}.y`. Regn med ét ad gangen.',
  ],
  'list-as-number': [
    '`{expression}` er en liste, men bliver brugt som et tal her.',
    'Mener du antallet af elementer i listen?',
  ],
  'object-as-number': [
    '`{expression}` er et helt `{got}`-objekt, men bliver brugt som et tal her.',
    'Hvilken af objektets attributter mener du?',
  ],
  'method-not-called': [
    'Der er ingen parenteser efter `{method}`, så metoden bliver aldrig kaldt.',
    'Skriv `{method}(…)` med det, metoden skal bruge, i parentesen.',
  ],
  'vectors-compared': [
    '`{operator}` undersøger, om to vektorer er ét og samme objekt, ikke om deres tal er ens.',
    'Sammenlign længden eller x og y.',
  ],
  'lists-compared': [
    'En liste er aldrig lig med en anden liste, heller ikke når begge er tomme.',
    'Undersøg listens `length`.',
  ],
  'null-for-undefined': [
    'Her sammenlignes med `null`, men værdien er `undefined`, og det er ikke det samme.',
    'Sammenlign med `undefined`.',
  ],
  'constant-changed': ['Linjen ændrer `{name}`, som er erklæret med `const`.', 'Erklær variablen med `let` i stedet.'],
  'not-a-list': [
    'Løkken går igennem `{got}`, som ikke er en liste.',
    'Tjek, hvad der står efter `of`. Har det objekt en liste som attribut?',
  ],
  'bad-call': [
    'Programmet stoppede inde i `{expression}`.',
    'Tjek, hvad der står i parentesen. Hold musen over navnet for at se, hvad der skal med.',
  ],
  'handed-over': [
    'Den værdi, som linje {line} i `{file}` ikke kunne bruge, kommer fra `{expression}`.',
    'Hvilken slags værdi skal den linje bruge?',
  ],
  'loop-stands-still': [
    'Løkken kører, så længe `{expression}`, og intet i den ændrer `{name}`.',
    'Hvad skal få løkken til at slutte?',
  ],
  'changes-given': ['Linjen ændrer `{target}`, som den kun skal se på.', 'Lav udregningen i din egen variabel.'],
  'not-a-copy': [
    '`{name}` er et andet navn for `{expression}`, ikke en kopi. Ændrer du den ene, ændrer du begge.',
    'Kun `new` laver en ny vektor.',
  ],
  'changes-a-vector': [
    'Linjen ændrer `{target}`, men en vektor må aldrig ændres.',
    'Lad vektoren være, som den er, og returnér en ny.',
  ],
  'drawn-before-move': [
    'Figuren tegnes før `translate` på linje {line}, så den bliver i bassinets hjørne.',
    'Hvad skal ske først?',
  ],
  'drawn-after-pop': [
    'Figuren tegnes efter `pop` på linje {line}, så den følger ikke med fisken, men havner i hjørnet.',
    'Hvor slutter tegningen af fisken?',
  ],
  'position-twice': [
    '`translate` på linje {line} har allerede flyttet (0; 0) hen til fisken, og denne figur lægger positionen til igen.',
    'Hvor er fisken efter `translate`?',
  ],
  'set-too-late': [
    'Der tegnes ingen figur efter `{name}`, og kaldet virker kun på det, der kommer bagefter.',
    'Hvad skal stå først?',
  ],
  'quoted-here': ['Det er her, du har skrevet »{text}«.', 'Læs denne del igen med det i tankerne.'],
  'name-left-out': ['Din `{method}` bruger aldrig `{name}`.', 'Burde den gøre det?'],
  'name-not-needed': [
    'Her bruges `{expression}`, men svaret skal slet ikke afhænge af `{name}`.',
    'Hvilken værdi nævner opgaven?',
  ],
  'method-for-strength': [
    '`this.{method}` er reglens metode, ikke et tal.',
    'Reglens styrke hører til flokken: `this.flock.{method}`.',
  ],
  'just-set': [
    '`{target}` er altid {got} her, for den værdi er lige blevet sat på linje {line}.',
    'Er det den værdi, du vil bruge?',
  ],
  'starts-afresh': [
    '`{name}` er en variabel i `{method}`, så den starter forfra i hvert skridt.',
    'Hvor kan et objekt gemme en værdi fra det ene skridt til det næste?',
  ],
  'never-reached': [
    '`{expression}` afslutter metoden, så din kode fra linje {line} og frem kører aldrig.',
    'Skal dette `return` stå her?',
  ],
  'ends-at-guard': [
    'I det tilfælde, der gik galt, er `{expression}` sandt, så `{method}` slutter ved dette `return`, og resten springes over.',
    'Er det rigtigt i det tilfælde?',
  ],
  'return-alone': [
    'Et `return`, der står alene på linjen, returnerer ingenting, og linje {line} kører aldrig.',
    'Lad værdien begynde på samme linje som `return`.',
  ],
  'while-for-if': [
    'En `while`-løkke kører, indtil `{expression}` er falsk, og det hele sker i ét skridt i bassinet.',
    'Hvordan får du det til kun at ske én gang i hvert skridt?',
  ],
  'lost-to-caller': [
    '`{name}` er en parameter, så den nye værdi bliver inde i metoden. Variablen, der blev sendt med i kaldet, ændrer sig ikke.',
    'Hvordan giver en metode et resultat tilbage?',
  ],
  'never-changed': [
    'Variablen `{name}` starter som `{expression}`, og løkken sammenligner med den, men den får aldrig en ny værdi.',
    'Skal den ændres, når løkken finder noget?',
  ],
  'update-gets-nothing': [
    '`update` forventer `{name}`, men bliver kaldt uden argumenter. Sådan kalder bassinet metoden på hvert objekt, du giver til `show`.',
    'Skal `show` have noget andet, for eksempel et akvarium, der sender `{name}` videre? Eller kan `update` undvære parameteren?',
  ],
  'set-on-class': [
    '`{owner}` er klassen, så her bliver `{name}` ikke sat på noget af dens objekter.',
    'Hvilket objekt skal have værdien?',
  ],
  'wiped-in-loop': [
    'Linjen nulstiller `{name}` inde i løkken, så alt det, der allerede er lagt til, går tabt.',
    'Skal der ske noget med summen i sådan et gennemløb?',
  ],
  'not-the-attribute': [
    'Her laves en ny variabel, `{name}`, som aldrig bliver læst. Det er ikke attributten `this.{name}`.',
    'Hvilken af de to skal have værdien?',
  ],
  'measures-place': [
    '`{expression}` er længden af en position, altså dens afstand til bassinets hjørne, (0; 0).',
    'En afstand kræver to steder, som i `a.distanceTo(b)`. Hvilke to mener du?',
  ],
  'measures-scaled': [
    '`{expression}` er længden af en vektor, der fik en ny længde på linje {line}, så den siger ikke længere noget om afstanden.',
    'Hvor kan du få den rigtige afstand fra?',
  ],
  'not-shown': [
    'Dette `{name}`-objekt bliver lavet, men aldrig givet til `show` eller føjet til noget.',
    'Hvordan skal det komme i bassinet?',
  ],
  'never-called': ['`{name}` bliver aldrig kaldt.', 'Hvor skal den bruges?'],
  'never-used': ['`{name}` får en værdi, men bliver aldrig brugt.', 'Hvor skal værdien bruges?'],
  'parameter-unused': ['Parameteren `{name}` bliver aldrig brugt.', 'Hvor skal den indgå?'],
};
