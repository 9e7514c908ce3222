sliders:
  {
    Separation strength: 0.01,
    Separation distance D: 60,
    Cohesion divisor m: 1000,
  }
