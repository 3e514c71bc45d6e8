# Turns that sound like a topic but ask for no answer, by their intent and in any language.
# They add to the shipped domains' examples, and are model-written.

inform:
  - el sábado
  - el domingo
  - para el lunes
  - este viernes
  - el sábado por la tarde
  - el domingo por la noche
  - el fin de semana
  - mañana por la mañana
  - el miércoles
  - el día de Navidad
  - hoy a mediodía
  - sobre las seis
  - después de las nueve
  - a primera hora
  - a última hora
  - lo más tarde posible
  - la última
  - en el otro
  - en el del centro
  - en cualquiera de los dos cines
  - un adulto y tres niños
  - dos mayores y una niña
  - mis dos hijos y yo
  - mi marido, la niña y yo
  - vamos con los abuelos, seis en total
  - tres niños
  - solo yo
  - somos siete
  - a nombre de Julia
  - me llamo Ramón Vidal
  - soy Teresa, de Talleres Ruiz
  - de parte de Óscar, de la gestoría
  - le llamo de Transportes Mora
  - Saturday
  - on Sunday afternoon
  - this weekend
  - tomorrow morning
  - around six
  - the late one
  - the other cinema
  - one adult and three kids
  - me, my wife and the children
  - just the two of us
  - my name is Susan Clark
  - it's John from Baker and Sons
  - dissabte
  - diumenge a la tarda
  - aquest cap de setmana
  - demà al matí
  - cap a les sis
  - a l'altre cinema
  - un adult i tres nens
  - la meva dona, els nens i jo
  - em dic Núria Soler
  - soc en Jordi, de Tallers Roca

list_films:
  - ¿Qué hay el sábado por la tarde?
  - ¿Qué echan el domingo?
  - ¿Qué tenéis este fin de semana?
  - ¿Qué dan hoy por la mañana?
  - ¿Hay algo para niños?
  - Busco una para ir con mi hija de cinco años
  - ¿Qué puede ver un crío de ocho años?
  - ¿Tienen alguna infantil el sábado?
  - Algo para toda la familia
  - Una que no sea de terror
  - ¿Cuál es la más corta?
  - ¿Qué hay después de las diez?
  - ¿Qué ponen en el otro cine?
  - ¿Qué me recomiendas para unos adolescentes?
  - What's showing on Saturday?
  - What have you got this weekend?
  - Is there a film for young children?
  - Something for the whole family
  - What's playing on Sunday morning?
  - Anything that isn't horror
  - Què fan dissabte a la tarda?
  - Què teniu aquest cap de setmana?
  - Hi ha alguna pel·lícula per a nens?
  - Què fan diumenge al matí?
  - Alguna que no sigui de por

showtimes:
  - ¿A qué hora empieza?
  - ¿A qué hora acaba la película?
  - ¿A qué hora salimos?
  - ¿Cuándo termina esa sesión?
  - ¿Cuál es el primer pase?
  - ¿Cuál es el último pase del sábado?
  - ¿A qué horas la ponen?
  - ¿Hay sesión el domingo por la mañana?
  - ¿Qué horarios tiene esa?
  - ¿Hay alguna más tarde?
  - ¿Y más temprano?
  - ¿Quedan sitios para esa sesión?
  - ¿Hay butacas libres a las ocho?
  - What time does it start?
  - What time does the film finish?
  - When's the first screening?
  - Is there a later one?
  - What times is it on at the weekend?
  - Are there any tickets left?
  - A quina hora comença?
  - A quina hora s'acaba la pel·lícula?
  - Quina és la primera sessió?
  - N'hi ha cap de més tard?
  - Queden llocs per a aquesta sessió?

film_info:
  - ¿Cuánto dura?
  - ¿Es muy larga la peli?
  - ¿Qué duración tiene esa película?
  - ¿De qué trata?
  - ¿Es para niños?
  - ¿La puede ver un niño de siete años?
  - ¿Para qué edad es esa?
  - ¿Es tolerada para menores?
  - ¿Da mucho miedo?
  - ¿Quién es el protagonista de la película?
  - ¿Quién la dirige?
  - ¿Está bien esa película?
  - How long does it run?
  - What's the running time of the movie?
  - Is it suitable for kids?
  - What's it rated?
  - Who's in it?
  - What is it about?
  - Quant dura?
  - És gaire llarga la pel·lícula?
  - És apta per a nens?
  - De què tracta?
  - Qui hi surt?

change:
  - Quiero pasar mi reserva al domingo
  - Cámbiame las entradas al viernes
  - Muévela a la sesión de las diez
  - Añade una entrada a mi reserva
  - Al final somos uno menos
  - Change my reservation to Sunday
  - Add one more seat to my booking
  - Passa la meva reserva a diumenge
  - Afegeix una entrada a la reserva

book:
  - Dos de adulto y una de niño para el sábado
  - Entradas para mi hijo y sus amigos
  - Cuatro para el domingo por la mañana
  - Ponme tres para la última
  - Quiero ir el sábado con los niños
  - Three seats for Sunday afternoon
  - Tickets for my son and his friends
  - Tres entrades per a diumenge a la tarda
  - Vull anar-hi dissabte amb els nens

lookup:
  - ¿A qué hora entra Carlos?
  - ¿Hasta qué hora está Laura?
  - ¿Trabaja hoy Miguel?
  - ¿Cuándo vuelve la señora Díaz?
  - ¿Qué horario tiene Beatriz?
  - ¿Dónde está el despacho de Javier?
  - ¿Cuál es el correo de Sonia?
  - What time does Karen finish?
  - What's David's email?
  - Where is Paul's office?
  - A quina hora plega la Montse?
  - Quin és el correu d'en Pau?
  - On és el despatx de la Laia?

transfer:
  - Con facturación, por favor
  - Con el departamento de personal
  - Quería hablar con alguien de administración
  - Accounts department, please
  - I'd like to talk to someone in sales
  - Amb administració, si us plau
  - Voldria parlar amb algú de vendes

help:
  - Hola
  - Muy buenas
  - Buenas noches, mire
  - Hola, ¿hay alguien ahí?
  - Quería hacer una consulta
  - Una preguntita
  - Tengo una duda
  - Llamaba para informarme
  - Otra cosa
  - Un segundo, por favor
  - Espere, que lo miro
  - Aguarde, que lo apunto
  - Déjeme pensar
  - Pues no lo tengo claro
  - Good morning
  - Hi, is anyone there?
  - Just a quick question
  - One moment, please
  - Let me think
  - Bon dia
  - Volia fer una consulta
  - Un segon, si us plau
  - Deixa'm pensar

check:
  - ¿Para qué día tengo la reserva?
  - ¿A qué hora era mi reserva?
  - What time is my booking for?
  - Per a quin dia tinc la reserva?
