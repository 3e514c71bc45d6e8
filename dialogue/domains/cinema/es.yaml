# The cinema in Spanish. Sentences and rules are JSGF; docs/domains.md explains each section.

slots:
  film: {kind: record, names: [pelicula, peli], stand_in: Titanic}
  genre: {kind: record, stand_in: comedia}
  venue: {kind: record, names: [cine, sala], stand_in: Cine Sur}
  date: {kind: date, names: [dia, fecha], rules: [weekday, bare_day]}
  time: {kind: time, names: [hora, sesion, horario, funcion, pase], rules: [clock, bare_clock]}
  seats:
    kind: count
    rules: [amount, party, one]
    names: [entradas, entrada, entraditas, entradita, boletitos, boletito, puestos, cupos, pases,
            boletos, boleto, boletas, boleta, billetes, billete, tickets, ticket,
            asientos, asiento, butacas, butaca, localidades, localidad, plazas, plaza, lugares,
            sitios, personas, persona, adultos, adulto, ninos, nino, ninas, nina]
  code: {kind: digits, length: 6, names: [codigo, localizador], identifies: [reserva, reservacion]}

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
  animación: [dibujos, dibujitos, caricaturas, dibujos animados, animada, animadas, infantil, infantiles]
  comedia: [risa, humor, cómica, divertida]
  terror: [miedo, horror, sustos]
  ciencia ficción: [futurista]
  suspense: [suspenso, thriller, intriga, misterio]
  thriller: [suspense, suspenso, intriga]
  romance: [romántica, románticas, amor]
  romántica: [romance, amor]
  drama: [dramática]
  bélica: [guerra]
  documental: [documentales]
  musical: [musicales]
  fantasía: [fantástica]

rules:
  tickets: /8/ entradas | /2/ boletos | /0.5/ (asientos | butacas | localidades | tickets | billetes | plazas | boletas | lugares)
  seats: /8/ <amount> <tickets> | /2/ una entrada | /0.5/ un (boleto | asiento | ticket) | /1/ un par de <tickets>
  party: (somos | para | seremos | vamos) <amount> [personas] | para una persona
  at: en [el | los] <venue> | en el cine <venue>
  title: /8/ <film> | /1/ la (película | peli) <film> | /0.7/ la [película] de <film>
  movies: /4/ películas | /1/ pelis
  company: mis hijos | los niños | mi (madre | padre | mujer | marido | hija | hijo | novia | novio | pareja | familia) | unos amigos
  show: /3/ hay | /2/ ponen | /1/ echan | /1/ dan | /2/ tienen | /0.5/ (tenéis | ponéis | pasan | proyectan)
  sessions: /3/ sesiones | /2/ horarios | /1/ funciones | /1/ pases
  details: >-
    /3/ <NULL> | /2/ <when> | /3/ <when> <time> | /1/ <time> | /0.5/ <time> <date>
    | /0.5/ [<when>] [<time>] <at> | /0.3/ <at> <when> [<time>]
  digits: >-
    /6/ <digit> <digit> <digit> <digit> <digit> <digit> | /1/ <pair> <pair> <pair>
    | /1/ <hundred> (/8/ <pair> | /1/ <digit>) [mil] <hundred> (/8/ <pair> | /1/ <digit>)
  any_slot: /3/ <when> | /3/ <time> | /1/ <when> <time> | /2/ <seats> | /2/ <amount> | /2/ <title> | /0.5/ <at> | /0.5/ <part>
  booking: /5/ mi reserva | /3/ la reserva | /2/ una reserva | /1/ mis entradas | /0.5/ (mi | la) reservación
  verify: /4/ comprobar | /3/ confirmar | /3/ consultar | /2/ verificar | /1/ (revisar | mirar | ver | chequear)
  with_code: /3/ [y] (el | mi) (código | localizador) es [el] <digits> | /2/ con [el] (código | localizador) <digits> | /2/ [número | código | es la] <digits>
  one: /3/ una | /1/ uno | /6/ un par | /1/ (solo una | una sola | solo yo | media docena) | /2/ <few> adultos y (un niño | <few> niños)
  bare_clock: <hour> <minutes>
  to_other: <when> [<time>] | <time> | al <weekday> [a la misma hora] | a (otro día | otra hora | otra sesión)
  bare_day: <day> de <month>

