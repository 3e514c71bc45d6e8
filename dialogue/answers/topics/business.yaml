# Contact, orders, jobs and what else any business is asked. The sentences are model-written.
# A topic `within` another is a special case of it. Its `words`, in any language, point to it.

email:
  words: correo electrónico, email, arroba
  es:
    - ¿Cuál es su correo electrónico?
    - ¿Me da un email de contacto?
    - ¿Adónde les puedo escribir?
    - ¿Tienen un mail para mandarles una consulta?
    - Prefiero ponerlo por escrito, ¿a qué correo?
    - ¿A qué dirección de correo mando los documentos?
    - ¿Me deletrea el e-mail?
    - ¿Cómo les hago llegar un archivo?
    - ¿Cómo puedo contactar por escrito?
  en:
    - What's your email address?
    - Where can I write to you?
    - Is there an email I can send documents to?
    - How can I contact you in writing?
    - Can I drop you a mail?
  ca:
    - Quin és el vostre correu electrònic?
    - Em doneu un email de contacte?
    - On us puc escriure?
    - A quin correu envio els documents?
    - Com puc contactar per escrit?

phone_number:
  es:
    - ¿Cuál es el teléfono de atención al cliente?
    - ¿Tienen otro número de contacto?
    - ¿Hay un teléfono gratuito?
    - ¿Esta llamada tiene coste?
    - ¿A qué número llamo desde el extranjero?
    - ¿Tienen un fijo o un móvil al que llamar?
    - ¿Cuál es el número de la centralita?
  en:
    - What's your customer service number?
    - Is there a freephone number?
    - Does this call cost anything?
    - Is there another number I can ring?
  ca:
    - Quin és el telèfon d'atenció al client?
    - Teniu un altre número de contacte?
    - Hi ha un telèfon gratuït?
    - Aquesta trucada té cost?

whatsapp:
  es:
    - ¿Tienen WhatsApp?
    - ¿Les puedo mandar un wasap?
    - ¿Atienden por chat?
    - ¿Puedo escribirles por Telegram?
    - ¿Hay algún móvil para enviar mensajes?
    - ¿Os puedo pasar una foto por guasap?
  en:
    - Are you on WhatsApp?
    - Can I text you?
    - Do you have live chat?
  ca:
    - Teniu WhatsApp?
    - Us puc enviar un whats?
    - Ateneu per xat?

fax:
  es:
    - ¿Tienen fax?
    - ¿Cuál es el número de fax?
    - ¿Se lo puedo mandar por fax?
    - Necesito enviarles un fax
    - ¿Todavía usan fax?
  en:
    - Do you have a fax?
    - What's your fax number?
    - Can I fax it over?
  ca:
    - Teniu fax?
    - Quin és el número de fax?
    - Us ho puc enviar per fax?

post:
  within: address
  es:
    - ¿Cuál es su dirección postal?
    - ¿Adónde mando una carta?
    - ¿Qué código postal tienen?
    - Quiero enviarles un certificado por Correos
    - ¿Tienen apartado de correos?
    - ¿A qué señas envío la correspondencia?
    - ¿Qué pongo en el sobre?
    - ¿Adónde dirijo un burofax?
  en:
    - What's your postal address?
    - Where do I send a letter?
    - What's your postcode?
    - What's the mailing address for correspondence?
  ca:
    - Quina és la vostra adreça postal?
    - On envio una carta?
    - Quin codi postal teniu?

website:
  words: página web, sitio web
  es:
    - ¿Tienen página web?
    - ¿Cuál es su web?
    - ¿Dónde puedo ver más información en internet?
    - ¿Me dice la dirección de la página?
    - ¿Cómo los encuentro en Google?
    - ¿Hay algún sitio web donde mirarlo?
    - ¿Cuál es la URL?
  en:
    - Do you have a website?
    - What's your web address?
    - Where can I find out more online?
  ca:
    - Teniu pàgina web?
    - Quin és el vostre web?
    - On puc veure més informació a internet?

app:
  words: aplicación, app
  es:
    - ¿Tienen aplicación para el móvil?
    - ¿Hay app?
    - ¿Dónde me descargo la aplicación?
    - ¿La app está para Android y para iPhone?
    - ¿Cómo se llama su aplicación?
    - ¿Hay algo que me pueda instalar en el teléfono?
  en:
    - Do you have an app?
    - Where do I download the app?
    - Is it on Android and iPhone?
  ca:
    - Teniu aplicació per al mòbil?
    - Hi ha app?
    - On em descarrego l'aplicació?

