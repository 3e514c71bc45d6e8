# The cinema in Catalan. Sentences and rules are JSGF; docs/domains.md explains each section.

slots:
  film: {kind: record, names: [pelicula, peli], stand_in: Titanic}
  genre: {kind: record, stand_in: comèdia}
  venue: {kind: record, names: [cinema, cine, sala], stand_in: Cinema Sud}
  date: {kind: date, names: [dia, data], rules: [weekday]}
  time: {kind: time, names: [hora, sessio, horari], rules: [clock, bare_clock]}
  seats:
    kind: count
    rules: [amount, party, one]
    names: [entrades, entrada, seients, seient, butaques, butaca, localitats, places, tiquets, tiquet,
            persones, persona, adults, adult, nens, nen, nenes, nena, xiquets, xiquet, xiquetes, xiqueta]
  code: {kind: digits, length: 6, names: [codi, localitzador], identifies: [reserva]}

policy: {manager: statistical}

tasks:
  list_films: {takes: [genre, venue, date, time]}
  showtimes: {needs: [film], takes: [venue, date, time]}
  price: {takes: [film, venue, date, time, seats]}
  film_info: {needs: [film]}
  book: {needs: [film, date, time, seats], takes: [venue, genre], confirm: true}
  cancel: {needs: [code], confirm: true}
  check: {needs: [code]}
  change: {needs: [code], takes: [film, venue, date, time, seats], confirm: true}