intents:
  list_films:
    - <open> qué <movies> <show> [<when>] [<at>]
    - <open> qué <show> (<when> [<time>] | en cartelera | en el cine | <at> | <part>)
    - <open> qué <movies> (<show> en cartelera | están (poniendo | dando | echando) | puedo ver | se pueden ver) [<when>]
    - <open> qué (puedo | podemos | se puede) ver [<when>] [<at>]
    - <open> (<tell> | cuál es | <want> ver) la (cartelera | programación) [de <date> | <when>] <please>
    - <open> <tell> qué [<movies>] <show> [<when>]
    - <open> (hay | tienen | tenéis | ponen | echan) (algo | alguna [película] | <movies>) de <genre> [<when>]
    - <open> qué (<movies> de <genre> | <genre>) <show> [<when>]
    - <open> (<want> ver | me apetece | busco) (una | alguna | algo) [película] [de] <genre> [<when>]
    - (hay | tienen) alguna <genre> [<when>]
    - <open> (qué <show> | hay algo) (para niños | que no sea de <genre> | [<date>] (a partir de | después de | antes de) <clock>) | cuál es la más (corta | larga)
    - qué me (recomienda | recomiendas) [<when>] | recomiéndame (algo | una película)
    - "[la] cartelera <please> | [los] estrenos | qué estrenos <show> | qué hay de nuevo | qué más <show> | qué otras <movies> <show>"
    - cuáles son las <movies> [de <date>] | cuáles <show> | lista de <movies>
  showtimes:
    - <open> a qué (hora | horas) (es | empieza | comienza | <show> | puedo ver | la ponen) <title> [<when>] [<at>]
    - <open> a qué (hora | horas) (es | empieza | la (ponen | echan | dan) | hay [sesión]) [<when>]
    - <open> (qué <sessions> <show> | cuáles son (los horarios | las sesiones)) [(de | para) <title>] [<when>]
    - <open> [<tell> (los | las)] <sessions> (de | para) <title> [<when>] [<at>] <please>
    - <open> (cuándo | qué días | dónde | en qué cine) (<show> | es | puedo ver | se proyecta) <title>
    - <open> <tell> (a qué hora | cuándo) (es | empieza | <show>) <title> [<when>]
    - (hay [alguna] (sesión | función | pase) [de <title>] | (ponen | echan | dan) <title>) (<when> | <time> | <part>)
    - <open> a qué hora (termina | acaba) [<title> | la de <clock>]
    - cuándo (es | empieza | la ponen) | qué días [la ponen] | [el] horario [de <title>] | [los | las] <sessions>
    - (cuándo | a qué hora | cuál) es la (próxima | última | primera) (sesión | función) [de <title>]
  price:
    - <open> cuánto (cuesta | vale | sale | es) (la entrada | una entrada | el boleto) [(para | de) <title>] [<when>] [<time>]
    - <open> cuánto (cuestan | valen | salen | son | serían | costarían) (las entradas | los boletos | <seats>) [para <title>] [<when>]
    - <open> cuánto (cuesta | vale | costaría | cobran por) [ver] <title> [<when>] [<time>]
    - <open> (qué precio (tiene | tienen) | cuál es el precio de | <tell> el precio de) (la entrada | las entradas | <title>) [<when>]
    - "[y] cuánto (cuesta | vale | es | sería | cuestan | tengo que pagar) [en total | <when>]"
    - "[el | qué] precio [de <title>] <please> | [los] precios | [las] tarifas | a cuánto (está la entrada | están las entradas) | es muy cara"
  film_info:
    - <open> (de qué (va | trata | se trata) | cuánto dura | qué duración tiene | cuántos minutos dura) [<title>]
    - <open> (de qué género es | qué tipo de película es | qué género es | cómo es | qué tal (es | está)) [<title>]
    - <open> (para qué (edad | edades) es | qué (clasificación | calificación) tiene | a partir de qué edad es) [<title>]
    - "[<title>] es (apta | buena | adecuada) para (niños | menores | todos los públicos) | es (apta para niños | para mayores | para niños | muy larga) [<title>]"
    - <open> ([<want>] [más] información | (cuénteme | cuéntame | dime | dígame) (algo | más) | <want> saber (más | algo) | háblame | hábleme) (de | sobre) <title>
    - <title> (de qué va | cuánto dura | es de <genre>) | (la) (sinopsis | duración) de <title> | <tell> (de qué va | cuánto dura) <title> | pueden verla los niños
  book:
    - <open> <want> [reservar | comprar | sacar] <seats> para [ver] <title> <details> <please>
    - <open> <want> [reservar | comprar] <seats> para <title> <when> <time>
    - <open> <want> [reservar | comprar | sacar] (<seats> | [unas] <tickets>) <details> <please>
    - <open> <want> (reservar | comprar | sacar) [<tickets>] [para <title>] <details> [<party>]
    - <want> <seats>
    - <open> <want> [reservar] <seats> <when> [<time>] para <title>
    - <open> <want> (ver | ir a ver) <title> <details> [<party> | <seats>]
    - <open> (resérvame | resérveme | reserva | dame | deme | póngame | ponme | me (da | das | pone | reserva | reservas | guarda) | sácame | apártame | guárdame | véndame) <seats> [(para | de) <title>] <details> <please>
    - <open> <seats> (para | de) <title> <details> <please>
    - <open> (<want> hacer una reserva | (puedo | podría | se puede | me puede | puedes) (reservar | comprar) [<seats>] | <want> <tickets>) [para <title>] <details>
    - (reservar | comprar) [<tickets> | <seats>] [para <title>] | <want> ir al cine [<when>] | (otra | una | nueva) reserva | (quedan | hay | tienen) <tickets> para <title> [<when>]
  cancel:
    - <open> <want> (cancelar | anular | devolver) [(mi | la | una) reserva | (mis | las | unas) entradas] <please>
    - <open> [<want>] (cancelar | anular) (mi | la) reserva [con [el] código | número | el código es] <digits>
    - (cancela | cancele | anula | anule | borra | elimina) [(mi | la) reserva [<digits>]] <please>
    - (cancélala | cancélela | anúlala | anúlela | cancelar | anular | cancelación) <please>
    - (al final | ya) no (puedo | podemos | voy a | vamos a) ir [<want> (cancelar | anular)] | ya no quiero (las entradas | la reserva) | (puedo | cómo puedo) (cancelar | anular) [mi reserva]
  check:
    - <open> <want> <verify> <booking> [<with_code>] <please>
    - <open> <want> (<verify> | saber | asegurarme de) (que | si) (tengo (una reserva | la reserva | reserva | entradas reservadas) | <booking> (está (bien | hecha | confirmada) | sigue (en pie | activa) | existe)) [<with_code>]
    - <open> (me (puede | puedes | podría) (<verify> | leer | recordar) | me (confirma | comprueba | mira | lee | recuerda) | compruebe | comprueba | consulte | consulta | verifique | revise | mire) <booking> [<with_code>] <please>
    - <open> (tengo | hice | he hecho) una reserva [<with_code>] [y <want> (comprobarla | confirmarla | consultarla | verificarla | revisarla | saber si está bien)]
  change:
    - <open> (<want> | puedo | se puede | me puede) (cambiar | modificar | mover | pasar) <booking> [<with_code> | <to_other>] <please>
    - <open> (<want> | puedo) (cambiarla | cambiarlas | pasarla | pasarlas | moverla) [<to_other>] | (cámbiela | cámbiala | cámbiemela | pásela | pásala) <to_other>
    - <open> (<want> | puedo) (añadir | quitar) <seats> [(a | de) (mi | la) reserva] | <want> cambiar (el día | la hora | la película) de <booking>
  inform:
    - (una | <few>) [entradas] (más | menos) | <date> no <date> | (a partir de | después de | antes de) <clock> | [algo] más (tarde | temprano)
    - mi (mujer | marido | hija | hijo | novia | novio | pareja) [mis <few> hijos] y yo | yo y <few> amigos
    - y (<when> | <time> | <title> | <at> | <part> | de <genre>)
    - <title> <details> [<party> | <seats>]
    - <when> [<time>] (<seats> | <party>)
    - <date> en (vez | lugar) de <date> | (una | algo | alguna) de <genre> | <genre>
    - (otro día | otra hora | otra sesión | otra película | otro cine | [<want>] cambiar (el día | la hora | la película | las entradas | la fecha) | el día | la hora | la película | las entradas | el número de entradas) | mis hijos y yo
  "yes":
    - "[<yes>] (resérvelas | resérvalas | la quiero | las quiero) | sí (cancélela | cancélala | confirmo la reserva)"
  "no":
    - "[no] no (quiero reservar | [la] (reserve | reserves | cancele | canceles)) | (<date> | <time>) no"
  repeat:
    - (me (puede | puedes) repetir | repita | repítame | repíteme | cuál era) el código <please>
  operator:
    - (páseme | pásame | póngame | ponme | <want> hablar) con ([la] taquilla | atención al cliente | alguien del cine | el gerente) <please> | atención al cliente

