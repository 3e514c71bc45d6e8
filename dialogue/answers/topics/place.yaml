# Getting there, when it is open, and the building. The sentences are model-written.
# A topic `within` another is a special case of it. Its `words`, in any language, point to it.

address:
  words: dirección, ubicación, domicilio, situados, localización, mapa, cómo llegar, location,
    directions, adreça
  es:
    - ¿Dónde están?
    - ¿Cuál es la dirección?
    - ¿En qué calle queda eso?
    - Oiga, ¿ustedes por dónde caen?
    - Dígame las señas, que las apunto
    - ¿Dónde se encuentra el cine exactamente?
    - Estoy dando vueltas y no os encuentro
    - ¿Qué pongo en el GPS?
    - ¿Me pasa la ubicación de la oficina?
    - No sé dónde estáis, es la primera vez que voy
    - ¿En qué barrio o en qué zona están ubicados?
    - ¿A qué altura de la avenida, en qué número?
    - ¿Queda lejos del centro?
    - ¿Cómo llego hasta allí?
  en:
    - Where are you located?
    - What's your address?
    - Whereabouts is the cinema?
    - I can't find you, which street is it?
    - What should I put in the sat nav?
    - Can you give me directions to the office?
    - How do I find you?
  ca:
    - On sou?
    - Quina és l'adreça?
    - A quin carrer queda el cinema?
    - No us trobo, per on pareu?
    - Em pot dir la direcció de l'oficina?
    - On esteu ubicats exactament?
    - Com hi arribo?

public_transport:
  words: autobús, metro, tren, tranvía, guagua, subte, parada, estación, Renfe, transporte público,
    bus, underground, tram, rodalies
  es:
    - ¿Cómo se llega en transporte público?
    - ¿Qué autobús me deja cerca?
    - ¿Hay alguna parada de metro por ahí?
    - No tengo coche, ¿cómo puedo ir?
    - ¿Qué línea tengo que coger?
    - ¿En qué estación me bajo?
    - ¿Llega el tranvía hasta allí?
    - Voy en tren, ¿me pilla lejos el cercanías?
    - ¿Pasa algún camión o colectivo por la puerta?
    - ¿Se puede ir en bus?
    - ¿Habrá metro o búho para volver a la salida?
    - ¿Está bien comunicado?
  en:
    - How do I get there by public transport?
    - Which bus stops near you?
    - What's the nearest tube station?
    - I don't drive, how can I get to you?
    - Is it far from the train?
    - Which subway line do I take and where do I get off?
  ca:
    - Com s'hi arriba amb transport públic?
    - Quin autobús em deixa a prop?
    - Hi ha cap parada de metro a la vora?
    - No tinc cotxe, com hi puc anar?
    - A quina estació he de baixar?
    - Quina línia de tren o de tramvia he d'agafar?

driving:
  words: autovía, carretera, ruta en coche, tráfico, motorway
  es:
    - ¿Cómo se llega en coche?
    - ¿Qué salida de la autovía tengo que coger?
    - Vengo por la autopista, ¿por dónde tiro?
    - ¿Por qué carretera se va?
    - ¿Se puede entrar con el coche o es zona de bajas emisiones?
    - Voy conduciendo desde el norte, ¿cuál es la mejor ruta?
    - ¿La calle está cortada al tráfico?
    - ¿Es peatonal o se puede circular hasta la puerta?
    - ¿Por dónde se entra desde la rotonda?
    - ¿Hay peaje para llegar?
  en:
    - How do I get there by car?
    - Which motorway exit do I take?
    - What's the best route if I'm driving?
    - Are you inside the low emission zone?
    - Is the road closed to traffic?
  ca:
    - Com s'hi arriba amb cotxe?
    - Quina sortida de l'autopista he d'agafar?
    - Per quina carretera s'hi va?
    - Sou dins de la zona de baixes emissions?
    - El carrer està tallat al trànsit?

parking:
  words: aparcamiento, parking, aparcar, estacionar, garaje, coche, vehículo, furgoneta, car park,
    pàrquing
  es:
    - ¿Hay aparcamiento?
    - ¿Dónde puedo dejar el coche?
    - ¿Tienen parking propio?
    - Vamos en coche, ¿se aparca bien por ahí?
    - ¿Cuentan con estacionamiento para clientes?
    - ¿Hay algún garaje cerca?
    - ¿Es zona azul?
    - ¿Dónde estaciono el carro?
    - ¿Hay plazas para visitas?
    - ¿Tengo sitio para la moto?
    - Es que por esa zona nunca encuentro hueco para el coche
    - ¿Hay parqueadero o cochera para el auto?
  en:
    - Is there parking?
    - Where can I leave the car?
    - Do you have a car park?
    - We're driving, is it easy to park?
    - Is there a parking lot or a garage nearby?
    - Are there spaces for visitors' vehicles?
  ca:
    - Hi ha aparcament?
    - On puc deixar el cotxe?
    - Teniu pàrquing propi?
    - Venim amb cotxe, s'hi aparca bé?
    - Hi ha cap garatge a prop?
    - On puc estacionar la moto?

