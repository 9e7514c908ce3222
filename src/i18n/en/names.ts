export const ruleLabels = {
  separation: 'separation',
  alignment: 'alignment',
  cohesion: 'cohesion',
};

/** A check's result is saved, so it has the English name in every language. */
export const wallLabels = {
  'left wall': 'left wall',
  'right wall': 'right wall',
  top: 'top',
  bottom: 'bottom',
};
