sliders: { Separation: 0 }
