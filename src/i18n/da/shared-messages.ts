export const sharedMessages = {
  'no-method':
    '`{className}` har endnu ingen metode, der hedder `{method}`. Den skal stå inde i klassen, mellem klassens `{` og den sidste `}`.',
  'no-result':
    '`{method}` returnerer ikke den slags svar, der skal bruges. Ender alle veje gennem metoden i et `return` med sådan et svar?',
  'vector-as-parameter':
    'Din `{method}` har en parameter for meget: Den første er vektoren selv. I `a.{method}(…)` er den vektor `this`, så fjern parameteren, og skriv `this` der, hvor du brugte den.',
  'not-called': 'Der mangler `()` efter `{name}`, så du returnerer selve metoden og ikke dens svar.',
  'push-without-pop':
    'Der er et `p.push()` i din tegning uden et `p.pop()` bagefter. Hvert `push` skal have sit `pop`.',
  invisible: 'Din `draw` tegner ingen figur, så der er ikke noget at se.',
  'stays-put': 'Objektet bliver tegnet samme sted, uanset hvor det er. Bruger tegningen `this.position`?',
  'drawn-at-start':
    'Objektet bliver tegnet, hvor det startede, også når dets `position` er ændret. Læser `draw` selve `this.position` eller en kopi?',
  'rule-never-steers':
    '`{method}` blev kaldt, men returnerede kun nulvektoren i {seconds} sekunder. Har metoden en betingelse, der aldrig er sand? Se også på de metoder, som betingelsen kalder. De kan stå i en anden klasse.',
  'drawn-aside':
    'Når positionen er {place}, bliver objektet tegnet omkring ({x}; {y}). Flyt enten papiret til `this.position` med `translate`, eller tegn figurerne ved positionens x og y, men ikke begge dele.',
  'part-in-corner':
    'En af dine figurer bliver i bassinets øverste venstre hjørne. Tegner du den før `translate` eller efter `pop`?',
  'part-far-away':
    'En af dine figurer bliver tegnet langt uden for bassinet. Bruger den `this.position`, selvom `translate` allerede har flyttet papiret?',
  'paper-left-moved':
    'Din `draw` flytter ikke papiret tilbage, så det næste, der tegnes, havner det forkerte sted. Begynder metoden med `p.push()`, og slutter den med `p.pop()`?',
  'changes-others':
    'Dit svar er rigtigt, men undervejs ændrer din kode `{name}` hos de andre fisk. Den skal kun se på dem.',
  'moves-itself': 'Dit svar er rigtigt, men undervejs ændrer din kode `this.position`. Denne metode skal kun regne.',
  'changes-list':
    'Dit svar er rigtigt, men undervejs ændrer din kode den liste, den får. De andre regler skal bruge listen, som den var.',
  'no-fish':
    'Der er ingen fisk i bassinet. En fisk er et objekt med en `position` og en `draw` eller `update`, der kaldes.',
  'fish-unseen':
    'Der er et `{className}`-objekt i bassinet, men der bliver ikke tegnet noget, hvor det er. Hvad gør dets `draw`?',
  'fish-escapes': 'Efter {seconds} sekunder har et `{className}`-objekt forladt bassinet og er ikke kommet tilbage.',
  'fish-still': 'Fiskene bliver, hvor de starter. Bliver `update` kaldt, og ændrer den `position`?',
  remembers:
    'Første kald af `{method}` er rigtigt, men det næste går galt, fordi noget hænger ved fra det første. Hvilken attribut, eller hvilken variabel uden for metoden, har stadig sin gamle værdi?',
  'depends-on-order':
    'Din `{method}` svarer rigtigt for disse fisk, men forkert, når de står i omvendt rækkefølge i listen. Hvad gør hvert gennemløb af løkken ved det foreløbige resultat?',
  'depends-on-far-fish':
    'Din `{method}` svarer rigtigt her, men ikke når listen også har fisk langt uden for synsvidde. Hvad gør løkken, når den kommer til sådan en fisk?',
  'shares-with-others':
    'Ét `{className}`-objekt virker, men nummer to bliver blandet sammen med det første. Hvert objekt skal have sine egne værdier i attributter. Står en af dine værdier uden for klassen, eller er den `static`?',
  'steering-unused':
    '`{method}` bliver kaldt og returnerer en vektor, men fiskene svømmer på samme måde uden den. Bliver resultatet lagt til hastigheden?',
  'working-cohesion':
    'Midtpunktet er gennemsnittet af naboernes positioner. Summen er {sum}, og divideret med antallet, {count}, giver det {mean}. Pilen fra denne fisk til midtpunktet er {gap}. Den ganges med styrken én gang.',
  'working-alignment':
    'Naboernes hastigheder lægges sammen som vektorer, altså med retning, og giver {sum}. Divideret med antallet, {count}, er det {mean}. Når fiskens egen hastighed trækkes fra, bliver det {gap}. Det ganges med styrken én gang.',
  'working-separation':
    'Antallet af naboer, der er for tæt på, er {count}. Pilene fra hver af dem til denne fisk, alle i fuld længde, giver tilsammen {sum}. Det ganges med styrken én gang.',
  drowns:
    '`{method}` returnerer vektorer med en længde på cirka {length}, så al anden styring drukner. Styringen lægges til hastigheden i hvert skridt, så pilen skal være kort, et godt stykke under 1. Hvorfor er din så lang?',
  'always-zero': '`{method}` returnerer nulvektoren, uanset hvad fisken ser, så den styrer aldrig.',
  'steers-when-alone': 'Når fisken er alene, er der ikke noget at reagere på, men din `{method}` styrer alligevel.',
  'not-a-number-alone':
    'For en fisk, der er helt alene, giver din `{method}` NaN, »ikke et tal«. Hvad dividerer den med, når listen er tom?',
  'not-a-number': 'I dette tilfælde giver din `{method}` NaN, »ikke et tal«. Dividerer du med nul et sted?',
  'should-be-zero': 'I dette tilfælde har fisken ikke noget at reagere på, men din `{method}` styrer den alligevel.',
  'should-not-be-zero': 'I dette tilfælde skal fisken styre, men din `{method}` returnerer nulvektoren.',
  'wrong-direction': 'Din pil peger i en anden retning end forventet.',
  'too-long':
    'Din pil peger den rigtige vej, men er {ratio} gange så lang, som den skal være. Hvad ganger og dividerer du med?',
  'too-short': 'Din pil peger den rigtige vej, men skal være {ratio} gange så lang. Hvad ganger og dividerer du med?',
};
