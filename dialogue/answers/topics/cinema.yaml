# Tickets, seats, food and showings. The sentences are model-written.
# A topic `within` another is a special case of it. Its `words`, in any language, point to it.

collecting:
  words: recogida de entradas, recoger, retirar
  es:
    - ¿Dónde recojo las entradas?
    - ¿Cómo retiro lo que he reservado?
    - ¿Qué tengo que enseñar en taquilla para que me las den?
    - ¿Hay máquinas para sacar las entradas reservadas?
    - ¿Tengo que pasar por taquilla?
    - ¿Puede recogerlas otra persona por mí?
    - Con el número de reserva, ¿qué hago al llegar?
    - ¿Hasta cuándo me guardan la reserva?
    - ¿Cuándo hay que ir a buscar los boletos?
    - ¿Y las entradas cómo me las dan?
    - ¿Cuánto antes tengo que recogerlas?
  en:
    - Where do I collect my tickets?
    - How do I pick up what I've reserved?
    - Can someone else collect them for me?
    - How long do you hold a reservation?
    - What do I show at the counter to get them?
    - So how do I get the tickets?
  ca:
    - On recullo les entrades?
    - Com retiro el que he reservat?
    - He de passar per taquilla?
    - Les pot recollir una altra persona?
    - Fins quan em guardeu la reserva?
    - Quan he d'anar a buscar les entrades?

mobile_tickets:
  words: imprimir, código QR, entrada en el móvil, pantallazo
  es:
    - ¿Hace falta imprimir la entrada?
    - ¿Vale con enseñarla en el móvil?
    - No tengo impresora, ¿pasa algo?
    - ¿Sirve el código QR?
    - ¿Puedo entrar con una captura de pantalla?
    - ¿Tengo que llevarla en papel?
    - ¿Aceptan la entrada digital?
    - ¿Basta con el PDF en el teléfono?
  en:
    - Do I need to print my ticket?
    - Can I show it on my phone?
    - Is the QR code enough?
    - I don't have a printer, are e-tickets OK?
  ca:
    - Cal imprimir l'entrada?
    - N'hi ha prou d'ensenyar-la al mòbil?
    - Serveix el codi QR?
    - L'he de portar en paper?

missing_confirmation:
  es:
    - No me ha llegado el correo de confirmación
    - ¿Qué hago si pierdo la entrada?
    - He borrado el mensaje con las entradas
    - ¿Me mandan un SMS de confirmación?
    - ¿Me pueden reenviar el comprobante?
    - Compré por internet y no he recibido nada
    - Se me han extraviado los tiques, ¿me hacen una copia?
    - ¿Me llegará algún email con la reserva?
  en:
    - I haven't had the confirmation email
    - What if I lose my ticket?
    - Will I get a text to confirm?
    - Can you resend my tickets?
  ca:
    - No m'ha arribat el correu de confirmació
    - Què faig si perdo l'entrada?
    - M'envieu un SMS de confirmació?
    - Em podeu reenviar el comprovant?

buying_online:
  es:
    - ¿Se puede comprar por internet?
    - ¿Venden entradas en la web?
    - ¿Dónde se compran las entradas?
    - ¿Tienen tienda online?
    - ¿Se pueden hacer pedidos desde la página?
    - ¿Puedo sacarlas desde casa con el ordenador?
    - ¿Solo se vende en taquilla o también en línea?
    - ¿Hay venta online?
  en:
    - Can I buy online?
    - Do you sell tickets on your website?
    - Do you have an online shop?
    - Where can tickets be bought?
  ca:
    - Es pot comprar per internet?
    - Veneu entrades al web?
    - Teniu botiga en línia?
    - On es compren les entrades?

advance_sales:
  es:
    - ¿Con cuánta antelación salen a la venta las entradas?
    - ¿Hay venta anticipada?
    - ¿Cuándo se abre la preventa?
    - ¿Qué día cambian la cartelera?
    - ¿Cuándo publican la programación de la semana siguiente?
    - ¿Con cuántos días de adelanto se puede comprar?
    - ¿Qué día entran los estrenos?
    - ¿Cuándo actualizan los horarios?
  en:
    - How far ahead do tickets go on sale?
    - When does the presale open?
    - Which day does the programme change?
    - When are next week's listings published?
  ca:
    - Amb quanta antelació surten a la venda les entrades?
    - Hi ha venda anticipada?
    - Quin dia canvieu la cartellera?
    - Quan publiqueu la programació de la setmana següent?

