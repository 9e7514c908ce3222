name: Lærebogens regler
watch: Alle ser alle, og de svømmer i stime. Skriv nu 1 ved Separation som i den enkle formel, og se ordenen bryde sammen.
flocks: [Sild]
