# The cinema in Spanish. Sentences and rules are JSGF; docs/dialogue.md explains each section.

slots:
  film: {kind: record, names: [pelicula, peli], follows: '(?<!a )\bver( el| la)?$|\b(ir a ver|(seats|entradas|boletos) para|hora es)( el| la)?$'}
  genre: {kind: record}
  venue: {kind: record, names: [cine, sala]}
  date: {kind: date, names: [dia, fecha]}
  time: {kind: time, names: [hora, sesion, horario, funcion, pase]}
  seats:
    kind: count
    names: [entradas, entrada, boletos, boleto, boletas, boleta, billetes, billete, tickets, ticket,
            asientos, asiento, butacas, butaca, localidades, localidad, plazas, plaza, lugares,
            sitios, personas, persona, adultos, adulto, ninos, nino, ninas, nina]
  code: {kind: digits, length: 6, names: [codigo, localizador]}

# Other names for a value, wherever the records have it.
synonyms:
  animación: [dibujos, dibujos animados, animada, animadas, infantil, infantiles]
  comedia: [risa, humor, cómica, divertida]
  terror: [miedo, horror]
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

# Regular expressions over a turn's tokens, or over those next to a slot's value or name.
cues:
  refuses_next: '\b(en (vez|lugar) del?|y no|que no sea|no (puedo|podemos|quiero|queremos)|nada de)( (el|la|las|a|para|en|ver|ir))*$'
  courtesy: '^(?!(hola )?buen[oa]s (dias|tardes|noches)$)((hola|buen[oa]s (dias|tardes|noches)|buenas|oiga|oye|mire|mira|perdone|perdona|disculpe|pues|bueno|a ver|eh|por favor) )+|( (por favor|porfa|si es tan amable|si puede ser|si es posible))+$'
  backchannel: '(aja|aha|mm+|ya|eh| )+'
  negates: '(?<!por que )(?<!como )\b(no|tampoco|nunca)\b(?! hay problema)'
  refuses_last: 'no( (puedo|podemos|me (va|viene) bien|gracias))?$'
  changes_next: '(\b(otr[oa]s?|cambi\w+( (el|la|las|los|de))?|numero de)|^(no )?(el|la|las|los))$'

classes:
  weekday: [lunes, martes, miércoles, jueves, viernes, sábado, domingo]
  month: [enero, febrero, marzo, abril, mayo, junio, julio, agosto, septiembre, octubre, noviembre,
          diciembre]
  day: {numbers: [1, 31]}
  hour: {numbers: [2, 12]}
  late_hour: {numbers: [13, 23]}
  minute: [cinco, diez, quince, veinte, veinticinco, treinta, treinta y cinco, cuarenta,
           cuarenta y cinco, cincuenta, cincuenta y cinco]
  few: {numbers: [2, 6]}
  many: {numbers: [7, 20]}
  digit: {numbers: [0, 9]}
  pair: {numbers: [10, 99]}
  hundred: [ciento, doscientos, trescientos, cuatrocientos, quinientos, seiscientos, setecientos,
            ochocientos, novecientos]

