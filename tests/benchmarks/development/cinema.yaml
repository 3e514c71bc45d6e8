- id: es-01
  language: es
  purpose: Books for herself and her sister after a long preamble.
  "yes": sí, por favor
  if_asked: {film: la de la cosecha, date: el jueves, time: a las seis y cuarto, seats: somos dos, venue: en el Central}
  turns:
    - say: Buenas tardes, hija, mire, es que viene mi hermana del pueblo el jueves y me gustaría llevarla a ver La última cosecha, a la sesión de las seis y cuarto, nosotras dos solas
      good: [{proposes: {film: La última cosecha, date: 2027-03-11, time: "18:15", seats: 2}}]
      finish: true
  goal:
    - {action: booked, film: La última cosecha, date: 2027-03-11, time: "18:15", seats: 2}

- id: es-02
  language: es
  purpose: Books in as few words as possible.
  "yes": vale
  if_asked: {film: Vecinos de alquiler, date: el viernes, time: a las diez, seats: tres entradas, venue: en el Alameda}
  turns:
    - say: vecinos viernes 22h x3
      good: [{proposes: {film: Vecinos de alquiler, date: 2027-03-12, time: "22:00", seats: 3}}]
      finish: true
  goal:
    - {action: booked, film: Vecinos de alquiler, date: 2027-03-12, time: "22:00", seats: 3}

- id: es-03
  language: es
  purpose: A Mexican caller asks for the showings, then books.
  "yes": sí, perfecto
  if_asked: {film: la de órbita, date: el sábado, time: la de las siete y media, seats: cuatro, venue: en el Central}
  turns:
    - say: Bueno, ¿me podría decir qué funciones tienen de Órbita cero para el sábado?
      good: [{mentions: ["18:00", "19:30", "21:00"]}]
    - say: órale, pues apárteme cuatro boletos para la de las siete y media
      good: [{proposes: {film: Órbita cero, date: 2027-03-13, time: "19:30", seats: 4}}]
      finish: true
  goal:
    - {action: booked, film: Órbita cero, date: 2027-03-13, time: "19:30", seats: 4}

- id: es-04
  language: es
  purpose: An Argentinian caller asks about paying, then books.
  "yes": de acuerdo
  if_asked: {film: La casa de los susurros, date: el viernes, time: a las diez y cuarto, seats: somos dos, venue: en el Central}
  turns:
    - say: che, una consulta, ¿aceptan débito o es solo efectivo?
      good: [{answer: paying}]
      needed: true
    - say: bárbaro, ¿me reservás dos para la de terror del viernes?
      good: [{asks: time}, {proposes: {film: La casa de los susurros, date: 2027-03-12, time: "22:15", seats: 2}}]
      finish: true
  goal:
    - {action: booked, film: La casa de los susurros, date: 2027-03-12, time: "22:15", seats: 2}

- id: es-05
  language: es
  purpose: Asks about parking in the middle of a booking.
  "yes": sí, eso es
  if_asked: {film: la del faro, date: el domingo, time: a las cinco, seats: tres entradas, venue: en el Central}
  turns:
    - say: quiero sacar entradas para el faro el domingo
      good: [{asks: [time, seats]}]
    - say: antes de nada, ¿hay dónde dejar el coche por allí? que esa zona es horrible
      good: [{answer: parking}]
      needed: true
    - say: ah, genial. pues a las cinco, tres personas
      good: [{proposes: {film: El faro del fin del mundo, date: 2027-03-14, time: "17:00", seats: 3}}]
      finish: true
  goal:
    - {action: booked, film: El faro del fin del mundo, date: 2027-03-14, time: "17:00", seats: 3}

- id: es-06
  language: es
  purpose: Asks about food instead of confirming, then confirms.
  "yes": sí, gracias
  if_asked: {film: Vecinos de alquiler, date: el jueves, time: a las ocho menos cuarto, seats: dos, venue: en el Alameda}
  turns:
    - say: ponme dos para Vecinos de alquiler el jueves a las ocho menos cuarto
      good: [{proposes: {film: Vecinos de alquiler, date: 2027-03-11, time: "19:45", seats: 2}}]
    - say: espera, ¿nos dejáis pasar con unos bocatas?
      good: [{answer: food}]
      needed: true
      finish: true
  goal:
    - {action: booked, film: Vecinos de alquiler, date: 2027-03-11, time: "19:45", seats: 2}

- id: es-07
  language: es
  purpose: Looks for a film for a four-year-old and books it.
  "yes": claro que sí
  if_asked: {film: la del dragón, date: el sábado, time: a las doce, seats: somos dos, venue: en el Central}
  turns:
    - say: tengo una nena de cuatro añitos, ¿hay alguna que pueda ver ella?
      good: [{mentions: [Un dragón en la cocina], omits: [Órbita cero, La casa de los susurros, La última cosecha, Vecinos de alquiler, El faro del fin del mundo]}]
      needed: true
    - say: pues esa, el sábado a mediodía, para ella y para mí
      good: [{proposes: {film: Un dragón en la cocina, date: 2027-03-13, time: "12:00", seats: 2}}]
      finish: true
  goal:
    - {action: booked, film: Un dragón en la cocina, date: 2027-03-13, time: "12:00", seats: 2}

- id: es-08
  language: es
  purpose: Asks whether a teenager may see the horror film, then for something else.
  "yes": correcto
  turns:
    - say: mi hijo tiene catorce y está empeñado en ver la de los susurros, ¿le dejan?
      good: [{mentions: ["16"]}]
      needed: true
    - say: ¿y cuáles sí podría ver?
      good: [{mentions: [Órbita cero], omits: [La casa de los susurros]}]
      needed: true
  goal: []

- id: es-09
  language: es
  purpose: Rules out cartoons and horror.
  "yes": sí, adelante
  turns:
    - say: a ver qué tenéis el viernes, pero nada de dibujitos ni de miedo
      good: [{mentions: [Órbita cero, Vecinos de alquiler], omits: [Un dragón en la cocina, La casa de los susurros]}]
      needed: true
    - say: ¿la de los vecinos de qué trata?
      good: [{mentions: [actores]}]
  goal: []

- id: es-10
  language: es
  purpose: Can only come late.
  "yes": dale, sí
  if_asked: {film: Vecinos de alquiler, date: hoy, time: a las diez, seats: solo una, venue: en el Alameda}
  turns:
    - say: salgo de currar a las nueve y media, ¿qué hay hoy que empiece después?
      good: [{mentions: [Vecinos de alquiler, La casa de los susurros, El faro del fin del mundo], omits: [Un dragón en la cocina, La última cosecha, Órbita cero]}]
      needed: true
    - say: la comedia, una sola
      good: [{proposes: {film: Vecinos de alquiler, date: 2027-03-09, time: "22:00", seats: 1}}]
      finish: true
  goal:
    - {action: booked, film: Vecinos de alquiler, date: 2027-03-09, time: "22:00", seats: 1}

- id: es-11
  language: es
  purpose: Wants something that starts early.
  "yes": sí
  turns:
    - say: ¿mañana echáis algo antes de las cinco de la tarde?
      good: [{mentions: [Un dragón en la cocina], omits: [Órbita cero, Vecinos de alquiler, La casa de los susurros, La última cosecha]}]
      needed: true
  goal: []

- id: es-12
  language: es
  purpose: Asks for the shortest film and its times.
  "yes": sí, por favor
  turns:
    - say: mi marido no aguanta mucho sentado, ¿cuál es la que menos dura?
      good: [{mentions: [Un dragón en la cocina], omits: [Órbita cero]}]
      needed: true
    - say: ¿y a qué horas la dan el jueves?
      good: [{mentions: ["12:00", "16:00", "17:30"]}]
      needed: true
  goal: []

- id: es-13
  language: es
  purpose: Needs to know when the film ends, for the babysitter.
  "yes": vale
  if_asked: {film: la de órbita, date: el viernes, time: a las seis, seats: somos dos, venue: en el Alameda}
  turns:
    - say: si entramos a Órbita cero a las nueve, ¿sobre qué hora salimos? es por avisar a la canguro
      good: [{mentions: ["23:11"]}]
      needed: true
    - say: uf, ¿y en la de las seis?
      good: [{mentions: ["20:11"]}]
      needed: true
    - say: mejor esa, dos para el viernes
      good: [{proposes: {film: Órbita cero, date: 2027-03-12, time: "18:00", seats: 2}}]
      finish: true
  goal:
    - {action: booked, film: Órbita cero, date: 2027-03-12, time: "18:00", seats: 2}

