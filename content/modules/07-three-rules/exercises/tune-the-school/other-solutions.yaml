few-neighbours:
  sliders:
    {
      Separation strength: 0.02,
      Cohesion divisor m: 300,
      Most neighbours: 12,
    }
