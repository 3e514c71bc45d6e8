# An invented sheet, and what callers might ask of it. It is model-written and model-labelled.
language: ca
answers:
  - question: Horari
    answer: De dilluns a dissabte, de deu a dues i de cinc a vuit.
    asked:
      - quin horari té la botiga
      - a quina hora plegueu
      - dissabte a la tarda hi sou
      - al migdia teniu obert
      - quan puc passar
  - question: Feu enviaments?
    answer: Sí, a tota la península, gratis a partir de cinquanta euros.
    asked:
      - envieu les comandes a casa
      - m'ho podeu fer arribar a casa
      - què costen els ports
      - envieu a saragossa
      - repartiu a domicili
  - question: Devolucions
    answer: Té trenta dies, amb el tiquet.
    asked:
      - com puc fer una devolució
      - no m'agrada el que vaig comprar, què faig
      - em tornareu els diners si no em va bé
      - quant temps tinc per retornar-ho
      - es pot tornar sense tiquet
  - question: Repareu bicicletes?
    answer: Sí, el taller les torna en dos dies.
    asked:
      - feu reparacions de bicis
      - tinc una roda punxada
      - em podeu ajustar els frens
      - teniu mecànic
      - se m'ha trencat la cadena
  - question: Llogueu bicicletes?
    answer: Sí, a quinze euros el dia, amb casc.
    asked:
      - es poden llogar bicicletes
      - vull una bici només per al cap de setmana
      - què val agafar-ne una per un dia
      - teniu servei de lloguer
      - som turistes i voldríem pedalar unes hores
  - question: Compreu bicis de segona mà?
    answer: Les acceptem com a part del pagament d'una de nova.
    asked:
      - compreu bicicletes de segona mà
      - em vull vendre la bici vella
      - us quedeu la meva si en compro una altra
      - agafeu bicicletes usades
      - em descompteu res per l'antiga
  - question: Es pot finançar?
    answer: Fins a dotze mesos sense interessos.
    asked:
      - puc finançar la compra
      - ho puc anar pagant cada mes
      - és massa de cop, hi ha cap altra manera
      - feu pagament fraccionat
      - en quantes quotes es pot fer
  - question: Quina garantia tenen?
    answer: Tres anys, i el quadre per a tota la vida.
    asked:
      - quanta garantia tenen les bicis
      - si es trenca el quadre me'l canvieu
      - quant temps queda coberta
      - ha sortit amb un defecte
      - responeu si falla
  - question: Organitzeu sortides?
    answer: Cada diumenge a les vuit, des de la botiga.
    asked:
      - feu sortides amb bici
      - feu rutes en grup
      - busco gent per anar a pedalar
      - teniu club ciclista
      - quan és la pròxima excursió
  - question: Puc provar-la abans?
    answer: Sí, deixant el DNI.
    asked:
      - es pot provar la bici abans de comprar-la
      - hi puc fer una volta abans de decidir-me
      - deixeu fer un test
      - vull veure si em va bé abans de comprar
      - teniu bicis de prova
unanswered:
  - on sou
  - es pot aparcar a prop
  - veneu patinets
  - accepteu targeta
  - teniu instagram
  - em feu factura
  - necessiteu dependent
  - teniu roba de ciclisme
  - feu assegurances
