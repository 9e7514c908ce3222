export const ruleLabels = {
  separation: 'separation',
  alignment: 'justering',
  cohesion: 'samhørighed',
};

export const wallLabels = {
  'left wall': 'den venstre væg',
  'right wall': 'den højre væg',
  top: 'den øverste væg',
  bottom: 'den nederste væg',
};
