name: Open sea
watch: With no glass to turn them, the fish agree on one heading and order reaches 1. Now and then, a new seed splits the school.
