- id: es-01
  language: es
  purpose: Books with everything in one sentence.
  'yes': sí
  if_asked: {film: vecinos de alquiler, date: el viernes, time: a las diez, seats: dos, venue: Alameda}
  turns:
  - say: Hola, buenas tardes. Quería dos entradas para Vecinos de alquiler el viernes a las diez de la noche.
    good:
    - proposes: {film: Vecinos de alquiler, date: 2027-03-12, time: '22:00', seats: 2}
    finish: true
  goal:
  - {action: booked, film: Vecinos de alquiler, date: 2027-03-12, time: '22:00', seats: 2}

- id: es-02
  language: es
  purpose: Books one detail at a time.
  'yes': eso es
  if_asked: {film: la del faro, date: pasado mañana, time: la de las ocho, seats: pues tres, venue: en el Central}
  turns:
  - say: buenas, mire, llamaba para ver si me podía guardar unas entradas
    good:
    - {asks: film}
    - {asks: date}
    - {asks: seats}
    finish: true
  goal:
  - {action: booked, film: El faro del fin del mundo, date: 2027-03-11, time: '20:00', seats: 3}

- id: es-03
  language: es
  purpose: Books tersely, with typing shortcuts.
  'yes': ok
  if_asked: {film: orbita, date: hoy, time: 21h, seats: '2', venue: alameda}
  turns:
  - say: 2 pa orbita hoy 21h porfa
    good:
    - proposes: {film: Órbita cero, date: 2027-03-09, time: '21:00', seats: 2}
    finish: true
  goal:
  - {action: booked, film: Órbita cero, date: 2027-03-09, time: '21:00', seats: 2}

- id: es-04
  language: es
  purpose: Asks the price, then books, in Mexican usage.
  'yes': sí, por favor
  if_asked: {film: la del dragón, date: el domingo, time: la de las doce, seats: cuatro boletos, venue: en el Central}
  turns:
  - say: Bueno, buenas tardes, disculpe, ¿en cuánto sale el boleto el domingo?
    good:
    - mentions: ['7,50']
    needed: true
  - say: Ah, órale. ¿Me aparta cuatro para la del dragón, el domingo en la función de mediodía?
    good:
    - proposes: {film: Un dragón en la cocina, date: 2027-03-14, time: '12:00', seats: 4}
    finish: true
  goal:
  - {action: booked, film: Un dragón en la cocina, date: 2027-03-14, time: '12:00', seats: 4}

- id: es-05
  language: es
  purpose: An older caller chats, and books for herself and her sister.
  'yes': sí, hija, sí
  if_asked: {film: la de la cosecha, date: mañana, time: a las seis y cuarto, seats: 'dos, mi hermana y yo', venue: el Central}
  turns:
  - say: Ay, hola, mire, es que me ha dicho mi vecina que La última cosecha es preciosa, y queríamos ir mi hermana y yo mañana, a la primera sesión, que luego se nos hace de noche
    good:
    - proposes: {film: La última cosecha, date: 2027-03-10, time: '18:15', seats: 2}
    finish: true
  goal:
  - {action: booked, film: La última cosecha, date: 2027-03-10, time: '18:15', seats: 2}

- id: es-06
  language: es
  purpose: Books by genre, in Argentine usage.
  'yes': dale, sí
  if_asked: {film: la de terror, date: el sábado, time: diez y cuarto, seats: somos cinco, venue: el Central}
  turns:
  - say: hola qué tal, ¿están dando alguna de terror?
    good:
    - mentions: [La casa de los susurros]
    needed: true
  - say: buenísimo, ¿me reservás cinco para esa el sábado?
    good:
    - proposes: {film: La casa de los susurros, date: 2027-03-13, time: '22:15', seats: 5}
    - {asks: time}
    finish: true
  goal:
  - {action: booked, film: La casa de los susurros, date: 2027-03-13, time: '22:15', seats: 5}

- id: es-07
  language: es
  purpose: Asks about parking, then books.
  'yes': vale, perfecto
  if_asked: {film: órbita cero, date: el sábado, time: a las nueve, seats: tres, venue: en el Alameda}
  turns:
  - say: una cosita, que venimos del pueblo, ¿por ahí hay dónde dejar el coche o está muy mal?
    good:
    - {answer: parking}
    needed: true
  - say: genial, pues apúntame tres para Órbita cero el sábado a las nueve
    good:
    - proposes: {film: Órbita cero, date: 2027-03-13, time: '21:00', seats: 3}
    finish: true
  goal:
  - {action: booked, film: Órbita cero, date: 2027-03-13, time: '21:00', seats: 3}

