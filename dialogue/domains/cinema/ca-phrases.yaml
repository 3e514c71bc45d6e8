# How a caller agrees to a booking or a cancellation in Catalan. docs/domains.md explains the groups.

phrases:
  orders_book:
    - (reserva | reservi | reserve | reserveu) [la | les | ho | me les | me la | m] | reservar | (la | les) (vull | volem) | me les (quedo | quede)
    - (confirmo | confirma | confirmi | confirme | fes | faci | faça | endavant amb) la [meva | meua] reserva
  restatements_book:
    - "[ja] (vull | volem | pot | pots) (reservar [la | les] | comprar [les] | (confirmar | fer) la reserva) | vull | volem | les [meves | meues] entrades | (la | aquesta) (reserva | sessió) | som"
  orders_change:
    - canvia | canviï | canvia-la | canviï-la | canvie-la | canvia-les | canviï-les | (confirmo | confirma | faci | fes | endavant amb) el canvi
  restatements_change:
    - "[vull | volem | pot | pots] (canviar | canviar-la) | la [meva | meua] reserva | les entrades"
  orders_cancel:
    - (cancela | canceli | cancele | canceleu | anula | anuli | anule | anuleu | esborra | esborri) [la | les | ho] | (confirmo | confirme) (la cancelació | l'anulació)
  restatements_cancel:
    - "[la | les] [vull | volem | pot | pots] (cancelar | anular) [la | les | ho] | [tota] (la [meva | meua] | aquesta | esta) reserva | [totes] les [meves | meues] entrades | tot"
    - "[que | perquè] [ja | al final] no [hi] (puc | podem | podré | podrem) (anar [hi] | venir)"
    - per desgràcia | malauradament | quin remei | aquesta mateixa

cues:
  not_cancel: '\bno (la )?(vull|volem|volia) (cancel|anul)\S*\W+([\w ]{0,20}\W+)?(nomes|sino)\W+(vull |volia )?(mirar|veure|saber|comprovar|consultar|confirmar)|\bno (la )?(vull|volem|volia) (cancel|anul).*\b(vull|volia|nomes|sino)\b.*\b(reservar|comprar|canviar|passar)'
  against_change: '\bcom (esta|estava)\b|\b(no|sense) (\w+ )?canvi'
  against_cancel: '^(?!.*(cancel|anul|esborr)).*\b(reserva|entrades)\b(?! \d)|\b(confirm\w+|accept\w+|vull|volem) (?!la cancel)(la|les|aquesta|esta|tota|totes|\w+ entrades)\b'
