sliders: { Alignment divisor k: 40 }
