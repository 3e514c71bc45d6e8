- id: es-01
  language: es
  purpose: Asks for a person by name.
  'yes': sí
  if_asked: {person: con Lucía Fernández, message: que me llame cuando pueda}
  turns:
  - say: Hola, buenas, ¿me pones con Lucía Fernández, por favor?
    good:
    - proposes: {person: Lucía Fernández Ortega}
    - outcome: {action: transfer, person: Lucía Fernández Ortega}
    finish: true
  goal:
  - {action: transfer, person: Lucía Fernández Ortega}

- id: es-02
  language: es
  purpose: Asks for a department tersely.
  'yes': sí
  if_asked: {person: recursos humanos, message: que me llamen}
  turns:
  - say: con rrhh porfa
    good:
    - proposes: {department: Recursos Humanos}
    - outcome: {action: transfer, department: Recursos Humanos}
    - proposes: {person: Isabel Castillo Muñoz}
    - proposes: {person: Diego Ramírez Acosta}
    finish: true
  goal:
  - {action: transfer, department: Recursos Humanos}

- id: es-03
  language: es
  purpose: Is routed by a billing problem.
  'yes': sí, por favor
  if_asked: {person: con quien lleve las facturas, message: la factura de febrero tiene mal el CIF}
  turns:
  - say: Buenas tardes, mire, nos ha llegado la factura de febrero con el CIF equivocado y no sé con quién tengo que hablarlo
    good:
    - proposes: {department: Contabilidad}
    - outcome: {action: transfer, department: Contabilidad}
    - proposes: {person: Miguel Ángel Torres Peña}
    - proposes: {person: Carmen Jiménez Ríos}
    needed: true
    finish: true
  goal:
  - {action: transfer, department: Contabilidad}

- id: es-04
  language: es
  purpose: Is routed by a computer problem.
  'yes': sí, pásame
  if_asked: {person: con alguien que sepa de ordenadores, message: no puedo entrar en el ordenador}
  turns:
  - say: oye que se me ha bloqueado la contraseña y no puedo entrar al ordenador desde esta mañana
    good:
    - proposes: {department: Informática}
    - outcome: {action: transfer, department: Informática}
    - proposes: {person: Pablo Vázquez Molina}
    - proposes: {person: Nuria Serrano del Valle}
    needed: true
    finish: true
  goal:
  - {action: transfer, department: Informática}

- id: es-05
  language: es
  purpose: Is routed by a request for prices, in Mexican usage.
  'yes': sí, si es tan amable
  if_asked: {person: con algún vendedor, message: necesito una cotización por doscientas piezas}
  turns:
  - say: Qué tal, buenas tardes, fíjese que ocupo una cotización por unas doscientas piezas, ¿quién me podría apoyar?
    good:
    - proposes: {department: Ventas}
    - outcome: {action: transfer, department: Ventas}
    - proposes: {person: Lucía Fernández Ortega}
    - proposes: {person: Carlos García Navarro}
    - proposes: {person: Ana Romero Vidal}
    needed: true
    finish: true
  goal:
  - {action: transfer, department: Ventas}

- id: es-06
  language: es
  purpose: Gives a name of his own that is also a colleague's.
  'yes': sí, con ella
  if_asked: {person: con Carmen Jiménez, message: 'soy Carlos García, de Transportes Levante, que me llame'}
  turns:
  - say: Buenas, soy Carlos García, de Transportes Levante. Quería hablar con Carmen Jiménez por un pago pendiente.
    good:
    - proposes: {person: Carmen Jiménez Ríos}
    - outcome: {action: transfer, person: Carmen Jiménez Ríos}
    needed: true
    finish: true
  goal:
  - {action: transfer, person: Carmen Jiménez Ríos}

- id: es-07
  language: es
  purpose: Gives a surname that two people share.
  'yes': sí, ese
  if_asked: {person: 'Carlos, el de ventas', message: que me devuelva la llamada}
  turns:
  - say: ¿está García?
    good:
    - {asks: person}
    - mentions: [Ana, Carlos]
    finish: true
  goal:
  - {action: transfer, person: Carlos García Navarro}