parking_price:
  within: parking
  es:
    - ¿El aparcamiento es gratis?
    - ¿Cuánto cuesta el parking?
    - ¿Me sellan el tique del aparcamiento?
    - ¿Hay que pagar por dejar el coche?
    - ¿Con la entrada me descuentan algo del parking?
    - ¿Cuántas horas de garaje regalan?
    - ¿Validan el boleto del estacionamiento?
    - ¿A cuánto sale la hora de aparcar?
    - ¿Me cobran por estacionar?
    - ¿Dónde se paga el parking?
  en:
    - Is parking free?
    - How much is the car park?
    - Do you validate parking?
    - Do I have to pay to leave my car?
    - How many free hours of parking do I get?
  ca:
    - L'aparcament és gratuït?
    - Quant costa el pàrquing?
    - Em segelleu el tiquet de l'aparcament?
    - S'ha de pagar per deixar el cotxe?
    - Quantes hores de pàrquing tinc de franc?

bicycles:
  words: bicicleta, bici, patinete, bike
  es:
    - ¿Hay aparcabicis?
    - ¿Dónde puedo dejar la bici?
    - Voy en bicicleta, ¿hay dónde atarla?
    - ¿Puedo entrar con el patinete eléctrico?
    - ¿Me guardan el patinete?
    - ¿Llega el carril bici?
    - ¿Se puede meter una bici plegable?
    - Iré pedaleando, ¿hay dónde poner el candado?
    - ¿Tienen aparcamiento para bicicletas?
  en:
    - Is there a bike rack?
    - Where can I lock my bicycle?
    - Can I bring my scooter in?
    - I'm cycling over, is there somewhere to leave it?
    - Do you have cycle parking?
  ca:
    - Hi ha aparcament per a bicis?
    - On puc deixar la bicicleta?
    - Puc entrar amb el patinet?
    - Vinc amb bici, on la lligo?
    - Em guardeu el patinet elèctric?

car_charging:
  words: coche eléctrico, punto de recarga, electric vehicle
  es:
    - ¿Hay cargadores para coches eléctricos?
    - ¿Puedo enchufar el coche mientras estoy ahí?
    - ¿Tienen punto de recarga?
    - Tengo un híbrido enchufable, ¿se puede cargar?
    - ¿Hay electrolinera en el parking?
    - Voy con un eléctrico y llego justo de batería
    - ¿Se puede recargar el vehículo?
    - ¿Dónde cargo el Tesla?
  en:
    - Do you have electric car chargers?
    - Can I plug my car in while I'm there?
    - Is there an EV charging point?
    - Can I charge my vehicle in the car park?
  ca:
    - Hi ha carregadors per a cotxes elèctrics?
    - Puc endollar el cotxe?
    - Teniu punt de recàrrega?
    - Es pot carregar el vehicle al pàrquing?

taxi:
  words: taxi, Cabify, traslado, cab
  es:
    - ¿Hay parada de taxis cerca?
    - ¿Me pueden pedir un taxi?
    - ¿Encontraré taxi a la salida?
    - ¿Dónde me recoge el Uber?
    - ¿Cuánto cuesta un taxi desde el aeropuerto?
    - ¿Tienen servicio de traslado o lanzadera?
    - ¿Van a buscarme al aeropuerto?
    - ¿Tienen el número del radiotaxi?
  en:
    - Is there a taxi rank nearby?
    - Can you call me a cab?
    - Do you run a shuttle from the airport?
    - Where can an Uber pick me up?
  ca:
    - Hi ha parada de taxis a prop?
    - Em podeu demanar un taxi?
    - Trobaré taxi a la sortida?
    - Teniu servei de trasllat des de l'aeroport?

entrance:
  within: address
  words: planta, piso, portal, timbre, floor
  es:
    - ¿Por dónde se entra?
    - ¿En qué planta están?
    - ¿A qué timbre llamo?
    - Estoy en el portal, ¿qué piso es?
    - ¿Cuál es la puerta de entrada?
    - Dentro del centro comercial, ¿dónde quedan?
    - ¿Se accede por la parte de atrás?
    - Ya estoy en el edificio, ¿adónde subo?
    - ¿Qué puerta es, la de la izquierda?
    - Si las tiendas están cerradas, ¿por dónde se pasa?
  en:
    - Which floor are you on?
    - Where is the entrance?
    - Which buzzer do I press?
    - I'm in the building, where do I go?
    - Which door do I use?
  ca:
    - Per on s'entra?
    - A quina planta sou?
    - A quin timbre he de trucar?
    - Soc al portal, quin pis és?
    - Dins del centre comercial, on quedeu?

