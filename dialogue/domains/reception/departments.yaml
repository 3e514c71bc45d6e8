# What the usual departments deal with. A language model wrote it. docs/reception.md explains its use.
#
#   names    what a directory may call the department, in any language. One that ends in "?"
#            is also an everyday word, and alone points nowhere
#   else     the kinds that do its work in a company that lacks it, in order
#   es en ca words and phrases that point to it. A word also matches its plural and, from six
#            letters, its other endings. One that ends in "?" only hints
#   reasons  why people call it, for the text encoder, which reads any language

accounts:
  names: contabilidad, contaduría, facturación, finanzas, financiero, tesorería, cobros, pagos, cuentas?, accounts, accounting, billing, finance, invoicing, credit control, comptabilitat, finances, tresoreria, cobraments
  else: [administration]
  es: factura, recibo?, recibo devuelto, el recibo, un recibo, los recibos, pago, pagar?, pagado?, impago, impagado, cobro, cobrado, cobraron, cobrar?, un cargo, abono, transferencia, domiciliación, cuenta bancaria, número de cuenta, datos bancarios, datos fiscales, las cuentas, banco?, iban, iva, cif, deuda, vencimiento, vencida, pagaré, remesa, reembolso, impuestos, hacienda, extracto, saldo?, gastos, dietas, auditor, contable, contador, retención, van a pagar, vais a pagar, nos deben, nos debéis, importe?, dinero?
  en: invoice, bill, billed, payment, pay?, paid?, unpaid, overdue, overcharged, charged, receipt, remittance, statement?, bank, direct debit, standing order, wire transfer, credit note, vat, tax, debt, owe, owed, outstanding, refund, reimburse, expenses, audit, auditor, accountant, bookkeeper, cheque, payable, money?
  ca: factura, el rebut, un rebut, els rebuts, rebut?, pagament, pagar?, pagat?, impagat, cobrament, cobrat, cobrar?, un càrrec, abonament, transferència, domiciliació, compte bancari, número de compte, dades bancàries, dades fiscals, els comptes, banc?, iban, iva, cif, deute, venciment, remesa, reemborsament, impostos, hisenda, despeses, dietes, auditor, comptable, ens deveu, diners?
  reasons: [tengo una duda con una factura, nos han cobrado de más, todavía no nos han pagado, quiero saber cuánto les debemos, el banco ha devuelto el cargo, we have not received the money you owe us, I need to settle our account]

sales:
  names: ventas, comercial, comerciales, negocio, exportación, sales, business development, export, vendes
  else: [customer_service]
  es: presupuesto, presupuestar, cotización, cotizar, cotizaran, precio, tarifa, catálogo, oferta?, comprar, comprarles, contratar?, pedido?, un pedido, hacer pedido, encargar?, producto?, sus productos, vuestros productos, descuento, al por mayor, mayorista, distribuidor, nuevo cliente, cliente nuevo, ser cliente, hacerme cliente, muestras, demostración, vendedor, cuánto cuesta?, cuánto costaría, cuánto me costaría, cuánto saldría, unidades?
  en: quote, quotation, estimate, price, pricing, rates?, catalogue, catalog, brochure, buy, buying, purchase?, order?, an order, to order, bulk, wholesale, product?, your products, discount, distributor, reseller, new customer, new client, become a customer, samples, demo, salesperson, rep, cost?, units?
  ca: pressupost, cotització, preu, tarifa, catàleg, oferta?, comprar, contractar?, comanda?, una comanda, encarregar?, producte?, vostres productes, descompte, a l'engròs, majorista, distribuïdor, client nou, nou client, ser client, mostres, demostració, venedor, quant costa?, quant costaria, unitats?
  reasons: [quiero pedir un presupuesto, me interesa comprar lo que venden, cuánto me costaría una cantidad grande, queremos contratar sus servicios, quiero hacer un pedido, we would like to become your customers, can someone tell me about your products and prices]

