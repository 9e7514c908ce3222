sliders: { Cohesion: 0.015, Separation: 0.3, Alignment: 0.01 }
