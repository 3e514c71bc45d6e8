# An invented sheet, and what callers might ask of it. It is model-written and model-labelled.
language: es
answers:
  - question: Abono de temporada
    answer: Diez películas por cuarenta y cinco euros, sin caducidad. Pueden usarlo dos personas.
    asked:
      - hola, quería información sobre el abono
      - hay algún bono de varias sesiones
      - el abono lo puedo compartir con mi pareja
      - si compro diez de una vez me sale mejor
      - vendéis algún pase para todo el año
  - question: Coloquios
    answer: El primer viernes de cada mes hay un debate con un invitado después de la proyección.
    asked:
      - hacen coloquios después de las películas
      - viene alguna vez el director a hablar con el público
      - cuándo son las charlas de después de la película
      - hacéis cinefórum
      - se comenta la peli al acabar
  - question: Cine de verano en la azotea
    answer: En julio y agosto proyectamos al aire libre en la terraza, a las diez de la noche.
    asked:
      - cuándo es el cine de verano
      - ponéis películas bajo las estrellas
      - este año habrá sesiones en la terraza
      - cuándo empieza lo del cine al fresco
      - hacéis proyecciones en el exterior cuando hace calor
  - question: ¿Qué pasa si llueve?
    answer: La sesión de la azotea se traslada a la sala grande.
    asked:
      - oye y si llueve qué pasa con la sesión
      - dan agua para esta noche, se hace igual
      - y si cae una tormenta
      - con mal tiempo se suspende
      - está nublado, qué hacéis si se pone a chispear
  - question: Biblioteca
    answer: Tenemos tres mil libros y revistas de cine que los socios pueden llevarse en préstamo.
    asked:
      - es verdad que tienen una biblioteca de cine
      - puedo sacar libros prestados
      - tenéis revistas antiguas para consultar
      - hay algún sitio para leer sobre cine
      - estoy haciendo una tesis y busco bibliografía
  - question: ¿Puedo enviar mi cortometraje?
    answer: Recibimos cortos hasta el 30 de marzo para la muestra de autores locales.
    asked:
      - cómo puedo mandarles un cortometraje mío
      - he rodado un corto y me gustaría que lo pusierais
      - cuál es el plazo para presentar obras a la muestra
      - soy director aficionado, aceptáis trabajos
      - cómo participo con mi película
  - question: ¿Proyectan en 35 mm?
    answer: Conservamos un proyector de celuloide, que usamos en los clásicos de los domingos.
    asked:
      - siguen proyectando en 35 milímetros
      - todavía pasáis películas en rollo
      - es todo digital o hay algo analógico
      - tenéis proyector de los antiguos
      - los clásicos son en treinta y cinco milímetros
  - question: Luces estroboscópicas
    answer: Si una película tiene destellos que puedan afectar a personas con epilepsia, lo avisamos en taquilla.
    asked:
      - avisan cuando hay luces estroboscópicas
      - soy epiléptica, hay algún riesgo
      - avisáis si hay flashes
      - mi hijo es fotosensible
      - me dan crisis con las luces parpadeantes, cómo sé si puedo verla
  - question: ¿Se encienden las luces en los créditos?
    answer: No, la sala sigue a oscuras hasta el final de los títulos.
    asked:
      - encienden las luces durante los créditos
      - dejáis ver los créditos enteros
      - me molesta que den la luz antes de que acabe del todo
      - se puede uno quedar hasta las últimas letras
      - cortáis los títulos del final
  - question: Formas de pago
    answer: Solo aceptamos tarjeta o móvil. No manejamos efectivo.
    asked:
      - una cosa, se puede pagar en efectivo
      - puedo pagar con monedas
      - llevo solo billetes, me vale
      - tenéis tpv
      - se puede con el apple pay
  - question: Cómo llegar
    answer: Metro Lavapiés, línea 3, o autobuses 27 y 34. No tenemos aparcamiento.
    asked:
      - cómo puedo llegar en metro o en autobús
      - cuál es la boca de metro más próxima
      - qué bus cojo desde atocha
      - hay dónde dejar el coche
      - voy sin coche, qué combinación tengo
  - question: Venta de carteles
    answer: Los carteles retirados se venden a tres euros el último sábado del mes.
    asked:
      - venden los carteles de las pelis
      - qué hacéis con los posters cuando quitáis la peli
      - me encanta el afiche de la entrada, me lo puedo quedar
      - se pueden comprar las láminas de las películas
      - cuándo es el mercadillo de carteles
  - question: Voluntariado
    answer: Buscamos voluntarios para acomodar. A cambio, ven las películas gratis.
    asked:
      - quería ser voluntario en el cine
      - me gustaría echar una mano sin cobrar
      - se puede colaborar de acomodador
      - necesitáis voluntarias
      - cómo puedo ayudar al cine en mi tiempo libre
  - question: ¿Hay cafetería?
    answer: El ambigú sirve café, vino y tartas caseras. No vendemos palomitas.
    asked:
      - el cine tiene cafetería
      - se puede merendar ahí antes
      - tenéis palomitas
      - me puedo tomar una copa de vino
      - hay algo de picoteo
  - question: Sesiones con bebés
    answer: Los martes a las once, con el volumen bajo, luz tenue y sitio para los carritos.
    asked:
      - hay alguna sesión para ir con el bebé
      - estoy de baja maternal y me apetece ir con la cría
      - puedo ir con un lactante
      - cuándo es el pase para madres y padres con recién nacidos
      - hay hueco para el cochecito
  - question: Mantas
    answer: En invierno prestamos mantas en la entrada, porque la sala es antigua y algo fría.
    asked:
      - es cierto que prestan mantas
      - se pasa frío ahí dentro
      - dejáis algo para taparse
      - tengo que ir muy abrigada
      - todavía dais mantitas
  - question: Amigos del cine
    answer: Por treinta euros al año tiene dos euros de descuento en cada entrada y acceso a los preestrenos.
    asked:
      - cómo puedo hacerme amigo del cine
      - cómo me asocio
      - qué cuesta la cuota de socio
      - qué ventajas tienen los amigos
      - quiero hacerme miembro
  - question: ¿Puedo proponer una película?
    answer: Deje su petición en el buzón del vestíbulo. Cada mes programamos la más votada.
    asked:
      - se pueden proponer películas para que las pongan
      - aceptáis sugerencias para la programación
      - me gustaría que trajerais una peli concreta, a quién se lo pido
      - el público puede votar lo que se pone
      - cómo pido que repongan un título
  - question: Rodajes y sesiones de fotos
    answer: La sala se alquila para rodar por las mañanas, a ochenta euros la hora.
    asked:
      - alquilan la sala para un rodaje
      - queremos grabar un videoclip en el patio de butacas
      - puedo hacerme ahí el reportaje de boda
      - somos una productora y buscamos localización
      - cuánto cobráis por filmar dentro
  - question: Uso del móvil
    answer: Pedimos que se apague. Quien lo use durante la película tendrá que salir.
    asked:
      - está permitido usar el móvil en la sala
      - puedo tener el teléfono en vibración
      - estoy de guardia, puedo mirar los mensajes en la sala
      - echáis a la gente que está con el whatsapp
      - hay que desconectar el celular
unanswered:
  - tenéis descuento de familia numerosa
  - se puede entrar en silla de ruedas
  - me dejé una bufanda ayer
  - a qué hora abrís
  - puedo llevar al perro
  - hacéis cumpleaños
  - quién diseñó el edificio
  - vendéis bandas sonoras en vinilo
  - hay piano en la sala
  - las butacas van numeradas
  - cuál es vuestro instagram
  - tenéis gafas de tres de
  - puedo pedirle matrimonio a mi novia en la pantalla
  - hay baños en la planta baja