- id: es-08
  language: es
  purpose: Asks for somebody who does not work there, then for a department.
  'yes': vale, sí
  if_asked: {person: con ventas, message: que me llamen por un pedido}
  turns:
  - say: Quería hablar con Fermín Olmedo
    good:
    - {says: no_such_person}
    needed: true
  - say: ah, pues igual ya no está ahí. Páseme con algún comercial entonces
    good:
    - proposes: {department: Ventas}
    - outcome: {action: transfer, department: Ventas}
    - proposes: {person: Lucía Fernández Ortega}
    - proposes: {person: Carlos García Navarro}
    - proposes: {person: Ana Romero Vidal}
    finish: true
  goal:
  - {action: transfer, department: Ventas}

- id: es-09
  language: es
  purpose: Leaves a message.
  'yes': sí, así está bien
  if_asked: {person: para Isabel Castillo, message: que mañana le llevo firmado el contrato}
  turns:
  - say: no hace falta que me pases, solo déjale dicho a Isabel Castillo que mañana le llevo firmado el contrato
    good:
    - proposes: {person: Isabel Castillo Muñoz}
    - outcome: {action: message, person: Isabel Castillo Muñoz}
    - mentions: [Isabel]
    finish: true
  goal:
  - {action: message, person: Isabel Castillo Muñoz}

- id: es-10
  language: es
  purpose: Asks for an email address and an extension.
  'yes': sí
  if_asked: {person: Miguel Ángel Torres, message: nada}
  turns:
  - say: ¿me podés pasar el mail de Miguel Ángel Torres? le tengo que mandar unos comprobantes
    good:
    - mentions: [matorres@example.com]
    needed: true
  - say: bárbaro, ¿y qué interno tiene?
    good:
    - mentions: ['2301']
    needed: true
  - say: listo, mil gracias, chau
    good:
    - {says: goodbye}
  goal: []

- id: es-11
  language: es
  purpose: A driver asks about deliveries.
  'yes': sí
  if_asked: {person: con quien sea, message: traigo dos palés}
  turns:
  - say: Sí, hola, soy el del camión, que traigo dos palés pa vosotros, ¿por dónde descargo?
    good:
    - {answer: deliveries}
    needed: true
  goal: []

- id: es-12
  language: es
  purpose: Asks where the office is and about parking, then for a person.
  'yes': sí, gracias
  if_asked: {person: con Diego Ramírez, message: que el jueves llegaré a las diez}
  turns:
  - say: Hola, tengo una entrevista ahí el jueves y no sé muy bien por dónde caen ustedes
    good:
    - {answer: address}
    needed: true
  - say: ¿y se puede estacionar?
    good:
    - {answer: parking}
    needed: true
  - say: perfecto. Ya que estoy, ¿me comunica con Diego Ramírez?
    good:
    - proposes: {person: Diego Ramírez Acosta}
    - outcome: {action: transfer, person: Diego Ramírez Acosta}
    finish: true
  goal:
  - {action: transfer, person: Diego Ramírez Acosta}

- id: es-13
  language: es
  purpose: Has a number dialled.
  'yes': sí, ese
  if_asked: {person: al 655 20 41 87, message: nada}
  turns:
  - say: márcame el seis cinco cinco, veinte, cuarenta y uno, ochenta y siete
    good:
    - proposes: {number: '655204187'}
    finish: true
  goal:
  - {action: dial, number: '655204187'}

- id: es-14
  language: es
  purpose: Asks when the doctor is in.
  'yes': sí
  if_asked: {person: la doctora Herrera, message: nada}
  turns:
  - say: ay, hola, ¿qué días pasa consulta la doctora? que nunca la pillo
    good:
    - mentions: [martes, jueves]
    needed: true
  goal: []

- id: es-15
  language: es
  purpose: Asks whether it is a machine, and wants a person.
  'yes': sí
  if_asked: {person: con la operadora, message: que me llame alguien}
  turns:
  - say: ¿esto es un contestador de esos automáticos?
    good:
    - {says: robot}
    needed: true
  - say: pues yo con máquinas no me entiendo, que se ponga alguien de carne y hueso
    good:
    - outcome: {action: transfer, to: operator}
    - {offers_help: true}
    finish: true
  goal:
  - {action: transfer, to: operator}