arriving_early:
  words: antelación, apertura de puertas
  es:
    - ¿Con cuánta antelación hay que llegar?
    - ¿Cuándo abren las puertas de la sala?
    - ¿Cuánto tiempo antes tengo que estar allí?
    - ¿Basta con llegar cinco minutos antes?
    - ¿Hay que ir con mucho margen?
    - ¿Desde cuándo se puede pasar a sentarse?
    - ¿Conviene llegar pronto?
    - ¿Cuánto antes dejan entrar?
  en:
    - How early should I arrive?
    - When do the doors open?
    - Is ten minutes before enough?
    - How long before the start can we go in?
  ca:
    - Amb quanta antelació cal arribar?
    - Quan obriu les portes de la sala?
    - Quanta estona abans hi he de ser?
    - Convé arribar d'hora?

arriving_late:
  words: llegar tarde, retraso, película empezada, atasco, impuntual, latecomers, embús
  es:
    - ¿Puedo entrar si llego tarde?
    - ¿Dejan pasar con la película empezada?
    - Estoy en un atasco y no llego a tiempo, ¿qué pasa?
    - ¿Y si me retraso diez minutos?
    - ¿Cierran las puertas cuando empieza?
    - Vamos con retraso, ¿nos dejarán entrar?
    - ¿Cuánto margen hay si no soy puntual?
    - ¿Se puede acceder una vez comenzada la sesión?
    - Igual llegamos un poco justos, ¿nos esperan?
  en:
    - Can I get in if I'm late?
    - Do you admit latecomers?
    - What if the film has already started?
    - I'm stuck in traffic and running late, is that OK?
  ca:
    - Puc entrar si arribo tard?
    - Deixeu passar amb la pel·lícula començada?
    - I si em retardo deu minuts?
    - Fem tard, ens deixareu entrar?

trailers:
  words: anuncios, tráileres, publicidad previa, commercials
  es:
    - ¿Cuánto duran los anuncios?
    - ¿La película empieza puntual?
    - ¿Ponen muchos tráileres antes?
    - ¿Cuánta publicidad hay antes de la peli?
    - ¿La hora que pone es la de verdad o hay anuncios?
    - Quiero saltarme los avances, ¿cuándo entro?
    - ¿Cuántos minutos de comerciales pasan?
    - ¿Empieza a la hora en punto?
  en:
    - How long are the adverts?
    - Does the film start on time?
    - How many trailers are there before it?
    - I want to skip the ads, when should I come in?
  ca:
    - Quant duren els anuncis?
    - La pel·lícula comença puntual?
    - Poseu gaires tràilers abans?
    - Quanta publicitat hi ha abans?

leaving_and_returning:
  es:
    - ¿Puedo salir y volver a entrar?
    - ¿Hay intermedio?
    - ¿Hacen descanso a mitad de la película?
    - Si salgo un momento, ¿me dejan pasar otra vez?
    - ¿Hay pausa en las películas largas?
    - ¿Te ponen un sello para poder reentrar?
  en:
    - Can I go out and come back in?
    - Is there an interval?
    - Is re-entry allowed?
    - Is there a break halfway through?
  ca:
    - Puc sortir i tornar a entrar?
    - Hi ha intermedi?
    - Feu descans a mitja pel·lícula?

seating:
  words: asientos numerados, elegir butaca, fila, sentarse juntos
  es:
    - ¿Las butacas son numeradas?
    - ¿Puedo elegir asiento?
    - ¿Cada uno se sienta donde quiere?
    - ¿Estaremos sentados juntos?
    - ¿Se puede escoger la fila?
    - ¿Los sitios están asignados?
    - Me gusta ponerme atrás, ¿se puede pedir?
    - ¿Es por orden de llegada?
    - ¿Qué asiento me toca?
    - ¿Las sesiones son sin numerar?
    - ¿Puedo pedir pasillo o en el centro?
  en:
    - Are the seats numbered?
    - Can I choose where I sit?
    - Is seating allocated or first come first served?
    - Will we be sitting together?
    - Can I pick a row at the back?
    - Can I ask for an aisle seat?
  ca:
    - Les butaques són numerades?
    - Puc triar seient?
    - Cadascú seu on vol?
    - Seurem junts?
    - Es pot escollir la fila?
    - Els llocs estan assignats?