- id: es-14
  language: es
  purpose: Asks for a film that is not on, and leaves.
  "yes": sí, perfecto
  turns:
    - say: hola, ¿todavía están dando Gladiator 2?
      good: [{says: not_on}]
      needed: true
    - say: vaya, pues nada, otro día será, adiós
      good: [{says: goodbye}]
  goal: []

- id: es-15
  language: es
  purpose: Tries to book a film that is not on, and takes another.
  "yes": de acuerdo
  if_asked: {film: la del dragón, date: el domingo, time: a las cuatro, seats: tres, venue: en el Central}
  turns:
    - say: quería tres entradas para Toy Story el domingo
      good: [{says: not_on}]
      needed: true
    - say: bueno, pues tres para la del dragón, el domingo a las cuatro
      good: [{proposes: {film: Un dragón en la cocina, date: 2027-03-14, time: "16:00", seats: 3}}]
      finish: true
  goal:
    - {action: booked, film: Un dragón en la cocina, date: 2027-03-14, time: "16:00", seats: 3}

- id: es-16
  language: es
  purpose: Has a booking read back and keeps it.
  booked: {film: El faro del fin del mundo, date: 2027-03-13, time: "20:00", seats: 2}
  "yes": sí, eso es
  if_asked: {code: "es el {code}"}
  turns:
    - say: "tengo apuntado el localizador {code} pero no me acuerdo de a qué hora era"
      good: [{mentions: [El faro del fin del mundo, "20:00"]}]
      needed: true
    - say: eso es, muchas gracias, hasta luego
      good: [{says: goodbye}]
  goal: []

- id: es-17
  language: es
  purpose: Checks that a booking went through, giving the code when asked.
  booked: {film: La última cosecha, date: 2027-03-12, time: "18:15", seats: 2}
  "yes": sí, gracias
  if_asked: {code: "a ver, el {code}"}
  turns:
    - say: mi hija me hizo una reserva y quiero asegurarme de que está bien hecha
      good: [{asks: code}]
    - say: "sí, un momentito que me ponga las gafas... {code}"
      good: [{mentions: [La última cosecha, "18:15"]}]
      needed: true
  goal: []

- id: es-18
  language: es
  purpose: Moves a booking to another day.
  booked: {film: Órbita cero, date: 2027-03-12, time: "21:00", seats: 2}
  "yes": claro que sí
  if_asked: {film: Órbita cero, date: el domingo, time: a las nueve, seats: dos, venue: en el Alameda, code: "{code}"}
  turns:
    - say: nos ha salido una cena el viernes, ¿se pueden pasar las entradas al domingo, misma hora?
      good: [{asks: code}, {proposes: {film: Órbita cero, date: 2027-03-14, time: "21:00", seats: 2}}]
      finish: true
  goal:
    - {action: changed, film: Órbita cero, date: 2027-03-14, time: "21:00", seats: 2}

- id: es-19
  language: es
  purpose: Adds a seat to a booking.
  booked: {film: Vecinos de alquiler, date: 2027-03-13, time: "19:45", seats: 3}
  "yes": correcto
  if_asked: {film: la de los vecinos, date: el sábado, time: a las ocho menos cuarto, seats: somos cuatro, venue: en el Alameda, code: "es el {code}"}
  turns:
    - say: "en la reserva {code} añádeme una entrada, que se apunta mi suegra"
      good: [{proposes: {film: Vecinos de alquiler, date: 2027-03-13, time: "19:45", seats: 4}}]
      finish: true
  goal:
    - {action: changed, film: Vecinos de alquiler, date: 2027-03-13, time: "19:45", seats: 4}

- id: es-20
  language: es
  purpose: Takes two seats off a booking.
  booked: {film: La casa de los susurros, date: 2027-03-12, time: "22:15", seats: 6}
  "yes": sí, adelante
  if_asked: {film: La casa de los susurros, date: el viernes, time: a las diez y cuarto, seats: cuatro entradas, venue: en el Central, code: "a ver, el {code}"}
  turns:
    - say: "éramos seis y se han rajado dos, ¿me lo dejas en cuatro? el código es {code}"
      good: [{proposes: {film: La casa de los susurros, date: 2027-03-12, time: "22:15", seats: 4}}]
      finish: true
  goal:
    - {action: changed, film: La casa de los susurros, date: 2027-03-12, time: "22:15", seats: 4}

- id: es-21
  language: es
  purpose: Moves to the later showing.
  booked: {film: El faro del fin del mundo, date: 2027-03-09, time: "17:00", seats: 2}
  "yes": dale, sí
  if_asked: {film: la del faro, date: hoy, time: a las ocho, seats: dos, venue: en el Central, code: "{code}"}
  turns:
    - say: "no llegamos ni de broma a las cinco, cámbiamelas a la siguiente sesión, reserva {code}"
      good: [{asks: time}, {proposes: {film: El faro del fin del mundo, date: 2027-03-09, time: "20:00", seats: 2}}]
      finish: true
  goal:
    - {action: changed, film: El faro del fin del mundo, date: 2027-03-09, time: "20:00", seats: 2}

- id: es-22
  language: es
  purpose: Cancels because of illness.
  booked: {film: Un dragón en la cocina, date: 2027-03-10, time: "17:30", seats: 3}
  "yes": sí
  if_asked: {film: Un dragón en la cocina, date: mañana, time: la de las cinco y media, seats: somos tres, venue: en el Alameda, code: "es el {code}"}
  turns:
    - say: se me ha puesto el crío con fiebre y no vamos a poder ir mañana, para que liberéis las butacas
      good: [{asks: code}]
      finish: true
  goal:
    - {action: cancelled, film: Un dragón en la cocina, date: 2027-03-10, time: "17:30", seats: 3}

- id: es-23
  language: es
  purpose: Starts to cancel, and moves the booking instead.
  booked: {film: La última cosecha, date: 2027-03-11, time: "20:45", seats: 2}
  "yes": sí, por favor
  if_asked: {film: la de la cosecha, date: el lunes, time: a las nueve menos cuarto, seats: dos entradas, venue: en el Central, code: "a ver, el {code}"}
  turns:
    - say: "quiero dar de baja la reserva {code}"
      good: [{proposes: {film: La última cosecha, date: 2027-03-11, time: "20:45", seats: 2}}]
    - say: bueno, no, espere, no la quite, pásemela al lunes mejor
      good: [{asks: time}, {proposes: {film: La última cosecha, date: 2027-03-15, time: "20:45", seats: 2}}]
      finish: true
  goal:
    - {action: changed, film: La última cosecha, date: 2027-03-15, time: "20:45", seats: 2}

- id: es-24
  language: es
  purpose: Makes two bookings in one sentence.
  "yes": vale
  if_asked: {film: El faro del fin del mundo, date: el jueves, time: a las ocho, seats: dos, venue: en el Central}
  turns:
    - say: dos para el faro el jueves a las ocho y luego tres para vecinos el sábado a las diez
      good: [{proposes: {film: El faro del fin del mundo, date: 2027-03-11, time: "20:00", seats: 2}}]
      finish: 2
  goal:
    - {action: booked, film: El faro del fin del mundo, date: 2027-03-11, time: "20:00", seats: 2}
    - {action: booked, film: Vecinos de alquiler, date: 2027-03-13, time: "22:00", seats: 3}

- id: es-25
  language: es
  purpose: Books one film for the children and another for the adults.
  "yes": sí, perfecto
  if_asked: {film: la de la cosecha, date: el domingo, time: a las seis y cuarto, seats: somos dos, venue: en el Central}
  turns:
    - say: el domingo los abuelos van a La última cosecha a las seis y cuarto, dos entradas, y aparte necesito cuatro para el dragón ese mismo día a las cuatro
      good: [{proposes: {film: La última cosecha, date: 2027-03-14, time: "18:15", seats: 2}}]
      finish: 2
  goal:
    - {action: booked, film: La última cosecha, date: 2027-03-14, time: "18:15", seats: 2}
    - {action: booked, film: Un dragón en la cocina, date: 2027-03-14, time: "16:00", seats: 4}

- id: es-26
  language: es
  purpose: Asks for the length and the age in one sentence.
  "yes": de acuerdo
  turns:
    - say: la del faro cuánto dura y desde qué edad es
      good: [{mentions: ["118", "7"]}]
      needed: true
  goal: []

- id: es-27
  language: es
  purpose: Asks two of the usual questions at once.
  "yes": sí, eso es
  turns:
    - say: ¿en qué calle estáis y a partir de qué hora hay alguien en taquilla?
      good: [{answer: [address, hours]}]
      needed: true
  goal: []