social_media:
  words: redes sociales, Instagram, Facebook
  es:
    - ¿Están en redes sociales?
    - ¿Tienen Instagram?
    - ¿Cómo os sigo en Facebook?
    - ¿Cuál es su cuenta de Twitter?
    - ¿Tenéis TikTok o canal de YouTube?
    - ¿Con qué nombre salen en LinkedIn?
  en:
    - Are you on social media?
    - What's your Instagram?
    - Can I follow you on Facebook?
  ca:
    - Sou a les xarxes socials?
    - Teniu Instagram?
    - Com us segueixo a Facebook?

newsletter:
  es:
    - ¿Tienen boletín de novedades?
    - ¿Cómo me suscribo a la newsletter?
    - Quiero recibir la programación por correo cada semana
    - ¿Cómo me entero de las novedades?
    - ¿Me pueden apuntar a su lista de correo?
    - ¿Mandan avisos cuando hay algo nuevo?
    - Me gustaría estar al tanto de lo que van sacando
  en:
    - Do you have a newsletter?
    - How do I join your mailing list?
    - How can I keep up with what's new?
  ca:
    - Teniu butlletí de novetats?
    - Com em subscric a la newsletter?
    - Vull rebre les novetats per correu

account_help:
  words: contraseña, usuario, iniciar sesión, password
  es:
    - He olvidado mi contraseña
    - No puedo entrar en mi cuenta
    - ¿Cómo recupero la clave de acceso?
    - La web no me deja iniciar sesión
    - Se me ha bloqueado el usuario
    - ¿Cómo accedo al área de clientes?
    - ¿Cómo me creo una cuenta?
    - No me acuerdo de mi usuario del portal
    - La página me da error al identificarme
  en:
    - I've forgotten my password
    - I can't log in to my account
    - How do I reset my login?
    - I'm locked out of the customer portal
  ca:
    - He oblidat la contrasenya
    - No puc entrar al meu compte
    - Com recupero la clau d'accés?
    - El web no em deixa iniciar sessió

updating_details:
  es:
    - ¿Cómo cambio mis datos?
    - Me he mudado y quiero actualizar mi dirección
    - Tengo un teléfono nuevo, ¿cómo se lo comunico?
    - Tienen mal escrito mi apellido
    - Quiero modificar el correo de mi ficha
    - ¿Dónde actualizo mi información personal?
    - He cambiado de domicilio, ¿a quién aviso?
  en:
    - How do I update my details?
    - I've moved house and need to change my address
    - You have my old phone number
  ca:
    - Com canvio les meves dades?
    - M'he mudat i vull actualitzar l'adreça
    - Tinc un telèfon nou, com us ho dic?

privacy:
  words: protección de datos, privacidad, RGPD
  es:
    - ¿Qué hacen con mis datos personales?
    - ¿Cómo pido que borren mis datos?
    - ¿Cuál es su política de privacidad?
    - ¿Están grabando esta llamada?
    - No quiero recibir más publicidad
    - ¿Quién es el delegado de protección de datos?
    - ¿Ceden mi información a terceros?
    - Quiero que me quiten de su base de datos
    - ¿Para qué guardan mi teléfono?
    - Quiero ejercer mi derecho de supresión
  en:
    - What do you do with my personal data?
    - How do I get my data deleted?
    - Is this call being recorded?
    - What's your privacy policy?
    - Please stop sending me marketing
  ca:
    - Què feu amb les meves dades personals?
    - Com demano que esborreu les meves dades?
    - Esteu gravant aquesta trucada?
    - No vull rebre més publicitat
    - Quina és la política de privacitat?