it:
  names: informática, sistemas, soporte técnico, soporte informático, tecnología, tic, ti, it, ict, helpdesk, help desk, service desk, tech support, technical support, technology, computing, systems, sistemes, suport tècnic
  else: [repairs]
  es: ordenador, computador, compu, portátil, laptop, pc, impresora, imprimir, imprime, escáner, contraseña, clave?, usuario, wifi, internet, vpn, servidor, la red, sin red, conexión?, conectarme, pantalla, monitor, teclado, ratón, virus, phishing, programa?, aplicación?, software, instalar?, outlook, excel, windows, teams, sistema?, sesión?, carpeta compartida, copia de seguridad, informático, funciona el correo, va el correo, correo no funciona, correo no me, llegan los correos, entran los correos, entrar al correo, entrar en el correo, entrar en mi correo, entrar a mi correo, abrir el correo, abre el correo, con el correo?, con mi correo, bloqueado?
  en: computer, laptop, pc, printer, print, printing, scanner, password, username, login, log in, logging in, log on, logged out, locked out, wifi, wi fi, internet, vpn, server, network, connection?, screen, monitor, keyboard, mouse, virus, phishing, software, program?, install?, outlook, excel, windows?, system?, shared drive, backup, crashed, crashing, my email?, email isn't, email is down, email won't, email doesn't, email not working, email has stopped, into my email, access my email, emails aren't, my inbox
  ca: ordinador, portàtil, pc, impressora, imprimir, escàner, contrasenya, clau?, usuari, wifi, internet, vpn, servidor, xarxa, connexió?, connectar?, pantalla, teclat, ratolí, virus, programa?, aplicació?, instal·lar?, outlook, excel, windows, sistema?, sessió?, carpeta compartida, informàtic, funciona el correu, va el correu, correu no funciona, correu no em, arriben els correus, entrar al correu, entrar al meu correu, obrir el correu, amb el correu?, bloquejat?
  reasons: [no me funciona el ordenador, no puedo entrar en mi correo electrónico, he olvidado mi contraseña, se ha caído la conexión, el programa me da un error y se cierra, I cannot open my files, my work phone is not working]

human_resources:
  names: recursos humanos, rrhh, rr hh, personal?, personas?, talento, laboral, nóminas, selección, human resources, hr, personnel, people, payroll, recruitment, talent, recursos humans, persones?
  else: [administration]
  es: nómina, sueldo, salario, paga extra, horas extra, finiquito, mi contrato, contrato de trabajo, contrato?, currículum, currículo, cv, hoja de vida, empleo, oferta de trabajo, oferta de empleo, puesto de trabajo, vacante, están contratando, buscan personal, buscan gente, buscáis gente, buscan un?, candidatura, entrevista?, entrevista de trabajo, busco trabajo, buscando trabajo, trabajar con ustedes, trabajar con vosotros, para trabajar ahí, prácticas, becario, mis vacaciones, días de vacaciones, pedir vacaciones, pedir las vacaciones, días libres, asuntos propios, baja?, de baja?, la baja, baja médica, parte de baja, maternidad, paternidad, excedencia, permiso?, despido, jubilación, certificado de empresa, vida laboral, reducción de jornada, fichar, fichaje, mi turno, ir a trabajar, acoso
  en: payslip, pay slip, paycheck, pay stub, salary, wage, overtime, my pay, pay rise, my contract, cv, resume, job, vacancy, vacancies, position?, hiring, recruit, apply?, applied, application?, interview?, internship, apprentice, work for you, annual leave, my leave, my holiday, holiday allowance, vacation days, time off, day off, days off, sick leave, sick note, in sick, off sick, maternity, paternity, parental, pension, resign, my notice, redundancy, reference?, my shift, timesheet, harassment
  ca: nòmina, nòmines, el sou, meu sou, salari, paga extra, hores extra, quitança, meu contracte, contracte de treball, contracte?, currículum, cv, oferta de feina, oferta de treball, lloc de treball, vacant, candidatura, entrevista?, entrevista de feina, busco feina, busque faena, buscant feina, treballar amb vosaltres, pràctiques, becari, meves vacances, meues vacances, dies de vacances, demanar vacances, dies lliures, assumptes propis, baixa?, la baixa, baixa mèdica, maternitat, paternitat, excedència, permís?, acomiadament, jubilació, certificat d'empresa, reducció de jornada, fitxar, meu torn, venir a treballar, anar a treballar
  reasons: [busco trabajo y quiero enviar mi currículum, hay un error en mi nómina, quiero pedir días libres, hoy no puedo ir a trabajar, quiero saber cómo va mi candidatura, I have a question about my employment contract, I am an employee and I am having a baby]