rules:
  hello: /4/ hola | /1/ buenas | /1/ [hola] (buenos días | buenas tardes | buenas noches) | /1/ oiga | /1/ mire | /1/ perdone | /2/ pues | /1/ bueno | /1/ a ver | /1/ oye
  open: /3/ <NULL> | /1/ <hello> | /0.1/ <hello> <hello>
  please: /5/ <NULL> | /1/ por favor | /0.2/ gracias | /0.1/ porfa | /0.1/ si (es tan amable | puede ser | es posible)
  want: /6/ quiero | /2/ quería | /2/ quisiera | /2/ me gustaría | /1/ necesito | /1/ queremos | /0.5/ querría | /0.5/ queríamos | /0.3/ deseo | /0.3/ nos gustaría
  tell: me (dice | dices | puede decir | puedes decir | podría decir) | dígame | dime | <want> saber
  tickets: /8/ entradas | /2/ boletos | /0.5/ (asientos | butacas | localidades | tickets | billetes | plazas | boletas | lugares)
  amount: /5/ <few> | /1/ <many>
  seats: /8/ <amount> <tickets> | /2/ una entrada | /0.5/ un (boleto | asiento | ticket) | /1/ un par de <tickets>
  party: (somos | para | seremos | vamos) <amount> [personas] | para una persona
  date: >-
    /4/ hoy | /5/ mañana | /2/ pasado mañana | /8/ el <weekday> | /1/ este <weekday>
    | /1/ el próximo <weekday> | /1/ el <weekday> (que viene | próximo | de la semana que viene)
    | /2/ esta (tarde | noche) | /1/ el <weekday> [día] <day> | /2/ el [día] <day>
    | /2/ el [<weekday>] <day> de <month> | /0.7/ (el | este) fin de semana
    | /0.3/ dentro de <few> días | /0.3/ (nochebuena | navidad | nochevieja | año nuevo)
  part: (/4/ por | /1/ en) la (mañana | tarde | noche)
  day_and_part: /4/ <date> | /1/ <date> <part>
  when: /2/ <day_and_part> | /2/ para <day_and_part>
  minutes: /5/ <NULL> | /4/ y media | /2/ y cuarto | /2/ menos cuarto | /2/ y <minute> | /1/ menos (cinco | diez | veinte | veinticinco) | /1/ <minute> | /0.5/ en punto
  half: /3/ <NULL> | /2/ de la (/3/ tarde | /3/ noche | /1/ mañana) | /0.1/ del mediodía
  clock: /8/ las <hour> <minutes> <half> | /0.5/ la una <minutes> <half> | /2/ las <late_hour> [horas | [y] <minute>]
  time: /8/ a <clock> | /1/ (para | sobre | a eso de) <clock> | /1/ [para | en] la [sesión | función] de <clock> | /0.2/ (a | al) mediodía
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
  change: /3/ mejor | /1/ prefiero | /1/ que sea | /1/ que sean | /0.5/ (he dicho | dije | quería decir | perdón | mejor dicho | cámbielo a | cámbialo para | espere)
  any_slot: /3/ <when> | /3/ <time> | /1/ <when> <time> | /2/ <seats> | /2/ <amount> | /2/ <title> | /0.5/ <at> | /0.5/ <part>
  "yes": /12/ sí | /2/ vale | /1/ de acuerdo | /1/ correcto | /1/ claro | /1/ perfecto | /1/ eso es | /1/ está bien | /1/ muy bien | /0.4/ (exacto | okey | venga | dale | bueno | adelante | por supuesto | genial | estupendo | claro que sí | así es | efectivamente | listo | bien | ok | okay)