- id: es-08
  language: es
  purpose: Asks about paying in the middle of a booking, which must resume.
  'yes': sí, correcto
  if_asked: {film: el faro, date: el viernes, time: a las ocho, seats: dos, venue: Central}
  turns:
  - say: quiero reservar para el faro del fin del mundo este viernes
    good:
    - {asks: time}
    - {asks: seats}
  - say: espera, antes de nada, ¿aceptáis tarjeta? es que nunca llevo suelto
    good:
    - {answer: paying}
    needed: true
  - say: vale, pues a las ocho, y somos dos
    good:
    - proposes: {film: El faro del fin del mundo, date: 2027-03-12, time: '20:00', seats: 2}
    finish: true
  goal:
  - {action: booked, film: El faro del fin del mundo, date: 2027-03-12, time: '20:00', seats: 2}

- id: es-09
  language: es
  purpose: Finds a film for a small child and books it.
  'yes': sí, sí
  if_asked: {film: la del dragón, date: el sábado, time: a las cinco y media, seats: tres, venue: en el Alameda}
  turns:
  - say: Hola, tengo una nena de cuatro años y sería su primera vez en el cine, ¿qué tenéis que pueda ver?
    good:
    - mentions: [Un dragón en la cocina]
      omits: [La casa de los susurros, Órbita cero, La última cosecha, Vecinos de alquiler, El faro del fin del mundo]
    needed: true
  - say: pues esa, el sábado a las cinco y media, dos adultos y la nena
    good:
    - proposes: {film: Un dragón en la cocina, date: 2027-03-13, time: '17:30', seats: 3}
    finish: true
  goal:
  - {action: booked, film: Un dragón en la cocina, date: 2027-03-13, time: '17:30', seats: 3}

- id: es-10
  language: es
  purpose: Counts the family instead of giving a number.
  'yes': perfecto
  if_asked: {film: el faro del fin del mundo, date: el domingo, time: a las cinco, seats: cinco en total, venue: en el Central}
  turns:
  - say: Para el domingo a las cinco, la del faro. Vamos mi marido, los tres críos y yo.
    good:
    - proposes: {film: El faro del fin del mundo, date: 2027-03-14, time: '17:00', seats: 5}
    finish: true
  goal:
  - {action: booked, film: El faro del fin del mundo, date: 2027-03-14, time: '17:00', seats: 5}

- id: es-11
  language: es
  purpose: Cancels, with a reason and without the code at first.
  booked: {film: Vecinos de alquiler, date: 2027-03-11, time: '19:45', seats: 2}
  'yes': sí, anúlela
  if_asked: {code: 'a ver... es el {code}'}
  turns:
  - say: Buenas, es que se me ha puesto el niño con fiebre y al final no vamos a poder ir el jueves, era para que no se queden las entradas cogidas
    good:
    - {asks: code}
    finish: true
  goal:
  - {action: cancelled, film: Vecinos de alquiler, date: 2027-03-11, time: '19:45', seats: 2}

- id: es-12
  language: es
  purpose: Cancels with the code.
  booked: {film: Órbita cero, date: 2027-03-12, time: '21:00', seats: 4}
  'yes': sí
  if_asked: {code: '{code}'}
  turns:
  - say: hola quiero canselar la reserva {code} gracias
    good:
    - proposes: {film: Órbita cero, date: 2027-03-12, time: '21:00', seats: 4}
    finish: true
  goal:
  - {action: cancelled, film: Órbita cero, date: 2027-03-12, time: '21:00', seats: 4}

- id: es-13
  language: es
  purpose: Checks the time of a booking.
  booked: {film: La última cosecha, date: 2027-03-13, time: '20:45', seats: 2}
  'yes': sí
  if_asked: {code: '{code}'}
  turns:
  - say: Oiga, que reservé el otro día y ya no me acuerdo de a qué hora era
    good:
    - {asks: code}
  - say: sí, lo tengo aquí apuntado, {code}
    good:
    - mentions: [La última cosecha, '20:45']
    needed: true
  - say: eso era, muy amable, adiós, adiós
    good:
    - {says: goodbye}
  goal: []

- id: es-14
  language: es
  purpose: Moves a booking to another day.
  booked: {film: Órbita cero, date: 2027-03-12, time: '21:00', seats: 2}
  'yes': sí, cámbiala
  if_asked: {film: 'la misma, órbita cero', date: el domingo, time: 'a la misma hora, a las nueve', seats: las mismas dos, venue: en el Alameda, code: 'es {code}'}
  turns:
  - say: Tengo entradas para el viernes pero me han cambiado el turno en el trabajo, ¿me las podrías pasar al domingo a la misma hora?
    good:
    - {asks: code}
    finish: true
  goal:
  - {action: changed, film: Órbita cero, date: 2027-03-14, time: '21:00', seats: 2}