branches:
  words: sucursales, delegaciones, sedes, branches
  es:
    - ¿Tienen más locales?
    - ¿Hay alguna sucursal en otra ciudad?
    - ¿Tenéis delegación en Barcelona?
    - ¿Cuántos cines tienen?
    - ¿Qué otras oficinas hay?
    - ¿Hay otro centro suyo más cerca de mi casa?
    - ¿Estáis también en Sevilla o solo aquí?
    - ¿Dónde tienen sedes?
    - ¿Son una cadena con más tiendas?
  en:
    - Do you have other branches?
    - Is there an office in another city?
    - How many locations do you have?
    - Is there one of yours closer to me?
    - Are you in London as well?
  ca:
    - Teniu més locals?
    - Hi ha cap sucursal en una altra ciutat?
    - Teniu delegació a Girona?
    - Quantes oficines teniu?
    - Hi ha cap altra seu més a prop?

nearby:
  words: restaurantes cercanos, alrededores, hoteles, cenar cerca
  es:
    - ¿Hay algún restaurante cerca?
    - ¿Dónde podemos cenar después?
    - ¿Me recomienda un sitio para comer por la zona?
    - ¿Hay bares por los alrededores?
    - ¿Qué hay por ahí para hacer tiempo?
    - ¿Hay algún hotel al lado?
    - ¿Dónde me puedo alojar cerca de ustedes?
    - Queremos tomar algo por el barrio al salir
    - ¿Hay tiendas por allí cerca?
  en:
    - Are there restaurants nearby?
    - Where can we have dinner afterwards?
    - Can you recommend a hotel close to you?
    - Is there a pub round the corner?
    - What's there to do in the area?
  ca:
    - Hi ha cap restaurant a prop?
    - On podem sopar després?
    - Hi ha cap hotel al costat?
    - Em recomana un lloc per dinar per la zona?
    - Hi ha bars pels voltants?

hours:
  words: horario, horario de apertura, horario de taquilla, abierto, cerrado, hora de cierre,
    opening times, horari
  es:
    - ¿Qué horario tienen?
    - ¿A qué hora abren?
    - ¿Hasta qué hora están?
    - ¿A qué hora cierra la taquilla?
    - ¿Están abiertos ahora?
    - ¿Cierran a mediodía?
    - Si me paso a las ocho, ¿habrá alguien?
    - ¿Atienden por las tardes?
    - ¿Desde qué hora se puede ir por la mañana?
    - ¿Cuál es el horario de atención al público?
    - Salgo tarde de trabajar, ¿os pillo abiertos?
    - ¿Cuándo abre la oficina?
    - ¿Qué días abrís?
    - ¿Cuándo echáis el cierre?
  en:
    - What are your opening hours?
    - What time do you open?
    - How late are you open?
    - When does the box office close?
    - Do you shut for lunch?
    - Will anyone be there if I come at six?
    - Are you open today?
  ca:
    - Quin horari feu?
    - A quina hora obriu?
    - Fins a quina hora hi sou?
    - Quan tanca la taquilla?
    - Tanqueu al migdia?
    - Està obert ara?
    - Si passo a la tarda, hi haurà algú?

weekends:
  within: hours
  words: fines de semana abierto, sábados y domingos abierto
  es:
    - ¿Abren los fines de semana?
    - ¿Los sábados están abiertos?
    - ¿Trabajan los domingos?
    - ¿El sábado por la mañana hay alguien?
    - Solo puedo ir en fin de semana, ¿atienden?
    - ¿Cerráis el domingo?
    - ¿Qué horario hacen el sábado?
    - ¿Es solo de lunes a viernes?
    - ¿El finde abrís?
  en:
    - Are you open at weekends?
    - Do you open on Saturdays?
    - Is anyone in on Sunday?
    - Is it only Monday to Friday?
    - What are your weekend hours?
  ca:
    - Obriu els caps de setmana?
    - Els dissabtes està obert?
    - Treballeu els diumenges?
    - Només és de dilluns a divendres?
    - Quin horari feu el dissabte?