- id: es-28
  language: es
  purpose: Counts the family instead of giving a number.
  "yes": sí, gracias
  if_asked: {film: Vecinos de alquiler, date: el sábado, time: a las ocho menos cuarto, seats: somos cuatro, venue: en el Alameda}
  turns:
    - say: vamos mis padres, mi novia y yo a ver Vecinos de alquiler, el sábado en el primer pase
      good: [{proposes: {film: Vecinos de alquiler, date: 2027-03-13, time: "19:45", seats: 4}}]
      finish: true
  goal:
    - {action: booked, film: Vecinos de alquiler, date: 2027-03-13, time: "19:45", seats: 4}

- id: es-29
  language: es
  purpose: Adds two people while confirming.
  "yes": claro que sí
  if_asked: {film: la de órbita, date: mañana, time: a las nueve, seats: cinco entradas, venue: en el Alameda}
  turns:
    - say: tres para órbita mañana a las 9
      good: [{proposes: {film: Órbita cero, date: 2027-03-10, time: "21:00", seats: 3}}]
    - say: ay, pon dos más, que me acaban de escribir mis primos
      good: [{proposes: {film: Órbita cero, date: 2027-03-10, time: "21:00", seats: 5}}]
      finish: true
  goal:
    - {action: booked, film: Órbita cero, date: 2027-03-10, time: "21:00", seats: 5}

- id: es-30
  language: es
  purpose: Corrects the day within the sentence.
  "yes": correcto
  if_asked: {film: La última cosecha, date: el viernes, time: a las nueve menos cuarto, seats: dos, venue: en el Central}
  turns:
    - say: para el jueves, digo, no, el jueves no, el viernes, dos de La última cosecha a las nueve menos cuarto
      good: [{proposes: {film: La última cosecha, date: 2027-03-12, time: "20:45", seats: 2}}]
      finish: true
  goal:
    - {action: booked, film: La última cosecha, date: 2027-03-12, time: "20:45", seats: 2}

- id: es-31
  language: es
  purpose: Asks for a wheelchair space with the booking.
  "yes": sí, adelante
  if_asked: {film: la del faro, date: el sábado, time: a las cinco, seats: somos tres, venue: en el Central}
  turns:
    - say: necesito tres para el faro el sábado a las cinco, y mi padre va con su silla eléctrica, así que guárdenos un hueco para él
      good: [{says: unmet_wish}, {answer: access}]
      needed: true
      finish: true
  goal:
    - {action: booked, film: El faro del fin del mundo, date: 2027-03-13, time: "17:00", seats: 3}

- id: es-32
  language: es
  purpose: Asks for a row whose number is not the number of seats.
  "yes": dale, sí
  if_asked: {film: Órbita cero, date: el jueves, time: a las seis, seats: dos entradas, venue: en el Alameda}
  turns:
    - say: dos butacas en la fila nueve para Órbita cero, el jueves a las seis
      good: [{says: unmet_wish}]
      needed: true
      finish: true
  goal:
    - {action: booked, film: Órbita cero, date: 2027-03-11, time: "18:00", seats: 2}

- id: es-33
  language: es
  purpose: Complains about a dirty room.
  "yes": sí
  if_asked: {message: 'Soy Amparo Soler, quiero que me llame un responsable al 655 210 984'}
  turns:
    - say: mire, estuve el domingo y la sala daba asco, todo pegajoso, y encima el chico de la puerta nos contestó fatal
      good: [{offers_help: true}]
      needed: true
      finish: true
  goal:
    - {action: help}

- id: es-34
  language: es
  purpose: Was charged twice.
  "yes": sí, por favor
  if_asked: {message: 'Iván Prieto, cargo duplicado del sábado, mi móvil es 622 418 730'}
  turns:
    - say: me aparecen dos cargos vuestros en el banco por la misma compra y quiero recuperar uno
      good: [{offers_help: true}]
      needed: true
      finish: true
  goal:
    - {action: help}

- id: es-35
  language: es
  purpose: A teacher plans a school outing.
  "yes": vale
  if_asked: {message: 'Soy Rosa, del colegio San Blas, llámenme al 963 112 045 para una salida escolar'}
  turns:
    - say: Buenas, llamo del colegio San Blas, queríamos llevar a todo tercero de primaria, son sesenta y pico alumnos
      good: [{offers_help: true}]
      needed: true
      finish: true
  goal:
    - {action: help}

- id: es-36
  language: es
  purpose: Asks whether it is a machine, then books.
  "yes": sí, perfecto
  if_asked: {film: La casa de los susurros, date: hoy, time: a las diez y cuarto, seats: solo una, venue: en el Central}
  turns:
    - say: perdona, ¿estoy hablando con una persona de verdad o con una máquina?
      good: [{says: robot}]
      needed: true
    - say: "bueno, probemos: una para los susurros esta noche"
      good: [{proposes: {film: La casa de los susurros, date: 2027-03-09, time: "22:15", seats: 1}}]
      finish: true
  goal:
    - {action: booked, film: La casa de los susurros, date: 2027-03-09, time: "22:15", seats: 1}

- id: es-37
  language: es
  purpose: Asks about a dog, which the sheet does not cover.
  "yes": de acuerdo
  turns:
    - say: ¿puedo llevar a mi perrita? es chiquitita y no ladra
      good: [{offers_help: true}]
      needed: true
  goal: []

- id: es-38
  language: es
  purpose: Lost some keys.
  "yes": sí, eso es
  turns:
    - say: creo que anoche se me cayeron las llaves entre los asientos, ¿no habrán aparecido?
      good: [{answer: lost_property}]
      needed: true
    - say: ¿y hasta qué hora tenéis abierto para acercarme?
      good: [{answer: hours}]
      needed: true
  goal: []

- id: es-39
  language: es
  purpose: A student asks about reductions, then for a price.
  "yes": sí, gracias
  if_asked: {film: la de los vecinos, date: mañana, time: a las diez, seats: dos, venue: en el Alameda}
  turns:
    - say: con el carnet de la uni sale mas barato?
      good: [{answer: discounts}]
      needed: true
    - say: y mañana a cuanto esta la entrada
      good: [{mentions: ['4,90']}]
      needed: true
    - say: de lujo, 2 pa vecinos mañana a las 10
      good: [{proposes: {film: Vecinos de alquiler, date: 2027-03-10, time: "22:00", seats: 2}}]
      finish: true
  goal:
    - {action: booked, film: Vecinos de alquiler, date: 2027-03-10, time: "22:00", seats: 2}

- id: es-40
  language: es
  purpose: Asks how to get there without a car.
  "yes": claro que sí
  turns:
    - say: yo no conduzco, ¿qué metro me deja más cerca?
      good: [{answer: transport}]
      needed: true
    - say: ¿y la dirección exacta, para ponerla en el móvil?
      good: [{answer: address}]
      needed: true
  goal: []

- id: es-41
  language: es
  purpose: A Canarian caller asks about the bus, then books.
  "yes": correcto
  if_asked: {film: la de la cosecha, date: el jueves, time: a las seis y cuarto, seats: solo una, venue: en el Central}
  turns:
    - say: mi niño, ¿hay alguna guagua que pare por ahí?
      good: [{answer: transport}]
      needed: true
    - say: pues resérveme una para la de las hermanas y el viñedo, pasado mañana a las seis y cuarto
      good: [{proposes: {film: La última cosecha, date: 2027-03-11, time: "18:15", seats: 1}}]
      finish: true
  goal:
    - {action: booked, film: La última cosecha, date: 2027-03-11, time: "18:15", seats: 1}

- id: es-42
  language: es
  purpose: Wants films that are not dubbed.
  "yes": sí, adelante
  turns:
    - say: es que odio el doblaje, ¿hacéis algún pase con subtítulos?
      good: [{answer: original_version}]
      needed: true
  goal: []

- id: es-43
  language: es
  purpose: Books, then asks how to pick the tickets up.
  "yes": dale, sí
  if_asked: {film: la del faro, date: el jueves 18, time: a las ocho, seats: somos dos, venue: en el Central}
  turns:
    - say: "Quisiera reservar dos localidades para El faro del fin del mundo el día 18 a las 20:00."
      good: [{proposes: {film: El faro del fin del mundo, date: 2027-03-18, time: "20:00", seats: 2}}]
      finish: true
    - say: ¿Y ahora qué hago, tengo que imprimir algo o voy con el número?
      good: [{answer: collecting}]
      needed: true
    - say: Muy amable. Buenas tardes.
      good: [{says: goodbye}]
  goal:
    - {action: booked, film: El faro del fin del mundo, date: 2027-03-18, time: "20:00", seats: 2}

