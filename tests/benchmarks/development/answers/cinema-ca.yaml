# An invented sheet, and what callers might ask of it. It is model-written and model-labelled.
language: ca
answers:
  - question: On és el cinema?
    answer: Som a la rambla Nova, 30, davant del mercat.
    asked:
      - hola, on està el cinema exactament
      - no hi he anat mai, per on cau
      - em dius el carrer
      - sou els de davant del mercat
      - quina adreça poso al mapa
  - question: Hi ha pàrquing?
    answer: Al pàrquing del mercat, amb dues hores gratis.
    asked:
      - teniu pàrquing per als clients
      - vindrem amb la furgoneta, on la fiquem
      - costa gaire aparcar per allà
      - s'ha de pagar per deixar-hi el cotxe
      - com està el tema de l'aparcament
  - question: Quin dia és més barat?
    answer: Els dijous, a cinc euros.
    asked:
      - quin és el dia més econòmic
      - quan feu el dia de l'espectador
      - vaig just de calés, quin dia em convé
      - hi ha algun dia rebaixat
      - els dijous val menys oi
  - question: Feu descompte als jubilats?
    answer: Sí, els majors de 65 anys paguen quatre euros.
    asked:
      - els jubilats tenen descompte
      - tinc setanta anys, pago igual
      - la meva àvia té algun preu especial
      - cobro la pensió, em rebaixeu res
      - la gent gran què paga
  - question: Puc portar menjar de casa?
    answer: Només aigua i fruita.
    asked:
      - es pot entrar amb menjar de casa
      - em deixareu entrar amb unes patates del súper
      - podem dur el sopar en una carmanyola
      - cal comprar-ho tot al vostre bar
      - puc passar amb la meva beguda
  - question: És accessible?
    answer: Sí, hi ha rampa i ascensor.
    asked:
      - el cinema és accessible amb cadira de rodes
      - el meu germà va amb cadira de rodes
      - hi ha gaires esglaons
      - m'han operat del genoll i no puc pujar escales
      - està preparat per a gent que no pot caminar
  - question: Objectes perduts
    answer: Els guardem un mes a la taquilla.
    asked:
      - he perdut una jaqueta al cinema
      - dissabte m'hi vaig descuidar la bufanda
      - no heu pas trobat un moneder
      - la nena ha perdut el ninot a la sala
      - on van a parar les coses que la gent es deixa
  - question: Feu pel·lícules en català?
    answer: Cada diumenge n'hi ha una de doblada i una de subtitulada en català.
    asked:
      - poseu alguna pel·lícula en català
      - tot és en castellà
      - en quina llengua les passeu
      - hi ha res subtitulat
      - teniu sessions doblades al català
  - question: Es poden celebrar aniversaris?
    answer: Sí, a partir de deu nens, amb berenar.
    asked:
      - puc celebrar-hi un aniversari
      - la meva filla fa set anys i ho vol celebrar aquí
      - munteu festes per a la canalla
      - què inclou la festa d'aniversari
      - vull convidar els amics del nen pel seu aniversari
  - question: Es pot pagar amb targeta?
    answer: Sí, i també amb Bizum.
    asked:
      - accepteu targeta de crèdit
      - cal dur efectiu
      - agafeu visa
      - us puc fer un bizum
      - com us ho puc pagar
  - question: Teniu vals de regal?
    answer: Sí, a la taquilla, per a dues persones.
    asked:
      - voldria comprar un val de regal
      - vull fer un obsequi als meus pares
      - es poden regalar entrades sense data
      - hi ha xecs per regalar
      - busco alguna cosa per a l'amic invisible
  - question: Puc entrar si ja ha començat?
    answer: Fins a deu minuts després.
    asked:
      - si la pel·lícula ja ha començat es pot entrar
      - plego tard i no arribaré a l'hora
      - si fem una mica tard passa res
      - tanqueu la porta quan comença
      - som en un embús, ens deixareu passar
  - question: Què és el cicle Gaudí?
    answer: Una estrena catalana cada mes, amb col·loqui.
    asked:
      - em pots explicar el cicle gaudí
      - quan ve algun director a parlar
      - feu debats després de la pel·lícula
      - com funciona això del cicle gaudí
      - feu cinefòrum
  - question: Deixeu coixins?
    answer: Sí, n'hi ha a l'entrada per als més petits.
    asked:
      - teniu coixins per als nens
      - el nen no arriba a veure la pantalla
      - teniu elevadors per a criatures
      - hi ha res per alçar la nena al seient
      - on s'agafen els coixins
  - question: Recolliu taps solidaris?
    answer: Sí, hi ha un contenidor al vestíbul.
    asked:
      - recolliu taps
      - on puc deixar els taps de plàstic
      - encara feu la recollida de taps
      - tinc una bossa de taps d'ampolla per donar
      - hi ha contenidor per als taps
  - question: Puc venir amb el gos?
    answer: Només si és un gos pigall.
    asked:
      - es pot entrar amb gos
      - accepteu animals de companyia
      - el meu cadell pot entrar
      - soc cec i porto gos
      - les mascotes poden passar
unanswered:
  - a quina hora obriu
  - hi ha wifi
  - quin autobús hi va
  - els estudiants tenen descompte
  - les butaques són numerades
  - busqueu gent per treballar
  - teniu res sense gluten
  - torneu els diners
  - qui va construir l'edifici
  - es pot llogar la sala
  - veneu llibres
  - hi fa fred
