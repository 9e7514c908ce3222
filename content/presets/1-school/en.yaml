name: School
watch: Nobody leads, yet within ten seconds most of the fish swim the same way. Watch order climb.
