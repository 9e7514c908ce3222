name: Birds and predators
watch: Predators make the birds faster, and their speeds more unequal. Set the predators' count to 0 and compare.