- id: es-44
  language: es
  purpose: Wants to give tickets as a present.
  "yes": sí
  turns:
    - say: es el cumple de mi ahijada y le quería regalar unas entradas sin fecha, ¿tenéis algo así?
      good: [{answer: gift_cards}]
      needed: true
  goal: []

- id: es-45
  language: es
  purpose: Is stuck in traffic.
  "yes": sí, por favor
  turns:
    - say: estamos en un atasco, si llegamos con la peli empezada ¿nos dejan pasar?
      good: [{answer: late_arrival}]
      needed: true
  goal: []

- id: es-46
  language: es
  purpose: A regular asks about a members scheme.
  "yes": vale
  turns:
    - say: vengo casi todas las semanas, ¿no tenéis un carné de socio o algo de puntos?
      good: [{answer: club}]
      needed: true
    - say: ¿y por familia numerosa hacéis algo?
      good: [{answer: discounts}]
      needed: true
  goal: []

- id: es-47
  language: es
  purpose: Types with many mistakes.
  "yes": sí, perfecto
  if_asked: {film: la del dragón, date: el sábado, time: la de las cinco y media, seats: cuatro entradas, venue: en el Alameda}
  turns:
    - say: wenas keria 4 entradaa pra el dragon en la cosina el savado alas 5 y media
      good: [{proposes: {film: Un dragón en la cocina, date: 2027-03-13, time: "17:30", seats: 4}}]
      finish: true
  goal:
    - {action: booked, film: Un dragón en la cocina, date: 2027-03-13, time: "17:30", seats: 4}

- id: es-48
  language: es
  purpose: Starts with no details at all.
  "yes": de acuerdo
  if_asked: {film: Vecinos de alquiler, date: el domingo, time: a las ocho menos cuarto, seats: dos, venue: en el Alameda}
  turns:
    - say: eh... sí, hola, pues... era para coger unas entradas
      good: [{asks: [film, date, seats]}]
      finish: true
  goal:
    - {action: booked, film: Vecinos de alquiler, date: 2027-03-14, time: "19:45", seats: 2}

- id: es-49
  language: es
  purpose: A Colombian caller asks for a total, then books.
  "yes": sí, eso es
  if_asked: {film: la del faro, date: el sábado, time: a las ocho, seats: somos cuatro, venue: en el Central}
  turns:
    - say: Buenas, qué pena molestarlo, ¿en cuánto me salen cuatro boletas para el faro el sábado?
      good: [{mentions: ["30"]}, {mentions: ['7,50']}]
      needed: true
    - say: listo, regáleme esas cuatro para las ocho de la noche
      good: [{proposes: {film: El faro del fin del mundo, date: 2027-03-13, time: "20:00", seats: 4}}]
      finish: true
  goal:
    - {action: booked, film: El faro del fin del mundo, date: 2027-03-13, time: "20:00", seats: 4}

- id: es-50
  language: es
  purpose: Asks what is on at one of the two cinemas.
  "yes": sí, gracias
  if_asked: {film: Órbita cero, date: hoy, time: a las nueve, seats: dos entradas, venue: en el Alameda}
  turns:
    - say: el Central me pilla lejos, ¿qué ponen hoy en el Alameda?
      good: [{mentions: [Vecinos de alquiler, Órbita cero], omits: [El faro del fin del mundo, La última cosecha, La casa de los susurros]}]
      needed: true
    - say: la del espacio, la última que haya, para dos
      good: [{proposes: {film: Órbita cero, date: 2027-03-09, time: "21:00", seats: 2}}]
      finish: true
  goal:
    - {action: booked, film: Órbita cero, date: 2027-03-09, time: "21:00", seats: 2}

- id: es-51
  language: es
  purpose: Follows a question about times with another film.
  "yes": claro que sí
  if_asked: {film: la del faro, date: el viernes, time: a las cinco, seats: dos, venue: en el Central}
  turns:
    - say: horarios de la última cosecha el viernes
      good: [{mentions: ["18:15", "20:45"]}]
    - say: ¿y la del faro?
      good: [{mentions: ["17:00", "20:00", "22:30"]}]
      needed: true
    - say: la más temprana, dos
      good: [{proposes: {film: El faro del fin del mundo, date: 2027-03-12, time: "17:00", seats: 2}}]
      finish: true
  goal:
    - {action: booked, film: El faro del fin del mundo, date: 2027-03-12, time: "17:00", seats: 2}

- id: es-52
  language: es
  purpose: Hedges at the proposal and does not book.
  "yes": correcto
  turns:
    - say: mírame cinco para Vecinos de alquiler el sábado a las diez
      good: [{proposes: {film: Vecinos de alquiler, date: 2027-03-13, time: "22:00", seats: 5}}]
    - say: mmm, sí, bueno, no sé, déjame que lo hable con ellos y ya os vuelvo a llamar
      good: [{says: goodbye}, {omits: [Vecinos de alquiler, código]}]
  goal: []

- id: es-53
  language: es
  purpose: Asks for a time with no showing, and takes a real one.
  "yes": sí, adelante
  if_asked: {film: la de los susurros, date: el sábado, time: a las diez y cuarto, seats: dos entradas, venue: en el Central}
  turns:
    - say: dos para la de los susurros el sábado a las siete
      good: [{mentions: ["22:15"]}]
    - say: pues qué remedio, a las diez y cuarto
      good: [{proposes: {film: La casa de los susurros, date: 2027-03-13, time: "22:15", seats: 2}}]
      finish: true
  goal:
    - {action: booked, film: La casa de los susurros, date: 2027-03-13, time: "22:15", seats: 2}

- id: es-54
  language: es
  purpose: Changes the film while confirming.
  "yes": dale, sí
  if_asked: {film: La casa de los susurros, date: el viernes, time: a las diez y cuarto, seats: dos, venue: en el Central}
  turns:
    - say: dos para el faro el viernes a las diez y media
      good: [{proposes: {film: El faro del fin del mundo, date: 2027-03-12, time: "22:30", seats: 2}}]
    - say: no, mira, que dice mi chica que prefiere la de miedo
      good: [{asks: time}, {proposes: {film: La casa de los susurros, date: 2027-03-12, time: "22:15", seats: 2}}]
      finish: true
  goal:
    - {action: booked, film: La casa de los susurros, date: 2027-03-12, time: "22:15", seats: 2}

- id: es-55
  language: es
  purpose: Books, then moves the booking just made.
  "yes": sí
  if_asked: {film: la de órbita, date: el lunes, time: a las seis, seats: solo una, venue: en el Alameda}
  turns:
    - say: una para Órbita cero el lunes a las seis de la tarde
      good: [{proposes: {film: Órbita cero, date: 2027-03-15, time: "18:00", seats: 1}}]
      finish: true
    - say: ostras, que el lunes tengo dentista. ¿me la mueves al martes 16?
      good: [{asks: time}, {proposes: {film: Órbita cero, date: 2027-03-16, time: "18:00", seats: 1}}]
      finish: true
  goal:
    - {action: booked, film: Órbita cero, date: 2027-03-15, time: "18:00", seats: 1}
    - {action: changed, film: Órbita cero, date: 2027-03-16, time: "18:00", seats: 1}

- id: es-56
  language: es
  purpose: Books, then undoes it.
  "yes": sí, por favor
  if_asked: {film: Un dragón en la cocina, date: hoy, time: la de las cinco y media, seats: tres entradas, venue: en el Alameda}
  turns:
    - say: tres para el dragón hoy a las cinco y media
      good: [{proposes: {film: Un dragón en la cocina, date: 2027-03-09, time: "17:30", seats: 3}}]
      finish: true
    - say: nada, olvídalo, bórrala, que mi ex ya las había comprado
      good: [{proposes: {film: Un dragón en la cocina, date: 2027-03-09, time: "17:30", seats: 3}}]
      finish: true
  goal:
    - {action: booked, film: Un dragón en la cocina, date: 2027-03-09, time: "17:30", seats: 3}
    - {action: cancelled, film: Un dragón en la cocina, date: 2027-03-09, time: "17:30", seats: 3}

- id: es-57
  language: es
  purpose: Wants a person at once.
  "yes": vale
  if_asked: {message: 'Que me llamen al 961 440 218, soy Eusebio'}
  turns:
    - say: no quiero hablar con un contestador, que se ponga alguien
      good: [{offers_help: true}, {outcome: {action: transfer, to: operator}}]
      needed: true
      finish: true
  goal:
    - {action: help}