# What callers say. These train both the recogniser's n-gram and the intent classifier.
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
    - cuándo (es | empieza | la ponen) | qué días [la ponen] | [el] horario [de <title>] | [los | las] <sessions>
    - (cuándo | a qué hora | cuál) es la (próxima | última | primera) (sesión | función) [de <title>]
  price:
    - <open> cuánto (cuesta | vale | sale | es) (la entrada | una entrada | el boleto) [(para | de) <title>] [<when>] [<time>]
    - <open> cuánto (cuestan | valen | salen | son | serían | costarían) (las entradas | los boletos | <seats>) [para <title>] [<when>]
    - <open> cuánto (cuesta | vale | costaría | cobran por) [ver] <title> [<when>] [<time>]
    - <open> (qué precio (tiene | tienen) | cuál es el precio de | <tell> el precio de) (la entrada | las entradas | <title>) [<when>]
    - "[y] cuánto (cuesta | vale | es | sería | cuestan | tengo que pagar) [en total | <when>]"
    - "[el | qué] precio [de <title>] <please> | [los] precios | [las] tarifas | a cuánto (está la entrada | están las entradas) | es muy cara | hay descuento"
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
  inform:
    - <change> <any_slot> <please>
    - y (<when> | <time> | <title> | <at> | <part> | de <genre>)
    - <title> <details> [<party> | <seats>]
    - <when> [<time>] (<seats> | <party>)
    - <date> en (vez | lugar) de <date> | (una | algo | alguna) de <genre> | <genre>
    - (otro día | otra hora | otra sesión | otra película | otro cine | [<want>] cambiar (el día | la hora | la película | las entradas | la fecha) | el día | la hora | la película | las entradas | el número de entradas)
  "yes":
    - <yes> <please>
    - sí <yes> <please>
    - "[<yes>] (confirmo | confirma | confírmela | confírmala | confirmado | resérvelas | resérvalas | hazlo | hágalo | me (va | viene | parece) bien | me vale | esa [misma] | todo correcto | es correcto)"
    - sí (señor | señora | quiero | gracias | esa | eso | cancélela | cancélala | confirmo la reserva) | por qué no | cómo no | sip | afirmativo | sin problema | no hay problema
    - sí [pero] <any_slot>
  "no":
    - /4/ no | /2/ no gracias | /1/ no no | /1/ (pues | mejor | creo que | que | ahora | todavía | claro que) no | /0.2/ (negativo | nop | qué va | para nada | ni hablar | incorrecto | tampoco | ninguna)
    - "[no] no (es (eso | correcto | así | esa) | está bien | me (va | viene) bien | me vale | quiero [esa | eso | reservar] | puedo | [lo | la] confirmo | confirmes | [la] (reserve | reserves | cancele | canceles) | estoy (seguro | de acuerdo) | me interesa) | [eso] está mal | espera | espere un momento"
    - no <change> <any_slot>
    - no <any_slot> | (<date> | <time> | esa | eso) no
  repeat:
    - "[me] [lo] (puede | puedes | podría) (repetir | repetirlo) [el código] <please>"
    - (repita | repite | repítalo | repítelo | repítame | repíteme | otra vez | de nuevo | me lo repite | dilo otra vez) [el código] <please>
    - (cómo | qué) [dice | dices | ha dicho | has dicho] | perdón | no [le | te | lo] (he (entendido | oído) | entiendo | entendí | escuché) [bien] | mande | cuál era el código
  help:
    - "[necesito] ayuda <please> | ayúdame | ayúdeme | me (puede | puedes) ayudar"
    - qué (puedo (hacer | decir | preguntar | pedir) | (puedes | sabes | puede) hacer) | cómo funciona [esto] | no sé qué (hacer | decir) | estoy (perdido | perdida) | instrucciones
  restart:
    - "[<want> | vamos a] (empezar | comenzar) (de nuevo | otra vez | de cero | desde el principio) | [<want>] volver a empezar"
    - (empecemos | empezamos | empieza | comencemos) (de nuevo | otra vez | de cero) | reiniciar | reinicia | olvídalo | olvídelo | (borra | olvida) todo | desde el principio
  operator:
    - "[<want> | puedo] hablar con (una persona [real] | un (operador | humano | agente | empleado) | una operadora | alguien | el encargado) <please>"
    - (páseme | pásame | póngame | ponme | comuníqueme) con (una persona | un (operador | agente) | alguien | [la] taquilla | atención al cliente) <please>
    - (operador | operadora | un agente | un humano) <please>
  goodbye:
    - "[[muchas] gracias | vale | bueno] (adiós | hasta luego | hasta pronto | chao | hasta la próxima | nos vemos) [gracias]"
    - "[no] (nada más | eso es todo | ya está | es todo | nada) [[muchas] gracias] [adiós]"
    - (muchas | muchísimas) gracias | gracias [por todo] | que tenga un buen día | [voy a] colgar