complaints:
  words: reclamación, queja, reclamar, hoja de reclamaciones, descontento, complaint
  es:
    - ¿Cómo pongo una reclamación?
    - ¿Tienen hojas de reclamaciones?
    - ¿Dónde puedo presentar una queja?
    - No estoy contento con el servicio, ¿a quién me dirijo?
    - ¿Cuál es el procedimiento para reclamar?
    - Me trataron fatal y quiero que conste
    - ¿Hay libro de quejas?
    - ¿Dónde dejo una sugerencia o una opinión?
    - Tuve una mala experiencia, ¿dónde lo cuento?
    - Quiero protestar por escrito, ¿cómo se hace?
  en:
    - How do I make a complaint?
    - What's your complaints procedure?
    - I'm unhappy with the service, who do I tell?
    - Where can I leave feedback?
    - I was treated badly and want to report it
  ca:
    - Com poso una reclamació?
    - Teniu fulls de reclamacions?
    - On puc presentar una queixa?
    - No estic content amb el servei, a qui m'adreço?
    - On deixo un suggeriment?

jobs:
  words: empleo, currículum, vacantes, trabajar con nosotros, candidatura, proceso de selección,
    contratar personal, careers, feina
  es:
    - ¿Cómo puedo enviar mi currículum?
    - ¿Están contratando?
    - ¿Tienen ofertas de empleo?
    - Me gustaría trabajar con ustedes
    - ¿Necesitan gente para los fines de semana?
    - ¿Hay alguna vacante?
    - Estoy buscando trabajo, ¿dónde dejo el CV?
    - ¿Buscáis personal?
    - ¿Tienen bolsa de trabajo?
    - ¿Adónde mando mi hoja de vida?
    - ¿Cómo me presento a un puesto?
    - ¿Hay curro por ahí?
  en:
    - How can I send my CV?
    - Are you hiring?
    - Do you have any vacancies?
    - I'd like to work for you
    - Where do I apply for a job?
    - Can I drop off my résumé?
  ca:
    - Com puc enviar el meu currículum?
    - Esteu contractant?
    - Teniu ofertes de feina?
    - M'agradaria treballar amb vosaltres
    - Busqueu personal?
    - Hi ha cap vacant?

internships:
  within: jobs
  words: prácticas, becario, pasantía, internship
  es:
    - ¿Aceptan estudiantes en prácticas?
    - ¿Tienen becas o plazas de becario?
    - Estoy acabando la carrera y busco dónde hacer las prácticas
    - ¿Cogen alumnos de formación profesional?
    - ¿Hay programa de pasantías?
    - ¿Tienen convenio de prácticas con la universidad?
    - ¿Se puede entrar de aprendiz o de voluntario?
  en:
    - Do you take interns?
    - Do you offer work experience or placements?
    - Are there apprenticeships?
    - Can I volunteer?
  ca:
    - Accepteu estudiants en pràctiques?
    - Teniu places de becari?
    - Agafeu alumnes de formació professional?

deliveries:
  words: paquetes, repartidor, mensajero, mercancía, descarga, palés, transportista, courier
  es:
    - ¿Dónde se entregan los paquetes?
    - Soy el repartidor, ¿dónde lo dejo?
    - ¿En qué horario reciben mercancía?
    - ¿Tienen muelle de carga?
    - Traigo un palé, ¿por dónde descargo?
    - ¿Puede entrar un camión?
    - Vengo de la mensajería con un envío
    - ¿Quién firma los albaranes?
    - ¿Hay zona de carga y descarga?
    - Soy transportista, ¿hasta qué hora puedo llevar el material?
    - Tengo unas cajas para ustedes, ¿adónde las llevo?
  en:
    - Where do deliveries go?
    - I'm a courier with a parcel, where do I leave it?
    - When do you accept goods?
    - Is there a loading bay?
    - Where do I unload the lorry?
  ca:
    - On s'entreguen els paquets?
    - Soc el repartidor, on ho deixo?
    - En quin horari rebeu mercaderia?
    - Teniu moll de càrrega?
    - Porto un palet, per on descarrego?

shipping:
  words: envíos, portes, a domicilio, exportar, shipping
  es:
    - ¿Hacen envíos a domicilio?
    - ¿Cuánto cuestan los gastos de envío?
    - ¿Me lo pueden traer a casa?
    - ¿Envían a Canarias o al extranjero?
    - ¿A partir de cuánto es gratis el porte?
    - ¿Reparten en mi pueblo?
    - ¿Lo mandan por mensajero?
    - ¿Tienen servicio de reparto?
    - ¿Hacen envíos internacionales?
  en:
    - Do you deliver?
    - How much is shipping?
    - Do you ship abroad?
    - Can you bring it to my house?
    - Is postage free?
  ca:
    - Feu enviaments a domicili?
    - Quant costen les despeses d'enviament?
    - M'ho podeu portar a casa?
    - Envieu a l'estranger?

