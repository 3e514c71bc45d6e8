# An invented sheet, and what callers might ask of it. It is model-written and model-labelled.
language: es
answers:
  - question: ¿Qué día es el día del espectador?
    answer: Los lunes no festivos, todas las entradas a cuatro euros y medio.
    asked:
      - hola, cuándo tienen el día del espectador
      - cuándo es lo de las entradas a mitad de precio
      - hay algún día que compense más ir
      - el lunes es más baratito verdad
      - ando justo de dinero, qué día me recomiendas
  - question: ¿Desde qué edad pagan los niños?
    answer: Los menores de tres años no pagan si no ocupan butaca.
    asked:
      - a partir de cuántos años pagan entrada los niños
      - al chiquitín de año y medio le tengo que sacar entrada
      - si va sentada encima de mí cuenta
      - los bebés pagan
      - con cuántos años empiezan a cobrarles
  - question: ¿Pueden ir los menores sin acompañante?
    answer: A partir de los doce años pueden entrar solos a las películas aptas para su edad.
    asked:
      - un menor puede entrar sin ir acompañado de un adulto
      - mi hija de catorce quiere ir con las amigas y sin padres
      - tengo que entrar yo con el niño o lo puedo dejar
      - hace falta que vaya un mayor con ellos
      - con once años le dejan pasar solo
  - question: ¿Hay sistema para personas con problemas de audición?
    answer: Las salas 1 y 2 tienen bucle de inducción, y prestamos auriculares.
    asked:
      - tienen algún sistema para gente que oye mal
      - mi madre lleva sonotone
      - estoy bastante teniente, tienen cascos o algo
      - qué salas tienen el aro magnético
      - hay ayudas para hipoacúsicos
  - question: ¿Tienen audiodescripción?
    answer: Sí, con la aplicación AudescMobile en las películas que la incluyen.
    asked:
      - las películas tienen audiodescripción para ciegos
      - mi amigo es ciego, puede seguir la película
      - hay narración para los que no ven
      - he perdido mucha vista, tienen algo
      - qué ofrecen a los invidentes
  - question: ¿Puedo escoger mi butaca?
    answer: Sí, al comprar en taquilla o por internet. Por teléfono damos las mejores libres.
    asked:
      - quería saber si se puede elegir el asiento
      - nos pondrán a todos en la misma fila
      - yo quiero de las de atrás del todo, eso se elige
      - van con número los asientos
      - hay que ir pronto para pillar buen sitio o están asignados
  - question: ¿Tengo que imprimir las entradas compradas por internet?
    answer: No, basta con mostrar el código en el teléfono.
    asked:
      - he comprado por internet, hace falta llevar las entradas impresas
      - las tengo en el correo, con eso entro
      - se me ha roto la impresora
      - vale el pantallazo
      - me las leen directamente del móvil
  - question: ¿Hasta cuándo guardan las reservas?
    answer: Hay que retirarlas en taquilla media hora antes. Después se ponen a la venta.
    asked:
      - cuánto tiempo me guardan las entradas reservadas
      - cuándo tengo que pasar a por ellas
      - si no las recojo a tiempo las pierdo
      - a qué hora caduca lo reservado
      - dónde me dan las entradas que he apartado
  - question: ¿Hacen precios para colegios?
    answer: Sí, sesiones matinales a tres euros por alumno, y los profesores no pagan.
    asked:
      - buenos días, tienen precios especiales para colegios
      - soy tutora de quinto y queremos ir con los chicos
      - llamo de un instituto para una salida
      - los docentes que acompañan pagan
      - tienen actividades para escolares
  - question: ¿Y para grupos grandes?
    answer: A partir de veinte personas, un euro menos por entrada.
    asked:
      - hay algún descuento si vamos un grupo grande
      - vamos a ser veinticinco del club de lectura
      - si vamos toda la oficina nos hacéis algo
      - cuánta gente hay que juntar para que rebajen
      - iríamos un autocar entero
  - question: ¿Abren en Navidad?
    answer: Cerramos solo el 24 y el 31 de diciembre. El resto de festivos abrimos.
    asked:
      - el cine abre el día de navidad
      - el día de año nuevo hay cine
      - en nochevieja trabajáis
      - el jueves santo estará abierto
      - libráis algún festivo
  - question: ¿Hay guardarropa?
    answer: No, pero puede dejar maletas y carritos en la taquilla.
    asked:
      - tienen guardarropa para dejar las cosas
      - vengo directo de la estación con un trolley
      - dónde suelto las bolsas
      - tenéis dónde colgar los abrigos
      - me podéis custodiar un bulto mientras
  - question: ¿Venden cerveza?
    answer: Sí, a mayores de edad, y se puede pasar a la sala en vaso de plástico.
    asked:
      - en el bar venden cerveza
      - se puede beber alcohol viendo la peli
      - tenéis algo más fuerte que refrescos
      - me dejan entrar con un botellín del bar
      - ponéis cañas
  - question: ¿Cómo puedo trabajar en el cine?
    answer: Deje su currículum en taquilla. Contratamos sobre todo en verano y en Navidad.
    asked:
      - me gustaría trabajar en el cine, qué tengo que hacer
      - mi hijo busca un empleo de verano
      - os hace falta algún taquillero
      - a quién le doy el cv
      - cogéis gente
  - question: ¿Cómo pongo una queja?
    answer: Hay hojas de reclamaciones en taquilla, o puede escribir a gerencia.
    asked:
      - quería saber cómo se pone una reclamación
      - el otro día un empleado fue muy borde y quiero dejar constancia
      - dónde se reclama
      - tenéis libro de reclamaciones
      - quiero presentar una protesta formal
  - question: ¿Tienen aire acondicionado?
    answer: Sí, todas las salas están a veintitrés grados.
    asked:
      - las salas tienen aire acondicionado
      - con la ola de calor se aguanta dentro
      - hará falta una rebequita
      - están refrigeradas las salas
      - ponéis la calefacción en invierno
  - question: ¿Puedo anunciar mi comercio en pantalla?
    answer: Sí, desde noventa euros al mes. Lo lleva la agencia Publicine.
    asked:
      - cómo puedo poner un anuncio de mi tienda en el cine
      - tengo una peluquería y quiero salir antes de las pelis
      - qué vale meter un anuncio
      - quién lleva la publicidad local
      - me interesa promocionar mi restaurante ahí
  - question: ¿Retransmiten ópera?
    answer: Un martes al mes, en directo desde el Teatro Real, por quince euros.
    asked:
      - ponen ópera en directo
      - dais zarzuela o ballet
      - cuándo es la próxima retransmisión lírica
      - echáis lo del teatro real
      - además de películas ponéis conciertos
  - question: ¿Aceptan el Bono Cultural Joven?
    answer: Sí, en taquilla y en la web.
    asked:
      - se puede usar el bono cultural
      - tengo los cuatrocientos euros del gobierno por cumplir dieciocho, valen ahí
      - puedo tirar de la tarjeta del bono cultural
      - estáis adheridos al bono del ministerio
      - sirve el bono joven
  - question: ¿Hay autobús de vuelta después de la última sesión?
    answer: El último de la línea 2 pasa a las once y media. Después solo hay taxis.
    asked:
      - hay autobuses cuando acaba la última sesión
      - cómo vuelvo a casa si salgo a medianoche
      - hasta qué hora hay transporte
      - podré coger un taxi al terminar
      - qué línea de bus pasa por ahí
unanswered:
  - hay parking
  - dónde estáis exactamente
  - los jubilados tienen descuento
  - se puede pagar con tarjeta
  - puedo llevar mis propias palomitas
  - hay ascensor para la silla de ruedas
  - he perdido las llaves
  - las películas son dobladas
  - vendéis tarjetas regalo
  - cuántas salas hay
  - tenéis aplicación
  - la pantalla es curva
  - me puedo quitar los zapatos
  - se puede alquilar una sala
  - hay algún sitio para cenar al lado