holidays:
  within: hours
  words: festivos, Navidades, Nochevieja, fin de año, Viernes Santo, feriado, Boxing Day, festius
  es:
    - ¿Abren los festivos?
    - ¿El día de Navidad está abierto?
    - ¿Cierran en Nochebuena y Nochevieja?
    - Mañana es fiesta, ¿trabajan?
    - ¿Estarán en el puente?
    - ¿Abrís en Semana Santa?
    - ¿El uno de enero funcionan?
    - ¿Atienden los días feriados?
    - ¿Qué días del año cierran?
    - ¿En Reyes o en Año Nuevo se puede ir?
  en:
    - Are you open on public holidays?
    - Do you open on Christmas Day?
    - Are you closed over Easter?
    - Tomorrow's a bank holiday, will you be there?
    - What about New Year's Eve, are you open?
  ca:
    - Obriu els festius?
    - El dia de Nadal està obert?
    - Tanqueu per Setmana Santa?
    - Demà és festa, treballeu?
    - Per Cap d'Any i Sant Esteve obriu?

summer:
  within: hours
  words: vacaciones, agosto, verano
  es:
    - ¿Cierran en agosto?
    - ¿Tienen horario de verano?
    - ¿Cuándo se van de vacaciones?
    - ¿En julio hacen jornada intensiva?
    - ¿Están abiertos todo el verano?
    - ¿Cuándo vuelven de vacaciones?
    - ¿Cerráis por vacaciones?
    - ¿En agosto habrá alguien trabajando?
  en:
    - Do you close in August?
    - Do you have summer hours?
    - When do you shut for the summer break?
    - Are you open all through July?
  ca:
    - Tanqueu a l'agost?
    - Feu horari d'estiu?
    - Quan feu vacances?
    - Al juliol feu jornada intensiva?

busy_times:
  words: colas, afluencia, aglomeración, lleno de gente, crowded
  es:
    - ¿Cuándo hay menos gente?
    - ¿Suele haber mucha cola?
    - ¿Se llena mucho?
    - ¿Cuál es la mejor hora para ir tranquilo?
    - ¿Cuánto hay que esperar normalmente?
    - No me gustan las aglomeraciones, ¿cuándo voy?
    - ¿Hay mucha espera?
    - ¿Cuáles son las horas punta?
  en:
    - When is it quietest?
    - Are the queues usually long?
    - Does it get very busy?
    - How long is the wait normally?
  ca:
    - Quan hi ha menys gent?
    - Hi sol haver gaire cua?
    - S'omple molt?
    - Quant s'ha d'esperar normalment?

wheelchair:
  words: accesibilidad, silla de ruedas, movilidad reducida, ascensor, rampa, escaleras, peldaños,
    muletas, bastón, andador, paralítico, salas adaptadas, mobility scooter, step-free, esglaons
  es:
    - ¿Se puede entrar en silla de ruedas?
    - ¿Es accesible para personas con movilidad reducida?
    - ¿Hay ascensor?
    - Mi madre va con andador, ¿hay muchas escaleras?
    - ¿Tienen rampa?
    - Voy con muletas y no puedo subir escalones
    - ¿Está adaptado para minusválidos?
    - ¿Hay plazas reservadas para silla de ruedas en la sala?
    - Mi padre casi no puede caminar, ¿podrá entrar bien?
    - ¿Hay barreras arquitectónicas?
    - ¿Tienen acceso para discapacitados?
    - Tengo la pierna escayolada, ¿hay elevador?
    - ¿Qué tal la accesibilidad?
  en:
    - Is there wheelchair access?
    - Do you have a lift?
    - My mum can't manage stairs, is it step free?
    - Is the building accessible for disabled people?
    - I'm on crutches, is there a ramp or an elevator?
    - Are there spaces for people with reduced mobility?
  ca:
    - S'hi pot entrar amb cadira de rodes?
    - Hi ha ascensor?
    - És accessible per a persones amb mobilitat reduïda?
    - La meva mare va amb caminador, hi ha escales?
    - Teniu rampa?
    - Vaig amb crosses i no puc pujar graons
    - Està adaptat per a discapacitats?

hearing:
  words: sordera, sordo, audífono, sonotone, hipoacusia, problemas de audición, bucle de inducción,
    deaf, hearing impaired
  es:
    - ¿Tienen algo para personas sordas?
    - ¿Hay bucle magnético?
    - Llevo audífonos, ¿voy a oír bien?
    - ¿Hay subtítulos para sordos?
    - Mi marido es duro de oído, ¿tienen auriculares?
    - ¿Tienen intérprete de lengua de signos?
    - ¿Está adaptado para gente con discapacidad auditiva?
    - Mi hija tiene un implante coclear
    - No oigo bien, ¿hay alguna ayuda?
    - Mi abuelo está un poco sordo, ¿se puede hacer algo?
  en:
    - Do you have a hearing loop?
    - Is there anything for deaf people?
    - I wear a hearing aid, will I manage?
    - Do you have captions for the hard of hearing?
    - Is there a sign language interpreter?
  ca:
    - Teniu res per a persones sordes?
    - Hi ha bucle magnètic?
    - Porto audiòfons, hi sentiré bé?
    - Teniu intèrpret de llengua de signes?
    - No hi sento bé, hi ha cap ajuda auditiva?

