# How a caller agrees to a booking or a cancellation in Spanish. docs/domains.md explains the groups.

phrases:
  orders_book:
    - reserva | reserve | reservar | resérvala | resérvela | resérvalas | resérvelas | resérvalo | resérvelo | resérvalos | resérvelos | resérvamela | resérvemela | resérvamelas | resérvemelas | resérvame | resérveme
    - (confirmo | confirma | confirme | confirmar | haz | haga | hazme | hágame | adelante con) (la | mi) (reserva | reservación | compra) | hazla | hágala | ciérrala | ciérrela
    - (la | las | los) (quiero | queremos) | (me | nos) (la | las | los) (quedo | quedamos | llevo | llevamos) | apártalas | apártelas | apártelos | guárdamelas | guárdemelas | dámelas | démelas
  restatements_book:
    - "[quiero | queremos | puede | puedes] (reservar | reservarla | reservarlas | comprar | comprarlas | (confirmar | hacer) la reserva) | quiero | queremos | me (la | las) (reserva | reservas) | somos"
    - (las | mis | esas) entradas | (los | mis | esos) boletos | (la | esa) (reserva | sesión) | el precio
  orders_change:
    - cambia | cambie | cámbiala | cámbiela | cámbialas | cámbielas | cámbialo | cámbielo | cámbiamela | cámbiemela | cámbiamelas | cámbiemelas | pásala | pásela | muévela | muévala
    - (confirmo | confirma | confirme | haz | haga | adelante con) el cambio | hazla | hágala
  restatements_change:
    - "[quiero | queremos | puede | puedes] (cambiar | cambiarla | cambiarlas | hacer el cambio) | la cambio | somos | mejor | (la | mi | esa) (reserva | sesión) | (las | mis) entradas"
  orders_cancel:
    - cancela | cancele | anula | anule | cancélala | cancélela | cancélalas | cancélelas | cancélalo | cancélelo | cancélamela | cancélemela | anúlala | anúlela | anúlalas | anúlelas | anúlalo | anúlelo | anúlamela | anúlemela
    - bórrala | bórrela | elimínala | elimínela | quítala | quítela | (dala | dela) de baja | (confirmo | confirma | confirme | adelante con | proceda con) la (cancelación | anulación)
  restatements_cancel:
    - "[quiero | queremos | deseo | puede | puedes] (cancelar | cancelarla | cancelarlas | cancelarlo | anular | anularla | anularlas | anularlo) | la (quiero | puede | puedes) (cancelar | anular) | me la (cancela | cancelas | anula | anulas) | la (cancelo | anulo)"
    - (la | mi | esa | esta | toda la) (reserva | reservación) [entera | completa] | (las | mis | todas las) entradas | (los | mis) boletos | todo | toda | todas | entera
    - por desgracia | desgraciadamente | lamentablemente | qué remedio | (me | nos) ha surgido (algo | un imprevisto) | que se (cancele | anule) | esa misma
    - "[que | porque | es que] [ya | al final] no ((puedo | podemos | voy a [poder] | vamos a [poder] | podré | podremos) (ir | asistir) | (la | las) (quiero | necesito | queremos | necesitamos))"

# "La reserva está bien" is made of words that agree, but with no verb that undoes it is about keeping.
cues:
  not_cancel: '\bno (l[ao]s? )?(quiero|queremos|queria|es para|llamo para) (cancel|anul)ar\w*\W+([\w ]{0,20}\W+)?(solo|sino|solamente)\W+(que )?(quiero |queria |para )?(mirar|ver|saber|comprobar|consultar|confirmar)|\bno (l[ao]s? )?(quiero|queremos|queria|es para|llamo para) (cancel|anul)ar\w*\b.*\b(quiero|queria|solo|sino)\b.*\b(reservar|comprar|cambiar\w*|pasar\w*|mover\w*)\b'
  against_change: '\bcomo (esta|estaba)\b|\b(no|sin) (\w+ )?cambi'
  against_cancel: '^(?!.*(cancel|anul|borr|elimin|quit|de baja)).*\b(reserva(cion)?|entradas|boletos)\b(?! \d)|\b(confirm\w+|acept\w+|quiero|queremos) (?!la (cancelacion|anulacion))(la|las|los|mi|mis|esa|esta|todas?|\w+ (entradas|boletos))\b'