medical:
  names: médico, medicina, enfermería, salud, mutua, consultas?, medical, health, nurse, clinic, first aid, mèdic, infermeria, salut
  es: médico, doctor, enfermera, reconocimiento, revisión?, chequeo, análisis?, analítica, vacuna, receta, dolor, me duele, mareado, mareo, fiebre, herida, lesión, torcido, esguince, quemadura, accidente, me he cortado, hecho daño, encuentro mal, siento mal, tensión?, botiquín, consulta?, pasa consulta, cita?, turno?
  en: doctor, gp, nurse, check up, checkup, physical, blood, vaccine, vaccination, jab, flu, prescription, pain, hurt, headache, dizzy, faint, fever, unwell, feel sick, feel ill, feeling sick, injured, sprained, twisted my, accident, injury, appointment?
  ca: metge, metgessa, doctor, infermera, reconeixement, revisió?, revisió mèdica, analítica, vacuna, recepta, dolor, fa mal, fet mal, marejat, mareig, febre, ferida, lesió, torçat, esquinç, cremada, accident, trobo malament, trobe malament, trobo bé, farmaciola, consulta?, cita?, demanar hora?
  reasons: [quiero pedir cita con el médico, me encuentro mal, me he hecho daño, me toca la revisión de salud, I would like my test results]

purchasing:
  names: compras, aprovisionamiento, proveedores, purchasing, procurement, buying, compres, proveïdors
  else: [administration]
  es: proveedor, ofrecerles, ofreceros, ofrecerle, presentarles, presentaros, venderles, nuestros productos, nuestros servicios, nuestro catálogo, orden de compra, material de oficina, suministro?
  en: supplier, vendor, supply you, offer you, our products, our services, our range, our catalogue, purchase order, stationery, office supplies
  ca: proveïdor, oferir-vos, oferir-los, presentar-vos, nostres productes, nostres serveis, nostre catàleg, ordre de compra, material d'oficina
  reasons: [somos proveedores y queremos ofrecerles nuestros productos, we would like to sell you our services]

logistics:
  names: almacén, logística, expediciones, envíos, transporte, reparto, tráfico, warehouse, logistics, shipping, dispatch, deliveries, goods in, stores, magatzem, expedicions, enviaments
  es: paquete, envío, entrega, entregar?, mercancía, palé, palet, camión, descargar?, muelle, albarán, transportista, repartidor, mensajero, bulto, recogida, stock, existencias, inventario, seguimiento?, no ha llegado?, no nos ha llegado?, mi pedido?
  en: parcel, package, delivery, deliver, shipment, consignment, pallet, lorry, truck, unload, loading bay, courier, freight, tracking, collection?, stock, inventory, hasn't arrived?, my order?
  ca: paquet, enviament, lliurament, entrega, mercaderia, palet, camió, descarregar?, moll, albarà, transportista, repartidor, missatger, recollida, estoc, existències, inventari, no ha arribat?, meva comanda?
  reasons: [traigo mercancía para entregar, cuándo llega mi envío, the goods have not been delivered yet]

orders:
  names: pedidos, orders, comandes
  else: [customer_service, logistics, sales]
  es: mi pedido, nuestro pedido, el pedido, del pedido
  en: my order, our order, the order, order number
  ca: meva comanda, meua comanda, nostra comanda, la comanda
  reasons: [quiero saber cómo va mi pedido, I need to change an order that I placed]

customer_service:
  names: atención al cliente, servicio al cliente, atención?, clientes, reclamaciones, customer service, customer care, customer support, customer relations, support, soporte, complaints, atenció al client, clients
  es: queja, reclamación, reclamo, reclamar?, devolución, devolver?, darme de baja, dar de baja, defectuoso, llegó roto, equivocado?
  en: complaint, complain, return?, send back, send it back, exchange?, faulty, damaged, cancel my, wrong item
  ca: queixa, reclamació, devolució, donar de baixa, donar-me de baixa, defectuós, trencat?
  reasons: [quiero poner una reclamación, quiero devolver lo que compré, I am not happy with what you sent me]

repairs:
  names: servicio técnico, asistencia técnica, sat, posventa, postventa, taller, reparaciones, averías, repairs, after sales, workshop, servei tècnic, reparacions
  else: [customer_service]
  es: avería, averiado, reparación, reparar, arreglar?, garantía, recambio, repuesto, técnico?, estropeado?, no funciona?, no arranca?
  en: repair, warranty, guarantee, spare part, breakdown, broken down, technician, engineer?, fix?, broken?, stopped working?
  ca: avaria, avariat, reparació, reparar, arreglar?, garantia, recanvi, tècnic?, espatllat?, no funciona?
  reasons: [se me ha estropeado el aparato que les compré, I need a technician to come and fix the machine]