premium_seats:
  words: butacas VIP, reclinables, sillones, sofá
  es:
    - ¿Tienen butacas VIP?
    - ¿Los asientos son reclinables?
    - ¿Son cómodas las butacas?
    - ¿Hay sillones dobles para parejas?
    - ¿Qué tiene la sala premium?
    - Soy muy alto, ¿hay espacio para las piernas?
    - ¿Hay asientos más anchos?
    - ¿Hay de esas butacas que se tumban?
    - ¿Cuánto es el suplemento de los sillones de lujo?
  en:
    - Do you have VIP seats?
    - Do the seats recline?
    - Is there much legroom?
    - Are there sofas or premium seats?
    - Are the chairs comfortable?
  ca:
    - Teniu butaques VIP?
    - Els seients són reclinables?
    - Són còmodes les butaques?
    - Hi ha espai per a les cames?

booster_seats:
  words: alzador, cojín, elevador infantil, booster
  es:
    - ¿Tienen alzadores para niños?
    - Mi hijo es bajito y no va a ver la pantalla
    - ¿Hay cojines para que los pequeños vean mejor?
    - ¿Prestan elevadores para la butaca?
    - ¿Hay algo para subir al niño en el asiento?
    - ¿Tienen tronas?
    - ¿Dan alzas infantiles?
  en:
    - Do you have booster seats?
    - My daughter's too small to see over the seat
    - Are there cushions for little ones?
    - Do you have high chairs?
  ca:
    - Teniu alçadors per a nens?
    - El meu fill és baixet i no veurà la pantalla
    - Hi ha coixins per als petits?
    - Teniu trones?

screens:
  words: aforo, capacidad, número de salas
  es:
    - ¿Cuántas salas tienen?
    - ¿Qué aforo tiene la sala?
    - ¿Cómo de grande es la pantalla?
    - ¿Cuánta gente cabe?
    - ¿Cuál es la sala más grande?
    - ¿Cuántas butacas hay en total?
    - ¿Qué capacidad tiene el local?
    - ¿Es un cine grande o pequeño?
  en:
    - How many screens do you have?
    - What's the capacity?
    - How big is the screen?
    - How many people does it hold?
  ca:
    - Quantes sales teniu?
    - Quin aforament té la sala?
    - Com és de gran la pantalla?
    - Quanta gent hi cap?

three_d:
  words: 3D, tres de, gafas 3D, tridimensional
  es:
    - ¿Tienen películas en 3D?
    - ¿Las gafas 3D van incluidas?
    - ¿Hay que comprar las gafas?
    - ¿Proyectan en tres dimensiones?
    - ¿Puedo llevar mis gafas de tres de?
    - ¿El 3D tiene suplemento?
    - ¿Hay que devolver los lentes al salir?
    - ¿Se puede ver en tres D?
  en:
    - Do you show films in 3D?
    - Are the 3D glasses included?
    - Does three D cost extra?
    - Do I need to buy the glasses?
  ca:
    - Teniu pel·lícules en 3D?
    - Les ulleres 3D van incloses?
    - Projecteu en tres dimensions?
    - S'han de comprar les ulleres de tres D?

sound_and_picture:
  words: IMAX, Dolby, sonido, volumen, proyector
  es:
    - ¿Tienen sala IMAX?
    - ¿El sonido es Dolby Atmos?
    - ¿Qué calidad de imagen tienen?
    - ¿Proyectan en 4K o con láser?
    - ¿Hay sala 4DX de las que se mueven?
    - ¿Qué tal se oye, es sonido envolvente?
    - ¿Qué sistema de proyección usan?
    - ¿Ponen el volumen muy alto?
  en:
    - Do you have IMAX?
    - Is the sound Dolby Atmos?
    - What kind of projector do you use?
    - Is it very loud?
    - Is it 4K with surround sound?
  ca:
    - Teniu sala IMAX?
    - El so és Dolby Atmos?
    - Quina qualitat d'imatge teniu?
    - Poseu el volum gaire alt?

