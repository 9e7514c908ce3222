- en: "/** Turns an angle in radians into degrees: `degrees(Math.PI)` is 180. */"
  da: "/** Omregner en vinkel fra radianer til grader: `degrees(Math.PI)` er 180. */"
- en: "/** Turns an angle in degrees into radians: `radians(180)` is π. */"
  da: "/** Omregner en vinkel fra grader til radianer: `radians(180)` er π. */"
- en: /** What `new Aquarium({ … })` takes. Anything left out keeps its usual value. */
  da: /** Det, som `new Aquarium({ … })` tager imod. Alt, du udelader, beholder sin standardværdi. */
- en: /** The water, and everything in it. It tells each fish who it can see, and moves them all together. */
  da: /** Vandet og alt, hvad der er i det. Det fortæller hver fisk, hvem den kan se, og flytter dem alle samtidig. */
- en: "/** Stands in for a fish that is in no aquarium: still, open water that cannot be changed. */"
  da: "/** Bruges af en fisk, der ikke er i et akvarium: stille, åbent vand, som ikke kan ændres. */"
- en: "/** What happens at the edge: fish turn away, bounce off, come in on the other side, or swim on. */"
  da: "/** Hvad der sker ved kanten: Fiskene drejer væk, preller af, kommer ind fra den anden side eller svømmer videre. */"
- en: /** How far from the wall a fish starts to turn. */
  da: /** Hvor langt fra væggen en fisk begynder at dreje. */
- en: /** How hard it turns there. */
  da: /** Hvor kraftigt en fisk drejer ved væggen. */
- en: /** How much of its velocity a fish moves in one step. */
  da: /** Det tal, hastigheden ganges med, når en fisk flyttes ét skridt. */
- en: /** The water's own velocity, which carries everything along. */
  da: /** Vandets egen hastighed, som fører alting med sig. */
- en: /** The same seed gives the same start. */
  da: /** Samme startværdi giver samme start. */
- en: /** The aquarium's own random numbers, which follow from its seed. */
  da: /** Akvariets egne tilfældige tal, som følger af dets startværdi. */
- en: /** How many steps have been taken. */
  da: /** Hvor mange skridt der er taget. */
- en: /** Every fish of every flock. */
  da: /** Alle fisk i alle flokke. */
- en: |-
    /**
     * Puts something in the water, and returns it. A flock with no fish gets `count` of them, at random places.
     * A single fish joins the first flock of its class, or starts a new one.
     */
  da: |-
    /**
     * Sætter noget i vandet og returnerer det. En flok uden fisk får `count` fisk på tilfældige steder.
     * En enkelt fisk kommer med i den første flok af sin klasse eller starter en ny.
     */
- en: |-
    /**
     * Takes something out. During a step it stays until every fish has moved.
     * Returns false if it is already on its way out, so that two hunters cannot eat one fish.
     */
  da: |-
    /**
     * Fjerner noget. Midt i et skridt bliver det i vandet, til alle fisk har flyttet sig.
     * Returnerer `false`, hvis det allerede er på vej ud, så to jægere ikke kan æde samme fisk.
     */
- en: /** The shortest arrow from one place to another. With wrapping edges, it may cross an edge. */
  da: /** Den korteste pil fra ét sted til et andet. Hænger kanterne sammen, kan den krydse en kant. */
- en: /** One step for everything in the water. */
  da: /** Ét skridt for alt i vandet. */
- en: /** Draws everything in the water. */
  da: /** Tegner alt i vandet. */
- en: /** Each fish's move is held back until all have had their turn, so they all react to the same moment. */
  da: /** Ingen fisk flyttes, før alle har haft deres tur, så de reagerer på det samme øjeblik. */
- en: /** Wraps or bounces a fish that has swum out of the tank. */
  da: /** Sender en fisk, der har forladt bassinet, ind fra den anden side eller lader den prelle af. */
- en: "// Not a flip of the sign: that would trap a fish that is outside and already heading in."
  da: "// Vi skifter ikke bare fortegn: Så ville en fisk, der er udenfor og på vej ind, sidde fast."
- en: /** Moves a fish that is inside an obstacle out to its surface, or on through any others that overlap it there. */
  da: /** Flytter en fisk inde i en forhindring ud til overfladen eller videre gennem andre, der overlapper den dér. */
- en: // Keeping one direction means that no rock is entered twice.
  da: // Med én fast retning kommer fisken aldrig ind i samme sten to gange.
- en: /** Where a rock lies across the wall, a fish that is put on the wall lands in it. This is the nearest way out. */
  da: /** Ligger en sten hen over væggen, havner en fisk, der sættes på væggen, inde i den. Dette er den korteste vej ud. */
- en: /** Draws a fish at (0, 0) with its nose to the right. A hunter is slimmer, with long swept fins. */
  da: /** Tegner en fisk i (0; 0) med snuden mod højre. En jæger er slankere og har lange, bagudstrøgne finner. */
