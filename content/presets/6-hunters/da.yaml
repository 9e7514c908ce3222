name: Jægerfisk
watch: Byttefiskene flygter ikke, og cirka halvdelen bliver ædt på 900 skridt. Hvor meget flugt skal der til for at redde dem?
flocks: [Sild, Hajer]