synonyms:
  animación: [animació, d'animació, dibuixos, dibuixos animats, infantil]
  animació: [d'animació, dibuixos, dibuixos animats, infantil]
  comedia: [comèdies, riure, humor]
  terror: [por]
  ciencia ficción: [ciència ficció]
  aventuras: [aventures, d'aventures]
  aventures: [d'aventures]
  acción: [acció, d'acció]
  acció: [d'acció]
  suspense: [suspens, intriga]
  romance: [romàntica, d'amor]

rules:
  tickets: /8/ entrades | /0.7/ (seients | butaques | localitats | tiquets | places)
  seats: /8/ <amount> <tickets> | /2/ una entrada | /1/ un parell d'entrades
  party: (som | serem | per a | per) <amount> [persones] | per a una persona
  at: (al | als | a | en el) <venue> | al cinema <venue>
  title: /8/ <film> | /1/ la (película | peli) <film>
  movies: /4/ películes | /1/ pelis
  show: /3/ fan | /3/ hi ha | /2/ feu | /1/ (teniu | tenen | posen | passen | projecten)
  see: /3/ veure | /1/ vore
  buy: /3/ reservar | /2/ comprar | /0.5/ (treure | traure | agafar)
  sessions: /3/ sessions | /2/ horaris | /0.5/ passis
  details: >-
    /3/ <NULL> | /2/ <when> | /3/ <when> <time> | /1/ <time> | /0.5/ <time> <date>
    | /0.5/ [<when>] [<time>] <at> | /0.3/ <at> <when> [<time>]
  digits: /6/ <digit> <digit> <digit> <digit> <digit> <digit> | /1/ <pair> <pair> <pair> | /1/ <hundred> <pair> <hundred> <pair>
  any_slot: /3/ <when> | /3/ <time> | /1/ <when> <time> | /2/ <seats> | /2/ <amount> | /2/ <title> | /0.5/ <at> | /0.5/ <part>
  booking: /4/ la (meva | meua) reserva | /2/ la reserva | /2/ una reserva | /1/ les (meves | meues) entrades
  verify: /4/ comprovar | /3/ confirmar | /3/ consultar | /1/ (verificar | revisar | mirar | veure)
  with_code: /3/ [i] el [meu] (codi | localitzador) és [el] <digits> | /2/ amb [el] codi <digits> | /2/ [número | codi | és la] <digits>
  one: /4/ una | /2/ un parell | /1/ (només una | una sola | només jo) | /1/ <few> adults i (un nen | un xiquet | <few> nens)
  to_other: <when> [<time>] | <time> | a <weekday> | a (un altre dia | una altra (hora | sessió))
  bare_clock: <hour> <minutes>

intents:
  list_films:
    - <open> quines <movies> <show> [<when>] [<at>]
    - <open> què <show> (<when> [<time>] | a la cartellera | en cartellera | al cinema | <at> | <part>)
    - <open> (què | quines <movies>) (puc | podem | es pot | es poden) <see> [<when>] [<at>]
    - <open> (<tell> | quina és | <want> <see>) la (cartellera | programació) [<when>] <please>
    - <open> <tell> (què | quines <movies>) <show> [<when>]
    - <open> <show> (alguna [película | cosa] | <movies>) [de] <genre> [<when>]
    - <open> (<want> <see> | busco | busque | em ve de gust | m'abelleix) (una | alguna) [película | cosa] [de] <genre> [<when>]
    - <open> (què <show> | hi ha res) (per a nens | que no sigui de <genre> | [<date>] (a partir de | després de | abans de) <clock>) | quina és la més (curta | llarga)
    - què em (recomana | recomanes) [<when>] | [la] cartellera <please> | [les] estrenes | què més <show> | què <show>
  showtimes:
    - <open> a quina hora (és | comença | <show>) <title> [<when>] [<at>]
    - <open> quan (<show> | és | puc <see>) <title> [<when>]
    - <open> (quins horaris | quines sessions) (té | hi ha de | hi ha per a) <title> [<when>]
    - <open> (<tell> | quins són | <want>) (els horaris | les sessions | l'horari) de <title> [<when>]
    - (hi ha [alguna] sessió [de <title>] | (fan | feu) <title>) (<when> | <time> | <part>)
    - <open> a quina hora (acaba | s'acaba) [<title>]
    - a quina hora (és | comença | la fan) | quan la fan | quins dies la fan | [els | les] <sessions> [de <title>] | quan és la (pròxima | propera | primera) sessió [de <title>]
  price:
    - <open> quant (costa | val | és) (l'entrada | una entrada) [(per a | de) <title>] [<when>] [<time>]
    - <open> quant (costen | valen | són | serien) (les entrades | <seats>) [per [a] <title>] [<when>]
    - <open> quant (costa | val | costaria) [<see>] <title> [<when>] [<time>]
    - <open> (quin preu (té | tenen) | quin és el preu de | <tell> el preu de) (l'entrada | les entrades | <title>) [<when>]
    - "[i] quant (costa | val | és | seria | he de pagar) [en total] | [el] preu <please> | [els] preus"
  film_info:
    - <open> (de què (va | tracta) | quant dura | quina durada té) [<title>]
    - <open> (de quin gènere és | quin tipus de película és | com és | què tal és) [<title>]
    - <open> (per a quina edat és | quina (classificació | qualificació) té) [<title>] | [<title>] és (apta | bona) per a (nens | xiquets | menors | tots els públics)
    - <open> ([<want>] [més] informació | <want> saber més | parla'm | explica'm alguna cosa) (de | sobre) <title> | <title> (de què va | quant dura | fa por) | (la sinopsi | l'argument) de <title>
  book:
    - <open> <want> [<buy>] <seats> per [a] [<see>] <title> <details> <please>
    - <open> <want> [<buy>] <seats> per [a] <title> <when> <time>
    - <open> <want> [<buy>] (<seats> | [unes] <tickets>) <details> <please>
    - <open> <want> <buy> [<tickets>] [per [a] <title>] <details> [<party>]
    - <open> <want> [anar a] <see> <title> <details> [<party> | <seats>]
    - <open> (reserva'm | reservi'm | reserve'm | reserva | dona'm | posa'm | posi'm | em (dona | dones | reserva | reserves | guarda)) <seats> [(per a | per | de) <title>] <details> <please>
    - <open> <seats> (per a | per | de) <title> <details> <please>
    - <open> (<want> fer una reserva | (puc | podria | es pot) <buy> [<seats>]) [per [a] <title>] <details>
    - <buy> [<tickets> | <seats>] [per [a] <title>] | <want> anar al cinema [<when>] | una altra reserva | queden <tickets> per a <title> [<when>]
  cancel:
    - <open> <want> (cancelar | anular | tornar) [(la meva | la meua | la | una) reserva | les [meves | meues] entrades] <please>
    - <open> [<want>] (cancelar | anular) la [meva | meua] reserva [amb [el] codi | número] <digits>
    - (cancela | anula | esborra | canceli | anuli) [la [meva | meua] reserva [<digits>]] <please> | cancelació
    - (al final | ja) no (puc | podem) anar-hi [<want> (cancelar | anular)] | ja no vull (les entrades | la reserva)
  check:
    - <open> <want> <verify> <booking> [<with_code>] <please>
    - <open> <want> (<verify> | saber | assegurar-me) (que | si) (tinc (una reserva | la reserva | reserva | entrades reservades) | <booking> (està (bé | feta | confirmada) | continua activa | existeix)) [<with_code>]
    - <open> (em (pot | pots | podria) (<verify> | llegir | recordar) | em (confirma | comprova | mira) | comprovi | comprova | consulti | consulta | revisi) <booking> [<with_code>] <please>
    - <open> (tinc | vaig fer | he fet) una reserva [<with_code>] [i (la <want> <verify> | <want> <verify> la)]
  change:
    - <open> (<want> | puc | es pot) (canviar | modificar | moure | passar) <booking> [<with_code> | <to_other>] <please>
    - <open> (<want> | puc) (canviar-la | passar-la | canviar-les) [<to_other>] | <want> canviar (el dia | l'hora | la película) de <booking>
    - <open> (<want> | puc) (afegir | treure) <seats> [(a | de) la reserva]
  inform:
    - (una | <few>) (més | menys) | <date> no <date> | (a partir de | després de | abans de) <clock> | més (tard | aviat)
    - (la meva (dona | parella | filla) | el meu (marit | fill)) i jo | jo i <few> amics
    - i (<when> | <time> | <title> | <at> | <part> | de <genre>)
    - <title> <details> [<party> | <seats>]
    - <when> [<time>] (<seats> | <party>)
    - <date> en (lloc | comptes) de <date> | (una | alguna) de <genre> | <genre> | (<when> | <time>) em va (bé | millor)
    - un altre (dia | cinema) | una altra (hora | sessió | película) | [<want> canviar | canviar] (el dia | l'hora | la película | les entrades)
  "yes":
    - "[<yes>] (reserva-les | reservi-les | les vull) | sí (cancela-la | anula-la)"
  "no":
    - "[no] no (vull reservar | la (reservi | reserves | canceli | canceles)) | (<date> | <time>) no"
  repeat:
    - (em (pot | pots) repetir | quin era) el codi <please>
  operator:
    - (passi'm | passa'm | <want> parlar) amb [la] taquilla <please>

paraphrases:
  check:
    - (<tell> | <want>) (les dades | els detalls | l'estat) de <booking> [<with_code>] | (a quina hora | per a quin dia | quan) (és | tinc) la (meva | meua) reserva [<with_code>] | <verify> [la] reserva [<digits>]
    - (està (confirmada | feta | bé) | s'ha fet [bé] | teniu | tenen) la [meva | meua] reserva [<with_code>] | (què | quantes entrades) (he reservat | vaig reservar | tinc reservat) [<with_code>] | tinc (cap | alguna) reserva [<with_code>]
    - "[no vull cancelar [la]] només <want> <verify> (la | <booking>) | (truco | trucava | era) per <verify> <booking> [<with_code>] | <want> (comprovar | consultar) una altra reserva"

answers:
  film:
    - /4/ <title> <please> | /1/ per [a] [<see>] <title> | /1/ (doncs | vull) <title>
    - la (primera | segona | tercera) <please> | l'última
  venue:
    - (<at> | [el] <venue>) <please> | [el | al] (primer | segon)
  date:
    - "[doncs] <when> <please>"
    - /3/ <when> <time> | /1/ <weekday>
  time:
    - /5/ <time> <please> | /2/ <clock> | /1/ <bare_clock>
    - /3/ [doncs] <time> | /1/ (la (primera | segona | tercera) | l'última) [sessió] | /1/ <part>
  seats:
    - /5/ <amount> <please> | /3/ [doncs] <seats> <please>
    - /4/ <party> | /5/ <one> <please>
  code:
    - "[és [el] | el [codi és [el]]] <digits>"

samples: {film: Órbita cero, films: Órbita cero, seats: dues entrades, day: demà, filters: demà,
          times: a les 20:00, showing: demà a les 20:00, showings: Demà hi ha sessió a les 20:00.,
          price: 7 €, total: 14 €, lowest: 5 €, highest: 7 €, code: "483920", genre: terror,
          minutes: "95", age: "12", rating: B, screen: "2", venue: Cine Central, venues: Cine Central,
          days: dimecres, starts: a les 20:00, ends: a les 21:35}

suggestions:
  - Quines pel·lícules fan aquesta tarda?
  - Vull dues entrades per a dissabte.
  - Quant costa l'entrada?

prompts:
  welcome: Hola, l'atén la taquilla del cinema.
  help: Li puc dir la cartellera, els horaris i els preus, reservar entrades, consultar, canviar o cancel·lar una reserva, i respondre les seves preguntes.
  no_such_film: No trobo aquesta pel·lícula a la cartellera.
  nothing_known: No tinc més dades de {film}.
  value_seats_1: una entrada
  value_seats: "{value} entrades"
  value_venue: a {value}
  value_genre: del gènere {value}
  MORNING: al matí
  MIDDAY: al migdia
  AFTERNOON: a la tarda
  EVENING: al vespre
  NIGHT: a la nit
  ask_film: Quina pel·lícula vol veure?
  ask_which: Quina li interessa?
  ask_date: "{film}. Per a quin dia?"
  ask_time: "{showings} A quina hora?"
  ask_venue: A quin cinema, {options}?
  ask_seats: Quantes entrades vol?
  ask_code: Quin és el codi de la reserva? Té sis xifres.
  ask_change: "D'acord. Què vol canviar: la pel·lícula, el dia, l'hora o les entrades?"
  ask_to_book: Vol reservar entrades?
  films: "{filters} tenim {films}."
  films_and_more: "{filters} tenim {count} pel·lícules, entre elles {films}."
  on_programme: a la cartellera
  no_films: No hi ha cap pel·lícula {filters}.
  no_programme: Ara mateix no hi ha cap sessió programada.
  no_showings: "{film} no té sessions ara mateix."
  showings: "{day} hi ha sessió {times}."
  showtimes: "{film}. {showings}"
  other_days: També hi ha sessions altres dies.
  absent: No hi ha sessió de {film} {filters}.
  full: Aquesta sessió està plena.
  all_full: Aquestes sessions estan plenes.
  one_left: Només queda un seient lliure.
  few_left: Només queden {count} seients lliures.
  sold_out: No queden entrades per a {film}.
  offer: La més propera és {showing}. Li va bé?
  seats_limit: Puc reservar entre una i {count} entrades.
  confirm_booking: "{seats} per a {film}, {showing}. En total, {total}. Confirmo la reserva?"
  booked: Reserva feta. El seu codi és {code}.
  not_done: D'acord, no reservo res.
  one_price: L'entrada costa {price}.
  price_range: Les entrades costen entre {lowest} i {highest}, segons la sessió.
  total: Per {seats}, en total, {total}.
  about: "{film} és una pel·lícula del gènere {genre}."
  length: Dura {minutes} minuts.
  for_everyone: És apta per a tots els públics.
  for_ages: És per a majors de {age} anys.
  rated: La seva qualificació és {rating}.
  no_such_booking: No trobo cap reserva amb el codi {code}.
  too_many_codes: No puc comprovar més codis en aquesta trucada.
  confirm_cancel: Té {seats} per a {film}, {showing}. Cancel·lo la reserva?
  booking_found: La seva reserva està confirmada. Té {seats} per a {film}, {showing}.
  cancelled: Fet, la reserva queda cancel·lada.
  kept: Molt bé, la reserva es manté.
  needs_code: Sense el codi no puc buscar la reserva.
  booking_has: Té {seats} per a {film}, {showing}.
  ask_how_to_change: "Què vol canviar: el dia, l'hora, la pel·lícula o les entrades?"
  confirm_change: Quedaria en {seats} per a {film}, {showing}. En total, {total}. Canvio la reserva?
  changed: Fet, la reserva queda canviada. El seu codi és {code}.
  not_changed: No l'he pogut canviar, i la seva reserva continua com estava.
  changed_elsewhere: No he canviat res, perquè aquesta reserva ja no està com l'he trobada.
  for_groups: Els grups més grans els porta el personal.
  for_age: per a nens de {age} anys
  for_children: per a nens
  from_time: a partir de {time}
  until_time: abans de {time}
  ends_by: per sortir abans de {time}
  shortest: La més curta és {films}, de {minutes} minuts.
  longest: La més llarga és {films}, de {minutes} minuts.
  first_showing: "{day}, la primera sessió és {films}."
  last_showing: "{day}, l'última sessió és {films}."
  next_showing: La pròxima sessió és {films}, {day}.
  cheapest: Les més barates costen {price}, {days}.
  ends: Si comença {starts}, acaba {ends}.
  suits_age: Amb {age} anys la pot veure.
  unsuited_to_age: No està recomanada per a nens de {age} anys.
  too_young: Tingui en compte que {film} és per a majors de {age} anys.
  seats_left: Sí, queden entrades.
  count_left: Sí, queden {count} seients lliures.
  wish_access: No puc reservar places adaptades ni per a cadira de rodes; només butaques normals.
  wish_seats: No puc triar ni garantir seients concrets.
  wish_version: No puc triar ni garantir la versió o el format.
  wish_discount: No puc aplicar descomptes; reservo al preu normal.
  wish_name: La reserva no porta nom; basta amb el codi.
  wish_extras: No puc afegir extres ni enviar-li res; només reservo les entrades.
  at_place: És a {venue}, a la sala {screen}.
  at_venues: La fan a {venues}.
  film_of_genre: "{film} ({genre})"
  no_longer: de fins a {minutes} minuts
  your_code: El seu codi és {code}.
  booked_by_phone: "Reserva feta. El seu codi és {code}. L'hi repeteixo: {code}. Per tornar-lo a sentir, digui «repeteixi»."
  films_and_more_by_phone: "{filters} tenim {count} pel·lícules, entre elles {films}. Digui «quines altres» per sentir-ne més."
  more_times: Aquell dia hi ha més sessions.