- en: |-
    /**
     * One fish. It knows only what it can see, and steers by a few small rules.
     * Extend this class and override a method to give your fish a mind of its own.
     */
  da: |-
    /**
     * Én fisk. Den kender kun det, den kan se, og styrer efter nogle få små regler.
     * Lav en underklasse, og overskriv en metode for at give din fisk sin egen vilje.
     */
- en: /** Where the fish is. */
  da: /** Hvor fisken er. */
- en: /** How far it moves in one step, and which way. */
  da: /** Hvor langt den flytter sig i ét skridt, og hvilken vej. */
- en: /** From nose to tail. */
  da: /** Fra snude til hale. */
- en: /** The flock it belongs to, which holds the numbers that its rules use. */
  da: /** Den flok, fisken hører til. Flokken har de tal, som reglerne bruger. */
- en: /** The hunters that prey can see, or the prey that a hunter can see. */
  da: /** De jægere, en byttefisk kan se, eller de byttefisk, en jæger kan se. */
- en: /** How far the tail has come in its beat. */
  da: /** Hvor langt halen er nået i sit slag. */
- en: // So that no two tails keep time.
  da: // Så to haler aldrig slår i takt.
- en: /** The aquarium that the fish swims in. */
  da: /** Det akvarium, fisken svømmer i. */
- en: "/** One step: steer, keep within the limits, then swim. `neighbours` are the flock mates it can see. */"
  da: "/** Ét skridt: Styr, hold dig inden for grænserne, og svøm. `neighbours` er de fisk i flokken, den kan se. */"
- en: "/** All the rules added together: the change in velocity that the fish wants. */"
  da: "/** Alle reglerne lagt sammen: den ændring af hastigheden, som fisken ønsker. */"
- en: /** Steer away from neighbours that are too close. */
  da: /** Styr væk fra naboer, der er for tæt på. */
- en: // In 'inverse' mode, the closer a fish is, the harder it pushes.
  da: // Med 'inverse' skubber en fisk hårdere, jo tættere på den er.
- en: /** Steer to swim the same way as the neighbours. */
  da: /** Styr, så fisken svømmer samme vej som naboerne. */
- en: /** Steer towards the centre of the neighbours. */
  da: /** Styr mod naboernes midtpunkt. */
- en: /** Steer away from every hunter in sight. */
  da: /** Styr væk fra alle jægere i sigte. */
- en: /** Steer towards the centre of the prey in sight. */
  da: /** Styr mod midtpunktet af de byttefisk, der er i sigte. */
- en: /** Steer back from the wall, when inside the margin along it. */
  da: /** Styr væk fra væggen, når fisken er inde i margenen langs den. */
- en: /** Steer around the obstacles ahead. */
  da: /** Styr uden om forhindringerne forude. */
- en: /** Whether the other fish is near enough to see, and not in the blind spot behind. */
  da: /** Om den anden fisk er tæt nok på til at kunne ses og ikke er i den blinde vinkel bagude. */
- en: /** Whether the other fish is inside the protected zone. */
  da: /** Om den anden fisk er inde i den beskyttede zone. */
- en: /** The wanted velocity, turned back if it is a sharper turn than the fish can make in one step. */
  da: /** Den ønskede hastighed, men kun drejet så meget, som fisken kan klare i ét skridt. */
- en: /** The wanted velocity, made no slower than `minSpeed` and no faster than `maxSpeed`. */
  da: /** Den ønskede hastighed, men med en fart på mindst `minSpeed` og højst `maxSpeed`. */
- en: // The zero vector points nowhere, so the fish carries on the way it was going.
  da: // Nulvektoren har ingen retning, så fisken fortsætter samme vej som før.
- en: /** Move by the velocity, and drift with the current. */
  da: /** Flyt fisken med hastigheden, og lad den drive med strømmen. */
- en: /** Draw the fish, pointing the way it swims. */
  da: /** Tegn fisken, så den peger den vej, den svømmer. */
- en: /** The aquarium has a quicker way to the same answer, and uses it for fish that do not override `canSee`. */
  da: /** Akvariet kan finde samme svar hurtigere og gør det for fisk, der ikke overskriver `canSee`. */
- en: /** `Fish`, or a class that extends it. */
  da: /** `Fish` eller en klasse, der arver fra den. */
- en: /** What `new Flock({ … })` takes. Anything left out keeps its usual value. */
  da: /** Det, som `new Flock({ … })` tager imod. Alt, du udelader, beholder sin standardværdi. */
- en: /** The fish of one species, and the numbers that they all steer by. */
  da: /** Fiskene af én art og de tal, som de alle styrer efter. */
- en: /** Stands in until a fish joins a flock. It has the usual numbers, and cannot be changed. */
  da: /** Bruges, indtil fisken kommer med i en flok. Den har standardværdierne og kan ikke ændres. */
- en: /** Prey flees from hunters. Hunters chase prey. */
  da: /** Byttefisk flygter fra jægere. Jægere jager byttefisk. */