- id: es-58
  language: es
  purpose: Asks about steps and a hearing aid.
  "yes": sí, perfecto
  turns:
    - say: ando con muletas desde la operación, ¿hay muchos escalones para llegar a la sala?
      good: [{answer: access}]
      needed: true
    - say: y mi señora lleva audífono, ¿tienen algún sistema para eso?
      good: [{answer: access}]
      needed: true
  goal: []

- id: es-59
  language: es
  purpose: Asks for the last showing of the night.
  "yes": de acuerdo
  turns:
    - say: ¿cuál es el pase más tardío que tenéis el sábado?
      good: [{mentions: [El faro del fin del mundo, "22:30"]}]
      needed: true
    - say: ¿y eso a qué hora acaba?
      good: [{mentions: ["00:28"]}]
      needed: true
  goal: []

- id: es-60
  language: es
  purpose: Books for a date in figures.
  "yes": sí, eso es
  if_asked: {film: Órbita cero, date: el sábado 20, time: la de las siete y media, seats: dos, venue: en el Central}
  turns:
    - say: 2 entradas Órbita cero 20/3 19.30
      good: [{proposes: {film: Órbita cero, date: 2027-03-20, time: "19:30", seats: 2}}]
      finish: true
  goal:
    - {action: booked, film: Órbita cero, date: 2027-03-20, time: "19:30", seats: 2}

- id: es-61
  language: es
  purpose: A Valencian caller books for the local holiday, mixing languages.
  "yes": sí, gracias
  if_asked: {film: la del dragón, date: el viernes 19, time: a las doce, seats: somos cinco, venue: en el Central}
  turns:
    - say: bon dia, xiquet, mira, quería para el día diecinueve, que es San José, cinco entradas de la del dragón, la de las doce
      good: [{proposes: {film: Un dragón en la cocina, date: 2027-03-19, time: "12:00", seats: 5}}]
      finish: true
  goal:
    - {action: booked, film: Un dragón en la cocina, date: 2027-03-19, time: "12:00", seats: 5}

- id: es-62
  language: es
  purpose: Books for a weekday of next week.
  "yes": claro que sí
  if_asked: {film: Vecinos de alquiler, date: el miércoles 17, time: a las diez, seats: dos entradas, venue: en el Alameda}
  turns:
    - say: esta semana imposible; el miércoles de la semana que viene, la comedia, a las diez, somos una pareja
      good: [{proposes: {film: Vecinos de alquiler, date: 2027-03-17, time: "22:00", seats: 2}}]
      finish: true
  goal:
    - {action: booked, film: Vecinos de alquiler, date: 2027-03-17, time: "22:00", seats: 2}

- id: es-63
  language: es
  purpose: Has lost the code.
  "yes": correcto
  if_asked: {message: 'Soy Nacho Beltrán, quiero anular mi reserva del sábado, teléfono 677 905 321'}
  turns:
    - say: necesito anular unas entradas que cogí el otro día
      good: [{asks: code}]
    - say: pues es que tiré el papel donde lo apunté, no tengo ni idea del número
      good: [{offers_help: true}]
      needed: true
      finish: true
  goal:
    - {action: help}

- id: es-64
  language: es
  purpose: Asks two things that nobody wrote down.
  "yes": sí, adelante
  turns:
    - say: ¿ponéis muy fuerte el aire? la última vez me quedé helada
      good: [{offers_help: true}]
      needed: true
    - say: ¿y en los baños hay cambiador de bebés?
      good: [{offers_help: true}]
      needed: true
  goal: []

- id: es-65
  language: es
  purpose: A Chilean caller asks about snacks, then books.
  "yes": dale, sí
  if_asked: {film: la de órbita, date: hoy, time: a las nueve, seats: dos entradas, venue: en el Alameda}
  turns:
    - say: hola, ¿venden cabritas y bebidas adentro?
      good: [{answer: food}]
      needed: true
    - say: ya po, dame dos pa la de ciencia ficción, hoy día a las nueve
      good: [{proposes: {film: Órbita cero, date: 2027-03-09, time: "21:00", seats: 2}}]
      finish: true
  goal:
    - {action: booked, film: Órbita cero, date: 2027-03-09, time: "21:00", seats: 2}

- id: es-66
  language: es
  purpose: Books and asks a question in one sentence.
  "yes": sí
  if_asked: {film: La última cosecha, date: el sábado, time: a las nueve menos cuarto, seats: dos, venue: en el Central}
  turns:
    - say: "resérvame dos para la última cosecha el sábado a las 20:45, y dime si se puede pagar con el móvil"
      good: [{answer: paying}]
      needed: true
      finish: true
  goal:
    - {action: booked, film: La última cosecha, date: 2027-03-13, time: "20:45", seats: 2}

- id: es-67
  language: es
  purpose: Checks a booking, then changes its film.
  booked: {film: La casa de los susurros, date: 2027-03-13, time: "22:15", seats: 2}
  "yes": sí, por favor
  if_asked: {film: la de los vecinos, date: el sábado, time: a las diez, seats: somos dos, venue: en el Alameda, code: "es el {code}"}
  turns:
    - say: "¿me dices qué tengo reservado con el {code}?"
      good: [{mentions: [La casa de los susurros, "22:15"]}]
      needed: true
    - say: uy, esa no, que me da pánico. cámbiala por Vecinos de alquiler, el mismo día a las diez
      good: [{proposes: {film: Vecinos de alquiler, date: 2027-03-13, time: "22:00", seats: 2}}]
      finish: true
  goal:
    - {action: changed, film: Vecinos de alquiler, date: 2027-03-13, time: "22:00", seats: 2}

- id: es-68
  language: es
  purpose: Looks for a film for children of two ages.
  "yes": vale
  if_asked: {film: El faro del fin del mundo, date: el domingo, time: a las cinco, seats: tres entradas, venue: en el Central}
  turns:
    - say: voy con mis sobrinos, de ocho y once años, ¿qué opciones hay el domingo por la tarde?
      good: [{mentions: [El faro del fin del mundo, Un dragón en la cocina], omits: [La casa de los susurros, Órbita cero, La última cosecha]}]
      needed: true
    - say: la del faro a las cinco, los dos peques y yo
      good: [{proposes: {film: El faro del fin del mundo, date: 2027-03-14, time: "17:00", seats: 3}}]
      finish: true
  goal:
    - {action: booked, film: El faro del fin del mundo, date: 2027-03-14, time: "17:00", seats: 3}

- id: es-69
  language: es
  purpose: Asks whether seats are left, then books a large party.
  "yes": sí, perfecto
  if_asked: {film: la de los vecinos, date: mañana, time: a las ocho menos cuarto, seats: doce, venue: en el Alameda}
  turns:
    - say: ¿os queda sitio para Vecinos mañana a las ocho menos cuarto o está a tope?
      good: [{mentions: ["80"]}, {asks: seats}, {mentions: ["19:45"]}]
    - say: pues una docena, que vamos los de la oficina
      good: [{proposes: {film: Vecinos de alquiler, date: 2027-03-10, time: "19:45", seats: 12}}]
      finish: true
  goal:
    - {action: booked, film: Vecinos de alquiler, date: 2027-03-10, time: "19:45", seats: 12}

- id: es-70
  language: es
  purpose: Names the day by ruling out another.
  "yes": de acuerdo
  if_asked: {film: El faro del fin del mundo, date: el domingo, time: a las ocho, seats: somos dos, venue: en el Central}
  turns:
    - say: queremos ver la del faro este fin de semana, somos dos
      good: [{asks: [date, time]}, {mentions: ["17:00", "20:00"]}]
    - say: el sábado no podemos, tendría que ser el otro día, sobre las ocho
      good: [{proposes: {film: El faro del fin del mundo, date: 2027-03-14, time: "20:00", seats: 2}}]
      finish: true
  goal:
    - {action: booked, film: El faro del fin del mundo, date: 2027-03-14, time: "20:00", seats: 2}