paraphrases:
  list_films:
    - (estoy buscando | ando buscando | tengo ganas de [ver] | me apetecería | se me antoja | nos apetece | recomiéndame | hay) (una | alguna | algo) [peli | película] [de] <genre> [<when>]
    - "[hay | tienen | busco] (algo | alguna película | películas) para (niños | ver en familia | toda la familia | ver con <company>) [<when>]"
    - (enséñame | muéstrame | muéstreme | léeme | cuéntame | infórmame de | <tell>) (la cartelera | las <movies> [de <genre>] | los títulos | los estrenos | lo que (hay | ponen | tienen | echan)) [de <date> | <when> | <at>]
    - qué (títulos | estrenos | cintas | cosas | cine) <show> [<when>] | qué (se estrena | están pasando | exhiben | están exhibiendo | tenéis en cartel | ofrecen | hay para ver | hay disponible) [<when> | esta semana]
    - (hay | ponen | tienen) algo [bueno | interesante | nuevo] (<when> | <at> | <part>) | cuáles (están en (cartel | cartelera) | son los estrenos) | qué <movies> (están disponibles | hay disponibles)
  showtimes:
    - (en qué (horario | horarios) | a qué horas | para qué hora | qué día) (está | es | <show> | la pasan | se puede ver | tienen) <title> [<when>]
    - (sigue | está) (en cartelera | en cartel) <title> | (todavía | aún) (ponen | echan | dan | tienen) <title> | (hasta cuándo | en qué sala) (ponen | está) <title>
    - <title> (a qué hora (es | empieza | la ponen) | cuándo (es | la ponen | la dan) | qué <sessions> tiene | horarios) [<when>]
    - (necesito | dame | deme | <want> [conocer | consultar]) (los horarios | el horario | las horas | la hora | las funciones) (de | para) <title> [<when>]
    - a qué hora (arranca | inicia | sale | termina | acaba) <title> | hay (otra | alguna) (sesión | función) más (tarde | temprano | pronto) | hay (más | otras) <sessions>
  price:
    - a (cómo | cuánto) (están | salen | está | sale) (las entradas | los boletos | la entrada | el boleto | <title>) [<when>]
    - qué (valen | cuestan | vale | cuesta | cobran por | costo tienen) (las entradas | los boletos | la entrada | <title>) [de <date> | <when>]
    - cuánto (me | nos) (saldría | saldrían | costaría | costarían | cobran por | va a costar | sale | cuesta) [<seats> | ir | la entrada] [para <title>] [<when>]
    - cuánto (hay que pagar | se paga | dinero es | piden | están) [por (<seats> | la entrada | ver <title>)] | (me cobran mucho por | es caro ver | sale caro ver) <title>
    - (es | son | sale) [muy] (caro | cara | caras | barato | más barato | más barata) [el cine | <when>]
    - (<tell> | cuál es) (el (coste | costo | importe | valor | total) | la tarifa | lo que (cuesta | vale)) [de (las entradas | los boletos | <seats> | <title>)] [<when>]
  film_info:
    - <title> es (apta | buena) para (un niño | una niña | niños | mi hijo | menores) de (<few> | <minute>) años | <title> dura más de <few> horas
    - (cuál es | <tell>) (el (argumento | género | tema | resumen) | la (trama | historia | duración | sinopsis | clasificación | calificación | edad (mínima | recomendada))) (de | para) <title>
    - qué (sabes | me (dices | cuentas | puede decir)) (de | sobre) <title> | [dame | deme | quiero] (detalles | datos | info | la ficha) de <title>
    - "[<title>] (da [mucho] miedo | es (larga | corta | buena | violenta | infantil | familiar | para adultos | para todos los públicos | una <genre>) | merece la pena | vale la pena | dura mucho | está bien) <title>"
    - <title> (da [mucho] miedo | es (larga | buena | violenta | para adultos | para niños | una <genre>) | dura mucho | de qué (trata | es) | qué tal)
    - (puedo llevar a <company> a | (puede | pueden) ver un niño | puede entrar un menor a) <title> | (qué edad hay que tener | desde qué edad | es recomendable) para [ver] <title> | cuánto tiempo dura [<title>]
  book:
    - <want> (apartar | adquirir | coger | pillar | conseguir | pedir | encargar | separar | agendar) (<seats> | <tickets>) [(para | de) <title>] <details>
    - (cógeme | píllame | consígueme | apárteme | sepárame | apúntame | me (aparta | apartas | vende | vendes | saca | sacas | consigues) | me llevo | voy a (querer | llevar | comprar)) <seats> [para <title>] <details>
    - (nos apetece | me apetece | vamos a | voy a | pensaba | tengo ganas de | <want>) (ir a ver | ver) <title> <details> [con <company> | <party>]
    - (resérvame | resérveme | ponme | dame | deme | apunta | quiero) <amount> para <title> <details> | (hazme | hágame | haz) una reserva [de <seats>] [para <title>] <details>
    - <want> llevar a <company> a ver <title> <details>
    - (hay | queda | quedan | tienen) (sitio | lugar | hueco | <tickets> libres) para (<title> | <amount>) <details>
  cancel:
    - <want> (la | una) (anulación | cancelación | devolución) de (mi | la) (compra | reserva | reservación)
    - "[<want>] (dar de baja | deshacer | quitar | borrar | eliminar | suspender | cancelar | anular) (mi | la) (reserva | reservación | compra) [<digits>]"
    - (quita | quite | da de baja | dé de baja | deshaz | cancélame | anúlame | cancéleme) (mi reserva | la reserva | las entradas | los boletos) [<digits>] | (bórrala | elimínala | quítala | devuélvelas)
    - (me ha surgido (algo | un imprevisto) | no (podré | podremos) (ir | asistir) | he cambiado de planes | tengo una reserva y) [<want> (cancelarla | anularla | cancelar)]
  check:
    - (<tell> | cuáles son | deme | dame | <want> [ver]) (los (datos | detalles) | el estado) de <booking> [<with_code>] | (estado | consulta | datos) de [la | mi] reserva [<digits>] | <verify> [mi | la] reserva [<digits>]
    - "[<tell> | no (recuerdo | me acuerdo de | sé)] (a qué hora | para qué (día | hora | película) | para cuándo | cuándo | en qué cine | de cuántas entradas) (es | era | tengo) (mi reserva | la reserva que hice) [<with_code>]"
    - (está (confirmada | hecha | bien | activa) | sigue (en pie | activa | vigente) | se (hizo | ha hecho | guardó | ha guardado) [bien] | les consta | tienen | existe) (mi | la) reserva [<with_code>] | mi reserva [<digits>] (está (confirmada | bien) | sigue en pie)
    - qué (tengo reservado | he reservado | reservé) [<with_code>] | cuántas entradas (tengo [reservadas] | reservé | he reservado) [<with_code>] | tengo (alguna reserva | algo reservado) [<with_code>]
    - "[no quiero (cancelar | cancelarla | anularla)] solo <want> (comprobarla | consultarla | verla | revisarla | <verify> <booking>) | (llamo | llamaba | era) para <verify> <booking> [<with_code>] | <want> (comprobar | consultar) otra reserva"
  inform:
    - (<when> | <time>) (me (va | viene) (bien | mejor) | está bien | si (puede ser | es posible) | estaría bien | mejor | entonces)
    - (mejor | que sean | seremos | al final somos | en realidad | vamos a ser | ponga | pon | solo | solamente) <amount> [<tickets>]
    - (me quedo con | elijo | escojo | me interesa | vamos con | cambia a | pásalo a) (<title> | <time> | <date>)