- en: /** The class that its fish are made from. */
  da: /** Den klasse, flokkens fisk laves af. */
- en: /** How many fish the flock starts with. `fish.length` is how many it has now. */
  da: /** Hvor mange fisk flokken starter med. `fish.length` er, hvor mange den har nu. */
- en: /** Its fish. Give some to the constructor to choose the exact start; `count` is then ignored. */
  da: /** Flokkens fisk. Giv dem til konstruktøren, hvis du selv vil bestemme starten. Så bruges `count` ikke. */
- en: /** How long each new fish is, from nose to tail. */
  da: /** Hvor lang hver ny fisk er fra snude til hale. */
- en: "/** How far a fish can see: the radius of its visual zone. */"
  da: "/** Synsvidden, altså hvor langt en fisk kan se: radius i dens visuelle zone. */"
- en: /** How wide it sees, in degrees. 360 is all around. */
  da: /** Synsvinklen, altså hvor bredt den ser, i grader. 360 er hele vejen rundt. */
- en: /** Only this many of the nearest neighbours count. With `null`, they all do. */
  da: /** Kun så mange af de nærmeste naboer tæller med. Med `null` tæller de alle. */
- en: /** The radius of the protected zone. A neighbour inside it is too close. */
  da: /** Radius i den beskyttede zone. En nabo inde i den er for tæt på. */
- en: /** How the pushes from several close neighbours become one. */
  da: /** Hvordan skub fra flere nære naboer bliver til ét. */
- en: /** The strength of separation. */
  da: /** Separationens styrke. */
- en: /** The strength of alignment. */
  da: /** Justeringens styrke. */
- en: /** The strength of cohesion. */
  da: /** Samhørighedens styrke. */
- en: /** How hard prey steers away from hunters. */
  da: /** Hvor kraftigt en byttefisk styrer væk fra jægere. */
- en: /** How hard a hunter steers towards prey. */
  da: /** Hvor kraftigt en jæger styrer mod byttefisk. */
- en: /** The slowest that a fish swims, in units a step. */
  da: /** En fisks laveste fart, i enheder pr. skridt. */
- en: /** The fastest that a fish swims, in units a step. */
  da: /** En fisks højeste fart, i enheder pr. skridt. */
- en: /** The sharpest turn in one step, in degrees. */
  da: /** Det skarpeste drej i ét skridt, i grader. */
- en: /** A hunter catches prey that is closer than this. */
  da: /** En jæger fanger byttefisk, der er tættere på end dette. */
- en: /** The aquarium that the flock has been added to. */
  da: /** Det akvarium, flokken er sat i. */
- en: /** Makes a fish one of this flock, and returns it. */
  da: /** Optager en fisk i flokken og returnerer den. */
- en: /** A flake of food. It sinks, drifts with the current, and stays on the bottom. */
  da: /** En flage foder. Den synker, driver med strømmen og bliver liggende på bunden. */
- en: /** How wide the flake is. */
  da: /** Hvor bred flagen er. */
- en: /** How far it sinks in one step. */
  da: /** Hvor langt den synker i ét skridt. */
- en: /** One step of sinking. */
  da: /** Synker ét skridt. */
- en: /** Draws the flake. */
  da: /** Tegner flagen. */
- en: "/** One direction of the grid: which cell a coordinate is in. */"
  da: "/** Én retning i gitteret: hvilken celle en koordinat ligger i. */"
- en: /** Whether any value lies beyond the ends of an axis that wraps. */
  da: /** Om en af værdierne ligger uden for en akse, hvis ender hænger sammen. */
- en: // A few strays far out in open water must not ask for millions of empty cells.
  da: // Et par strejfere langt ude i åbent vand må ikke kræve millioner af tomme celler.
- en: /** The cell's number, counting on past the ends if the axis wraps. */
  da: /** Cellens nummer. Hænger aksens ender sammen, tælles der videre forbi dem. */
- en: /** How many cells to search, from `place(value - radius)`. No cell is searched twice. */
  da: /** Hvor mange celler der skal gennemsøges fra `place(value - radius)`. Ingen gennemsøges to gange. */
- en: /** Nearer than this to the rim of the view, rounding could decide, so `canSee` itself is asked. */
  da: /** Tættere på synsfeltets rand end dette kan afrunding afgøre svaret, så der spørger vi `canSee` selv. */
- en: /** Tells each fish who it can see, from the positions at the start of a step. */
  da: /** Fortæller hver fisk, hvem den kan se, ud fra positionerne ved skridtets start. */
- en: /** Everyone, in turn. A large school goes by place, so that a fish's neighbours are still in the processor's cache. */
  da: /** Alle efter tur. En stor stime tages sted for sted, så en fisks naboer stadig ligger i processorens cache. */
- en: /** The fish that stand outside the tank just now, and where they belong. */
  da: /** De fisk, der lige nu står uden for bassinet, og hvor de hører til. */