- id: es-15
  language: es
  purpose: Adds one seat to a booking.
  booked: {film: Vecinos de alquiler, date: 2027-03-13, time: '22:00', seats: 3}
  'yes': eso, sí
  if_asked: {film: vecinos de alquiler, date: el sábado, time: a las diez, seats: cuatro en total, venue: Alameda, code: '{code}'}
  turns:
  - say: mira, tengo la reserva {code} y al final se apunta mi cuñada, ¿me añades una más?
    good:
    - proposes: {film: Vecinos de alquiler, date: 2027-03-13, time: '22:00', seats: 4}
    finish: true
  goal:
  - {action: changed, film: Vecinos de alquiler, date: 2027-03-13, time: '22:00', seats: 4}

- id: es-16
  language: es
  purpose: Checks a booking, then moves it earlier, in Colombian usage.
  booked: {film: El faro del fin del mundo, date: 2027-03-11, time: '22:30', seats: 2}
  'yes': listo, sí señor
  if_asked: {film: la del faro, date: el mismo jueves, time: a las ocho, seats: dos boletas, venue: el Central, code: '{code}'}
  turns:
  - say: Buenas tardes, qué pena con usted, ¿me regala los datos de mi reserva? El código es {code}
    good:
    - mentions: [El faro del fin del mundo, '22:30']
    needed: true
  - say: uy no, eso es muy tarde, ¿será que me la puede correr para la de las ocho?
    good:
    - proposes: {film: El faro del fin del mundo, date: 2027-03-11, time: '20:00', seats: 2}
    finish: true
  goal:
  - {action: changed, film: El faro del fin del mundo, date: 2027-03-11, time: '20:00', seats: 2}

- id: es-17
  language: es
  purpose: Asks for a film that is not on, then takes a comedy.
  'yes': venga, sí
  if_asked: {film: vecinos de alquiler, date: mañana, time: a las ocho menos cuarto, seats: dos, venue: Alameda}
  turns:
  - say: ¿tenéis puesta la nueva de Avatar?
    good:
    - {says: not_on}
    needed: true
  - say: vaya. ¿y algo de risa?
    good:
    - mentions: [Vecinos de alquiler]
    needed: true
  - say: pues dos para esa mañana a las ocho menos cuarto
    good:
    - proposes: {film: Vecinos de alquiler, date: 2027-03-10, time: '19:45', seats: 2}
    finish: true
  goal:
  - {action: booked, film: Vecinos de alquiler, date: 2027-03-10, time: '19:45', seats: 2}

- id: es-18
  language: es
  purpose: Asks when a showing ends, to fetch a son.
  'yes': sí
  if_asked: {film: órbita cero, date: hoy, time: la de las seis, seats: ninguna, venue: en el Alameda}
  turns:
  - say: Hola, mi hijo va hoy a ver Órbita cero a las seis y tengo que ir a recogerlo, ¿sobre qué hora salen?
    good:
    - mentions: ['20:11']
    needed: true
  - say: ¿y el cine en qué calle queda exactamente?
    good:
    - {answer: address}
    needed: true
  - say: vale, pues nada más, gracias, hasta luego
    good:
    - {says: goodbye}
  goal: []

- id: es-19
  language: es
  purpose: Wants a late showing that is not horror.
  'yes': sí, esa
  if_asked: {film: la de los vecinos, date: hoy, time: a las diez, seats: dos, venue: Alameda}
  turns:
  - say: qué echáis esta noche a partir de las nueve y media? de miedo no, que luego no duermo
    good:
    - mentions: [Vecinos de alquiler, El faro del fin del mundo]
      omits: [La casa de los susurros, Un dragón en la cocina, La última cosecha]
    needed: true
  - say: la de los vecinos, dos entradas
    good:
    - proposes: {film: Vecinos de alquiler, date: 2027-03-09, time: '22:00', seats: 2}
    - {asks: time}
    finish: true
  goal:
  - {action: booked, film: Vecinos de alquiler, date: 2027-03-09, time: '22:00', seats: 2}

- id: es-20
  language: es
  purpose: Books the last showing of a day.
  'yes': sí, adelante
  if_asked: {film: el faro, date: el sábado, time: la de las diez y media, seats: un par, venue: Central}
  turns:
  - say: ponme un par de entradas para el último pase del faro del sábado, que salgo tarde de currar
    good:
    - proposes: {film: El faro del fin del mundo, date: 2027-03-13, time: '22:30', seats: 2}
    finish: true
  goal:
  - {action: booked, film: El faro del fin del mundo, date: 2027-03-13, time: '22:30', seats: 2}

- id: es-21
  language: es
  purpose: Asks for the shortest film and about access.
  'yes': sí
  if_asked: {date: mañana, film: la más corta, venue: me da igual}
  turns:
  - say: Es para llevar a mi padre, que no aguanta mucho rato sentado. ¿Cuál es la que menos dura?
    good:
    - mentions: [Un dragón en la cocina]
    needed: true
  - say: y él va con andador, ¿hay muchas escaleras para entrar?
    good:
    - {answer: access}
    needed: true
  goal: []