sight:
  words: ceguera, ciego, invidente, audiodescripción, problemas de vista, blind
  es:
    - ¿Tienen audiodescripción?
    - ¿Hay algo para personas ciegas?
    - Soy invidente, ¿me puede acompañar alguien?
    - Mi mujer ve muy poco, ¿hay alguna ayuda?
    - ¿Está adaptado para discapacidad visual?
    - ¿Tienen información en braille?
    - ¿Hay cascos que te van contando lo que pasa en pantalla?
    - Tengo baja visión, ¿cómo lo hago?
  en:
    - Do you offer audio description?
    - Is there anything for blind people?
    - I'm partially sighted, can someone help me?
    - Do you cater for the visually impaired?
  ca:
    - Teniu audiodescripció?
    - Hi ha res per a persones cegues?
    - Soc invident, em pot ajudar algú?
    - Està adaptat per a discapacitat visual?

sensory:
  words: autismo, autista, hipersensibilidad, sesión sensorial, autism
  es:
    - ¿Hacen sesiones adaptadas para autismo?
    - Mi hijo tiene TEA, ¿hay pases con menos ruido?
    - ¿Hay sesiones con el sonido bajo y algo de luz?
    - Mi niña es muy sensible a los ruidos fuertes
    - ¿Tienen hora tranquila para personas neurodivergentes?
    - ¿Hay proyecciones sensoriales?
    - Tengo un niño autista que se agobia a oscuras
    - ¿Hay algo pensado para chavales con Asperger?
  en:
    - Do you have autism-friendly screenings?
    - Are there relaxed showings with the sound turned down?
    - My son is autistic and hates loud noise
    - Do you do sensory-friendly sessions?
  ca:
    - Feu sessions adaptades per a l'autisme?
    - El meu fill té TEA, hi ha passis amb menys soroll?
    - Hi ha sessions amb el so baix i una mica de llum?
    - La meva filla és autista i s'atabala

pets:
  words: mascotas, perro, gato, animales de compañía, caniche, dog, gos
  es:
    - ¿Se admiten mascotas?
    - ¿Puedo ir con mi perro?
    - ¿Dejan entrar animales?
    - Tengo un perrito pequeño que va en el bolso, ¿puede pasar?
    - ¿Sois pet friendly?
    - No tengo con quién dejar al gato, ¿lo puedo llevar?
    - ¿Los perros pueden entrar si van atados?
    - ¿Puedo llevar a mi cachorro en el transportín?
    - ¿Aceptan perros?
    - ¿Puede venir mi perra conmigo?
  en:
    - Are pets allowed?
    - Can I bring my dog?
    - Do you let animals in?
    - Are you dog friendly?
    - Can my puppy come if he's on a lead?
    - Is it OK to bring a cat in a carrier?
  ca:
    - S'admeten mascotes?
    - Puc venir amb el gos?
    - Deixeu entrar animals?
    - Tinc una gosseta petita, pot passar?
    - Puc portar el gat al transportí?

guide_dogs:
  within: pets
  words: perro guía, lazarillo
  es:
    - ¿Pueden entrar perros guía?
    - Voy con un perro de asistencia, ¿hay problema?
    - ¿Admiten perros lazarillo?
    - Soy ciego y llevo perro
    - ¿Dejan pasar a un animal de apoyo emocional?
    - Mi perro es de la ONCE, ¿puede acompañarme?
    - ¿Se permite el acceso con perro de servicio?
  en:
    - Are guide dogs allowed?
    - Can I bring my assistance dog?
    - Do you accept service animals?
    - I'm blind and come with my dog
  ca:
    - Poden entrar gossos pigall?
    - Vinc amb un gos d'assistència, hi ha cap problema?
    - Admeteu gossos guia?

toilets:
  words: aseos, baños, lavabos, retrete, toilet
  es:
    - ¿Hay aseos?
    - ¿Dónde están los baños?
    - ¿Tienen servicios para el público?
    - ¿Puedo usar el lavabo?
    - ¿Hay baño adaptado?
    - ¿Los sanitarios quedan cerca de la sala?
    - Si me entran ganas de hacer pis, ¿hay váter?
    - ¿Hay aseo en cada planta?
  en:
    - Are there toilets?
    - Where are the restrooms?
    - Is there a disabled loo?
    - Can I use the bathroom there?
  ca:
    - Hi ha lavabos?
    - On són els serveis?
    - Teniu bany adaptat?
    - Puc fer servir el vàter?