maintenance:
  names: mantenimiento, servicios generales, instalaciones, conserjería, limpieza, maintenance, facilities, cleaning, manteniment, serveis generals, consergeria, neteja
  es: gotera, fuga, aire acondicionado, calefacción, radiador, bombilla, fluorescente, enchufe, luz?, ascensor?, grifo, cisterna, atascado?, cerradura, persiana, puerta?, inundado, limpiar, fundido
  en: leak, leaking, air conditioning, aircon, heating, radiator, bulb, light?, socket, lift?, elevator?, tap, toilet?, blocked?, lock?, door?, flooded, spill, plumber
  ca: gotera, fuita, aire condicionat, calefacció, radiador, bombeta, fluorescent, endoll, llum?, ascensor?, aixeta, cisterna, embussat, pany, persiana, inundat, netejar
  reasons: [hay una fuga de agua en el baño, se ha ido la luz en la planta, it is freezing in the office]

legal:
  names: jurídico, jurídica, legal, abogados, cumplimiento, compliance, jurídic, advocats
  es: abogado, demanda, denuncia, juzgado, juicio, burofax, notario?, cláusula, contrato?, protección de datos, rgpd, patente, requerimiento, litigio
  en: lawyer, solicitor, attorney, lawsuit, sue, court, subpoena, clause, contract?, nda, data protection, gdpr, patent, trademark, copyright
  ca: advocat, denúncia, jutjat, judici, burofax, notari?, clàusula, contracte?, protecció de dades, rgpd, patent, requeriment
  reasons: [hemos recibido una notificación del juzgado, I need someone to review the terms of an agreement]

marketing:
  names: marketing, márquetin, mercadotecnia, mercadeo, publicidad, advertising, màrqueting, publicitat
  else: [press]
  es: campaña, anuncio?, patrocinio, patrocinar, redes sociales, logotipo, logo, feria, evento, colaboración?, influencer
  en: campaign, advert?, advertise, sponsor, social media, logo, brand, trade show, trade fair, event, influencer
  ca: campanya, anunci?, patrocini, xarxes socials, logotip, logo, fira, esdeveniment
  reasons: [buscamos patrocinadores, we would like to propose an advertising campaign]

press:
  names: prensa, comunicación, relaciones públicas, press, communications, public relations, media, premsa
  else: [marketing]
  es: periodista, periódico, reportaje, revista, radio?, televisión?, nota de prensa, declaraciones
  en: journalist, reporter, newspaper, magazine, radio?, press release, article?
  ca: periodista, diari, reportatge, revista, ràdio?, televisió?, nota de premsa
  reasons: [soy periodista y escribo un artículo sobre la empresa]

quality:
  names: calidad, quality, qualitat
  else: [customer_service]
  es: no conformidad, iso, certificación, lote, defecto, homologación, ficha técnica
  en: non conformance, iso, certification, batch, defect, data sheet
  ca: no conformitat, iso, certificació, lot, defecte, homologació, fitxa tècnica
  reasons: [las piezas no cumplen las especificaciones]

security:
  names: seguridad, vigilancia, security, seguretat
  es: robo, robado, alarma, intruso, sospechoso?, tarjeta de acceso, vigilante
  en: theft, stolen, alarm, intruder, suspicious?, access card, key card, my badge
  ca: robatori, robat, alarma, intrús, targeta d'accés, vigilant
  reasons: [me han robado la cartera en el edificio]

training:
  names: formación, training, formació
  else: [human_resources]
  es: curso, cursillo
  en: a course, the course, courses
  ca: curs, curset
  reasons: [quiero apuntarme a un curso]

administration:
  names: administración, secretaría, administration, admin, office management
  else: [accounts]
  es: papeleo, trámite, certificado?, documentación?, matrícula?
  en: paperwork, certificate?, enrol?
  ca: paperassa, tràmit, certificat?, documentació?, matrícula?
  reasons: [necesito que me hagan un certificado]

management:
  names: dirección?, gerencia, presidencia, management, executive, board, direcció?
  es: gerente, director, dueño, dueña, propietario, presidente, consejero delegado, el jefe, la jefa, quien manda, que manda, inversor
  en: ceo, director, general manager, the manager, owner, the boss, chairman, president, runs the, investor
  ca: gerent, director, l'amo, propietari, president, qui mana, que mana, inversor
  reasons: [quiero hablar con el máximo responsable de la empresa]

# What belongs to no department, so that the nearest one does not get it.
nobody:
  reasons: [dónde están ustedes, a qué hora abren, dónde puedo aparcar, cómo llego hasta allí, hay cafetería, tengo una llamada perdida, quiero hablar con alguien, tengo una pregunta, tengo un problema, no sé con quién hablar, tengo una reunión allí, me he dejado el paraguas, tienen página web, cierran en vacaciones, qué tal está usted, qué tiempo hace, cuál es su teléfono, se puede entrar con animales]
