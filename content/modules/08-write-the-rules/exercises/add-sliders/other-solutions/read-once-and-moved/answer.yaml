sliders: { Cohesion: 0.003, Push: 0.04, Follow: 0.2 }
