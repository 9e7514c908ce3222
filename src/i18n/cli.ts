export const cliText = {
  translation: {
    usage: 'Name a language ({languages}): npm run translation -- LANGUAGE [PATH…] [--accept]. See docs/languages.md.',
    nothingThere: 'There is nothing to translate at {places}.',
    changed: '{path} is new or has changed. Bring {twin} up to date, and run this again with that path and --accept.',
    summary: 'Faults: {faults}. Out of date: {changed}.',
  },
  answers: {
    usage: 'Give one file of answers: npm run --silent judge -- FILE [--json]. docs/feedback.md has its form.',
    unreadable: '{path} cannot be read: {reason}',
    at: 'Line {line}: {problem}',
    needsHeading: 'an answer starts with "### exercise-id | name | right or wrong | a note".',
    needsPart: 'code must come after a line such as "--- main.ts".',
    badPart: '"{name}" is neither "sliders", "order" nor a file that ends in .ts.',
    twice: 'this answer already has "{name}".',
    badSliders: '"--- sliders" must be followed by JSON from label to number.',
    badOrder: '"--- order" must be followed by a JSON list of keys.',
    noExercise: 'there is no exercise called "{id}".',
    misspeltExercise: 'there is no exercise called "{id}". Did you mean "{right}"?',
    summary: '{passed} of {total} answers pass.',
  },
  usage: `Usage: schooling serve [--port N] [--host]
       schooling export DIR
       schooling simulate FILE [--steps N] [--every N] [--seed N] [--engine E] [--json]

serve shows the site, and is what happens when no command is given.
export copies the site into a folder, for any static web host.
simulate runs a settings file: see schooling simulate --help.

  --port N   The port to listen on. The default is 4321.
  --host     Let other computers on the network open the site.`,
  serving: '\nSchooling is running at\n  {addresses}\nPress Ctrl+C to stop.',
  unknownCommand: 'There is no command "{command}".',
  badPort: '--port must be a whole number from 0 to 65535, not "{port}".',
  portTaken: 'Port {port} is in use by another program. Close that, or choose another port: --port {other}',
  strayWord: 'serve does not know what to do with "{word}". --host takes no value, and a port needs --port.',
  needsFolder: 'Name one folder to export to.',
  notAFolder: '{folder} is a file. Name a new or an empty folder.',
  folderInUse: '{folder} has other files in it, so nothing was copied. Name a new or an empty folder.',
  exported:
    'The site is in {folder}. Put all that is in it, also the hidden file .nojekyll, in any folder of a web host.',
  beingBuilt: 'The course is being built again. This page will try again in a few seconds.',
  notBuilt: 'The site has not been built. Run: npm run build',

  mutants: {
    usage: `Usage: npm run mutants -- [EXERCISE…] [--most N]

Puts slips into each solution, one at a time, and lists those that pass every check.

  --most N   Try at most N slips in each exercise. The default is 80.`,
    count: '{caught} caught, {same} pass with the same tank, {different} pass with a different tank',
    same: '{file}:{line} {rewrite}, same tank',
    different: '{file}:{line} {rewrite}, DIFFERENT tank',
    total: 'In all: {count}',
  },

  simulate: {
    usage: `Usage: schooling simulate FILE [--steps N] [--every N] [--seed N] [--engine E] [--json]

Runs a settings file, such as one saved in the lab, and prints the statistics of the prey as CSV.

  FILE        The settings file, or - for standard input.
  --steps N   How many steps to take. The default is 900, which is 15 seconds in the lab.
  --every N   Print a row every N steps, and one for the last. The default is 15.
  --seed N    Use this seed in place of the file's.
  --engine E  library, the default, or fast: many times quicker for a large school, in 32-bit numbers.
  --json      Print the final state instead, as a settings file with every fish and the statistics.

Warnings go to standard error. A file that cannot be used gives a message there, and exit code 2.`,
    needsFile: 'Name one settings file.',
    badNumber: '--{option} must be a whole number from {min} to {max}, not "{typed}".',
    badEngine: '--engine must be one of {names}, not "{typed}".',
    warning: '{file}: warning: {message}',
    refused: '{file}: {message}',
    fileErrors: {
      ENOENT: 'There is no such file.',
      EISDIR: 'That is a folder. Name a settings file in it.',
      EACCES: 'You do not have permission to read it.',
    } as Record<string, string>,
  },
};