answers:
  film:
    - /4/ <title> <please> | /1/ para [ver] <title> | /1/ (pues | quiero | prefiero) <title>
    - la (primera | segunda | tercera | última) <please>
  venue:
    - (<at> | [el] <venue>) <please> | [en] el (primero | segundo)
  date:
    - "[pues] <when> <please>"
    - /3/ <when> <time> | /1/ <weekday> | /0.5/ <bare_day>
  time:
    - /5/ <time> <please> | /2/ <clock> | /1/ <bare_clock>
    - /3/ [pues] <time> | /1/ la (primera | segunda | tercera | última | más (tarde | temprana)) [sesión] | /0.3/ el (primero | último) [pase] | /1/ <part>
  seats:
    - /5/ <amount> <please> | /3/ [pues] <seats> <please>
    - /4/ <party> | /5/ <one> <please> | /0.3/ serían <amount>
  code:
    - "[es [el] | el [código es [el]]] <digits>"

samples: {film: Órbita cero, films: Órbita cero, seats: dos entradas, day: mañana, filters: mañana,
          times: a las 20:00, showing: mañana a las 20:00, showings: Mañana hay sesión a las 20:00.,
          price: 7 €, total: 14 €, lowest: 5 €, highest: 7 €, code: "483920", genre: aventuras,
          minutes: "95", age: "12", rating: B, screen: "2", venue: Cine Central, venues: Cine Central,
          days: el miércoles, starts: a las 20:00, ends: a las 21:35}