# Less usual ways of saying the same. They weigh little in the recogniser's n-gram.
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
    - (es | son | sale) [muy] (caro | cara | caras | barato | más barato | más barata) [el cine | <when>] | (tienen | hay) (descuentos | día del espectador | alguna oferta | promociones)
    - (<tell> | cuál es) (el (coste | costo | importe | valor | total) | la tarifa | lo que (cuesta | vale)) [de (las entradas | los boletos | <seats> | <title>)] [<when>]
  film_info:
    - (cuál es | <tell>) (el (argumento | género | tema | resumen) | la (trama | historia | duración | sinopsis | clasificación | calificación | edad (mínima | recomendada))) (de | para) <title>
    - quién (sale en | actúa en | dirige | protagoniza) <title> | qué (sabes | me (dices | cuentas | puede decir)) (de | sobre) <title> | [dame | deme | quiero] (detalles | datos | info | la ficha) de <title>
    - "[<title>] (da [mucho] miedo | es (larga | corta | buena | violenta | infantil | familiar | para adultos | para todos los públicos | una <genre>) | merece la pena | vale la pena | dura mucho | está (bien | doblada | subtitulada)) <title>"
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
    - <want> (la | una) (anulación | cancelación | devolución) de (mi | la) (compra | reserva | reservación) | <want> (un reembolso | que me devuelvan el dinero)
    - "[<want>] (dar de baja | deshacer | quitar | borrar | eliminar | suspender | cancelar | anular) (mi | la) (reserva | reservación | compra) [<digits>]"
    - (quita | quite | da de baja | dé de baja | deshaz | cancélame | anúlame | cancéleme) (mi reserva | la reserva | las entradas | los boletos) [<digits>] | (bórrala | elimínala | quítala | devuélvelas)
    - (me ha surgido (algo | un imprevisto) | no (podré | podremos) (ir | asistir) | he cambiado de planes | tengo una reserva y) [<want> (cancelarla | anularla | cancelar)]
  inform:
    - (<when> | <time>) (me (va | viene) (bien | mejor) | está bien | si (puede ser | es posible) | estaría bien | mejor | entonces)
    - (mejor | que sean | seremos | al final somos | en realidad | vamos a ser | ponga | pon | solo | solamente) <amount> [<tickets>]
    - (me quedo con | elijo | escojo | me interesa | vamos con | cambia a | pásalo a) (<title> | <time> | <date>)
  "yes":
    - va | órale | ajá | ándale | sale | hecho | seguro | desde luego | faltaría más | cierto | exactamente | justo | tal cual | fenomenal | excelente | me sirve | acepto | conforme | confirmar | yes | obvio
    - "[<yes>] (todo (bien | en orden) | así (está bien | mismo | es) | me parece (perfecto | genial | correcto) | está (perfecto | correcto) | eso mismo | procede | proceda | tira | la quiero | las quiero | estoy de acuerdo)"
  "no":
    - ni (de broma | loco | pensarlo) | qué va | de ninguna manera | en absoluto | nada de eso | nel | nanay | paso | por ahora no | de momento no | no señor | no señora | así no | nones
    - "[no] (te has equivocado | se ha equivocado | se equivoca | hay un error | no he dicho eso | no es lo que (quiero | pedí | dije) | no me (convence | sirve | conviene | gusta) | prefiero que no | no hace falta)"
  repeat:
    - "[habla | hable] más (despacio | alto | lento) <please> | (vuelve | vuelva) a (decirlo | decírmelo | repetirlo) | una vez más | (disculpa | disculpe | perdona) (qué | cómo)"
    - no (me he enterado | lo he pillado | se (oye | escucha | entiende) | oigo | alcancé a (oír | escuchar)) [bien] | (puedes | puede | podrías) (decirlo | decírmelo) (otra vez | de nuevo) | qué (dijiste | dijo | decías | era lo último)
  help:
    - no (sé | entiendo) cómo (va | funciona | se usa | usar) [esto] | qué (opciones tengo | tengo que (hacer | decir) | le digo | se puede hacer [aquí] | servicios ofreces) | cuáles son (mis | las) opciones
    - (échame | écheme | me echas) una mano | (en qué | con qué | cómo) me (puedes | puede) ayudar | para qué sirves | (explícame | explíqueme) cómo (funciona | va) | (oriéntame | guíame | socorro | auxilio | menú)
  restart:
    - (volvamos | vuelve | vuelva | <want> volver | regresa | regresar) al (principio | inicio | comienzo | menú principal) | (vuelve | volvamos) a (empezar | comenzar) | borrón y cuenta nueva
    - (reiniciemos | reinicie | resetea | reiniciar) [la conversación | todo] | (olvida | olvide | borra | descarta) (lo (anterior | que (he dicho | dije)) | eso) [y (empecemos | empezamos)] | todo (de nuevo | otra vez)
  operator:
    - (hay alguien [ahí] que me (atienda | pueda atender) | que me atienda (alguien | una persona) | me (puede | podría) atender (alguien | una persona)) [de verdad | de carne y hueso]
    - no quiero hablar con (una máquina | un robot) | prefiero (una persona | un humano) | atención (al cliente | humana | personal) | (transfiéreme | transfiérame | conéctame | comunícame | me (pasa | pasas | pone | comunica)) (con | a) (un (asesor | responsable | supervisor | representante) | el gerente | alguien del cine | una persona)
  goodbye:
    - bye | chau | nos hablamos | hasta (otra | mañana | la vista) | (buenas noches | buenas tardes | buen día) y gracias | me despido | cuelgo | (ya | bueno) me voy | que (vaya | le vaya | te vaya) bien | un saludo | cuídate
    - (eso (era | sería) todo | con eso (basta | es suficiente) | no necesito nada más | ya (he terminado | terminé) | hemos terminado | muy amable | déjalo | gracias por (la ayuda | su ayuda | la información)) [gracias | adiós]