- en: /** Gathered here and then copied, which is quicker than growing a new list for each fish. */
  da: /** Samles her og kopieres så. Det er hurtigere end at bygge en ny liste op for hver fisk. */
- en: |-
    /**
     * Updates `fish` with the mates and foes that it sees.
     *
     * For as long as that takes, a fish seen across a wrapping edge stands where it seems to be, just outside the tank.
     * That makes `other.position.minus(this.position)` right everywhere, and `other` is still the real fish.
     */
  da: |-
    /**
     * Opdaterer `fish` med de venner og fjender, den ser.
     *
     * Imens står en fisk, der ses hen over en sammenhængende kant, dér, hvor den ser ud til at være: lige uden for bassinet.
     * Så er `other.position.minus(this.position)` rigtig overalt, og `other` er stadig den rigtige fisk.
     */
- en: /** Sets the fish's foes, and returns its mates. */
  da: /** Gemmer fiskens fjender og returnerer dens venner. */
- en: // Most fish see no foe, step after step. A new list for each would be more for the garbage collector to carry.
  da: // De fleste fisk ser ingen fjender, skridt efter skridt. En ny liste til hver ville give mere at rydde op i hukommelsen.
- en: |-
    /**
     * The angle test of `canSee` with both sides squared, which needs no arctangent, no root and no new vector.
     * Fills `kept` with the seen among those that the search found, and returns how many. In any doubt, it gives up.
     */
  da: |-
    /**
     * Vinkeltesten fra `canSee` med begge sider kvadreret, så den hverken kræver arcus tangens, kvadratrod eller ny vektor.
     * Fylder `kept` med de synlige blandt dem, søgningen fandt, og returnerer antallet. Ved den mindste tvivl giver den op.
     */
- en: // A negative angle sees nobody. NaN leaves that to `canSee`.
  da: // Med en negativ vinkel ses ingen. NaN overlader det til `canSee`.
- en: |-
    /**
     * Finds what is near a point without looking at everything.
     * Things are sorted into cells, and only the cells around the point are searched.
     * The grid holds the positions as they were when it was made.
     */
  da: |-
    /**
     * Finder det, der er tæt på et punkt, uden at se på det hele.
     * Tingene sorteres i celler, og kun cellerne omkring punktet gennemsøges.
     * Gitteret husker positionerne, som de var, da det blev lavet.
     */
- en: /** `cellSize` is best set to the radius that will be searched. Give `wrap` if opposite edges are joined. */
  da: /** Sæt helst `cellSize` til den radius, du vil søge i. Angiv `wrap`, hvis modstående kanter hænger sammen. */
- en: /** Everything closer to `position` than `radius`. */
  da: /** Alt, der er tættere på `position` end `radius`. */
- en: /** The same number between 0 and 1, every time, for one corner of a grid. */
  da: /** Det samme tal mellem 0 og 1 hver gang for ét hjørne i et gitter. */
- en: /** From `a` to `b` as `share` goes from 0 to 1, slowly at both ends. */
  da: /** Fra `a` til `b`, mens `share` går fra 0 til 1, langsomt i begge ender. */
- en: |-
    /**
     * Smooth randomness, between 0 and 1. Numbers that are near each other give answers that are near each other, so
     * `noise(steps / 100)` wanders where `random()` would jump. Give each fish its own `y`, and it wanders in its own way.
     */
  da: |-
    /**
     * Et tilfældigt tal mellem 0 og 1 uden spring. Tal, der ligger tæt på hinanden, giver svar, der ligger tæt på hinanden, så
     * `noise(steps / 100)` glider, hvor `random()` ville springe. Giv hver fisk sit eget `y`, så glider tallet forskelligt for hver.
     */
- en: /** How many steps ahead a fish looks for obstacles. */
  da: /** Hvor mange skridt frem en fisk ser efter forhindringer. */
- en: /** How much room a fish wants when it passes one. */
  da: /** Hvor meget plads en fisk vil have, når den svømmer forbi en sten. */
- en: /** A round rock. Fish steer round it, and never get inside. */
  da: /** En rund sten. Fiskene styrer uden om den og kommer aldrig ind i den. */
- en: /** The sideways push on a fish that is about to hit the rock. `offset` is the arrow from the fish to the rock. */
  da: /** Skubbet til siden på en fisk, der er ved at ramme stenen. `offset` er pilen fra fisken til stenen. */
- en: /** Draws the rock. */
  da: /** Tegner stenen. */
- en: "/** What happens at the edge of the tank: fish turn away, bounce off, come in on the other side, or swim on. */"
  da: "/** Hvad der sker ved bassinets kant: Fiskene drejer væk, preller af, kommer ind fra den anden side eller svømmer videre. */"
- en: /** A flock or an aquarium was given a parameter that it does not have, or a value that it cannot use. */
  da: /** En flok eller et akvarium fik en parameter, der ikke findes, eller en værdi, der ikke kan bruges. */