suggestions:
  - ¿Qué películas hay esta tarde?
  - Quiero dos entradas para el sábado.
  - ¿Cuánto cuesta la entrada?

prompts:
  welcome: Hola, le atiende la taquilla del cine.
  help: Puedo decirle la cartelera, los horarios y los precios, reservar entradas, consultar, cambiar o cancelar una reserva, y responder a sus preguntas.
  no_such_film: No encuentro esa película en la cartelera.
  nothing_known: No tengo más datos de {film}.
  value_seats_1: una entrada
  value_seats: "{value} entradas"
  value_venue: en {value}
  value_genre: de {value}
  MORNING: por la mañana
  MIDDAY: a mediodía
  AFTERNOON: por la tarde
  NIGHT: por la noche
  ask_film: ¿Qué película quiere ver?
  ask_which: ¿Cuál le interesa?
  ask_date: "{film}. ¿Para qué día?"
  ask_time: "{showings} ¿A qué hora?"
  ask_venue: ¿En qué cine, {options}?
  ask_seats: ¿Cuántas entradas quiere?
  ask_code: ¿Cuál es el código de su reserva? Tiene seis cifras.
  ask_change: "De acuerdo. ¿Qué quiere cambiar: la película, el día, la hora o las entradas?"
  ask_to_book: ¿Quiere reservar entradas?
  films: "{filters} tenemos {films}."
  films_and_more: "{filters} tenemos {count} películas, entre ellas {films}."
  on_programme: en cartelera
  no_films: No hay ninguna película {filters}.
  no_programme: Ahora mismo no hay ninguna sesión programada.
  no_showings: "{film} no tiene sesiones ahora mismo."
  showings: "{day} hay sesión {times}."
  showtimes: "{film}. {showings}"
  other_days: También hay sesiones otros días.
  absent: No hay sesión de {film} {filters}.
  full: Esa sesión está completa.
  all_full: Esas sesiones están completas.
  one_left: Solo queda un asiento libre.
  few_left: Solo quedan {count} asientos libres.
  sold_out: No quedan entradas para {film}.
  offer: La más cercana es {showing}. ¿Le va bien?
  seats_limit: Puedo reservar entre una y {count} entradas.
  confirm_booking: "{seats} para {film}, {showing}. En total, {total}. ¿Confirmo la reserva?"
  booked: Reserva hecha. Su código es {code}.
  not_done: De acuerdo, no reservo nada.
  one_price: La entrada cuesta {price}.
  price_range: Las entradas cuestan entre {lowest} y {highest}, según la sesión.
  total: Por {seats}, en total, {total}.
  about: "{film} es una película de {genre}."
  length: Dura {minutes} minutos.
  for_everyone: Es apta para todos los públicos.
  for_ages: Es para mayores de {age} años.
  rated: Su calificación es {rating}.
  no_such_booking: No encuentro ninguna reserva con el código {code}.
  too_many_codes: No puedo comprobar más códigos en esta llamada.
  confirm_cancel: Tiene {seats} para {film}, {showing}. ¿Cancelo la reserva?
  booking_found: Su reserva está confirmada. Tiene {seats} para {film}, {showing}.
  cancelled: Hecho, la reserva queda cancelada.
  kept: Muy bien, la reserva sigue en pie.
  needs_code: Sin el código no puedo buscar la reserva.
  booking_has: Tiene {seats} para {film}, {showing}.
  ask_how_to_change: "¿Qué quiere cambiar: el día, la hora, la película o las entradas?"
  confirm_change: Quedaría en {seats} para {film}, {showing}. En total, {total}. ¿Cambio la reserva?
  changed: Hecho, la reserva queda cambiada. Su código es {code}.
  not_changed: No he podido cambiarla, y su reserva sigue como estaba.
  changed_elsewhere: No he cambiado nada, porque esa reserva ya no está como la encontré.
  for_groups: Los grupos más grandes los lleva el personal.
  for_age: para niños de {age} años
  for_children: para niños
  from_time: a partir de {time}
  until_time: antes de {time}
  ends_by: para salir antes de {time}
  shortest: La más corta es {films}, de {minutes} minutos.
  longest: La más larga es {films}, de {minutes} minutos.
  first_showing: "{day}, la primera sesión es {films}."
  last_showing: "{day}, la última sesión es {films}."
  next_showing: La próxima sesión es {films}, {day}.
  cheapest: Las más baratas cuestan {price}, {days}.
  ends: Si empieza {starts}, termina {ends}.
  suits_age: Con {age} años puede verla.
  unsuited_to_age: No está recomendada para niños de {age} años.
  too_young: Tenga en cuenta que {film} es para mayores de {age} años.
  seats_left: Sí, quedan entradas.
  count_left: Sí, quedan {count} asientos libres.
  wish_access: No puedo reservar plazas adaptadas ni para silla de ruedas; solo butacas normales.
  wish_seats: No puedo elegir ni garantizar asientos concretos.
  wish_version: No puedo elegir ni garantizar la versión o el formato.
  wish_discount: No puedo aplicar descuentos; reservo al precio normal.
  wish_name: La reserva no lleva nombre; basta con su código.
  wish_extras: No puedo añadir extras ni enviarle nada; solo reservo las entradas.
  at_place: Es en {venue}, en la sala {screen}.
  at_venues: La ponen en {venues}.
  film_of_genre: "{film} ({genre})"
  no_longer: de hasta {minutes} minutos
  your_code: Su código es {code}.
  booked_by_phone: "Reserva hecha. Su código es {code}. Se lo repito: {code}. Para oírlo otra vez, diga «repita»."
  films_and_more_by_phone: "{filters} tenemos {count} películas, entre ellas {films}. Diga «cuáles más» para oír otras."
  more_times: Hay más sesiones ese día.
