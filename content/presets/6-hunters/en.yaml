name: Hunters
watch: This prey does not flee, and about half is eaten in 900 steps. How much fleeing does it take to save them?