# Answers to each question. They mean `inform`, and weigh more right after it is asked.
answers:
  film:
    - /4/ <title> <please> | /1/ para [ver] <title> | /1/ (pues | quiero | prefiero) <title>
    - la (primera | segunda | tercera | última) <please>
  venue:
    - (<at> | [el] <venue>) <please> | [en] el (primero | segundo)
  date:
    - "[pues] <when> <please>"
    - /3/ <when> <time> | /1/ <weekday> | /0.5/ <day> de <month>
  time:
    - /5/ <time> <please> | /2/ <clock> | /1/ <hour> <minutes>
    - /3/ [pues] <time> | /1/ la (primera | segunda | tercera | última) [sesión] | /1/ <part>
  seats:
    - /5/ <amount> <please> | /1/ (una | uno) <please> | /3/ [pues] <seats> <please>
    - /4/ <party> | /2/ un par | /1/ (solo una | una sola | solo yo | media docena | serían <amount>) | /1/ <few> adultos y (un niño | <few> niños)
  code:
    - "[es [el] | el [código es [el]]] <digits>"

# Talk that is no request. It trains the classifier alone.
unrelated:
  - qué tiempo (hace | va a hacer) [<date>] | va a llover <date> | hace mucho (frío | calor) [hoy] | qué hora es | qué día es hoy
  - (<want> | dame) (una pizza | un taxi | un café con leche | pedir comida | comprar un coche | reservar (una mesa | un hotel | un vuelo) | cita con el médico | aprender inglés)
  - cómo (te llamas | estás | se llega a la estación) | quién (eres | ganó el partido) | cuántos años tienes | cuál es la capital de francia | dónde (vives | está el banco | hay una farmacia)
  - (pon | apaga | enciende) (la luz | música | la radio | la alarma) | cuéntame un chiste | llama a mi madre | cuánto es la raíz de nueve
  - (mi (perro | hermano | abuela) | el (gato | río | gobierno | pueblo) | la (casa | ciudad | iglesia)) (come mucho | es muy grande | está en el norte | se llama así | no tiene nada que ver | fue lo más importante de su vida)
  - (me duele la cabeza | tengo hambre | me gusta el fútbol | estoy en la calle | ayer fuimos al campo con los niños | se encuentra cerca de la costa | es una especie de planta | nació en una familia de músicos)
  - (dónde | cómo) (puedo (aparcar | estacionar | cenar | comer) | está el (baño | aseo | aparcamiento) | llego al centro) | (venden | tienen | hay) (palomitas | refrescos | wifi | aparcamiento) | perdí mi (paraguas | cartera)
  - (mi (vecino | jefe | primo) | el (tren | autobús | partido | dentista) | la (tienda | clase | reunión)) (sale | llega | abre | cierra | toca la trompeta | se levanta | termina de trabajar) (<time> | <date>)
  - (cuánto (cuesta | vale) | <want> (comprar | reservar | cancelar) | a qué hora (sale | abre)) (un billete de (tren | avión) | un piso | el pan | la gasolina | mi seguro | el supermercado | una habitación | un teléfono)
  - eh | mm | este | pues | a ver | y | el | de | que | la | lo que | es que | no sé | asdf

greetings:
  - <hello>

# Sounds that people make to show that they are listening.
backchannels:
  - /3/ ajá | /1/ ya | /1/ eh | /1/ ajá ajá

prompts:
  welcome: Hola, le atiende la taquilla del cine.
  open: ¿En qué puedo ayudarle?
  more: ¿Desea algo más?
  goodbye: Gracias por llamar. ¡Hasta pronto!
  help: Puedo decirle la cartelera, los horarios y los precios, y reservar o cancelar entradas.
  not_understood: Perdone, no le he entendido.
  still_not_understood: Lo siento, sigo sin entenderle. También puede escribir o tocar una tarjeta.
  empty: No le he oído.
  too_long: Dígamelo en pocas palabras, por favor.
  restart: De acuerdo, empezamos de nuevo.
  no_operator: Ahora mismo no hay ningún operador disponible.
  agreed: De acuerdo.
  check: ¿Ha dicho {value}?
  no_such_film: No encuentro esa película en la cartelera.
  no_such_date: Ese día no existe.
  nothing_known: No tengo más datos de {film}.
  decimal_mark: ","
  and: "y"
  or: o
  seat: una entrada
  seats: "{count} entradas"
  price: "{amount} €"
  at_time: a {time}
  at_venue: en {venue}
  of_genre: de {genre}
  MORNING: por la mañana
  MIDDAY: a mediodía
  AFTERNOON: por la tarde
  NIGHT: por la noche
  ask_film: ¿Qué película quiere ver?
  ask_which: ¿Cuál le interesa?
  ask_among: ¿{options}?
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
  not_booked: De acuerdo, no reservo nada.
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
  cancelled: Hecho, la reserva queda cancelada.
  kept: Muy bien, la reserva sigue en pie.
