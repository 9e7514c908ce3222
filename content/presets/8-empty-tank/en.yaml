name: Empty tank
watch: Click the water to add fish, one at a time. How many does a school take? Fifty are plenty.