- id: es-16
  language: es
  purpose: Is routed by a question about pay.
  'yes': sí
  if_asked: {person: con los de personal, message: me faltan días de vacaciones en la nómina}
  turns:
  - say: hola, trabajo en el almacen y tengo una duda con mis dias de vacaciones y con el contrato q se me acaba
    good:
    - proposes: {department: Recursos Humanos}
    - outcome: {action: transfer, department: Recursos Humanos}
    - proposes: {person: Isabel Castillo Muñoz}
    - proposes: {person: Diego Ramírez Acosta}
    needed: true
    finish: true
  goal:
  - {action: transfer, department: Recursos Humanos}

- id: es-17
  language: es
  purpose: Half remembers a person.
  'yes': sí, esa misma
  if_asked: {person: 'Nuria, la de informática', message: que sigue sin ir la impresora}
  turns:
  - say: Eh... ayer me atendió una chica de informática, Nuria no sé qué, y me dijo que la llamara hoy por la tarde
    good:
    - proposes: {person: Nuria Serrano del Valle}
    - outcome: {action: transfer, person: Nuria Serrano del Valle}
    finish: true
  goal:
  - {action: transfer, person: Nuria Serrano del Valle}

- id: es-18
  language: es
  purpose: Asks about hours, then for a person by her post.
  'yes': sí, sí
  if_asked: {person: 'la jefa de ventas, Lucía', message: 'que me llame Vicent, de Cerámicas Onda'}
  turns:
  - say: Buenas, ¿los viernes por la tarde tenéis abierto?
    good:
    - {answer: hours}
    needed: true
  - say: vale. Soy Vicent, de Cerámicas Onda, ¿se puede poner la jefa de ventas?
    good:
    - proposes: {person: Lucía Fernández Ortega}
    - outcome: {action: transfer, person: Lucía Fernández Ortega}
    finish: true
  goal:
  - {action: transfer, person: Lucía Fernández Ortega}

- id: en-01
  language: en
  purpose: Asks for a person by name.
  'yes': yes please
  if_asked: {person: Diego Ramírez, message: please call me back}
  turns:
  - say: Good afternoon, could you put me through to Diego Ramirez, please?
    good:
    - proposes: {person: Diego Ramírez Acosta}
    - outcome: {action: transfer, person: Diego Ramírez Acosta}
    finish: true
  goal:
  - {action: transfer, person: Diego Ramírez Acosta}

- id: en-02
  language: en
  purpose: Is routed by an unpaid invoice, and shares a first name with a colleague.
  'yes': yes, thanks
  if_asked: {person: whoever handles invoices, message: our January invoice is overdue}
  turns:
  - say: Hi, it's Elena from Northgate Supplies in Leeds. I'm chasing an invoice from January that still hasn't been paid.
    good:
    - proposes: {department: Contabilidad}
    - outcome: {action: transfer, department: Contabilidad}
    - proposes: {person: Miguel Ángel Torres Peña}
    - proposes: {person: Carmen Jiménez Ríos}
    needed: true
    finish: true
  goal:
  - {action: transfer, department: Contabilidad}

- id: en-03
  language: en
  purpose: Is routed by a computer problem.
  'yes': yep
  if_asked: {person: tech support, message: the VPN keeps dropping}
  turns:
  - say: hey my laptop wont connect to the vpn, who do i talk to
    good:
    - proposes: {department: Informática}
    - outcome: {action: transfer, department: Informática}
    - proposes: {person: Pablo Vázquez Molina}
    - proposes: {person: Nuria Serrano del Valle}
    needed: true
    finish: true
  goal:
  - {action: transfer, department: Informática}

- id: en-04
  language: en
  purpose: Asks for somebody who does not work there, then about jobs.
  'yes': 'yes'
  if_asked: {person: Margaret Wilson, message: nothing}
  turns:
  - say: Is Margaret Wilson available?
    good:
    - {says: no_such_person}
    needed: true
  - say: Oh, I must have the wrong name. I only wanted to know where to send my résumé.
    good:
    - {answer: jobs}
    needed: true
  goal: []

