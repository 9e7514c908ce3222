read-once-and-moved:
  edit: |
    = herring.sight = 90;
    + herring.separation = 0.3;
    + herring.alignment = 0.01;

    - slider('Cohesion', 0, 0.02, 0.002, (value) => {
    + slider('Cohesion', 0, 0.02, 0.015, (value) => {

    - slider('Separation', 0, 0.3, 0.05, (value) => {
    -   ...
    -   herring.alignment = value;
    - });
    +
    + herring.separation = slider('Push', 0, 1, 0.3);
    + herring.alignment = slider('Follow', 0, 1, 0);
  sliders: { Cohesion: 0.003, Push: 0.04, Follow: 0.2 }
