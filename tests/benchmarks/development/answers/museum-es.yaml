# An invented sheet, and what callers might ask of it. It is model-written and model-labelled.
language: es
answers:
  - question: ¿Cuándo es gratis la entrada?
    answer: Los domingos por la tarde y el 18 de mayo.
    asked:
      - qué días se entra gratis
      - hay algún día que no se pague
      - se puede entrar de balde alguna vez
      - los domingos cobran
      - cuál es el horario gratuito
  - question: ¿Hay visitas guiadas?
    answer: Todos los días a las doce, sin coste añadido.
    asked:
      - ofrecen visitas con guía
      - alguien nos lo puede ir explicando
      - a qué hora sale el guía
      - hacen recorridos comentados
      - tienen tour
  - question: ¿Tienen audioguía?
    answer: En cinco idiomas, por tres euros.
    asked:
      - se puede alquilar una audioguía
      - hay aparatos de esos que te cuentan los cuadros
      - alquilan cascos con explicaciones
      - la audioguía está en alemán
      - puedo escuchar la explicación a mi aire
  - question: ¿Se pueden hacer fotos?
    answer: Sí, sin flash ni trípode.
    asked:
      - está permitido hacer fotografías
      - puedo llevar la réflex
      - dejan sacar el móvil para retratar las obras
      - está prohibido el flash
      - se permite grabar
  - question: ¿Cuánto se tarda en verlo?
    answer: Alrededor de hora y media.
    asked:
      - cuánto dura la visita más o menos
      - cuánto tiempo le tengo que dedicar
      - con una hora me da
      - es muy larga la visita
      - se ve en una mañana
  - question: ¿Puedo entrar con mochila?
    answer: Las mochilas y los paraguas se dejan en la consigna, que es gratuita.
    asked:
      - dejan pasar con una mochila
      - llevamos maletas, nos las guardan
      - hay ropero
      - el bolso grande pasa
      - dónde se dejan los bultos
  - question: ¿Qué días cierra?
    answer: Los lunes, el 1 de enero y el 25 de diciembre.
    asked:
      - qué día está cerrado el museo
      - el lunes se puede ir
      - abren en navidad
      - tienen día de descanso
      - está abierto toda la semana
  - question: ¿Prestan sillas de ruedas?
    answer: Sí, gratis, en el mostrador. Todo el recorrido es accesible.
    asked:
      - tienen sillas de ruedas para prestar
      - mi abuela se cansa de andar, tienen alguna silla
      - se puede ver todo sin subir escaleras
      - es apto para movilidad reducida
      - me dejan una silla de ruedas allí
  - question: ¿Puedo dibujar en las salas?
    answer: Sí, con lápiz. Para usar caballete hace falta permiso.
    asked:
      - está permitido dibujar dentro
      - soy estudiante de bellas artes y quiero copiar un cuadro
      - dejan tomar apuntes con un cuaderno
      - puedo pintar dentro
      - se puede llevar caballete
  - question: Quiero donar una obra
    answer: Envíe fotos y su procedencia a conservación. No hacemos tasaciones.
    asked:
      - cómo puedo donar una obra al museo
      - he heredado un cuadro y quisiera cederlo
      - me pueden decir cuánto vale una pintura que tengo
      - aceptan legados
      - me gustaría regalar una escultura al museo
  - question: ¿Hay tienda?
    answer: Sí, a la salida, con catálogos y láminas.
    asked:
      - el museo tiene tienda
      - dónde compro un recuerdo
      - venden postales
      - puedo conseguir el libro de la exposición
      - tienen souvenirs
  - question: ¿Puedo salir y volver a entrar?
    answer: Sí, el mismo día, conservando la entrada.
    asked:
      - se puede salir y entrar otra vez
      - podemos irnos a comer y seguir luego
      - la entrada vale para todo el día
      - si salgo a fumar pierdo la entrada
      - se puede reingresar
  - question: ¿Se celebran bodas?
    answer: El claustro se alquila para bodas civiles y cenas.
    asked:
      - es posible celebrar una boda allí
      - nos queremos casar ahí
      - se puede hacer un banquete en el claustro
      - alquilan espacios para eventos
      - organizan ceremonias
  - question: ¿Hay talleres para familias?
    answer: Los sábados a las once, para niños de cinco a doce años.
    asked:
      - hacen talleres familiares
      - qué pueden hacer los críos allí
      - tienen actividades infantiles
      - hay algo para ir con mis hijos el sábado
      - hacen manualidades para peques
unanswered:
  - hay cafetería
  - se puede ir con perro
  - qué metro me deja cerca
  - los estudiantes pagan menos
  - tienen algún goya
  - aceptan tarjeta
  - hay sala de lactancia
  - de qué siglo es el edificio
  - puedo devolver la entrada
  - tienen biblioteca
  - hay wifi
  - prestan obras a otros museos
