/** CodeMirror's own words, by its keys. */
export const editorPhrases = {
  Completions: 'Completions',
  'Control character': 'Control character',
  Diagnostics: 'Diagnostics',
  'No diagnostics': 'No diagnostics',
  'Selection deleted': 'Selection deleted',
  close: 'close',
};

/** Hover docs for the parts of JavaScript that students use most. */
export const builtInDocs: Record<string, string> = {
  'Math.abs': 'The number without its minus sign.',
  'Math.atan2': 'The angle of the arrow (x, y), in radians. Note that `y` comes first.',
  'Math.ceil': 'Rounds up to a whole number.',
  'Math.cos': 'The cosine of an angle in radians.',
  'Math.floor': 'Rounds down to a whole number.',
  'Math.hypot': 'The square root of the sum of the squares, as in Pythagoras.',
  'Math.max': 'The largest of the numbers.',
  'Math.min': 'The smallest of the numbers.',
  'Math.PI': 'About 3.14. In radians, it is half a turn.',
  'Math.pow': '`x` to the power of `y`.',
  'Math.random': 'A random number from 0 up to 1.',
  'Math.round': 'Rounds to the nearest whole number.',
  'Math.sin': 'The sine of an angle in radians.',
  'Math.sqrt': 'The square root of a number.',
  'Array.concat': 'A new list, with more items at the end.',
  'Array.filter': 'A new list of the items that the function says `true` to.',
  'Array.find': 'The first item that the function says `true` to, or `undefined`.',
  'Array.forEach': 'Calls the function once for each item.',
  'Array.includes': 'Whether the list has this item.',
  'Array.length': 'How many items the list has.',
  'Array.map': 'A new list of what the function returns for each item.',
  'Array.push': 'Adds to the end of the list.',
  'Array.splice': 'Removes items from the list, from the place `start`.',
  'Number.toFixed': 'The number as text, with this many decimals.',
};