- en: /** The values that would do, such as `0 … 360`. Absent when the name itself is unknown. */
  da: /** De værdier, der kan bruges, for eksempel `0 … 360`. Mangler, når selve navnet er ukendt. */
- en: /** Copies `options` over the defaults in `target`. A mistyped name would otherwise be ignored in silence. */
  da: /** Kopierer `options` hen over standardværdierne i `target`. Ellers ville et fejlstavet navn bare blive overset. */
- en: /** A colour by name (`'orange'`, `'#ff8800'`), as a grey from 0 to 255, or as red, green, blue and opacity. */
  da: /** En farve som navn (`'orange'`, `'#ff8800'`), som gråtone fra 0 til 255 eller som rød, grøn, blå og dækkeevne. */
- en: /** What you draw with. The names and parameters are p5's own, so a real p5 sketch can stand in for it. */
  da: /** Det, du tegner med. Navne og parametre er de samme som i p5, så en rigtig p5-skitse kan bruges i stedet. */
- en: /** The width of the tank. */
  da: /** Bassinets bredde. */
- en: /** The height of the tank. */
  da: /** Bassinets højde. */
- en: /** Paints the whole tank in one colour. */
  da: /** Maler hele bassinet i én farve. */
- en: /** Sets the colour inside the shapes that follow. */
  da: /** Vælger fyldfarven til de næste figurer. */
- en: /** Leaves the shapes that follow empty. */
  da: /** Tegner de næste figurer uden fyld. */
- en: /** Sets the colour of the lines and outlines that follow. */
  da: /** Vælger farven til de næste linjer og omrids. */
- en: /** Draws the shapes that follow with no outline. */
  da: /** Tegner de næste figurer uden omrids. */
- en: /** Sets how thick lines are. */
  da: /** Vælger, hvor tykke linjerne er. */
- en: /** Draws a dot in the stroke colour. */
  da: /** Tegner en prik i stregfarven. */
- en: /** Draws a line between two points. */
  da: /** Tegner en linje mellem to punkter. */
- en: /** Draws a circle with its centre at (x, y). */
  da: /** Tegner en cirkel med midtpunkt i (x; y). */
- en: /** Draws an oval with its centre at (x, y). */
  da: /** Tegner en oval med midtpunkt i (x; y). */
- en: /** Draws part of an oval, clockwise from `start` to `stop` radians. */
  da: /** Tegner en del af en oval, med uret fra `start` til `stop` radianer. */
- en: /** Draws a rectangle with its top left corner at (x, y). */
  da: /** Tegner et rektangel med øverste venstre hjørne i (x; y). */
- en: /** Draws a square with its top left corner at (x, y). */
  da: /** Tegner et kvadrat med øverste venstre hjørne i (x; y). */
- en: /** Chooses whether a rectangle's (x, y) is its `p.CORNER` or its `p.CENTER`. */
  da: /** Vælger, om et rektangels (x; y) er dets hjørne, `p.CORNER`, eller midtpunkt, `p.CENTER`. */
- en: /** Draws a triangle through three corners. */
  da: /** Tegner en trekant ud fra tre hjørner. */
- en: /** Draws a shape through four corners. */
  da: /** Tegner en firkant ud fra fire hjørner. */
- en: /** Draws a curve from the first point to the last, bent towards the two between. */
  da: /** Tegner en kurve fra det første punkt til det sidste, bøjet mod de to imellem. */
- en: /** Starts a shape of your own. Give its corners with `vertex`, and finish with `endShape`. */
  da: /** Begynder på din egen figur. Angiv hjørnerne med `vertex`, og slut med `endShape`. */
- en: /** Adds a corner to the shape. */
  da: /** Føjer et hjørne til figuren. */
- en: /** Adds a point that the outline curves smoothly through. */
  da: /** Tilføjer et punkt, som omridset går igennem i en blød bue. */
- en: "/** Adds one point of a Bézier curve. Call it three times: two control points, then the end. */"
  da: "/** Tilføjer ét punkt til en Bézier-kurve. Kald den tre gange: to kontrolpunkter og så endepunktet. */"
- en: /** Draws the shape. `p.CLOSE` joins the last corner to the first. */
  da: /** Tegner figuren. `p.CLOSE` forbinder det sidste hjørne med det første. */
- en: /** Remembers the colours and transforms, until `pop` brings them back. */
  da: /** Husker farver, flytninger, drejninger og skalering, indtil `pop` henter dem frem igen. */
- en: /** Brings back the colours and transforms from the last `push`. */
  da: /** Henter farver, flytninger, drejninger og skalering frem fra det seneste `push`. */
- en: /** Moves the point (0, 0) to (x, y) for all that follows. */
  da: /** Flytter punktet (0; 0) til (x; y) for alt, der tegnes bagefter. */
- en: /** Turns all that follows clockwise about (0, 0), in radians. */
  da: /** Drejer alt, der tegnes bagefter, med uret om (0; 0). Vinklen er i radianer. */
- en: /** Makes all that follows larger or smaller. */
  da: /** Gør alt, der tegnes bagefter, større eller mindre. */
