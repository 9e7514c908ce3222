name: Hunters
watch: This prey does not flee, and half or more is eaten in 900 steps. How much fleeing does it take to save them?