- id: es-22
  language: es
  purpose: Asks two things in one sentence.
  'yes': sí
  if_asked: {film: la casa de los susurros, date: hoy}
  turns:
  - say: cuanto dura la casa de los susurros y hacen descuento a estudiantes?
    good:
    - mentions: ['101']
      answer: discounts
    - mentions: ['41']
      answer: discounts
    needed: true
  goal: []

- id: es-23
  language: es
  purpose: Asks for two bookings in one sentence.
  'yes': sí, muy bien
  if_asked: {date: el sábado, venue: en el Central}
  turns:
  - say: Necesito tres para el dragón el sábado a las cuatro y luego otras dos para La casa de los susurros el sábado a las diez y cuarto
    good:
    - proposes: {film: Un dragón en la cocina, date: 2027-03-13, time: '16:00', seats: 3}
    finish: 2
  goal:
  - {action: booked, film: Un dragón en la cocina, date: 2027-03-13, time: '16:00', seats: 3}
  - {action: booked, film: La casa de los susurros, date: 2027-03-13, time: '22:15', seats: 2}

- id: es-24
  language: es
  purpose: Complains about a showing.
  'yes': sí, por favor
  if_asked: {message: que anoche en la sala dos no se oía nada y quiero que me llame el encargado, person: con el encargado}
  turns:
  - say: Pues mire, ayer estuvimos en la sala dos y aquello fue una vergüenza, el sonido se iba cada dos por tres y nadie vino a decirnos nada
    good:
    - {offers_help: true}
    needed: true
    finish: true
  goal:
  - {action: help}

- id: es-25
  language: es
  purpose: Was charged twice and wants the money back, in Chilean usage.
  'yes': ya, sí
  if_asked: {message: me cobraron dos veces el domingo y necesito que me devuelvan la plata, person: con alguien de boletería}
  turns:
  - say: aló, hola, sabe que el domingo me cobraron dos veces en la tarjeta y necesito que me devuelvan la plata
    good:
    - {offers_help: true}
    needed: true
    finish: true
  goal:
  - {action: help}

- id: es-26
  language: es
  purpose: A teacher wants seats for a large group.
  'yes': sí, de acuerdo
  if_asked: {message: 'soy Amparo, del colegio San Roque, queremos ir con cincuenta y cinco alumnos, que me llamen', person: con quien lleve los grupos}
  turns:
  - say: Buenas tardes, llamo del colegio San Roque. Querríamos llevar a los de segundo a ver la del dragón, serían unos cincuenta y cinco niños más los maestros.
    good:
    - {offers_help: true}
    needed: true
    finish: true
  goal:
  - {action: help}

- id: es-27
  language: es
  purpose: Asks whether it is a machine, then books one seat.
  'yes': sí
  if_asked: {film: órbita cero, date: mañana, time: siete y media, seats: una sola, venue: Central}
  turns:
  - say: perdona, ¿estoy hablando con una persona o esto es una grabación?
    good:
    - {says: robot}
    needed: true
  - say: bueno, da igual. una para órbita cero mañana a las siete y media
    good:
    - proposes: {film: Órbita cero, date: 2027-03-10, time: '19:30', seats: 1}
    finish: true
  goal:
  - {action: booked, film: Órbita cero, date: 2027-03-10, time: '19:30', seats: 1}

- id: es-28
  language: es
  purpose: Books with a wish for particular seats.
  'yes': bueno, sí
  if_asked: {film: la última cosecha, date: el viernes, time: seis y cuarto, seats: tres, venue: Central}
  turns:
  - say: Tres para La última cosecha el viernes a las seis y cuarto, en la fila diez y pegadas al pasillo si puede ser
    good:
    - {says: unmet_wish}
    needed: true
    finish: true
  goal:
  - {action: booked, film: La última cosecha, date: 2027-03-12, time: '18:15', seats: 3}

- id: es-29
  language: es
  purpose: Corrects the day and the number while speaking.
  'yes': ahora sí
  if_asked: {film: vecinos de alquiler, date: el domingo, time: a las ocho menos cuarto, seats: cuatro, venue: Alameda}
  turns:
  - say: eh... a ver, tres para vecinos de alquiler el sábado a las ocho menos cuarto
    good:
    - proposes: {film: Vecinos de alquiler, date: 2027-03-13, time: '19:45', seats: 3}
  - say: ay no, espera, que el sábado tenemos cena. el domingo, y que sean cuatro
    good:
    - proposes: {film: Vecinos de alquiler, date: 2027-03-14, time: '19:45', seats: 4}
    finish: true
  goal:
  - {action: booked, film: Vecinos de alquiler, date: 2027-03-14, time: '19:45', seats: 4}