- en: /** Writes at (x, y) in the fill colour. After `stroke` it gets an outline too. `\n` starts a new line. */
  da: /** Skriver ved (x; y) i fyldfarven. Efter `stroke` får teksten også omrids. `\n` giver en ny linje. */
- en: /** Sets the height of the text that follows. */
  da: /** Vælger højden på den tekst, der skrives bagefter. */
- en: /** Chooses which part of the text is at its (x, y). */
  da: /** Vælger, hvilken del af teksten der står ved dens (x; y). */
- en: /** Draws one of your own pictures, such as `'nemo.png'`, with its top left corner at (x, y). Add it under Pictures. */
  da: /** Tegner et af dine egne billeder, for eksempel `'nemo.png'`, med øverste venstre hjørne i (x; y). Tilføj det under Billeder. */
- en: "/** Random numbers that can be had again: the same seed always gives the same numbers. */"
  da: "/** Tilfældige tal, der kan gentages: Samme startværdi giver altid de samme tal. */"
- en: /** A number from 0 up to, but not including, 1. */
  da: /** Et tal, der er mindst 0 og mindre end 1. */
- en: // Mulberry32. Whole-number maths gives the same result on every machine.
  da: // Mulberry32. Regning med hele tal giver samme resultat på alle maskiner.
- en: /** A number from `min` up to, but not including, `max`. */
  da: /** Et tal, der er mindst `min` og mindre end `max`. */
- en: /** A vector of length 1 that may point any way. */
  da: /** En vektor med længden 1 i en tilfældig retning. */
- en: |-
    /**
     * A random number, as in p5: `random()` is below 1, `random(10)` below 10, and `random(2, 5)` from 2 to 5.
     * In a tank it is seeded, so a restart gives the same numbers again.
     */
  da: |-
    /**
     * Et tilfældigt tal som i p5: `random()` er under 1, `random(10)` under 10 og `random(2, 5)` fra 2 til 5.
     * I et bassin har tallene en startværdi, så du får de samme igen, når du starter forfra.
     */
- en: /** From this many on, it pays to arrange the work for the processor and not for the reader. */
  da: /** Fra dette antal kan det betale sig at ordne arbejdet efter processoren og ikke efter læseren. */
- en: "/** The inside of the grid: flat lists sorted by cell, row after row, so that a search makes no objects. */"
  da: "/** Gitterets indre: flade lister sorteret efter celle, række for række, så en søgning ikke laver objekter. */"
- en: /** The places in those lists that the last search found. */
  da: /** De pladser i listerne, som den seneste søgning fandt. */
- en: /** The tank's size, if the last search may have reached over a wrapping edge. */
  da: /** Bassinets størrelse, hvis den seneste søgning kan være nået hen over en sammenhængende kant. */
- en: /** The place of each cell's first thing, and then the end of the last. */
  da: /** Pladsen for hver celles første ting og til sidst slutningen på den sidste celle. */
- en: // A row's cells lie end to end, so narrow ones cost nothing to cross, and fit a search more closely.
  da: // En rækkes celler ligger i forlængelse af hinanden, så det koster intet at krydse smalle celler, og de passer bedre til søgningen.
- en: "// A counting sort: count each cell's things, add the counts up, and deal the things out from the back."
  da: "// Tællesortering: Tæl hver celles ting, læg antallene sammen, og del tingene ud bagfra."
- en: /** Fills the start of `found` with everything closer than `radius`, and returns how many that is. */
  da: /** Fylder starten af `found` med alt, der er tættere på end `radius`, og returnerer antallet. */
- en: "// No `if`: a processor cannot guess who is near, and each wrong guess costs more than this write."
  da: "// Ingen `if`: En processor kan ikke gætte, hvem der er tæt på, og hvert forkert gæt koster mere end at skrive her."
- en: /** Numbers that describe the prey in an aquarium. Each is 0 where there is nothing to average. */
  da: /** Tal, der beskriver byttefiskene i et akvarium. Et tal er 0, når der ikke er noget at tage gennemsnit af. */
- en: /** Over all pairs of fish, or over a sample when there are more than `EXACT_DISTANCE_LIMIT`. */
  da: /** Beregnet for alle par af fisk eller for en stikprøve, når der er flere end `EXACT_DISTANCE_LIMIT`. */
- en: /** 1 when all swim the same way, near 0 when they swim every way. */
  da: /** 1, når alle svømmer samme vej, og tæt på 0, når de svømmer i alle retninger. */
- en: /** With more fish than this, distances come from a seeded sample of pairs. */
  da: /** Med flere fisk end dette kommer afstandene fra en stikprøve af par, valgt med en fast startværdi. */
- en: /** A running mean and population deviation, by Welford's method. */
  da: /** Løbende gennemsnit og spredning for hele populationen, med Welfords metode. */
