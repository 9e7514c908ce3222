export const parameterText = {
  count: { label: 'Antal', help: 'Antal fisk i flokken. Du kan skrive op til 5.000.' },
  separation: { label: 'Separation', help: 'Styr væk fra dem, der er for tæt på.' },
  alignment: { label: 'Justering', help: 'Svøm samme vej som naboerne.' },
  cohesion: { label: 'Samhørighed', help: 'Styr mod naboernes midtpunkt.' },
  sight: { label: 'Synsvidde', help: 'Hvor langt en fisk kan se.' },
  sightAngle: { label: 'Synsvinkel', help: 'Hvor bredt en fisk ser, i grader. 360 er hele vejen rundt.' },
  maxNeighbours: { label: 'Maks. naboer', help: 'Kun så mange af de nærmeste tæller med.' },
  separationRadius: { label: 'Separationsafstand', help: 'En nabo inden for denne afstand er for tæt på.' },
  separationMode: { label: 'Ved flere skub', help: 'Hvordan skub fra flere nære naboer bliver til ét.' },
  minSpeed: { label: 'Laveste fart', help: 'En fisk svømmer aldrig langsommere. I enheder pr. skridt.' },
  maxSpeed: { label: 'Topfart', help: 'En fisk svømmer aldrig hurtigere. I enheder pr. skridt.' },
  maxTurn: { label: 'Skarpeste drej', help: 'Grader på ét skridt. Prøv 4 for at få store buer.' },
  role: { label: 'Rolle', help: 'Byttefisk flygter fra jægere. Jægere jager byttefisk.' },
  flee: { label: 'Flugt', help: 'Hvor kraftigt en byttefisk styrer væk fra jægere, den ser.' },
  chase: { label: 'Jagt', help: 'Hvor kraftigt en jæger styrer mod byttefisk, den ser.' },
  catchRadius: { label: 'Fangstafstand', help: 'Byttefisk inden for denne afstand ædes. Ved 0 bliver de kun jaget.' },
  formation: { label: 'Formation', help: 'Hvor fiskene er, når kørslen starter.' },
  startSpeed: { label: 'Startfart', help: 'Farten i skridt 0. Vælger du ingen, ligger den midt mellem grænserne.' },
  name: { label: 'Navn', help: 'Hvad flokken hedder.' },
  colour: { label: 'Farve', help: 'Hvilken farve flokkens fisk har.' },
  size: { label: 'Længde', help: 'Fra snude til hale. Ingen regel bruger længden.' },
  fish: { label: 'Præcis start', help: 'Én [x, y, vx, vy] for hver fisk. Den går forud for antal og formation.' },

  edges: { label: 'Kanter', help: 'Hvad der sker med en fisk ved bassinets kant.' },
  width: { label: 'Bredde', help: 'I bassinets enheder, uanset hvor stor din skærm er.' },
  height: { label: 'Højde', help: 'I åbent vand bestemmer størrelsen kun, hvor fiskene starter.' },
  margin: { label: 'Margen', help: 'Hvor langt fra væggen en fisk begynder at dreje.' },
  edgeTurn: { label: 'Drej ved kanten', help: 'Hvor kraftigt en fisk drejer ved kanten.' },
  timeStep: { label: 'Tid pr. skridt', help: 'I hvert skridt flyttes en fisk med hastigheden gange dette tal.' },
  current: { label: 'Strøm', help: 'Vandets egen hastighed som [x, y].' },
  currentX: { label: 'Vandret strøm', help: 'Vandet fører alt mod højre, ved negative tal mod venstre.' },
  currentY: { label: 'Lodret strøm', help: 'Vandet fører alt nedad, ved negative tal opad.' },
  obstacles: { label: 'Sten', help: 'Fiskene styrer uden om dem og kommer aldrig ind i dem.' },
  seed: { label: 'Startværdi', help: 'Samme startværdi og indstillinger giver samme kørsel.' },
};

export const choiceText = {
  edges: { turn: 'Drej', bounce: 'Prel af', wrap: 'Rundt', open: 'Åbne' },
  role: { prey: 'Byttefisk', hunter: 'Jægerfisk' },
  separationMode: { sum: 'Sum', mean: 'Gennemsnit', inverse: 'Vægtet' },
  formation: { random: 'Tilfældig', cluster: 'Klynge', ring: 'Ring', grid: 'Gitter', line: 'Linje' },
};

export const choiceHelp = {
  edges: {
    turn: 'Fiskene styrer tilbage, når de nærmer sig glasset.',
    bounce: 'Fiskene preller af på glasset som bolde.',
    wrap: 'En fisk, der svømmer ud, kommer ind fra den anden side.',
    open: 'Der er intet glas, og kameraet følger stimen.',
  },
  separationMode: {
    sum: 'Skubbene lægges sammen, så flere naboer skubber hårdere.',
    mean: 'Mange naboer skubber ikke hårdere end én.',
    inverse: 'Jo tættere en nabo er, jo hårdere skubber den.',
  },
};

export const measureText = {
  count: 'Antal',
  meanSpeed: 'Gennemsnitsfart',
  speedDeviation: 'Spredning i fart',
  meanDistance: 'Gennemsnitsafstand',
  distanceDeviation: 'Spredning i afstand',
  order: 'Orden',
};
