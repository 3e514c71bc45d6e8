# An invented sheet, and what callers might ask of it. It is model-written and model-labelled.
language: es
answers:
  - question: ¿Dónde está el cine?
    answer: En el centro comercial Las Acacias, segunda planta, junto a la bolera.
    asked:
      - buenas, quería saber dónde está el cine exactamente
      - nunca he ido, me dices por dónde queda
      - es el que está al lado de la bolera
      - necesito la dirección para dársela al taxista
      - en qué parte de la ciudad estáis
  - question: ¿Puedo aparcar gratis?
    answer: Sí, las tres primeras horas son gratuitas en el parking del centro comercial, sellando el tique en taquilla.
    asked:
      - oiga, el aparcamiento es gratuito o hay que pagar
      - iremos con la furgoneta, tendremos dónde meterla
      - qué me van a clavar por el parking
      - oye lo de aparcar cómo está por ahí
      - dónde tengo que sellar el tique del coche
  - question: ¿A qué hora abre la taquilla?
    answer: De lunes a viernes a las cuatro, y los fines de semana a las once y media.
    asked:
      - hola, a qué hora abren las taquillas los sábados
      - desde cuándo hay alguien en la ventanilla
      - puedo acercarme por la mañana a comprar o está cerrado
      - el domingo a qué hora levantáis la persiana
      - quería saber el horario de las taquillas
  - question: ¿Tienen descuento para estudiantes?
    answer: Con el carné de estudiante o el carné joven, la entrada cuesta seis euros de lunes a jueves.
    asked:
      - una pregunta, los estudiantes tienen algún descuento
      - mi hija va a la uni, le hacen algo de precio
      - si enseño la matrícula del grado me cobráis menos
      - los jóvenes tenemos alguna rebaja
      - estoy de erasmus, me vale mi tarjeta para el descuento
  - question: ¿Los mayores de 65 pagan menos?
    answer: Los martes, los mayores de 65 años entran por dos euros enseñando el DNI.
    asked:
      - mire, tengo sesenta y ocho años, hay descuento para mayores
      - mi marido y yo cobramos pensión, hay algo para nosotros
      - lo de los dos euros para los mayores sigue
      - tengo ochenta años, pago entrada entera
      - hacen precio a la gente jubilada
  - question: ¿Se puede entrar con comida de fuera?
    answer: No se permite comida ni bebida del exterior, salvo agua y alimentos para bebés.
    asked:
      - quería saber si dejan entrar comida comprada fuera
      - si compro unas pipas en el kiosco me las dejan pasar
      - puedo meter mi cantimplora
      - pensaba llevar unos sándwiches hechos en casa
      - os importa que entremos con el menú del burger
  - question: ¿Hay productos sin gluten?
    answer: Las palomitas y los nachos no tienen gluten. Pida la carta de alérgenos en el bar.
    asked:
      - perdone, en el bar tienen algo sin gluten
      - mi sobrina es celiaca, qué le puedo comprar ahí
      - los nachos llevan trigo
      - tengo alergia al cacahuete, es seguro lo del bar
      - hay cosas aptas para intolerantes
  - question: ¿Las salas están adaptadas?
    answer: Todas tienen acceso sin escalones y dos espacios para sillas de ruedas.
    asked:
      - es que voy con una persona en silla de ruedas y no sé si las salas están adaptadas
      - mi hermano es parapléjico, puede ir
      - hay que subir muchos peldaños, es que me han operado de la cadera
      - voy en una silla eléctrica, quepo
      - cómo está el tema para gente que no puede andar
  - question: ¿Qué hago si he olvidado algo en la sala?
    answer: Guardamos los objetos encontrados quince días. Pregunte en el mostrador de información.
    asked:
      - hola, ayer me olvidé una chaqueta en la sala, qué puedo hacer
      - el sábado me quedé sin el gorro y creo que fue ahí
      - no habréis visto un peluche azul en la sala cuatro
      - mi mujer ha perdido un pendiente durante la película
      - dónde van a parar las cosas que se deja la gente
  - question: ¿Puedo celebrar un cumpleaños?
    answer: Sí, desde diez niños, con película, palomitas y tarta por doce euros cada uno.
    asked:
      - buenas tardes, se pueden celebrar cumpleaños de niños en el cine
      - la niña hace siete añitos y le haría ilusión celebrarlo en el cine
      - montáis fiestas para críos
      - qué incluye lo de los cumples
      - quiero juntar a los amiguitos de mi hijo por su cumple
  - question: ¿Venden tarjetas regalo?
    answer: Sí, de veinte y de cincuenta euros, en taquilla y en la web. Caducan al año.
    asked:
      - me gustaría comprar una tarjeta regalo, las tienen
      - quiero tener un detalle con mis suegros y que vayan al cine cuando quieran
      - hay algún vale que se pueda regalar
      - me dieron una tarjeta por reyes, hasta cuándo vale
      - se puede regalar cine
  - question: ¿Proyectan en versión original?
    answer: Los jueves todas las sesiones son en versión original con subtítulos en español.
    asked:
      - oye, ponéis películas en versión original subtitulada
      - odio las pelis dobladas, tenéis alternativa
      - mi cuñada es inglesa, podrá entender alguna
      - qué día son las subtituladas
      - hacéis pases en uve o
  - question: ¿Hay que pagar las gafas 3D?
    answer: Cuestan un euro y se las puede quedar para otra vez.
    asked:
      - las gafas para el 3D se pagan aparte
      - tengo unas gafas de la otra vez, me sirven
      - para las de tres dimensiones dan ustedes las gafas
      - cuánto valen las gafas esas
      - lo del tres de se cobra aparte
  - question: ¿Puedo devolver una entrada?
    answer: Devolvemos el importe hasta una hora antes de la sesión, en taquilla.
    asked:
      - si no puedo ir me devuelven el dinero de la entrada
      - si luego me surge algo me reembolsan
      - ya las he pagado y no podemos ir, se pierde el dinero
      - hasta cuándo admiten devoluciones
      - me reintegran lo pagado si no voy
  - question: ¿Puedo entrar con la película empezada?
    answer: Se puede entrar hasta quince minutos después del comienzo.
    asked:
      - si llego tarde y ya ha empezado la película puedo entrar
      - salgo del trabajo justo y llegaré cuando ya haya arrancado
      - si aparecemos a y diez nos dejáis pasar
      - hasta qué momento dejan acceder a los rezagados
      - qué pasa si no llego puntual
  - question: ¿Hay alzadores para niños?
    answer: Sí, están a la entrada de cada sala y son gratis.
    asked:
      - tienen alzadores para los niños pequeños
      - mi nieto tiene cuatro años y se hunde en la butaca
      - tenéis de esos asientos de plástico para que los peques queden más altos
      - dónde se cogen los elevadores infantiles
      - hay algo para que la niña llegue a ver
  - question: ¿Cómo funciona la tarjeta del club?
    answer: Es gratuita. Cada compra suma puntos, y la décima entrada sale gratis.
    asked:
      - me puede explicar lo de la tarjeta del club
      - vengo todas las semanas, no tenéis nada para los fieles
      - qué gano haciéndome socia
      - cómo va lo de acumular puntos
      - el carnet del cine cuesta algo
  - question: ¿Alquilan salas para empresas?
    answer: Sí, por las mañanas. Escriba a eventos arroba acacias punto es.
    asked:
      - llamaba para ver si se puede alquilar una sala para mi empresa
      - queremos hacer la reunión anual de la compañía en una de sus salas
      - se puede tener una sala en exclusiva
      - busco un auditorio para presentar un producto
      - con quién veo lo de un evento corporativo
  - question: ¿Se admiten animales?
    answer: Solo perros guía y de asistencia.
    asked:
      - puedo entrar al cine con mi perro
      - puedo colar a mi chihuahua
      - voy con mi perro lazarillo, alguna pega
      - el perro se puede quedar conmigo en la sala
      - dejáis pasar mascotas
  - question: ¿Cuánto dura la publicidad?
    answer: Unos diez minutos de anuncios y tráileres desde la hora indicada.
    asked:
      - cuántos minutos de anuncios ponen antes de la película
      - a la hora que pone empieza la peli o los anuncios
      - cuánto rato de propaganda echáis
      - me quiero ahorrar los trailers
      - hay muchos anuncios al principio
unanswered:
  - hay wifi en el vestíbulo
  - qué autobús va para allá
  - aceptáis bizum
  - están buscando gente para trabajar
  - tienen bucle para audífonos
  - hay descuento para parados
  - se puede fumar en la terraza
  - puedo dejar la maleta
  - las butacas son reclinables
  - hace frío en las salas
  - quién os hace la limpieza
  - hay escena después de los créditos
  - dónde se pone una hoja de reclamaciones
  - tienen cambiador de pañales
  - me podéis hacer factura
  - de qué color son las butacas