lead_times:
  words: plazo de entrega, tardar, demora
  es:
    - ¿Cuánto tarda un pedido?
    - ¿Cuál es el plazo de entrega?
    - Si lo encargo hoy, ¿cuándo lo tengo?
    - ¿En cuántos días estará listo?
    - ¿Cuánto suelen tardar?
    - Me corre prisa, ¿lo pueden tener para mañana?
    - ¿Cuánto demora en llegar?
    - ¿Qué plazos manejan?
  en:
    - How long does an order take?
    - What's the delivery time?
    - If I order today when will it arrive?
    - What's your turnaround?
  ca:
    - Quant triga una comanda?
    - Quin és el termini de lliurament?
    - Si ho encarrego avui, quan ho tindré?
    - En quants dies estarà a punt?

order_status:
  words: seguimiento, estado del pedido
  es:
    - ¿Cómo puedo seguir mi pedido?
    - ¿Dónde está mi paquete?
    - Todavía no me ha llegado lo que compré
    - ¿Tienen número de seguimiento?
    - ¿Cómo sé si ya ha salido mi envío?
    - ¿Cómo va lo mío?
    - ¿Dónde consulto el estado de mi expediente?
    - Quería saber si ya está listo mi encargo
  en:
    - How do I track my order?
    - Where's my parcel?
    - My order hasn't arrived
    - How can I check the status of my case?
  ca:
    - Com puc seguir la meva comanda?
    - On és el meu paquet?
    - Encara no m'ha arribat el que vaig comprar
    - On consulto l'estat del meu expedient?

order_pickup:
  es:
    - ¿Puedo recoger el pedido en tienda?
    - ¿Se puede pasar a buscarlo en persona?
    - ¿Tienen recogida en el local?
    - Prefiero ir yo a por ello y ahorrarme el envío
    - ¿Preparan para llevar?
    - ¿Puedo retirarlo en el almacén?
  en:
    - Can I collect my order in store?
    - Do you do click and collect?
    - Can I pick it up myself?
    - Do you do takeaway?
  ca:
    - Puc recollir la comanda a la botiga?
    - Es pot passar a buscar en persona?
    - Feu menjar per emportar?

warranty:
  words: garantía, defectuoso, defecto de fábrica
  es:
    - ¿Qué garantía tiene?
    - ¿Cuántos años de garantía dan?
    - Me ha llegado roto, ¿qué hago?
    - Si sale defectuoso, ¿me lo cambian?
    - Se ha estropeado a los dos meses, ¿lo cubren?
    - ¿Los trabajos están garantizados?
    - ¿Cómo tramito la garantía?
    - Vino con un fallo de fábrica
  en:
    - What warranty do you give?
    - How long is the guarantee?
    - It arrived broken, what do I do?
    - Will you replace it if it's faulty?
  ca:
    - Quina garantia té?
    - Quants anys de garantia doneu?
    - M'ha arribat trencat, què faig?
    - Si surt defectuós, me'l canvieu?

repairs:
  words: reparación, avería, arreglar, servicio técnico, mecánico
  es:
    - ¿Tienen servicio técnico?
    - ¿Hacen reparaciones?
    - ¿Cómo doy parte de una avería?
    - Se me ha averiado el aparato, ¿lo arreglan?
    - ¿Cómo abro una incidencia con soporte?
    - ¿Hacen mantenimiento?
    - ¿Venden piezas de recambio?
    - No me funciona el equipo, ¿quién me lo mira?
  en:
    - Do you do repairs?
    - How do I report a fault?
    - How do I get technical support?
    - Can you fix it if it stops working?
  ca:
    - Teniu servei tècnic?
    - Feu reparacions?
    - Com comunico una avaria?
    - Se m'ha espatllat l'aparell, l'arregleu?