baby_care:
  words: cambiador, pañales, lactancia, biberón, diaper
  es:
    - ¿Hay cambiador para bebés?
    - ¿Tienen sala de lactancia?
    - ¿Dónde puedo cambiarle el pañal al niño?
    - ¿Puedo dar el pecho allí?
    - ¿Me pueden calentar un biberón?
    - ¿Hay algún sitio tranquilo para amamantar?
    - ¿Tienen microondas para el potito?
    - ¿Los baños tienen cambiador?
  en:
    - Do you have baby changing facilities?
    - Is there somewhere to breastfeed?
    - Where can I change a nappy?
    - Can you warm up a bottle?
  ca:
    - Hi ha canviador per a nadons?
    - Teniu sala de lactància?
    - On puc canviar el bolquer?
    - Em podeu escalfar un biberó?

babies:
  words: bebé, carrito, recién nacido, lactante, buggy, nadó
  es:
    - ¿Se puede entrar con un bebé?
    - ¿Puedo pasar con el carrito?
    - Tengo un niño de meses, ¿lo puedo llevar?
    - ¿Dónde dejo el cochecito?
    - ¿Hay sesiones para ir con bebés?
    - ¿Hacen sesión teta?
    - Acabo de ser madre, ¿puedo ir con el recién nacido?
    - ¿Cabe la sillita de paseo?
    - ¿Pasa algo si el bebé llora?
    - ¿Dejan meter la carriola?
  en:
    - Can I bring a baby?
    - Is there room for a pushchair?
    - Do you have parent and baby screenings?
    - Where can I leave the stroller?
    - Can I come in with a newborn in a pram?
  ca:
    - Es pot entrar amb un nadó?
    - Puc passar amb el cotxet?
    - Hi ha sessions per anar amb bebès?
    - On deixo el carret del nen?
    - Tinc una criatura de mesos, la puc portar?

childcare:
  words: guardería, ludoteca, actividades infantiles
  es:
    - ¿Tienen guardería?
    - ¿Hay ludoteca para dejar a los niños?
    - ¿Hay zona de juegos infantil?
    - ¿Alguien me cuida a los críos mientras tanto?
    - ¿Hay parque de bolas?
    - ¿Tienen servicio de canguro?
    - ¿Dónde se pueden entretener los peques?
    - ¿Hacen talleres o actividades para niños?
  en:
    - Do you have a crèche?
    - Is there a play area for kids?
    - Can someone mind the children while I'm there?
    - Do you run activities for children?
  ca:
    - Teniu guarderia?
    - Hi ha ludoteca per deixar els nens?
    - Hi ha zona de jocs infantil?
    - Feu tallers o activitats per a la canalla?

cloakroom:
  words: guardarropa, ropero, consigna, equipaje, maletas, mochila, trolley, luggage
  es:
    - ¿Hay guardarropa?
    - ¿Puedo dejar la maleta en algún sitio?
    - ¿Tienen consigna?
    - ¿Me guardan el abrigo?
    - ¿Se puede entrar con mochila?
    - Vengo de viaje con el equipaje, ¿dónde lo dejo?
    - ¿Hay taquillas con llave para las bolsas?
    - ¿Dónde dejo el casco de la moto?
    - Iremos cargados con las compras, ¿nos las guardan?
    - ¿Tienen casilleros o paquetería para los bultos?
  en:
    - Is there a cloakroom?
    - Can I leave my suitcase somewhere?
    - Do you have lockers?
    - Can I take a backpack in?
    - Will you look after my coat and luggage?
  ca:
    - Hi ha guarda-roba?
    - Puc deixar la maleta en algun lloc?
    - Teniu consigna?
    - Em guardeu l'abric?
    - Es pot entrar amb motxilla?

wifi:
  words: wifi, güifi, conexión a internet, wireless
  es:
    - ¿Hay wifi?
    - ¿Cuál es la contraseña del wifi?
    - ¿Tienen internet gratis?
    - ¿Me puedo conectar a la red allí?
    - ¿Hay conexión para invitados?
    - No tengo datos, ¿hay red inalámbrica?
    - ¿Me da la clave de internet?
    - ¿Hay cobertura dentro?
    - Necesito conectarme con el portátil mientras espero
  en:
    - Is there wifi?
    - What's the wi-fi password?
    - Can I get online there?
    - Do you have a guest network?
    - Is there free internet?
  ca:
    - Hi ha wifi?
    - Quina és la contrasenya del wifi?
    - Teniu internet gratuït?
    - Em puc connectar a la xarxa?

