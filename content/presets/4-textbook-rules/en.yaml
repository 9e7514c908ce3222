name: Textbook rules
watch: Everyone sees everyone, and they school. Now type 1 for separation, as the plain formula has it, and watch order collapse.