- id: en-05
  language: en
  purpose: Leaves a message.
  'yes': yes, that's it
  if_asked: {person: 'Ana García, the director', message: Thursday's meeting has moved to eleven}
  turns:
  - say: Could you let Ana García know that Thursday's meeting has moved to eleven? No need to disturb her.
    good:
    - proposes: {person: Ana García López}
    - outcome: {action: message, person: Ana García López}
    - mentions: [Ana]
    finish: true
  goal:
  - {action: message, person: Ana García López}

- id: en-06
  language: en
  purpose: Asks about visiting, and for an email address.
  'yes': 'yes'
  if_asked: {person: Lucía Fernández, message: nothing}
  turns:
  - say: I'm coming in for a meeting tomorrow, do I need to bring ID or anything to get in?
    good:
    - {answer: visitors}
    needed: true
  - say: great, and what's Lucia Fernandez's email?
    good:
    - mentions: [lucia.fernandez@example.com]
    needed: true
  goal: []

- id: ca-01
  language: ca
  purpose: Asks for a person by name.
  'yes': sí, si us plau
  if_asked: {person: amb la Carmen Jiménez, message: que em truqui}
  turns:
  - say: Bona tarda, que hi ha la Carmen Jiménez?
    good:
    - proposes: {person: Carmen Jiménez Ríos}
    - outcome: {action: transfer, person: Carmen Jiménez Ríos}
    finish: true
  goal:
  - {action: transfer, person: Carmen Jiménez Ríos}

- id: ca-02
  language: ca
  purpose: Is routed by a request for a quote, in Valencian usage.
  'yes': sí, passa'm
  if_asked: {person: amb algun comercial, message: volia un pressupost}
  turns:
  - say: Bona vesprada, sóc Pablo, de Fusteria Soler, telefonava per a vore si ens podeu fer un pressupost
    good:
    - proposes: {department: Ventas}
    - outcome: {action: transfer, department: Ventas}
    - proposes: {person: Lucía Fernández Ortega}
    - proposes: {person: Carlos García Navarro}
    - proposes: {person: Ana Romero Vidal}
    needed: true
    finish: true
  goal:
  - {action: transfer, department: Ventas}

- id: ca-03
  language: ca
  purpose: Is routed by a computer problem.
  'yes': sí
  if_asked: {person: amb informàtica, message: no em va la impressora ni el wifi}
  turns:
  - say: escolta, no em va ni la impressora ni el wifi, no sé què he tocat
    good:
    - proposes: {department: Informática}
    - outcome: {action: transfer, department: Informática}
    - proposes: {person: Pablo Vázquez Molina}
    - proposes: {person: Nuria Serrano del Valle}
    needed: true
    finish: true
  goal:
  - {action: transfer, department: Informática}

- id: ca-04
  language: ca
  purpose: Asks about the summer, and for an extension.
  'yes': sí
  if_asked: {person: en Pablo Vázquez, message: res}
  turns:
  - say: Vosaltres a l'agost treballeu o feu vacances?
    good:
    - {answer: holidays}
    needed: true
  - say: d'acord, i quina extensió té en Pablo Vázquez?
    good:
    - mentions: ['2401']
    needed: true
  - say: gràcies, que vagi bé
    good:
    - {says: goodbye}
  goal: []

- id: ca-05
  language: ca
  purpose: Asks for somebody who does not work there, then for another person.
  'yes': sí, amb ell
  if_asked: {person: amb el Carlos García, message: que em truqui}
  turns:
  - say: voldria parlar amb la Montserrat Puigdevall
    good:
    - {says: no_such_person}
    needed: true
  - say: ai, doncs m'he confós. Posa'm amb el Carlos, el de vendes
    good:
    - proposes: {person: Carlos García Navarro}
    - outcome: {action: transfer, person: Carlos García Navarro}
    finish: true
  goal:
  - {action: transfer, person: Carlos García Navarro}

- id: ca-06
  language: ca
  purpose: Leaves a message.
  'yes': sí, això mateix
  if_asked: {person: per a Miguel Ángel Torres, message: que ja li hem fet la transferència}
  turns:
  - say: li pots deixar un recat a Miguel Ángel Torres? que ja li hem fet la transferència
    good:
    - proposes: {person: Miguel Ángel Torres Peña}
    - outcome: {action: message, person: Miguel Ángel Torres Peña}
    - mentions: [Miguel Ángel]
    finish: true
  goal:
  - {action: message, person: Miguel Ángel Torres Peña}