sockets:
  words: enchufe, cargador de móvil
  es:
    - ¿Puedo cargar el móvil?
    - ¿Hay enchufes?
    - ¿Me prestan un cargador de teléfono?
    - Me estoy quedando sin batería en el celular
    - ¿Hay tomas de corriente para el portátil?
    - ¿Tienen puertos USB para cargar?
  en:
    - Can I charge my phone?
    - Are there power sockets?
    - Can I borrow a phone charger?
    - Is there an outlet for my laptop?
  ca:
    - Puc carregar el mòbil?
    - Hi ha endolls?
    - Em deixeu un carregador de telèfon?

temperature:
  words: aire acondicionado, calefacción, frío, calor, climatización, temperatura, rebeca,
    abrigarse, freezing
  es:
    - ¿Hay aire acondicionado?
    - ¿Hace frío dentro?
    - ¿Tienen calefacción?
    - ¿Me llevo una chaqueta?
    - ¿Está climatizado?
    - Con este calor, ¿se está fresco ahí?
    - La otra vez nos quedamos helados en la sala
    - ¿A qué temperatura lo tienen?
    - Soy muy friolera, ¿ponen el aire muy fuerte?
  en:
    - Is it air conditioned?
    - Does it get cold inside?
    - Is the heating on?
    - Should I bring a jumper?
    - Is it hot in there?
  ca:
    - Hi ha aire condicionat?
    - Fa fred a dins?
    - Teniu calefacció?
    - M'he d'endur una jaqueta?
    - Hi fa calor, a la sala?

smoking:
  words: fumar, tabaco, vapeo, cigarrillo
  es:
    - ¿Se puede fumar?
    - ¿Hay zona de fumadores?
    - ¿Puedo vapear dentro?
    - ¿Dónde me puedo echar un cigarro?
    - ¿Está permitido el cigarrillo electrónico?
    - ¿Hay terraza para salir a por un pitillo?
    - Soy fumador, ¿hay algún sitio?
    - ¿Está prohibido el tabaco?
  en:
    - Can I smoke?
    - Is there a smoking area?
    - Is vaping allowed inside?
    - Where can I have a cigarette?
  ca:
    - Es pot fumar?
    - Hi ha zona de fumadors?
    - Puc vapejar a dins?
    - On puc fer un cigarret?

waiting_area:
  es:
    - ¿Hay sala de espera?
    - ¿Puede esperarme mi acompañante dentro?
    - ¿Hay dónde sentarse mientras espero?
    - ¿Puedo ir acompañado?
    - Si llego pronto, ¿puedo esperar en el vestíbulo?
    - ¿Puede entrar alguien conmigo?
    - ¿Hay sillas o sofás en la entrada?
  en:
    - Is there a waiting room?
    - Can I bring someone with me?
    - Is there somewhere to sit while I wait?
    - Can my partner wait in the lobby?
  ca:
    - Hi ha sala d'espera?
    - Puc venir acompanyat?
    - Hi ha on seure mentre espero?
    - Pot entrar algú amb mi?

cash_machine:
  es:
    - ¿Hay un cajero automático cerca?
    - ¿Dónde puedo sacar dinero?
    - ¿Tienen cajero dentro?
    - ¿Hay algún banco al lado para retirar efectivo?
    - Necesito sacar billetes antes, ¿hay dónde?
  en:
    - Is there a cash machine nearby?
    - Where's the nearest ATM?
    - Can I withdraw money there?
  ca:
    - Hi ha cap caixer automàtic a prop?
    - On puc treure diners?
    - Teniu caixer a dins?

lost_property:
  words: objetos perdidos, perdí, olvidé, me dejé, extraviado, olvidado, encontrado, se me cayó,
    monedero, left behind, mislaid, descuidar
  es:
    - ¿Tienen objetos perdidos?
    - Me dejé el paraguas ayer en la sala
    - He perdido la cartera, ¿la han encontrado?
    - Creo que se me cayó el móvil debajo de la butaca
    - ¿Han aparecido unas llaves?
    - Mi hijo se olvidó la chaqueta allí
    - ¿Qué hago si he perdido algo?
    - ¿Alguien ha entregado unas gafas?
    - Estuve esta mañana y no encuentro mi bolso
    - Extravié una bufanda, ¿dónde pregunto?
    - ¿Cuánto tiempo guardan las cosas olvidadas?
    - ¿Cómo recupero una mochila que me dejé?
    - Anoche salí sin el abrigo y quería saber si sigue ahí
  en:
    - Do you have lost property?
    - I left my umbrella there yesterday
    - Has anyone handed in a wallet?
    - I think I dropped my phone under the seat
    - My son forgot his jacket, how do we get it back?
    - Is there a lost and found?
    - I've lost my keys, did you find them?
  ca:
    - Teniu objectes perduts?
    - Ahir em vaig deixar el paraigua
    - He perdut la cartera, l'heu trobada?
    - Crec que em va caure el mòbil sota la butaca
    - El meu fill s'hi va oblidar la jaqueta
    - Han aparegut unes claus o unes ulleres?