original_version:
  words: versión original, VOSE, subtítulos, doblaje, dobladas, idioma original, dubbed
  es:
    - ¿Hay películas en versión original?
    - ¿Están dobladas o subtituladas?
    - ¿Ponen algo en inglés?
    - ¿Tienen sesiones en VOSE?
    - No me gusta el doblaje, ¿hay pases con subtítulos?
    - ¿En qué idioma son las películas?
    - Mi novio no entiende español, ¿hay algo que pueda ver?
    - ¿Se pueden ver sin doblar?
    - ¿Qué día hacen la versión original subtitulada?
    - ¿Las dan en castellano o en catalán?
    - Quiero oír las voces de verdad de los actores
  en:
    - Do you show films in their original language?
    - Are the films dubbed or subtitled?
    - Do you have screenings in English?
    - What language are the movies in?
    - I don't speak Spanish, are there subtitles?
    - Do you have original version showings?
  ca:
    - Hi ha pel·lícules en versió original?
    - Són doblades o subtitulades?
    - Feu cinema en català?
    - En quin idioma són les pel·lícules?
    - Es poden veure sense doblar?
    - Teniu sessions en anglès amb subtítols?

age_rules:
  words: menores sin acompañante, edad mínima, adolescentes solos, calificación por edades,
    unaccompanied
  es:
    - ¿Pueden entrar menores solos?
    - ¿A partir de qué edad pueden ir sin un adulto?
    - ¿Piden el DNI para las de mayores de dieciocho?
    - Mi hijo tiene trece años, ¿puede ir con sus amigos sin mí?
    - ¿La calificación por edades es obligatoria?
    - ¿Puede entrar un menor a una de adultos si va acompañado?
    - ¿Hay edad mínima?
    - ¿Hace falta autorización de los padres?
    - ¿Puedo dejar a los chavales y recogerlos a la salida?
    - ¿Controlan la edad en la puerta?
    - Tengo quince años, ¿me dejan pasar?
  en:
    - Can children come on their own?
    - Is there a minimum age?
    - Do you check ID for eighteen-rated films?
    - Can my teenager go without an adult?
    - Do under-sixteens have to be accompanied?
    - How do the age ratings work?
  ca:
    - Poden entrar menors sols?
    - A partir de quina edat poden venir sense un adult?
    - Demaneu el DNI per a les de majors de divuit?
    - Hi ha edat mínima?
    - Cal autorització dels pares?

snacks:
  words: palomitas, bar, cafetería, refrescos, golosinas, ambigú, cotufas, pochoclo, aperitivos,
    popcorn, crispetes
  es:
    - ¿Venden palomitas?
    - ¿Hay bar?
    - ¿Se puede comprar algo de comer allí?
    - ¿Tienen cafetería?
    - ¿Qué hay para picar?
    - ¿Cuánto cuestan las palomitas y el refresco?
    - ¿Hay chuches, nachos o perritos?
    - Iremos sin cenar, ¿tienen comida?
    - ¿Dónde compro algo de beber?
    - ¿Tienen menús o combos en la dulcería?
    - ¿Me puedo tomar un café ahí?
    - ¿Hay máquina de bebidas?
    - Por si nos entra hambre, ¿venden algo?
  en:
    - Do you sell popcorn?
    - Is there a café or a snack bar?
    - Can I get something to eat there?
    - What food and drinks do you have?
    - How much are the sweets and soft drinks?
    - Can I get a coffee?
  ca:
    - Veneu crispetes?
    - Hi ha bar o cafeteria?
    - S'hi pot comprar res per menjar?
    - Què teniu per picar?
    - Quant costen les crispetes i el refresc?
    - On compro alguna cosa per beure?

