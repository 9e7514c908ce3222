export const habitText = {
  'foreign-name': ['`{name}` er fra {language} og findes ikke her.', 'I dette kursus skriver du `{right}`.'],
  'create-vector': [
    'I p5 laves en vektor med `createVector`, men vi har vores egen klasse.',
    'Skriv `new Vector(x, y)` eller `Vector.zero`.',
  ],
  'p5-static-name': [
    'I p5 skriver man `Vector.{name}(a, b)`.',
    'Her er det den ene vektor, der gør arbejdet: `a.{right}(b)`.',
  ],
  'p5-sketch': [
    'Koden er en p5-skitse, men her kalder bassinet aldrig `setup` eller `draw`, når de står uden for en klasse.',
    'Skriv `draw(p)` i en klasse, og giv et objekt af klassen til `show`. Eller sæt hele skitsen ind på siden Mit akvarium, hvor den kan køre, som den er.',
  ],
  'processing-sketch': [
    'Det her er Java, som i Processing, og bassinet kører kun TypeScript og p5-skitser i JavaScript.',
    'Skriv en klasse med `draw(p: Pen): void { … }`, og giv et objekt af den til `show`. Eller lav koden om til p5, og kør den i Mit akvarium: Udskift `void` med `function`, typerne med `let` og `size` med `createCanvas`.',
  ],
  'java-variable': ['`{wrong}` har typen først, som i Java.', 'I TypeScript skriver du `{right}`.'],
  'java-method': ['Linjen har typerne først, som i Java.', 'I TypeScript står de sidst: `{right}`.'],
  'java-parameter': ['Parametrene har typen først, som i Java.', 'I TypeScript skriver du `{right}`.'],
  'java-for-each': ['En `for`-løkke med kolon er Java.', 'I TypeScript skriver du `for ({right} list)`.'],
  'java-number': ['Bogstavet i `{wrong}` er fra Java. TypeScript har kun én slags tal.', 'Skriv `{right}`.'],
  'java-cast': [
    '`{wrong}` er en typekonvertering fra Java. TypeScript har kun én slags tal.',
    'Fjern den, eller brug `Math.floor(…)`, hvis du vil have et helt tal.',
  ],
  'java-arrow': ['`->` er pilen fra Java.', 'I TypeScript skriver du `=>`.'],
  'python-def': [
    '`def` er Python.',
    'I en klasse skriver du bare navnet, uden `self` og med krøllede parenteser om metodens kode: `plus(other) { … }`.',
  ],
  'python-comment': ['`#` starter en kommentar i Python.', 'I TypeScript skriver du `//`.'],
  'python-for': [
    'Denne `for`-løkke er skrevet som i Python.',
    'I TypeScript skriver du `for (const item of list) { … }` eller `for (let i = 0; i < count; i++) { … }`.',
  ],
  'python-word': ['`{wrong}` er Python.', 'I TypeScript skriver du `{right}`.'],
  'python-block': [
    'Et kolon starter en blok i Python.',
    'I TypeScript står betingelsen i parentes og blokken i krøllede parenteser: `if (…) { … }`.',
  ],
  'python-class': ['En superklasse i parentes er Python.', 'I TypeScript skriver du `{right}`.'],
  'python-returns': ['`->` foran resultatets type er Python.', 'I TypeScript skriver du et kolon.'],
  'condition-brackets': ['Her skal hele betingelsen stå i én parentes. Det kræver Python ikke.', 'Skriv `{right}`.'],
  'else-with-test': ['`else` kan ikke have sin egen betingelse.', 'Skriv `else if`, eller fjern betingelsen.'],
  'sign-order': ['De to tegn i `{wrong}` står i forkert rækkefølge.', 'Skriv `{right}`.'],
  'for-commas': ['De tre dele i en `for`-løkke adskilles med `;`, ikke med komma.', 'Skriv `for (let {right})`.'],
  'list-brackets': [
    'I Python bliver værdier med komma imellem til en liste, men her skal en liste stå i `[ ]`.',
    'Skriv `{right}`.',
  ],
  'length-bars': [
    'Lodrette streger betyder længde i matematik, men ikke i kode.',
    'Brug `length()` til en vektor og `Math.abs(…)` til et tal.',
  ],
  'missing-times': [
    'I matematik kan du gange ved at skrive `{wrong}` foran et navn. I kode skal gangetegnet med.',
    'Skriv `{right}` og derefter navnet.',
  ],
  'this-declared': [
    '`{wrong}` laver en variabel, og `this.` bruges til en attribut. De kan ikke bruges sammen.',
    'Fjern `{wrong}`.',
  ],
  'extends-word': ['I TypeScript angiver du ikke en superklasse med `{wrong}`.', 'Skriv `extends`.'],
};