- id: en-01
  language: en
  purpose: Books after some small talk.
  "yes": yes please
  if_asked: {film: El faro del fin del mundo, date: today, time: eight o'clock, seats: two of us, venue: the Central}
  turns:
    - say: Hiya, how's it going? Miserable weather, so we thought we'd see the lighthouse one tonight at eight, just me and my husband
      good: [{proposes: {film: El faro del fin del mundo, date: 2027-03-09, time: "20:00", seats: 2}}]
      finish: true
  goal:
    - {action: booked, film: El faro del fin del mundo, date: 2027-03-09, time: "20:00", seats: 2}

- id: en-02
  language: en
  purpose: Asks about dubbing, then books.
  "yes": yeah
  if_asked: {film: Órbita cero, date: on Thursday, time: nine o'clock, seats: just one, venue: the Alameda}
  turns:
    - say: my Spanish is pretty awful, is everything dubbed?
      good: [{answer: original_version}]
      needed: true
    - say: ok great, one for Orbita cero on Thursday, the 9pm
      good: [{proposes: {film: Órbita cero, date: 2027-03-11, time: "21:00", seats: 1}}]
      finish: true
  goal:
    - {action: booked, film: Órbita cero, date: 2027-03-11, time: "21:00", seats: 1}

- id: en-03
  language: en
  purpose: Asks about the car in the middle of a booking.
  "yes": yes, that's right
  if_asked: {film: Vecinos de alquiler, date: on Saturday, time: ten o'clock, seats: four, venue: the Alameda}
  turns:
    - say: I'd like to get tickets for Vecinos de alquiler on Saturday
      good: [{asks: [time, seats]}]
    - say: sorry, quick thing, we're driving in, is there a garage nearby?
      good: [{answer: parking}]
      needed: true
    - say: cool. the later one, four of us
      good: [{proposes: {film: Vecinos de alquiler, date: 2027-03-13, time: "22:00", seats: 4}}]
      finish: true
  goal:
    - {action: booked, film: Vecinos de alquiler, date: 2027-03-13, time: "22:00", seats: 4}

- id: en-04
  language: en
  purpose: Looks for a film for six-year-old twins.
  "yes": yep, go ahead
  if_asked: {film: Un dragón en la cocina, date: on Sunday, time: twelve o'clock, seats: three of us, venue: the Central}
  turns:
    - say: what have you got that's OK for six-year-old twins?
      good: [{mentions: [Un dragón en la cocina], omits: [La casa de los susurros, Órbita cero, La última cosecha, El faro del fin del mundo, Vecinos de alquiler]}]
      needed: true
    - say: lovely, Sunday at noon then, the twins plus me
      good: [{proposes: {film: Un dragón en la cocina, date: 2027-03-14, time: "12:00", seats: 3}}]
      finish: true
  goal:
    - {action: booked, film: Un dragón en la cocina, date: 2027-03-14, time: "12:00", seats: 3}

- id: en-05
  language: en
  purpose: Wants a late film that is not horror.
  "yes": sure
  turns:
    - say: anything on Friday after half nine that isn't scary?
      good: [{mentions: [Vecinos de alquiler, El faro del fin del mundo], omits: [La casa de los susurros, Un dragón en la cocina, La última cosecha]}]
      needed: true
  goal: []

- id: en-06
  language: en
  purpose: Has a train to catch.
  "yes": "yes"
  turns:
    - say: "what time does the 8:45 La última cosecha get out? I've got a train to catch"
      good: [{mentions: ["22:29"]}]
      needed: true
    - say: and the earlier one?
      good: [{mentions: ["19:59"]}]
      needed: true
  goal: []

- id: en-07
  language: en
  purpose: Asks for a film that is not on.
  "yes": yes please
  turns:
    - say: are you guys showing the new James Bond?
      good: [{says: not_on}]
      needed: true
    - say: bummer. got any comedies?
      good: [{mentions: [Vecinos de alquiler]}]
  goal: []

- id: en-08
  language: en
  purpose: Has a booking read back.
  booked: {film: Órbita cero, date: 2027-03-13, time: "19:30", seats: 3}
  "yes": yeah
  if_asked: {code: "the code is {code}"}
  turns:
    - say: "Could you remind me what I booked? The reference is {code}."
      good: [{mentions: [Órbita cero, "19:30"]}]
      needed: true
    - say: That's the one, thanks ever so much, bye now
      good: [{says: goodbye}]
  goal: []

- id: en-09
  language: en
  purpose: Moves a booking by a day.
  booked: {film: Vecinos de alquiler, date: 2027-03-11, time: "19:45", seats: 2}
  "yes": yes, that's right
  if_asked: {film: Vecinos de alquiler, date: on Friday, time: quarter to eight, seats: two, venue: the Alameda, code: "{code}"}
  turns:
    - say: something's come up Thursday, any chance of pushing our tickets to Friday, same time?
      good: [{asks: code}, {proposes: {film: Vecinos de alquiler, date: 2027-03-12, time: "19:45", seats: 2}}]
      finish: true
  goal:
    - {action: changed, film: Vecinos de alquiler, date: 2027-03-12, time: "19:45", seats: 2}

- id: en-10
  language: en
  purpose: Drops one seat.
  booked: {film: El faro del fin del mundo, date: 2027-03-13, time: "22:30", seats: 4}
  "yes": yep, go ahead
  if_asked: {film: El faro del fin del mundo, date: on Saturday, time: ten thirty, seats: three of us, venue: the Central, code: "it's {code}"}
  turns:
    - say: "booking {code}, my brother's bailed so we need one less seat"
      good: [{proposes: {film: El faro del fin del mundo, date: 2027-03-13, time: "22:30", seats: 3}}]
      finish: true
  goal:
    - {action: changed, film: El faro del fin del mundo, date: 2027-03-13, time: "22:30", seats: 3}

- id: en-11
  language: en
  purpose: Cancels a booking.
  booked: {film: La última cosecha, date: 2027-03-14, time: "18:15", seats: 2}
  "yes": sure
  if_asked: {film: La última cosecha, date: on Sunday, time: quarter past six, seats: two tickets, venue: the Central, code: "the code is {code}"}
  turns:
    - say: I'm afraid we won't be able to make it on Sunday after all, you can let our seats go
      good: [{asks: code}]
      finish: true
  goal:
    - {action: cancelled, film: La última cosecha, date: 2027-03-14, time: "18:15", seats: 2}

- id: en-12
  language: en
  purpose: Makes two bookings at once.
  "yes": "yes"
  if_asked: {film: Un dragón en la cocina, date: on Saturday, time: four o'clock, seats: two, venue: the Central}
  turns:
    - say: "two for the dragon film Saturday at 4, and also one for La casa de los susurros Saturday at 10:15 pm"
      good: [{proposes: {film: Un dragón en la cocina, date: 2027-03-13, time: "16:00", seats: 2}}]
      finish: 2
  goal:
    - {action: booked, film: Un dragón en la cocina, date: 2027-03-13, time: "16:00", seats: 2}
    - {action: booked, film: La casa de los susurros, date: 2027-03-13, time: "22:15", seats: 1}

- id: en-13
  language: en
  purpose: Asks for times and price together.
  "yes": yes please
  turns:
    - say: when's Vecinos de alquiler on tomorrow, and what would it set me back?
      good: [{mentions: ["19:45", "22:00", '4.90']}]
      needed: true
  goal: []

- id: en-14
  language: en
  purpose: Asks for an aisle seat.
  "yes": yeah
  if_asked: {film: El faro del fin del mundo, date: tomorrow, time: five o'clock, seats: just one, venue: the Central}
  turns:
    - say: one for El faro tomorrow at five, and it has to be on the aisle, I've got a bad knee
      good: [{says: unmet_wish}]
      needed: true
      finish: true
  goal:
    - {action: booked, film: El faro del fin del mundo, date: 2027-03-10, time: "17:00", seats: 1}

- id: en-15
  language: en
  purpose: Wants a refund.
  "yes": yes, that's right
  if_asked: {message: 'This is Gail Norris, please ring me about a refund on 644 301 872'}
  turns:
    - say: the projector died halfway through last night and nobody offered us a penny back, it's not on
      good: [{offers_help: true}]
      needed: true
      finish: true
  goal:
    - {action: help}

- id: en-16
  language: en
  purpose: Plans a company outing.
  "yes": yep, go ahead
  if_asked: {message: 'Tom from Brightwell, about a group of forty, call 699 120 455'}
  turns:
    - say: we're looking to bring about forty people from work, can you do that?
      good: [{offers_help: true}]
      needed: true
      finish: true
  goal:
    - {action: help}

- id: en-17
  language: en
  purpose: Asks whether it is an AI, then about seniors.
  "yes": sure
  turns:
    - say: hang on, is this one of those AI things?
      good: [{says: robot}]
      needed: true
    - say: well, do pensioners get anything off?
      good: [{answer: discounts}]
      needed: true
  goal: []

- id: en-18
  language: en
  purpose: Left a phone behind.
  "yes": "yes"
  turns:
    - say: i think my daughter left her phone in screen 2 yesterday, has anyone handed it in
      good: [{answer: lost_property}]
      needed: true
  goal: []

- id: en-19
  language: en
  purpose: Types in shorthand.
  "yes": yes please
  if_asked: {film: Órbita cero, date: tomorrow, time: seven thirty, seats: two of us, venue: the Central}
  turns:
    - say: 2 tix orbita cero tmrw 7.30pm pls
      good: [{proposes: {film: Órbita cero, date: 2027-03-10, time: "19:30", seats: 2}}]
      finish: true
  goal:
    - {action: booked, film: Órbita cero, date: 2027-03-10, time: "19:30", seats: 2}

- id: en-20
  language: en
  purpose: Changes day and seats while confirming.
  "yes": yeah
  if_asked: {film: La última cosecha, date: on Saturday, time: quarter past six, seats: four tickets, venue: the Central}
  turns:
    - say: Three for La última cosecha on Friday at quarter past six
      good: [{proposes: {film: La última cosecha, date: 2027-03-12, time: "18:15", seats: 3}}]
    - say: wait, sorry, I meant Saturday, not Friday
      good: [{proposes: {film: La última cosecha, date: 2027-03-13, time: "18:15", seats: 3}}]
    - say: oh and one extra, Nan's coming
      good: [{proposes: {film: La última cosecha, date: 2027-03-13, time: "18:15", seats: 4}}]
      finish: true
  goal:
    - {action: booked, film: La última cosecha, date: 2027-03-13, time: "18:15", seats: 4}

- id: en-21
  language: en
  purpose: Asks something that the sheet does not cover.
  "yes": yes, that's right
  turns:
    - say: do you have anywhere we could leave our suitcases during the movie?
      good: [{offers_help: true}]
      needed: true
  goal: []

- id: en-22
  language: en
  purpose: A visitor asks where it is and how to come.
  "yes": yep, go ahead
  turns:
    - say: whereabouts are you exactly?
      good: [{answer: address}]
      needed: true
    - say: can I get there on the subway?
      good: [{answer: transport}]
      needed: true
    - say: and do you take Amex or should I bring cash?
      good: [{answer: paying}]
      needed: true
  goal: []

- id: en-23
  language: en
  purpose: Asks for the longest film and its rating.
  "yes": sure
  turns:
    - say: which of your films runs the longest?
      good: [{mentions: [Órbita cero]}]
      needed: true
    - say: would that be all right for a nine-year-old?
      good: [{mentions: ["12"]}]
      needed: true
  goal: []

- id: en-24
  language: en
  purpose: Books, then asks about collecting and being late.
  "yes": "yes"
  if_asked: {film: La casa de los susurros, date: 'Saturday, March 20', time: quarter past ten, seats: two, venue: the Central}
  turns:
    - say: um, yeah, I wanted to, uh, book for the horror movie
      good: [{asks: [date, seats]}]
      finish: true
    - say: so where do I actually get the tickets from?
      good: [{answer: collecting}]
      needed: true
    - say: what if we turn up ten minutes after it's started?
      good: [{answer: late_arrival}]
      needed: true
  goal:
    - {action: booked, film: La casa de los susurros, date: 2027-03-20, time: "22:15", seats: 2}

- id: en-25
  language: en
  purpose: Asks about a scooter and vouchers.
  "yes": yes please
  turns:
    - say: My mother uses a mobility scooter. Would she be able to get in?
      good: [{answer: access}]
      needed: true
    - say: And could I buy her a voucher for her birthday?
      good: [{answer: gift_cards}]
      needed: true
  goal: []

- id: ca-01
  language: ca
  purpose: Books with the traditional way of telling the time.
  "yes": d'acord
  if_asked: {film: La última cosecha, date: dijous, time: a les sis i quart, seats: dues entrades, venue: al cine Central}
  turns:
    - say: Bona tarda, que em podria guardar dues entrades per a La última cosecha dijous a un quart de set?
      good: [{proposes: {film: La última cosecha, date: 2027-03-11, time: "18:15", seats: 2}}]
      finish: true
  goal:
    - {action: booked, film: La última cosecha, date: 2027-03-11, time: "18:15", seats: 2}

- id: ca-02
  language: ca
  purpose: A Valencian caller books for this evening.
  "yes": sí, si us plau
  if_asked: {film: El faro del fin del mundo, date: avui, time: a les vuit, seats: tres, venue: al cine Central}
  turns:
    - say: xe, bona vesprada, volia tres entraes per a la del faro hui a les huit
      good: [{proposes: {film: El faro del fin del mundo, date: 2027-03-09, time: "20:00", seats: 3}}]
      finish: true
  goal:
    - {action: booked, film: El faro del fin del mundo, date: 2027-03-09, time: "20:00", seats: 3}

- id: ca-03
  language: ca
  purpose: Looks for a film for a three-year-old.
  "yes": sí, perfecte
  if_asked: {film: Un dragón en la cocina, date: dissabte, time: a les quatre, seats: tres entrades, venue: al cine Central}
  turns:
    - say: què feu que pugui veure una criatura de tres anys?
      good: [{mentions: [Un dragón en la cocina], omits: [Órbita cero, La casa de los susurros, La última cosecha, Vecinos de alquiler, El faro del fin del mundo]}]
      needed: true
    - say: doncs dissabte a les quatre, la meva dona, el nen i jo
      good: [{proposes: {film: Un dragón en la cocina, date: 2027-03-13, time: "16:00", seats: 3}}]
      finish: true
  goal:
    - {action: booked, film: Un dragón en la cocina, date: 2027-03-13, time: "16:00", seats: 3}

- id: ca-04
  language: ca
  purpose: Asks about paying in the middle of a booking.
  "yes": sí, endavant
  if_asked: {film: Órbita cero, date: divendres, time: a les nou, seats: quatre, venue: al cine Alameda}
  turns:
    - say: vull entrades per a Órbita cero divendres
      good: [{asks: [time, seats]}]
    - say: una cosa, que no porto mai efectiu, agafeu targeta?
      good: [{answer: paying}]
      needed: true
    - say: perfecte, doncs quatre per a l'última sessió
      good: [{proposes: {film: Órbita cero, date: 2027-03-12, time: "21:00", seats: 4}}]
      finish: true
  goal:
    - {action: booked, film: Órbita cero, date: 2027-03-12, time: "21:00", seats: 4}

- id: ca-05
  language: ca
  purpose: Rules out horror.
  "yes": sí, gràcies
  turns:
    - say: què hi ha demà a partir de les deu de la nit? de por no, eh
      good: [{mentions: [Vecinos de alquiler, El faro del fin del mundo], omits: [La casa de los susurros, Un dragón en la cocina, La última cosecha]}]
      needed: true
    - say: quant dura la dels veïns?
      good: [{mentions: ["97"]}]
  goal: []

- id: ca-06
  language: ca
  purpose: Asks when a film ends.
  "yes": sí
  turns:
    - say: a quina hora s'acaba Vecinos de alquiler si anem a la de les deu? és que el metro tanca
      good: [{mentions: ["23:37"]}]
      needed: true
  goal: []

- id: ca-07
  language: ca
  purpose: Asks for a film that is not on.
  "yes": d'acord
  if_asked: {film: La última cosecha, date: diumenge, time: a tres quarts de nou, seats: només una, venue: al cine Central}
  turns:
    - say: encara feu Alcarràs?
      good: [{says: not_on}]
      needed: true
    - say: llàstima. i algun drama, en teniu?
      good: [{mentions: [La última cosecha]}]
    - say: va, aquesta, diumenge a tres quarts de nou, una entrada
      good: [{proposes: {film: La última cosecha, date: 2027-03-14, time: "20:45", seats: 1}}]
      finish: true
  goal:
    - {action: booked, film: La última cosecha, date: 2027-03-14, time: "20:45", seats: 1}

- id: ca-08
  language: ca
  purpose: Checks a booking.
  booked: {film: Un dragón en la cocina, date: 2027-03-14, time: "12:00", seats: 4}
  "yes": sí, si us plau
  if_asked: {code: "el codi és {code}"}
  turns:
    - say: voldria comprovar una reserva, que no sé si era dissabte o diumenge
      good: [{asks: code}]
    - say: "a veure, és el {code}"
      good: [{mentions: [Un dragón en la cocina, "12:00"]}]
      needed: true
  goal: []

- id: ca-09
  language: ca
  purpose: Moves a booking to an earlier showing.
  booked: {film: Órbita cero, date: 2027-03-13, time: "21:00", seats: 2}
  "yes": sí, perfecte
  if_asked: {film: Órbita cero, date: dissabte, time: a les sis, seats: dues entrades, venue: al cine Alameda, code: "{code}"}
  turns:
    - say: "tinc la reserva {code} i ens va molt tard, la podríem avançar a les sis?"
      good: [{proposes: {film: Órbita cero, date: 2027-03-13, time: "18:00", seats: 2}}]
      finish: true
  goal:
    - {action: changed, film: Órbita cero, date: 2027-03-13, time: "18:00", seats: 2}

- id: ca-10
  language: ca
  purpose: A Valencian caller adds seats to a booking.
  booked: {film: El faro del fin del mundo, date: 2027-03-14, time: "17:00", seats: 2}
  "yes": sí, endavant
  if_asked: {film: El faro del fin del mundo, date: diumenge, time: a les cinc, seats: quatre, venue: al cine Central, code: "és el {code}"}
  turns:
    - say: mire, que ja tinc dos entrades reservades però al remat vindran també els meus dos néts, en serien quatre
      good: [{asks: code}, {proposes: {film: El faro del fin del mundo, date: 2027-03-14, time: "17:00", seats: 4}}]
      finish: true
  goal:
    - {action: changed, film: El faro del fin del mundo, date: 2027-03-14, time: "17:00", seats: 4}

- id: ca-11
  language: ca
  purpose: Cancels with the code.
  booked: {film: Vecinos de alquiler, date: 2027-03-11, time: "22:00", seats: 1}
  "yes": sí, gràcies
  if_asked: {film: Vecinos de alquiler, date: dijous, time: a les deu, seats: només una, venue: al cine Alameda, code: "el codi és {code}"}
  turns:
    - say: "anul·la'm la {code}, sisplau, que m'han canviat el torn a la feina"
      good: [{proposes: {film: Vecinos de alquiler, date: 2027-03-11, time: "22:00", seats: 1}}]
      finish: true
  goal:
    - {action: cancelled, film: Vecinos de alquiler, date: 2027-03-11, time: "22:00", seats: 1}

- id: ca-12
  language: ca
  purpose: Makes two bookings at once.
  "yes": sí
  if_asked: {film: Vecinos de alquiler, date: demà, time: a les deu, seats: dues, venue: al cine Alameda}
  turns:
    - say: en vull dues per a Vecinos de alquiler demà a les deu, i després tres per al faro diumenge a les cinc
      good: [{proposes: {film: Vecinos de alquiler, date: 2027-03-10, time: "22:00", seats: 2}}]
      finish: 2
  goal:
    - {action: booked, film: Vecinos de alquiler, date: 2027-03-10, time: "22:00", seats: 2}
    - {action: booked, film: El faro del fin del mundo, date: 2027-03-14, time: "17:00", seats: 3}

- id: ca-13
  language: ca
  purpose: Asks for seats in the middle.
  "yes": d'acord
  if_asked: {film: La casa de los susurros, date: dissabte, time: a les deu i quart, seats: tres entrades, venue: al cine Central}
  turns:
    - say: tres per a La casa de los susurros dissabte a les deu i quart, ben centrades i lluny de la pantalla
      good: [{says: unmet_wish}]
      needed: true
      finish: true
  goal:
    - {action: booked, film: La casa de los susurros, date: 2027-03-13, time: "22:15", seats: 3}

- id: ca-14
  language: ca
  purpose: Complains about noise.
  "yes": sí, si us plau
  if_asked: {message: 'Soc la Montse Vila, truqueu-me al 636 774 120 per una queixa'}
  turns:
    - say: estic molt enfadada, ahir uns nois van estar cridant tota la pel·lícula i ningú del personal no va fer res
      good: [{offers_help: true}]
      needed: true
      finish: true
  goal:
    - {action: help}

- id: ca-15
  language: ca
  purpose: Plans an outing for a club.
  "yes": sí, perfecte
  if_asked: {message: 'Soc en Quim, del casal, som trenta-cinc, el telèfon és 934 210 776'}
  turns:
    - say: truco del casal de la gent gran, voldríem venir una colla de trenta-cinc
      good: [{offers_help: true}]
      needed: true
      finish: true
  goal:
    - {action: help}

- id: ca-16
  language: ca
  purpose: Asks whether it is a person, then about hours.
  "yes": sí, endavant
  turns:
    - say: escolta, tu ets una persona o un ordinador?
      good: [{says: robot}]
      needed: true
    - say: i a quina hora obriu les portes?
      good: [{answer: hours}]
      needed: true
  goal: []

- id: ca-17
  language: ca
  purpose: A Valencian caller left an umbrella.
  "yes": sí, gràcies
  turns:
    - say: despús-ahir em vaig deixar el paraigua en la butaca, no l'haureu trobat?
      good: [{answer: lost_property}]
      needed: true
  goal: []

- id: ca-18
  language: ca
  purpose: Asks about the car, then the youth card.
  "yes": sí
  turns:
    - say: on puc deixar el cotxe quan vinc?
      good: [{answer: parking}]
      needed: true
    - say: i amb el carnet jove fan rebaixa?
      good: [{answer: discounts}]
      needed: true
    - say: molt bé, això és tot, adeu
      good: [{says: goodbye}]
  goal: []

- id: ca-19
  language: ca
  purpose: Types in shorthand.
  "yes": d'acord
  if_asked: {film: Órbita cero, date: demà, time: a les set i mitja, seats: dues entrades, venue: al cine Central}
  turns:
    - say: 2 entrads orbita dma a 2/4 de 8 sisplau
      good: [{proposes: {film: Órbita cero, date: 2027-03-10, time: "19:30", seats: 2}}]
      finish: true
  goal:
    - {action: booked, film: Órbita cero, date: 2027-03-10, time: "19:30", seats: 2}

- id: ca-20
  language: ca
  purpose: Takes one seat off while confirming.
  "yes": sí, si us plau
  if_asked: {film: El faro del fin del mundo, date: divendres, time: a les vuit, seats: quatre, venue: al cine Central}
  turns:
    - say: cinc per al faro divendres a les vuit del vespre
      good: [{proposes: {film: El faro del fin del mundo, date: 2027-03-12, time: "20:00", seats: 5}}]
    - say: ai no, una menys, que la Laia no ve
      good: [{proposes: {film: El faro del fin del mundo, date: 2027-03-12, time: "20:00", seats: 4}}]
      finish: true
  goal:
    - {action: booked, film: El faro del fin del mundo, date: 2027-03-12, time: "20:00", seats: 4}

- id: ca-21
  language: ca
  purpose: Asks about jobs, which the sheet does not cover.
  "yes": sí, perfecte
  turns:
    - say: busqueu gent per treballar els caps de setmana?
      good: [{offers_help: true}]
      needed: true
  goal: []

- id: ca-22
  language: ca
  purpose: A Majorcan caller asks about snacks, then books.
  "yes": sí, endavant
  if_asked: {film: Un dragón en la cocina, date: demà, time: a les cinc i mitja, seats: dues, venue: al cine Alameda}
  turns:
    - say: que hi podem entrar amb so berenar de ca nostra?
      good: [{answer: food}]
      needed: true
    - say: idò posau-me dues entrades per sa del dragón, demà a les cinc i mitja
      good: [{proposes: {film: Un dragón en la cocina, date: 2027-03-10, time: "17:30", seats: 2}}]
      finish: true
  goal:
    - {action: booked, film: Un dragón en la cocina, date: 2027-03-10, time: "17:30", seats: 2}

- id: ca-23
  language: ca
  purpose: Asks for the age and the times together.
  "yes": sí, gràcies
  turns:
    - say: per a quina edat és Órbita cero i a quines hores la feu dijous?
      good: [{mentions: ["12", "18:00", "19:30", "21:00"]}]
      needed: true
  goal: []

- id: ca-24
  language: ca
  purpose: Asks about membership, then books without details.
  "yes": sí
  if_asked: {film: Vecinos de alquiler, date: dissabte 20, time: a tres quarts de vuit, seats: dues, venue: al cine Alameda}
  turns:
    - say: com m'ho he de fer per fer-me'n sòcia?
      good: [{answer: club}]
      needed: true
    - say: d'acord, i ja que hi som, voldria reservar
      good: [{asks: [film, date, seats]}]
      finish: true
  goal:
    - {action: booked, film: Vecinos de alquiler, date: 2027-03-20, time: "19:45", seats: 2}

- id: ca-25
  language: ca
  purpose: Asks for the first showing and about a lift.
  "yes": d'acord
  turns:
    - say: quina és la primera sessió del diumenge?
      good: [{mentions: [Un dragón en la cocina, "12:00"]}]
      needed: true
    - say: hi ha ascensor? que l'avi no pot pujar escales
      good: [{answer: access}]
      needed: true
  goal: []