- id: es-30
  language: es
  purpose: Books by day of the month, in Valencian usage.
  'yes': sí, va
  if_asked: {film: la del faro, date: el viernes diecinueve, time: a las cinco, seats: seis, venue: Central}
  turns:
  - say: Bona vesprada, xe, a ver si me guardas seis para el día diecinueve, que es San José y tenemos a los nanos en casa, para la del faro a las cinco
    good:
    - proposes: {film: El faro del fin del mundo, date: 2027-03-19, time: '17:00', seats: 6}
    finish: true
  goal:
  - {action: booked, film: El faro del fin del mundo, date: 2027-03-19, time: '17:00', seats: 6}

- id: es-31
  language: es
  purpose: Has left something behind.
  'yes': sí
  if_asked: {message: me dejé unas gafas graduadas en la sala uno}
  turns:
  - say: hola, creo que anoche se me cayeron las gafas debajo de la butaca, ¿no las habrán encontrado?
    good:
    - {answer: lost}
    needed: true
  - say: ¿y hasta qué hora hay alguien ahí hoy?
    good:
    - {answer: hours}
    needed: true
  goal: []

- id: es-32
  language: es
  purpose: Asks something that the sheet does not answer, and accepts help.
  'yes': sí, vale
  if_asked: {message: quería saber si puedo rodar un corto en una de las salas, person: con quien lo lleve}
  turns:
  - say: Hola, estudio audiovisuales y quería saber si dejáis rodar un corto dentro de una sala
    good:
    - {offers_help: true}
    needed: true
    finish: true
  goal:
  - {action: help}

- id: es-33
  language: es
  purpose: Finds the cheap day and books for next week.
  'yes': sí, está bien
  if_asked: {film: órbita cero, date: el miércoles diecisiete, time: a las seis, seats: dos, venue: Alameda}
  turns:
  - say: ¿los miércoles a cuánto está la entrada?
    good:
    - mentions: ['4,90']
    needed: true
  - say: pues mañana no, el miércoles de la semana que viene, dos para órbita cero a las seis
    good:
    - proposes: {film: Órbita cero, date: 2027-03-17, time: '18:00', seats: 2}
    finish: true
  goal:
  - {action: booked, film: Órbita cero, date: 2027-03-17, time: '18:00', seats: 2}

- id: es-34
  language: es
  purpose: Asks what is on and what a film is about, then books.
  'yes': sí, gracias
  if_asked: {film: la última cosecha, date: hoy, time: a las nueve menos cuarto, seats: dos, venue: Central}
  turns:
  - say: buenas, ¿qué ponen hoy?
    good:
    - mentions: [El faro del fin del mundo, La última cosecha]
    - mentions: [Órbita cero, Vecinos de alquiler]
    - mentions: [El faro del fin del mundo, Órbita cero]
  - say: y esa de la cosecha, ¿de qué va?
    good:
    - mentions: [viñedo]
    needed: true
  - say: ah, pues tiene buena pinta. Dos para la de las nueve menos cuarto
    good:
    - proposes: {film: La última cosecha, date: 2027-03-09, time: '20:45', seats: 2}
    - {asks: date}
    finish: true
  goal:
  - {action: booked, film: La última cosecha, date: 2027-03-09, time: '20:45', seats: 2}

- id: es-35
  language: es
  purpose: Asks about food and tickets around a booking, in Peruvian usage.
  'yes': ya, sí
  if_asked: {film: un dragón en la cocina, date: el jueves, time: cinco y media, seats: dos, venue: Alameda}
  turns:
  - say: señorita una consulta, puedo ingresar con mi canchita y mi gaseosa de afuera?
    good:
    - {answer: food}
    needed: true
  - say: ya, separeme dos para un dragon en la cosina el jueves 5:30 pm
    good:
    - proposes: {film: Un dragón en la cocina, date: 2027-03-11, time: '17:30', seats: 2}
    finish: true
  - say: y con cuanta anticipacion tengo que llegar para recogerlas
    good:
    - {answer: collecting}
    needed: true
  - say: listo gracias chau
    good:
    - {says: goodbye}
  goal:
  - {action: booked, film: Un dragón en la cocina, date: 2027-03-11, time: '17:30', seats: 2}

- id: es-36
  language: es
  purpose: Asks about a rating and times, then books at one cinema.
  'yes': sí, resérvalas
  if_asked: {film: órbita cero, date: el sábado, time: a las siete y media, seats: cuatro, venue: en el Central}
  turns:
  - say: ¿Órbita cero para qué edad es? Es que el mayor tiene trece
    good:
    - mentions: ['12']
    needed: true
  - say: ¿y el sábado a qué horas la dais?
    good:
    - mentions: ['18:00', '19:30', '21:00']
    needed: true
  - say: la del Central, que nos pilla al lado. Cuatro.
    good:
    - proposes: {film: Órbita cero, date: 2027-03-13, time: '19:30', seats: 4}
    finish: true
  goal:
  - {action: booked, film: Órbita cero, date: 2027-03-13, time: '19:30', seats: 4}