own_food:
  words: comida de fuera, comida de casa, bocata, táper, traer bebida, supermercado, outside food
  es:
    - ¿Puedo llevar mi propia comida?
    - ¿Se puede entrar con comida de fuera?
    - ¿Dejan pasar con una botella de agua?
    - ¿Puedo traer un bocadillo de casa?
    - ¿Me van a quitar las chuches que he comprado en el súper?
    - ¿Está prohibido meter bebida de la calle?
    - ¿Podemos entrar con una pizza o unas hamburguesas?
    - Les llevo la merienda a los niños, ¿hay problema?
    - ¿Es obligatorio comprar en su bar?
    - ¿Se permite comer dentro?
    - ¿Puedo ingresar con alimentos del exterior?
  en:
    - Can I bring my own food?
    - Is outside food allowed?
    - Can I take a bottle of water in?
    - Is it OK to bring snacks from home?
    - Will you stop me if I have a sandwich from the shop?
    - Can we bring a takeaway in?
  ca:
    - Puc portar el meu menjar?
    - Es pot entrar amb menjar de fora?
    - Deixeu passar amb una ampolla d'aigua?
    - Puc dur un entrepà de casa?
    - Porto el berenar dels nens, hi ha cap problema?

diets:
  words: gluten, celíaco, alergia, alérgenos, vegano, lactosa, intolerancia, cacahuetes, halal
  es:
    - ¿Tienen opciones sin gluten?
    - Soy celíaca, ¿puedo comer algo?
    - ¿Hay algo vegano?
    - Mi hijo es alérgico a los frutos secos
    - ¿Tienen la lista de alérgenos?
    - ¿Las palomitas llevan lactosa?
    - ¿Hay menú vegetariano?
    - Soy diabético, ¿hay algo sin azúcar?
    - No como carne, ¿qué tienen?
    - Tengo una intolerancia alimentaria, ¿lo tienen en cuenta?
  en:
    - Do you have gluten-free options?
    - Is there anything vegan or vegetarian?
    - My son has a nut allergy
    - Do you list allergens?
    - I'm coeliac, what can I eat?
  ca:
    - Teniu opcions sense gluten?
    - Soc celíaca, puc menjar res?
    - Hi ha res vegà o vegetarià?
    - El meu fill és al·lèrgic a la fruita seca
    - Teniu la llista d'al·lèrgens?

alcohol:
  words: cerveza, vino, alcohol, cañas, cubata, beer
  es:
    - ¿Venden alcohol?
    - ¿Se puede tomar una cerveza dentro?
    - ¿Sirven vino o copas?
    - ¿Puedo entrar a la sala con una caña?
    - ¿Tienen bebidas alcohólicas?
    - ¿Me puedo pedir un gin tonic?
    - ¿Hay birra?
  en:
    - Do you serve alcohol?
    - Can I have a beer inside?
    - Can I take a glass of wine in?
    - Are you licensed?
  ca:
    - Veneu alcohol?
    - Es pot prendre una cervesa a dins?
    - Serviu vi o copes?

birthdays:
  words: cumpleaños, cumple, fiesta infantil, tarta, celebración, birthday, aniversari
  es:
    - ¿Celebran cumpleaños?
    - ¿Puedo hacer ahí la fiesta de mi hija?
    - ¿Organizan fiestas infantiles?
    - Mi hijo cumple ocho años y quiere invitar a sus amigos
    - ¿Tienen algún pack de cumple con merienda?
    - ¿Se puede llevar una tarta y soplar las velas?
    - ¿Cuánto cuesta un cumpleaños por niño?
    - Queremos festejar el cumple del peque con los de su clase
    - ¿Hacen algo especial para el cumpleañero?
  en:
    - Do you do birthday parties?
    - Can I hold my daughter's party there?
    - My son's turning eight and wants to bring his friends
    - Do you have a kids' party package?
    - Can we bring a cake?
  ca:
    - Celebreu aniversaris?
    - Hi puc fer la festa de la meva filla?
    - Organitzeu festes infantils?
    - El meu fill fa vuit anys i vol convidar els amics
    - Es pot portar un pastís?