hygiene:
  words: mascarilla, limpieza, desinfección
  es:
    - ¿Hay que llevar mascarilla?
    - ¿Qué medidas de higiene tienen?
    - ¿Desinfectan entre un uso y otro?
    - ¿Sigue habiendo normas por el covid?
    - ¿Cada cuánto limpian?
    - ¿Es obligatorio el cubrebocas?
    - ¿Hay buena ventilación y gel de manos?
    - ¿Piden certificado de vacunación?
  en:
    - Do I need to wear a mask?
    - What are your covid rules?
    - How often do you clean?
    - What hygiene measures do you take?
  ca:
    - Cal portar mascareta?
    - Quines mesures d'higiene teniu?
    - Cada quant netegeu?
    - Encara hi ha normes per la covid?

safety:
  words: seguridad, primeros auxilios, evacuación
  es:
    - ¿Hay vigilante de seguridad?
    - ¿Tienen desfibrilador?
    - ¿Qué pasa si hay un incendio?
    - ¿Dónde están las salidas de emergencia?
    - ¿Hay botiquín por si alguien se encuentra mal?
    - ¿Es una zona segura de noche?
    - ¿Hay cámaras de vigilancia?
    - ¿Registran los bolsos al entrar?
  en:
    - Is there security on site?
    - Do you have a defibrillator or first aid?
    - Where are the fire exits?
    - Is the area safe at night?
  ca:
    - Hi ha vigilant de seguretat?
    - Teniu desfibril·lador o farmaciola?
    - On són les sortides d'emergència?
    - És una zona segura de nit?

dress_code:
  words: vestimenta, ropa, disfraz, etiqueta
  es:
    - ¿Hay código de vestimenta?
    - ¿Cómo hay que ir vestido?
    - ¿Se puede entrar en chanclas y pantalón corto?
    - ¿Tengo que ir de traje?
    - ¿Podemos ir disfrazados?
    - ¿Qué ropa me pongo?
    - ¿Hay que ir arreglado?
    - ¿Dejan pasar en chándal y zapatillas?
  en:
    - Is there a dress code?
    - What should I wear?
    - Can I come in shorts and flip-flops?
    - Can we come in costume?
  ca:
    - Hi ha codi de vestimenta?
    - Com s'ha d'anar vestit?
    - Es pot entrar amb xancletes i pantalons curts?
    - Podem venir disfressats?

photos:
  words: fotografías, grabar, cámara, vídeo, uso del móvil
  es:
    - ¿Se pueden hacer fotos?
    - ¿Puedo grabar con el móvil?
    - ¿Está permitido filmar dentro?
    - ¿Dejan entrar con cámara?
    - ¿Puedo sacar un vídeo para Instagram?
    - ¿Hay que apagar el teléfono?
    - ¿Se puede usar el móvil durante la sesión?
    - ¿Me puedo hacer un selfi allí?
  en:
    - Can I take photos?
    - Is filming allowed?
    - Do I have to switch my phone off?
    - Can I record a video inside?
  ca:
    - Es poden fer fotos?
    - Puc gravar amb el mòbil?
    - S'ha d'apagar el telèfon?
    - Deixeu entrar amb càmera?

weather:
  words: lluvia, llover, tormenta, nieve, mal tiempo
  es:
    - ¿Qué pasa si llueve?
    - ¿Se suspende con mal tiempo?
    - ¿Es al aire libre o está cubierto?
    - Con la nevada, ¿abren igual?
    - Han dado tormenta, ¿sigue en pie?
    - ¿Se cancela por la lluvia?
    - ¿Y si hace mucho viento?
  en:
    - What happens if it rains?
    - Is it cancelled in bad weather?
    - Is it outdoors or under cover?
    - Are you still open with the snow?
  ca:
    - Què passa si plou?
    - Se suspèn si fa mal temps?
    - És a l'aire lliure o està cobert?

works:
  es:
    - ¿Están de obras?
    - ¿Cuándo terminan la reforma?
    - ¿Es verdad que van a cerrar para siempre?
    - ¿Se han mudado?
    - ¿Cuándo reabren?
    - He oído que cambian de local
    - ¿Siguen cerrados por remodelación?
  en:
    - Are you being refurbished?
    - When do you reopen?
    - Have you moved?
    - Is it true you're closing down?
  ca:
    - Esteu d'obres?
    - Quan acabeu la reforma?
    - Us heu traslladat?
    - És veritat que tanqueu per sempre?