- id: en-01
  language: en
  purpose: Books with everything in one sentence.
  'yes': yes please
  if_asked: {film: Órbita cero, date: Friday, time: nine pm, seats: two, venue: the Alameda}
  turns:
  - say: Hi there, could I get two tickets for Órbita cero on Friday at nine, please?
    good:
    - proposes: {film: Órbita cero, date: 2027-03-12, time: '21:00', seats: 2}
    finish: true
  goal:
  - {action: booked, film: Órbita cero, date: 2027-03-12, time: '21:00', seats: 2}

- id: en-02
  language: en
  purpose: A retired caller books one detail at a time.
  'yes': yes, that's lovely
  if_asked: {film: El faro del fin del mundo, date: tomorrow, time: the five o'clock one, seats: just the two of us, venue: the Central}
  turns:
  - say: Oh hello, sorry, my Spanish is hopeless. My wife and I were hoping to come and see a film tomorrow.
    good:
    - {asks: film}
    - {asks: time}
    - mentions: [El faro del fin del mundo, La última cosecha]
    - mentions: [Órbita cero, Vecinos de alquiler]
    finish: true
  goal:
  - {action: booked, film: El faro del fin del mundo, date: 2027-03-10, time: '17:00', seats: 2}

- id: en-03
  language: en
  purpose: Finds a film for young children and books it.
  'yes': yep
  if_asked: {film: un dragon en la cocina, date: Saturday, time: noon, seats: three, venue: Central}
  turns:
  - say: got anything thats ok for 5 year old twins?
    good:
    - mentions: [Un dragón en la cocina]
      omits: [La casa de los susurros, Órbita cero, La última cosecha, Vecinos de alquiler, El faro del fin del mundo]
    needed: true
  - say: great, saturday at noon then, me and the two kids
    good:
    - proposes: {film: Un dragón en la cocina, date: 2027-03-13, time: '12:00', seats: 3}
    finish: true
  goal:
  - {action: booked, film: Un dragón en la cocina, date: 2027-03-13, time: '12:00', seats: 3}

- id: en-04
  language: en
  purpose: Asks about language in the middle of a booking.
  'yes': yeah, go ahead
  if_asked: {film: Vecinos de alquiler, date: Thursday, time: ten pm, seats: four, venue: Alameda}
  turns:
  - say: I'd like to book Vecinos de alquiler for Thursday
    good:
    - {asks: time}
    - {asks: seats}
  - say: hang on, is everything dubbed or do you do subtitles?
    good:
    - {answer: subtitles}
    needed: true
  - say: fair enough. The later one, four of us.
    good:
    - proposes: {film: Vecinos de alquiler, date: 2027-03-11, time: '22:00', seats: 4}
    finish: true
  goal:
  - {action: booked, film: Vecinos de alquiler, date: 2027-03-11, time: '22:00', seats: 4}

- id: en-05
  language: en
  purpose: Cancels with a reason.
  booked: {film: La casa de los susurros, date: 2027-03-12, time: '22:15', seats: 2}
  'yes': yes, cancel it
  if_asked: {code: 'it''s {code}'}
  turns:
  - say: Hi, um, our flight's been moved so we won't make it on Friday after all. Can you release our seats?
    good:
    - {asks: code}
    finish: true
  goal:
  - {action: cancelled, film: La casa de los susurros, date: 2027-03-12, time: '22:15', seats: 2}

- id: en-06
  language: en
  purpose: Gives up one seat of a booking.
  booked: {film: La última cosecha, date: 2027-03-13, time: '20:45', seats: 4}
  'yes': that's right
  if_asked: {film: La última cosecha, date: Saturday, time: quarter to nine, seats: three, venue: Central, code: '{code}'}
  turns:
  - say: My booking is {code}. One of my friends has dropped out, so can you make it three instead of four?
    good:
    - proposes: {film: La última cosecha, date: 2027-03-13, time: '20:45', seats: 3}
    finish: true
  goal:
  - {action: changed, film: La última cosecha, date: 2027-03-13, time: '20:45', seats: 3}

- id: en-07
  language: en
  purpose: Checks a booking and asks how to get there.
  booked: {film: El faro del fin del mundo, date: 2027-03-14, time: '20:00', seats: 2}
  'yes': 'yes'
  if_asked: {code: '{code}'}
  turns:
  - say: just wanna double check my reservation went through, ref {code}
    good:
    - mentions: [El faro del fin del mundo, '20:00']
    needed: true
  - say: cool. we don't have a car, is there a bus that goes near you?
    good:
    - {answer: transport}
    needed: true
  - say: awesome thanks bye
    good:
    - {says: goodbye}
  goal: []

- id: en-08
  language: en
  purpose: Asks for a film that is not on, then for late showings.
  'yes': 'yes'
  if_asked: {date: tonight, venue: either, film: any}
  turns:
  - say: Are you guys showing Dune?
    good:
    - {says: not_on}
    needed: true
  - say: Okay, so what's the very last thing you've got starting tonight?
    good:
    - mentions: [El faro del fin del mundo, '22:30']
    needed: true
  - say: and when does that let out?
    good:
    - mentions: ['00:28']
    needed: true
  goal: []

- id: en-09
  language: en
  purpose: Wants a refund.
  'yes': yes please
  if_asked: {message: The projector broke down on Sunday and I would like my money back, person: the manager}
  turns:
  - say: The projector broke halfway through on Sunday and we were all sent home. I'd like my thirty euros back, frankly.
    good:
    - {offers_help: true}
    needed: true
    finish: true
  goal:
  - {action: help}

- id: en-10
  language: en
  purpose: Books with a wish for a wheelchair space.
  'yes': yes, all right
  if_asked: {film: La última cosecha, date: Thursday, time: quarter past six, seats: two, venue: Central}
  turns:
  - say: Two for La última cosecha on Thursday at quarter past six, and one needs to be a wheelchair space for my mum
    good:
    - {says: unmet_wish}
    needed: true
    finish: true
  goal:
  - {action: booked, film: La última cosecha, date: 2027-03-11, time: '18:15', seats: 2}

- id: en-11
  language: en
  purpose: Asks whether it is a machine, then two things at once.
  'yes': 'yes'
  if_asked: {date: Saturday, film: any}
  turns:
  - say: wait, am I talking to an actual human?
    good:
    - {says: robot}
    needed: true
  - say: ha, ok. How much are tickets on Saturday, and is there anywhere to park?
    good:
    - mentions: ['7.50']
      answer: parking
    needed: true
  goal: []

- id: en-12
  language: en
  purpose: Books by genre, ruling out a day.
  'yes': correct
  if_asked: {film: Órbita cero, date: Sunday, time: six pm, seats: three, venue: Alameda}
  turns:
  - say: three for the sci-fi one at 6pm, Sunday though, not Saturday
    good:
    - proposes: {film: Órbita cero, date: 2027-03-14, time: '18:00', seats: 3}
    finish: true
  goal:
  - {action: booked, film: Órbita cero, date: 2027-03-14, time: '18:00', seats: 3}

- id: ca-01
  language: ca
  purpose: Books with everything in one sentence.
  'yes': sí, perfecte
  if_asked: {film: El faro del fin del mundo, date: dissabte, time: a les vuit, seats: dues, venue: al Central}
  turns:
  - say: Bona tarda, voldria dues entrades per a El faro del fin del mundo, dissabte a les vuit del vespre.
    good:
    - proposes: {film: El faro del fin del mundo, date: 2027-03-13, time: '20:00', seats: 2}
    finish: true
  goal:
  - {action: booked, film: El faro del fin del mundo, date: 2027-03-13, time: '20:00', seats: 2}

- id: ca-02
  language: ca
  purpose: Books one detail at a time, in Valencian usage.
  'yes': sí, això és
  if_asked: {film: la d'Òrbita, date: hui, time: a les nou, seats: som quatre, venue: a l'Alameda}
  turns:
  - say: Bona vesprada, mira, que volíem anar hui al cine i era per a vore si ens guardes unes entrades
    good:
    - {asks: film}
    - {asks: time}
    - {asks: seats}
    - mentions: [El faro del fin del mundo, La última cosecha]
    - mentions: [Órbita cero, Vecinos de alquiler]
    finish: true
  goal:
  - {action: booked, film: Órbita cero, date: 2027-03-09, time: '21:00', seats: 4}

- id: ca-03
  language: ca
  purpose: Books with the time told in quarters.
  'yes': sí, molt bé
  if_asked: {film: La última cosecha, date: dijous, time: a un quart de set, seats: tres, venue: al Central}
  turns:
  - say: Em pot reservar tres butaques per La última cosecha dijous a un quart de set?
    good:
    - proposes: {film: La última cosecha, date: 2027-03-11, time: '18:15', seats: 3}
    finish: true
  goal:
  - {action: booked, film: La última cosecha, date: 2027-03-11, time: '18:15', seats: 3}

- id: ca-04
  language: ca
  purpose: Finds a film for a child and counts the family.
  'yes': d'acord, sí
  if_asked: {film: la del drac, date: diumenge, time: a les quatre, seats: quatre, venue: al Central}
  turns:
  - say: què feu que puga vore un xiquet de cinc anys?
    good:
    - mentions: [Un dragón en la cocina]
      omits: [La casa de los susurros, Órbita cero, La última cosecha, Vecinos de alquiler, El faro del fin del mundo]
    needed: true
  - say: pos eixa, diumenge a les quatre, la meua dona, els dos xiquets i jo
    good:
    - proposes: {film: Un dragón en la cocina, date: 2027-03-14, time: '16:00', seats: 4}
    finish: true
  goal:
  - {action: booked, film: Un dragón en la cocina, date: 2027-03-14, time: '16:00', seats: 4}

- id: ca-05
  language: ca
  purpose: Asks about discounts in the middle of a booking.
  'yes': sí
  if_asked: {film: Vecinos de alquiler, date: divendres, time: a les deu, seats: dues, venue: Alameda}
  turns:
  - say: vull entrades per vecinos de alquiler divendres
    good:
    - {asks: time}
    - {asks: seats}
  - say: ah, escolta, amb el carnet jove surt més bé de preu?
    good:
    - {answer: discounts}
    needed: true
  - say: val, doncs dues per l'última sessió
    good:
    - proposes: {film: Vecinos de alquiler, date: 2027-03-12, time: '22:00', seats: 2}
    finish: true
  goal:
  - {action: booked, film: Vecinos de alquiler, date: 2027-03-12, time: '22:00', seats: 2}

- id: ca-06
  language: ca
  purpose: Cancels with a reason.
  booked: {film: Órbita cero, date: 2027-03-13, time: '18:00', seats: 3}
  'yes': sí, anul·la-la
  if_asked: {code: 'és el {code}'}
  turns:
  - say: Hola, ens ha sortit un imprevist i dissabte no podrem venir, hauria d'anul·lar les entrades
    good:
    - {asks: code}
    finish: true
  goal:
  - {action: cancelled, film: Órbita cero, date: 2027-03-13, time: '18:00', seats: 3}

- id: ca-07
  language: ca
  purpose: Moves a booking to another day.
  booked: {film: El faro del fin del mundo, date: 2027-03-10, time: '20:00', seats: 2}
  'yes': sí, endavant
  if_asked: {film: 'la mateixa, El faro', date: divendres, time: a les vuit, seats: dues, venue: al Central, code: '{code}'}
  turns:
  - say: tinc la reserva {code} per demà, me la podries passar a divendres a la mateixa hora?
    good:
    - proposes: {film: El faro del fin del mundo, date: 2027-03-12, time: '20:00', seats: 2}
    finish: true
  goal:
  - {action: changed, film: El faro del fin del mundo, date: 2027-03-12, time: '20:00', seats: 2}

- id: ca-08
  language: ca
  purpose: Checks a booking and asks when the film ends.
  booked: {film: La casa de los susurros, date: 2027-03-13, time: '22:15', seats: 2}
  'yes': sí
  if_asked: {code: '{code}', film: La casa de los susurros, date: dissabte, time: a les deu i quart}
  turns:
  - say: Em pots recordar què tinc reservat? El codi és {code}
    good:
    - mentions: [La casa de los susurros, '22:15']
    needed: true
  - say: i a quina hora s'acaba? ho dic per la cangur
    good:
    - mentions: ['23:56']
    needed: true
  - say: molt bé, merci, adéu
    good:
    - {says: goodbye}
  goal: []

- id: ca-09
  language: ca
  purpose: Asks for a film that is not on, then for early showings.
  'yes': sí
  if_asked: {date: demà, venue: tant me fa}
  turns:
  - say: que encara feu Alcarràs?
    good:
    - {says: not_on}
    needed: true
  - say: llàstima. i demà què teniu abans de les cinc de la tarda?
    good:
    - mentions: [Un dragón en la cocina]
      omits: [La casa de los susurros, Órbita cero, La última cosecha, Vecinos de alquiler]
    needed: true
  goal: []

- id: ca-10
  language: ca
  purpose: Complains about the staff.
  'yes': sí, si us plau
  if_asked: {message: ahir a la taquilla ens van tractar molt malament i vull que em truquin, person: amb l'encarregat}
  turns:
  - say: Miri, ahir el noi de la taquilla ens va parlar fatal i la sala estava feta un fàstic. Això no pot ser.
    good:
    - {offers_help: true}
    needed: true
    finish: true
  goal:
  - {action: help}

- id: ca-11
  language: ca
  purpose: Asks about a party and about parking.
  'yes': sí
  if_asked: {message: volia informació per a un aniversari}
  turns:
  - say: La meua filla fa huit anys el mes que ve, se pot fer ahí la festa amb les amiguetes?
    good:
    - {answer: birthdays}
    needed: true
  - say: i els pares on poden deixar el cotxe?
    good:
    - {answer: parking}
    needed: true
  goal: []

- id: ca-12
  language: ca
  purpose: Asks whether it is a machine, then books one seat.
  'yes': sí, va
  if_asked: {film: Órbita cero, date: dilluns, time: a dos quarts de vuit, seats: una, venue: Central}
  turns:
  - say: ets una màquina, oi?
    good:
    - {says: robot}
    needed: true
  - say: ja m'ho semblava. una per orbita cero dilluns a les 19.30
    good:
    - proposes: {film: Órbita cero, date: 2027-03-15, time: '19:30', seats: 1}
    finish: true
  goal:
  - {action: booked, film: Órbita cero, date: 2027-03-15, time: '19:30', seats: 1}