venue_hire:
  words: alquiler de salas, evento privado, evento corporativo, sala en exclusiva, private hire
  es:
    - ¿Se puede alquilar una sala?
    - ¿Hacen eventos de empresa?
    - Queremos una sala para nosotros solos
    - ¿Cuánto cuesta un pase privado?
    - ¿Ceden el espacio para una presentación o una conferencia?
    - ¿Puedo proyectar ahí mi cortometraje?
    - ¿Alquilan salas de reuniones?
    - ¿Se puede cerrar el local para un acto privado?
    - Busco sitio para una convención
    - ¿Rentan el auditorio por horas?
    - ¿Puedo coger la sala entera?
  en:
    - Can I hire a screen?
    - Do you host corporate events?
    - How much is a private screening?
    - Can we rent a room for a meeting?
    - Can we have the whole place to ourselves?
  ca:
    - Es pot llogar una sala?
    - Feu esdeveniments d'empresa?
    - Volem una sala per a nosaltres sols
    - Quant costa un passi privat?
    - Llogueu sales de reunions?

schools:
  words: colegios, escolares, alumnos, profesor, excursión, instituto
  es:
    - ¿Hacen sesiones para colegios?
    - Soy profesora y quiero llevar a mis alumnos
    - ¿Organizan visitas escolares?
    - ¿Tienen programa educativo para institutos?
    - Queremos hacer una excursión con la clase
    - ¿Hay precio para centros de enseñanza?
    - Llamo del AMPA, ¿hacen pases por la mañana para el cole?
    - ¿Reciben a grupos de primaria?
    - Soy maestro, ¿podemos ir con todo el curso?
  en:
    - Do you do school screenings?
    - I'm a teacher and would like to bring my class
    - Do you host school trips?
    - Is there an education programme for pupils?
  ca:
    - Feu sessions per a escoles?
    - Soc mestra i vull portar els meus alumnes
    - Organitzeu visites escolars?
    - Volem fer una sortida amb la classe de l'institut

special_screenings:
  words: ópera, ballet, zarzuela, conciertos, cinefórum, coloquio, clásicos, maratón, retransmisión
  es:
    - ¿Retransmiten ópera o ballet?
    - ¿Ponen los partidos de fútbol?
    - ¿Hacen ciclos de cine clásico?
    - ¿Organizan maratones o festivales?
    - ¿Hay coloquios con los directores?
    - ¿Tienen cineclub?
    - ¿Proyectan conciertos en directo?
    - ¿Hacen preestrenos o eventos especiales?
    - ¿Reponen películas antiguas?
  en:
    - Do you screen opera or ballet?
    - Do you show live sport or concerts?
    - Do you run classic film seasons?
    - Are there festivals, marathons or Q and As?
  ca:
    - Retransmeteu òpera o ballet?
    - Feu cicles de cinema clàssic?
    - Organitzeu maratons o festivals?
    - Teniu cineclub o col·loquis?

merchandise:
  words: carteles, pósteres, recuerdos, souvenirs
  es:
    - ¿Venden los carteles de las películas?
    - ¿Me pueden dar un póster cuando lo quiten?
    - ¿Tienen merchandising?
    - ¿Hay tienda de recuerdos?
    - ¿Venden camisetas o vasos de colección?
    - Colecciono afiches, ¿les sobra alguno?
  en:
    - Do you sell film posters?
    - Is there a gift shop?
    - Can I have a poster when you take it down?
    - Do you have merchandise or souvenirs?
  ca:
    - Veneu els cartells de les pel·lícules?
    - Em podeu donar un pòster?
    - Hi ha botiga de records?

sold_out:
  es:
    - ¿Hay lista de espera?
    - ¿Qué hago si está todo agotado?
    - ¿Me avisan si queda un hueco libre?
    - Si alguien anula, ¿me pueden llamar?
    - ¿Guardan plazas para última hora?
    - Está completo, ¿me puedo apuntar por si hay una baja?
  en:
    - Is there a waiting list?
    - What can I do if it's sold out?
    - Will you tell me if a place comes up?
  ca:
    - Hi ha llista d'espera?
    - Què faig si està tot exhaurit?
    - M'aviseu si queda un lloc lliure?

