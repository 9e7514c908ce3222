kind: sliders