emergencies:
  words: urgencias, de guardia, emergencia
  es:
    - ¿Atienden urgencias?
    - ¿Hay un teléfono de guardia?
    - ¿Qué hago si pasa algo fuera de horario?
    - ¿Tienen servicio veinticuatro horas?
    - ¿A quién llamo si es de noche y es urgente?
    - Es una emergencia y no puedo esperar
    - ¿Hay alguien de retén cuando están cerrados?
  en:
    - Do you handle emergencies?
    - Is there an out-of-hours number?
    - Who do I call at night if it's urgent?
    - Do you have a twenty-four hour service?
  ca:
    - Ateneu urgències?
    - Hi ha un telèfon de guàrdia?
    - Què faig si passa res fora d'horari?
    - Teniu servei vint-i-quatre hores?

appointments:
  words: cita previa, pedir hora, sin cita
  es:
    - ¿Hace falta cita previa?
    - ¿Puedo ir sin avisar?
    - ¿Cómo se pide cita?
    - ¿Hay que pedir hora o me presento directamente?
    - ¿Atienden sin cita?
    - ¿Es necesario reservar o se puede ir sin más?
    - ¿Puedo pasarme cuando quiera?
    - ¿Tengo que sacar turno?
    - ¿Cómo concierto una visita?
    - ¿Me atienden si aparezco por allí?
  en:
    - Do I need an appointment?
    - Can I just walk in?
    - How do I make an appointment?
    - Do I have to book or can I just turn up?
    - Can I drop by without calling first?
  ca:
    - Cal cita prèvia?
    - Puc venir sense avisar?
    - Com es demana hora?
    - Ateneu sense cita?
    - Cal reservar o s'hi pot anar directament?

documents:
  words: documentación, papeles, requisitos, identificación
  es:
    - ¿Qué documentación tengo que llevar?
    - ¿Qué papeles necesito?
    - ¿Hace falta el DNI?
    - ¿Qué tengo que traer el primer día?
    - ¿Vale con una fotocopia o el pasaporte?
    - ¿Qué requisitos piden?
    - ¿Tengo que identificarme en recepción al llegar?
    - ¿Las visitas necesitan acreditación?
    - ¿Me van a pedir algún documento?
  en:
    - What documents do I need to bring?
    - Do I need ID?
    - What paperwork is required?
    - Do visitors have to sign in?
  ca:
    - Quina documentació he de portar?
    - Quins papers necessito?
    - Cal el DNI?
    - Les visites s'han d'identificar a recepció?

certificates:
  words: certificado, justificante de asistencia, historial
  es:
    - ¿Me pueden dar un certificado?
    - Necesito un justificante de asistencia para el trabajo
    - ¿Cómo pido una copia de mi historial?
    - ¿Dan diploma al terminar?
    - ¿Me hacen un papel que diga que he estado ahí?
    - ¿Cómo solicito un informe o una constancia?
  en:
    - Can I get a certificate?
    - I need proof of attendance for work
    - How do I get a copy of my records?
  ca:
    - Em podeu fer un certificat?
    - Necessito un justificant d'assistència
    - Com demano una còpia del meu historial?

remote_service:
  words: videollamada, a distancia, videoconferencia
  es:
    - ¿Atienden por videollamada?
    - ¿Se puede hacer online sin ir allí?
    - ¿Hacen consultas a distancia?
    - Vivo lejos, ¿podemos hacerlo por Zoom?
    - ¿Tiene que ser presencial?
    - ¿Lo puedo tramitar todo de forma telemática?
    - No puedo desplazarme, ¿vale una reunión virtual?
  en:
    - Do you do video calls?
    - Can it be done remotely?
    - Do I have to come in person?
    - Can we meet over Zoom?
  ca:
    - Ateneu per videotrucada?
    - Es pot fer a distància?
    - Ha de ser presencial?

home_visits:
  es:
    - ¿Van a domicilio?
    - ¿Puede venir alguien a mi casa?
    - ¿En qué zonas trabajan?
    - ¿Cobran el desplazamiento?
    - ¿Se desplazan a los pueblos de alrededor?
    - ¿Vienen ustedes a instalarlo y montarlo?
    - ¿Dan servicio en toda la provincia?
  en:
    - Do you do home visits?
    - Which areas do you cover?
    - Is there a call-out charge?
    - Do you come and install it?
  ca:
    - Veniu a domicili?
    - A quines zones treballeu?
    - Cobreu el desplaçament?
    - Ho veniu a instal·lar?

