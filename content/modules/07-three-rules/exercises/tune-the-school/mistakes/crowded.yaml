sliders: { Separation strength: 0 }
