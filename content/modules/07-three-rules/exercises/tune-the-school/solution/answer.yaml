sliders: { Separation strength: 0.05, Cohesion divisor m: 200 }