languages:
  words: idiomas, hablar inglés, intérprete
  es:
    - ¿Atienden en inglés?
    - ¿Hay alguien que hable francés?
    - ¿En qué idiomas atienden?
    - Mi marido no habla español, ¿le podrán atender?
    - ¿El personal habla otros idiomas?
    - ¿Tienen traductor?
    - ¿Me pueden atender allí en catalán o en alemán?
  en:
    - Do your staff speak English?
    - Which languages do you speak?
    - Does anyone there speak French?
    - Can you provide an interpreter?
  ca:
    - Ateneu en anglès?
    - Hi ha algú que parli francès?
    - En quins idiomes ateneu?

services:
  es:
    - ¿A qué se dedican?
    - ¿Qué servicios ofrecen?
    - ¿Qué hace exactamente su empresa?
    - ¿Qué productos venden?
    - ¿Tienen catálogo?
    - ¿Qué tipo de trabajos hacen?
    - ¿En qué están especializados?
    - No sé muy bien de qué va su negocio
    - ¿Con qué marcas trabajan?
  en:
    - What does your company do?
    - What services do you offer?
    - Do you have a catalogue?
    - What do you specialise in?
  ca:
    - A què us dediqueu?
    - Quins serveis oferiu?
    - Teniu catàleg?
    - Quina mena de feines feu?

about:
  es:
    - ¿Desde cuándo existen?
    - ¿Quién es el dueño?
    - ¿Cuántos años llevan abiertos?
    - ¿Cuál es la historia del edificio?
    - ¿Cuánta gente trabaja ahí?
    - ¿Son una empresa familiar?
    - ¿Quién fundó esto y en qué año?
    - ¿Pertenecen a algún grupo?
  en:
    - How long have you been in business?
    - Who owns the company?
    - When were you founded?
    - What's the history of the place?
  ca:
    - Des de quan existiu?
    - Qui n'és el propietari?
    - Quants anys fa que teniu obert?

joining:
  words: alta, inscripción, matrícula, apuntarse
  es:
    - ¿Cómo me doy de alta?
    - ¿Qué hay que hacer para apuntarse?
    - ¿Aceptan clientes nuevos?
    - ¿Cuándo se abre la matrícula?
    - Quiero contratar sus servicios, ¿por dónde empiezo?
    - ¿Cómo es la inscripción?
    - ¿Hay que pagar matrícula para inscribirse?
    - ¿Cómo me hago cliente?
  en:
    - How do I sign up?
    - Are you taking new clients?
    - How do I enrol?
    - Is there a joining fee?
  ca:
    - Com em dono d'alta?
    - Què s'ha de fer per apuntar-s'hi?
    - Accepteu clients nous?
    - Quan s'obre la matrícula?

leaving:
  words: baja, permanencia, borrarse
  es:
    - ¿Cómo me doy de baja?
    - ¿Hay permanencia?
    - Quiero dejar de ser cliente, ¿qué hago?
    - ¿Cómo rescindo el contrato?
    - ¿Puedo borrarme cuando quiera?
    - ¿Con cuánto preaviso se deja la suscripción?
    - No quiero renovar, ¿a quién se lo digo?
    - Ya no quiero seguir pagando la cuota
  en:
    - How do I end my contract?
    - Is there a minimum term?
    - How do I stop my subscription?
    - Can I quit at any time?
  ca:
    - Com em dono de baixa?
    - Hi ha permanència?
    - Com rescindeixo el contracte?
    - No vull renovar la subscripció

suppliers:
  words: propuesta comercial, ofrecer servicios, proveedores
  es:
    - ¿Cómo puedo ser proveedor suyo?
    - Quería ofrecerles nuestros productos
    - ¿Adónde mando una propuesta comercial?
    - Soy comercial y me gustaría presentarles mi empresa
    - ¿Aceptan visitas de vendedores?
    - Les llamo para mejorarles la tarifa de la luz
    - ¿Cómo nos homologamos como proveedores?
    - Somos fabricantes y queremos venderles
  en:
    - How do I become a supplier?
    - I'd like to offer you our products
    - Where do I send a sales proposal?
    - Do you take sales calls?
  ca:
    - Com puc ser proveïdor vostre?
    - Us volia oferir els nostres productes
    - On envio una proposta comercial?