- en: "/** How well the fish agree on a direction: 1 when all swim the same way, near 0 when they swim every way. */"
  da: "/** Hvor enige fiskene er om retningen: 1, når alle svømmer samme vej, og tæt på 0, når de svømmer i alle retninger. */"
- en: /** Measures the prey in an aquarium as it is now. */
  da: /** Måler på byttefiskene i et akvarium, som det er lige nu. */
- en: // Its own numbers, so that measuring never changes the run.
  da: // Egne tilfældige tal, så en måling aldrig ændrer kørslen.
- en: /** Anything a tank can show. Each step, the tank calls `draw` and then `update`. */
  da: /** Alt, hvad et bassin kan vise. I hvert skridt kalder bassinet `draw` og derefter `update`. */
- en: /** The first scene with a width and a height decides the size of the tank. Otherwise it is 800 by 500. */
  da: /** Den første scene med en bredde og en højde bestemmer bassinets størrelse. Ellers er det 800 gange 500. */
- en: /** Takes one step. */
  da: /** Tager ét skridt. */
- en: /** Draws it as it is now. The tank is wiped first, unless it has `trails`. */
  da: /** Tegner scenen, som den er nu. Bassinet viskes rent først, medmindre det har `trails`. */
- en: /** The mouse or finger, while it is over the tank. */
  da: /** Musen eller fingeren, mens den er over bassinet. */
- en: /** Whatever runs a program and puts it on a screen. */
  da: /** Det, der kører et program og viser det på en skærm. */
- en: /** The seed of every aquarium that does not name its own. */
  da: /** Startværdien for alle akvarier, der ikke angiver deres egen. */
- en: /** Called by `show`. */
  da: /** Kaldes af `show`. */
- en: /** Called by `slider`. */
  da: /** Kaldes af `slider`. */
- en: /** Called by `pointer`. */
  da: /** Kaldes af `pointer`. */
- en: /** Called by `click`. */
  da: /** Kaldes af `click`. */
- en: /** Called by `isKeyDown`. */
  da: /** Kaldes af `isKeyDown`. */
- en: /** Called by `trails`. */
  da: /** Kaldes af `trails`. */
- en: // With no screen, as in a script or a test, sliders stay at their start and nothing is shown.
  da: // Uden skærm, som i et script eller en test, bliver skyderne stående, og intet vises.
- en: /** Sends `show`, `slider` and `pointer` to a screen. The site does this before it runs your code. */
  da: /** Sender `show`, `slider` og `pointer` til en skærm. Det gør siden, før den kører din kode. */
- en: /** Puts an aquarium, or anything else with `update` and `draw`, in the tank. It is stepped 60 times a second. */
  da: /** Sætter et akvarium eller noget andet med `update` og `draw` i bassinet. Der går 60 skridt på et sekund. */
- en: |-
    /**
     * Puts a slider beside the tank, and returns the number it stands at.
     *
     * With `onChange`, that function is called at once and whenever the slider moves.
     * Without it, call `slider` inside a rule to read it on every step.
     * A slider that is read only once, at the start, restarts the tank when it moves.
     */
  da: |-
    /**
     * Sætter en skyder ved siden af bassinet og returnerer det tal, den står på.
     *
     * Giver du den en `onChange`, kaldes funktionen straks, og hver gang skyderen flyttes.
     * Ellers kan du kalde `slider` inde i en regel for at aflæse den i hvert skridt.
     * Aflæses skyderen kun én gang, i begyndelsen, starter bassinet forfra, når den flyttes.
     */
- en: /** Where the mouse or finger is in the tank, or `undefined` when it is somewhere else. */
  da: /** Hvor musen eller fingeren er i bassinet, eller `undefined`, når den er et andet sted. */
- en: /** Where the tank was clicked, in the one step that follows the click. In all other steps it is `undefined`. */
  da: /** Hvor der blev klikket i bassinet, i skridtet lige efter klikket. I alle andre skridt er svaret `undefined`. */
- en: |-
    /**
     * Whether a key is held down: a letter such as `'w'`, or `'ArrowLeft'`, `'ArrowRight'`, `'ArrowUp'`, `'ArrowDown'`,
     * `'Space'`, `'Enter'` or `'Shift'`. Click the tank first, so that it gets the keys.
     */
  da: |-
    /**
     * Om en tast holdes nede: et bogstav, fx `'w'`, eller `'ArrowLeft'`, `'ArrowRight'`, `'ArrowUp'`, `'ArrowDown'`,
     * `'Space'`, `'Enter'` eller `'Shift'`. Klik først i bassinet, så det får tastetrykkene.
     */
- en: |-
    /**
     * Lets each picture fade slowly, so that whatever moves leaves a trail. `share` is how much is left after one step:
     * 0 is no trail, 0.9 a short one, and 1 never fades. A `p.background` paints over the trails.
     */
  da: |-
    /**
     * Lader hvert billede falme langsomt, så alt, der bevæger sig, trækker et spor. `share` er det, der er tilbage efter ét skridt:
     * 0 giver intet spor, 0,9 et kort spor, og 1 et, der aldrig falmer. `p.background` maler sporene over.
     */
