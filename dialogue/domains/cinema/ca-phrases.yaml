# How a caller agrees to a booking or a cancellation in Catalan. docs/domains.md explains the groups.

phrases:
  orders_book:
    - (reserva | reservi | reserve | reserveu) [la | les | ho | me les | me la | m] | reservar | (la | les) (vull | volem) | me les (quedo | quede)
    - (confirmo | confirma | confirmi | confirme | fes | faci | faça | endavant amb) la [meva | meua] reserva
  restatements_book:
    - "[ja] (vull | volem | pot | pots) (reservar [la | les] | comprar [les] | (confirmar | fer) la reserva) | vull | volem | les [meves | meues] entrades | (la | aquesta) (reserva | sessió) | som"
  orders_cancel:
    - (cancela | canceli | cancele | canceleu | anula | anuli | anule | anuleu | esborra | esborri) [la | les | ho] | (confirmo | confirme) (la cancelació | l'anulació)
  restatements_cancel:
    - "[la | les] [vull | volem | pot | pots] (cancelar | anular) [la | les | ho] | [tota] (la [meva | meua] | aquesta | esta) reserva | [totes] les [meves | meues] entrades | tot"
    - "[que | perquè] [ja | al final] no [hi] (puc | podem | podré | podrem) (anar [hi] | venir)"
    - per desgràcia | malauradament | quin remei | aquesta mateixa

cues:
  not_cancel: '\bno (la )?(vull|volem|volia) (cancel|anul)\S*\W+([\w ]{0,20}\W+)?(nomes|sino)\W+(vull |volia )?(mirar|veure|saber|comprovar|consultar|confirmar)'
  against_cancel: '^(?!.*(cancel|anul|esborr)).*\b(reserva|entrades)\b(?! \d)|\b(confirm\w+|accept\w+|vull|volem) (?!la cancel)(la|les|aquesta|esta|tota|totes|\w+ entrades)\b'