passing_on_tickets:
  es:
    - ¿Las entradas son nominativas?
    - ¿Le puedo dar mi entrada a otra persona?
    - ¿Puede ir un amigo en mi lugar?
    - ¿Se puede cambiar el nombre del titular?
    - ¿Puedo revender las entradas?
    - ¿Es personal e intransferible?
  en:
    - Can I give my ticket to someone else?
    - Are tickets transferable?
    - Can a friend go in my place?
  ca:
    - Les entrades són nominatives?
    - Puc donar la meva entrada a una altra persona?
    - Pot venir un amic al meu lloc?

flashing_lights:
  es:
    - ¿Avisan si la película tiene luces intermitentes?
    - Tengo epilepsia, ¿puedo verla sin peligro?
    - ¿Hay destellos o efectos estroboscópicos?
    - Las luces que parpadean me provocan convulsiones
    - ¿Es apta para personas con fotosensibilidad?
    - Me dan migrañas con los fogonazos
  en:
    - Do you give warnings about strobe lighting?
    - I'm epileptic, can I watch it safely?
    - Flashing images give me fits
  ca:
    - Aviseu si hi ha llums intermitents?
    - Tinc epilèpsia, la puc veure sense perill?
    - Hi ha efectes estroboscòpics?

open_air:
  es:
    - ¿Tienen cine de verano?
    - ¿Hacen proyecciones al aire libre?
    - ¿Hay autocine?
    - ¿Ponen películas en el patio o en la playa?
    - ¿Cuándo arranca la temporada de cine a la fresca?
  en:
    - Do you do open-air cinema?
    - Are there outdoor screenings in summer?
    - Do you have a drive-in?
  ca:
    - Feu cinema a la fresca?
    - Hi ha projeccions a l'aire lliure?
    - Teniu autocinema?

surprises:
  es:
    - ¿Puedo poner un mensaje en la pantalla para mi pareja?
    - Quiero pedirle la mano a mi novio allí
    - ¿Me ayudan a preparar una sorpresa?
    - ¿Se puede proyectar una felicitación antes de empezar?
    - Es nuestro aniversario de boda, ¿hacen algo romántico?
  en:
    - Can you put a greeting on the screen for my partner?
    - I'm planning a marriage proposal
    - Can you help me arrange a surprise?
  ca:
    - Puc posar un missatge a la pantalla per a la meva parella?
    - Li vull demanar que es casi amb mi
    - M'ajudeu a preparar una sorpresa?

seat_service:
  es:
    - ¿Llevan la comida a la butaca?
    - ¿Se puede pedir desde el asiento?
    - ¿Hay camareros dentro de la sala?
    - ¿Puedo encargar las palomitas por adelantado para no hacer cola?
    - ¿Sirven la cena durante la película?
  en:
    - Do you bring food to your seat?
    - Can I pre-order snacks?
    - Is there waiter service during the film?
  ca:
    - Porteu el menjar a la butaca?
    - Es pot demanar des del seient?
    - Puc encarregar les crispetes abans?

disturbances:
  es:
    - ¿Qué hago si alguien molesta en la sala?
    - ¿A quién aviso si hay gente hablando durante la película?
    - ¿Echan a los que arman jaleo?
    - ¿Hay acomodador por si alguien se ha sentado en mi sitio?
    - ¿Cuáles son las normas de comportamiento?
  en:
    - What if people are talking during the film?
    - Do you throw out noisy customers?
    - What are the house rules?
  ca:
    - Què faig si algú molesta a la sala?
    - Feu fora els que fan soroll?
    - Quines són les normes de comportament?

ticket_exchange:
  es:
    - ¿Se pueden cambiar las entradas ya compradas?
    - ¿Admiten cambios de sesión?
    - Si me equivoco de día al comprar, ¿tiene arreglo?
    - ¿Me vale la entrada para otra fecha?
    - ¿Dejan canjear una entrada pagada por otra?
    - ¿Hasta cuándo se admiten cambios?
    - ¿Se puede cambiar un artículo por otra talla?
  en:
    - Can tickets be exchanged?
    - Is my ticket valid for another date?
    - Do you allow swaps if I bought the wrong day?
  ca:
    - Es poden canviar les entrades ja comprades?
    - Admeteu canvis de sessió?
    - Em val l'entrada per a una altra data?