- en: |-
    /**
     * An arrow with an x and a y. It can be a position, a velocity or a push.
     * A vector never changes: every method leaves it as it is and returns a new one.
     */
  da: |-
    /**
     * En pil med et x og et y. Den kan være en position, en hastighed eller et skub.
     * En vektor ændrer sig aldrig: Alle metoder lader den være, som den er, og returnerer en ny.
     */
- en: "/** The arrow that goes nowhere: (0, 0). */"
  da: "/** Nulvektoren (0; 0): pilen, der ikke går nogen steder. */"
- en: /** How far the arrow goes to the right. */
  da: /** Hvor langt pilen går til højre. */
- en: /** How far the arrow goes down. */
  da: /** Hvor langt pilen går nedad. */
- en: /** The vector that points at `angle` radians, clockwise from the x axis. */
  da: /** Vektoren med retningsvinklen `angle` radianer, målt med uret fra x-aksen. */
- en: /** This arrow followed by the other one, tip to tail. */
  da: /** Denne pil med den anden sat i forlængelse af den. */
- en: /** The arrow from `other` to this. The arrow from A to B is `b.minus(a)`. */
  da: /** Pilen fra `other` til denne. Pilen fra A til B er `b.minus(a)`. */
- en: /** The same arrow, `factor` times as long. A negative factor makes it point the opposite way. */
  da: /** Samme pil, `factor` gange så lang. En negativ faktor får den til at pege den modsatte vej. */
- en: /** The same arrow, `divisor` times shorter. Dividing by 0 gives no usable answer. */
  da: /** Samme pil med længden divideret med `divisor`. Division med 0 giver ikke noget brugbart svar. */
- en: /** How long the arrow is. The length of a velocity is the speed. */
  da: /** Hvor lang pilen er. Længden af en hastighed er farten. */
- en: /** The same direction with length 1. The zero vector has no direction, and stays zero. */
  da: /** Samme retning med længden 1. Nulvektoren har ingen retning og forbliver nul. */
- en: /** The same direction with the given length. The zero vector stays zero. */
  da: /** Samme retning med den givne længde. Nulvektoren forbliver nul. */
- en: /** The same arrow, shortened to `max` if it is longer than that. */
  da: /** Samme pil, afkortet til `max`, hvis den er længere end det. */
- en: /** How far it is from this position to the other one. */
  da: /** Afstanden fra denne position til den anden. */
- en: "/** The dot product: positive when the arrows point roughly the same way, negative when they point apart. */"
  da: "/** Prikproduktet: positivt, når pilene peger nogenlunde samme vej, og negativt, når de peger nogenlunde modsat. */"
- en: "/** The way the arrow points, in radians clockwise from the x axis: from −π to π. */"
  da: "/** Retningsvinklen: den vej, pilen peger, i radianer med uret fra x-aksen, fra −π til π. */"
- en: |-
    /**
     * How far this arrow must turn to point like the other one, in radians from −π to π.
     * Clockwise is positive. It is 0 if either arrow is the zero vector.
     */
  da: |-
    /**
     * Hvor meget denne pil skal drejes for at pege som den anden, i radianer fra −π til π.
     * Med uret er positivt. Svaret er 0, hvis en af pilene er nulvektoren.
     */
- en: /** The same arrow, turned clockwise by `angle` radians. */
  da: /** Samme pil, drejet `angle` radianer med uret. */
- en: /** Whether the two arrows are the same, give or take `tolerance` in x and in y. */
  da: /** Om de to pile er ens, med en forskel på højst `tolerance` i x og i y. */
- en: /** The vector as text, such as `(3, 4)`. */
  da: /** Vektoren som tekst, for eksempel `(3, 4)`. */
- en: /** The size of a tank whose opposite edges are joined. */
  da: /** Størrelsen på et bassin, hvor modstående kanter hænger sammen. */
- en: /** The shortest way to cover `difference` along an axis that repeats every `size`. */
  da: /** Den korteste vej, der svarer til `difference`, på en akse, som gentager sig for hver `size`. */
- en: /** `value` brought into 0 … `size`, never `size` itself. */
  da: /** `value` bragt ind i 0 … `size`, aldrig `size` selv. */
- en: "'the arrow to the food'"
  da: "'pilen til foderet'"
- en: "'its length'"
  da: "'dens længde'"
- en: "'its heading'"
  da: "'dens retningsvinkel'"
- en: "'at speed 2'"
  da: "'med farten 2'"
- en: "'below 1'"
  da: "'under 1'"
- en: "'from 5 to 10'"
  da: "'fra 5 til 10'"
- en: "'one time in four'"
  da: "'én ud af fire gange'"
- en: "// Read once: moving it restarts the tank."
  da: "// Aflæses én gang: Flytter du den, starter bassinet forfra."
- en: "// With a function: it works while the fish swim."
  da: "// Med en funktion: Den virker, mens fiskene svømmer."