wholesale:
  es:
    - ¿Venden al por mayor?
    - ¿Hay pedido mínimo?
    - ¿Venden a particulares o solo a empresas?
    - ¿Tienen precios para profesionales?
    - ¿Cómo puedo ser distribuidor de su marca?
    - ¿Hay descuento por volumen?
    - ¿Dan franquicias?
    - ¿Cuál es la cantidad mínima que sirven?
  en:
    - Do you sell wholesale?
    - Is there a minimum order?
    - Do you sell to the public or trade only?
    - How do I become a distributor?
  ca:
    - Veneu a l'engròs?
    - Hi ha comanda mínima?
    - Veneu a particulars o només a empreses?

advertising:
  words: anunciarse, espacio publicitario, promocionar mi negocio
  es:
    - ¿Puedo anunciar mi negocio con ustedes?
    - ¿Cuánto cuesta poner un anuncio en la pantalla?
    - ¿Venden espacios publicitarios?
    - Tengo una tienda y quiero hacer publicidad ahí
    - ¿Puedo dejar folletos o colgar un cartel?
    - ¿Cómo contrato un spot antes de las películas?
    - Queremos promocionar nuestra marca en sus salas
  en:
    - Can I advertise with you?
    - How much is an advert on screen?
    - Can I leave flyers for my business?
  ca:
    - Puc anunciar el meu negoci amb vosaltres?
    - Quant costa posar un anunci a la pantalla?
    - Veneu espais publicitaris?

sponsorship:
  es:
    - ¿Patrocinan eventos?
    - ¿Colaboran con oenegés?
    - ¿Nos donarían algo para una rifa benéfica?
    - Buscamos patrocinador para el equipo del barrio
    - ¿Hacen donaciones?
    - Somos una asociación sin ánimo de lucro y pedimos colaboración
    - ¿Apoyan causas solidarias?
  en:
    - Do you sponsor events?
    - Would you donate a raffle prize?
    - Do you support charities?
  ca:
    - Patrocineu esdeveniments?
    - Col·laboreu amb ONG?
    - Ens donaríeu res per a un sorteig benèfic?

press:
  words: prensa, periodista, medios de comunicación
  es:
    - ¿Tienen contacto de prensa?
    - Soy periodista y quería una entrevista
    - ¿Cómo pido una acreditación de medios?
    - Llamo de la radio para un reportaje
    - ¿Adónde escribo para temas de comunicación?
    - Estamos preparando un artículo sobre ustedes para el periódico
  en:
    - Do you have a press contact?
    - I'm a journalist and would like an interview
    - Where do media enquiries go?
  ca:
    - Teniu contacte de premsa?
    - Soc periodista i volia una entrevista
    - Truco de la ràdio per a un reportatge

courses:
  words: cursos, clases, formación, talleres
  es:
    - ¿Dan cursos?
    - ¿Qué clases tienen?
    - ¿Ofrecen formación?
    - ¿Hacen talleres para adultos?
    - ¿Hay clases para principiantes?
    - Quiero aprender, ¿enseñan ustedes?
    - ¿Organizan seminarios o charlas?
  en:
    - Do you run courses?
    - What classes do you have?
    - Do you offer training or workshops?
  ca:
    - Feu cursos?
    - Quines classes teniu?
    - Oferiu formació?

tours:
  words: visita guiada, tour, recorrido
  es:
    - ¿Hacen visitas guiadas?
    - ¿Se pueden ver las instalaciones?
    - ¿Se puede visitar la cabina de proyección?
    - ¿Tienen jornada de puertas abiertas?
    - ¿Enseñan la fábrica por dentro?
    - ¿Hay recorrido con guía?
  en:
    - Do you do guided tours?
    - Can I have a look round the premises?
    - Do you have an open day?
  ca:
    - Feu visites guiades?
    - Es poden veure les instal·lacions?
    - Teniu jornada de portes obertes?

environment:
  es:
    - ¿Reciclan?
    - ¿Qué hacen por el medio ambiente?
    - ¿Usan envases de plástico?
    - ¿Tienen política de sostenibilidad?
    - ¿Se llevan el aparato viejo para reciclarlo?
    - ¿Sus productos son ecológicos?
  en:
    - Do you recycle?
    - What's your environmental policy?
    - Are your products sustainable?
  ca:
    - Recicleu?
    - Què feu pel medi ambient?
    - Teniu política de sostenibilitat?
