- id: es-01
  language: es
  purpose: Asks formally for someone by surname.
  "yes": sí, por favor
  if_asked: {person: con Diego Ramírez}
  turns:
    - say: Muy buenas, ¿sería tan amable de comunicarme con el señor Ramírez?
      good: [{proposes: {person: Diego Ramírez Acosta}}, {outcome: {action: transfer, person: Diego Ramírez Acosta}}]
      finish: true
  goal:
    - {action: transfer, person: Diego Ramírez Acosta}

- id: es-02
  language: es
  purpose: Has the same given name as a colleague.
  "yes": vale
  if_asked: {person: con Nuria Serrano}
  turns:
    - say: Hola, mira, soy Lucía Barberá, de Gráficas Turia, ¿anda por ahí Nuria?
      good: [{proposes: {person: Nuria Serrano del Valle}}, {outcome: {action: transfer, person: Nuria Serrano del Valle}}]
      finish: true
  goal:
    - {action: transfer, person: Nuria Serrano del Valle}

- id: es-03
  language: es
  purpose: Has a colleague's name and surname, and gives only a reason.
  "yes": sí, perfecto
  if_asked: {person: 'pues no sé, con quien se ocupe de eso'}
  turns:
    - say: le habla Pablo Moreno, de Transportes Alcor, es por una transferencia que teníamos que haber recibido el día cinco
      good: [{proposes: {department: Contabilidad}}, {proposes: {person: Miguel Ángel Torres Peña}}, {proposes: {person: Carmen Jiménez Ríos}}, {outcome: {action: transfer, department: Contabilidad}}]
      finish: true
  goal:
    - {action: transfer, department: Contabilidad}

- id: es-04
  language: es
  purpose: Needs an invoice corrected.
  "yes": de acuerdo
  if_asked: {person: 'pues no sé, con quien se ocupe de eso'}
  turns:
    - say: nos habéis puesto mal el CIF en la última factura y la gestoría no me la acepta
      good: [{proposes: {department: Contabilidad}}, {proposes: {person: Miguel Ángel Torres Peña}}, {proposes: {person: Carmen Jiménez Ríos}}, {outcome: {action: transfer, department: Contabilidad}}]
      finish: true
  goal:
    - {action: transfer, department: Contabilidad}

- id: es-05
  language: es
  purpose: Is locked out of the computer.
  "yes": sí, eso es
  if_asked: {person: 'pues no sé, con quien se ocupe de eso'}
  turns:
    - say: oye que he metido mal la contraseña tres veces y ahora no puedo entrar al ordenador
      good: [{proposes: {department: Informática}}, {proposes: {person: Pablo Vázquez Molina}}, {proposes: {person: Nuria Serrano del Valle}}, {outcome: {action: transfer, department: Informática}}]
      finish: true
  goal:
    - {action: transfer, department: Informática}

- id: es-06
  language: es
  purpose: A Mexican caller wants a quotation.
  "yes": sí, gracias
  if_asked: {person: 'pues no sé, con quien se ocupe de eso'}
  turns:
    - say: buen día, señorita, quisiera que me cotizaran unas doscientas piezas
      good: [{proposes: {department: Ventas}}, {proposes: {person: Lucía Fernández Ortega}}, {proposes: {person: Carlos García Navarro}}, {proposes: {person: Ana Romero Vidal}}, {outcome: {action: transfer, department: Ventas}}]
      finish: true
  goal:
    - {action: transfer, department: Ventas}

- id: es-07
  language: es
  purpose: An employee asks about a payslip.
  "yes": claro que sí
  if_asked: {person: 'pues no sé, con quien se ocupe de eso'}
  turns:
    - say: soy del almacén, es que este mes en la nómina no me salen las horas extra
      good: [{proposes: {department: Recursos Humanos}}, {proposes: {person: Isabel Castillo Muñoz}}, {proposes: {person: Diego Ramírez Acosta}}, {outcome: {action: transfer, department: Recursos Humanos}}]
      finish: true
  goal:
    - {action: transfer, department: Recursos Humanos}

- id: es-08
  language: es
  purpose: Wants the yearly check-up.
  "yes": correcto
  if_asked: {person: 'pues no sé, con quien se ocupe de eso'}
  turns:
    - say: me toca el reconocimiento anual y no sé con quién tengo que hablar
      good: [{proposes: {department: Servicio Médico}}, {proposes: {person: Elena Herrera Campos}}, {outcome: {action: transfer, department: Servicio Médico}}]
      finish: true
  goal:
    - {action: transfer, department: Servicio Médico}

- id: es-09
  language: es
  purpose: Asks for someone who does not work there, then for a department.
  "yes": sí, adelante
  if_asked: {person: con Ventas}
  turns:
    - say: con Fernando Quiroga, por favor
      good: [{says: no_such_person}]
      needed: true
    - say: ah, pues igual ya no está. páseme con alguien de ventas entonces
      good: [{proposes: {department: Ventas}}, {proposes: {person: Lucía Fernández Ortega}}, {proposes: {person: Carlos García Navarro}}, {proposes: {person: Ana Romero Vidal}}, {outcome: {action: transfer, department: Ventas}}]
      finish: true
  goal:
    - {action: transfer, department: Ventas}

- id: es-10
  language: es
  purpose: Has a known given name with the wrong surname.
  "yes": dale, sí
  if_asked: {person: con Carmen Jiménez}
  turns:
    - say: ¿me pasás con Carmen Olivares?
      good: [{says: no_such_person}]
      needed: true
    - say: uy, capaz que anoté mal, es la Carmen que lleva las cuentas
      good: [{proposes: {person: Carmen Jiménez Ríos}}, {outcome: {action: transfer, person: Carmen Jiménez Ríos}}]
      finish: true
  goal:
    - {action: transfer, person: Carmen Jiménez Ríos}

- id: es-11
  language: es
  purpose: Asks for a surname that two people share.
  "yes": sí
  if_asked: {person: con Carlos García}
  turns:
    - say: quería hablar con García
      good: [{asks: person}, {mentions: [Ana García López, Carlos García Navarro]}]
    - say: con él, con Carlos
      good: [{proposes: {person: Carlos García Navarro}}, {outcome: {action: transfer, person: Carlos García Navarro}}]
      finish: true
  goal:
    - {action: transfer, person: Carlos García Navarro}

- id: es-12
  language: es
  purpose: Asks for the director by her post.
  "yes": sí, por favor
  if_asked: {person: con Ana García}
  turns:
    - say: necesito hablar con la directora, de parte del notario Sr. Esteve
      good: [{proposes: {person: Ana García López}}, {outcome: {action: transfer, person: Ana García López}}]
      finish: true
  goal:
    - {action: transfer, person: Ana García López}

- id: es-13
  language: es
  purpose: Leaves a message without wanting to disturb.
  "yes": vale
  if_asked: {person: con Javier Moreno, message: 'Soy Inés Roig, que la comida del jueves se retrasa a las tres, mi móvil es el 618 552 907'}
  turns:
    - say: no hace falta que me lo pases, déjale un recado a Javier Moreno nada más
      good: [{proposes: {person: Javier Moreno Sanz}}, {outcome: {action: message, person: Javier Moreno Sanz}}, {mentions: [Javier Moreno Sanz]}]
      finish: true
  goal:
    - {action: message, person: Javier Moreno Sanz}

- id: es-14
  language: es
  purpose: Gives the message in the request.
  "yes": sí, perfecto
  if_asked: {person: con Isabel Castillo, message: 'De Ramón, de la mutua, que mañana le mando los papeles'}
  turns:
    - say: dígale a Isabel Castillo que ha llamado Ramón, de la mutua, y que mañana le mando los papeles
      good: [{proposes: {person: Isabel Castillo Muñoz}}, {outcome: {action: message, person: Isabel Castillo Muñoz}}, {mentions: [Isabel Castillo Muñoz]}]
      finish: true
  goal:
    - {action: message, person: Isabel Castillo Muñoz}

- id: es-15
  language: es
  purpose: Asks for an extension, then the email of the same person.
  "yes": de acuerdo
  turns:
    - say: ¿qué extensión tiene Miguel Ángel?
      good: [{mentions: ["2301"]}]
      needed: true
    - say: ¿y su mail?
      good: [{mentions: [matorres@example.com]}]
      needed: true
    - say: apuntado, gracias, chao
      good: [{says: goodbye}]
  goal: []

- id: es-16
  language: es
  purpose: Asks for two facts at once.
  "yes": sí, eso es
  turns:
    - say: ¿en qué despacho está Diego y hasta qué hora se queda?
      good: [{mentions: [Despacho 6, "17:00"]}]
      needed: true
  goal: []

- id: es-17
  language: es
  purpose: Asks for the doctor's days, then to speak to her.
  "yes": sí, gracias
  if_asked: {person: con Elena Herrera}
  turns:
    - say: ¿qué días pasa consulta la doctora?
      good: [{mentions: [martes, jueves]}]
      needed: true
    - say: pues póngame con ella, haga el favor
      good: [{proposes: {person: Elena Herrera Campos}}, {outcome: {action: transfer, person: Elena Herrera Campos}}]
      finish: true
  goal:
    - {action: transfer, person: Elena Herrera Campos}

- id: es-18
  language: es
  purpose: Asks where the office is and where to park.
  "yes": claro que sí
  turns:
    - say: tengo una reunión con ustedes mañana y no sé bien dónde quedan
      good: [{answer: address}]
      needed: true
    - say: ¿y para estacionar cómo está la cosa?
      good: [{answer: parking}]
      needed: true
  goal: []

- id: es-19
  language: es
  purpose: Asks about opening hours before being put through.
  "yes": correcto
  if_asked: {person: con Lucía Fernández}
  turns:
    - say: ponme con Lucía Fernández
      good: [{proposes: {person: Lucía Fernández Ortega}}]
    - say: ah, espera, antes de que se me olvide, ¿por las tardes abrís?
      good: [{answer: hours}]
      needed: true
      finish: true
  goal:
    - {action: transfer, person: Lucía Fernández Ortega}

- id: es-20
  language: es
  purpose: A driver asks where to unload.
  "yes": sí, adelante
  turns:
    - say: jefe, voy con un camión con tres palés para vosotros, ¿por dónde descargo?
      good: [{answer: deliveries}]
      needed: true
  goal: []

- id: es-21
  language: es
  purpose: Is looking for work.
  "yes": dale, sí
  turns:
    - say: hola, acabo de terminar un grado superior y quería saber si estáis cogiendo gente
      good: [{answer: jobs}, {proposes: {department: Recursos Humanos}}]
      needed: true
  goal: []

- id: es-22
  language: es
  purpose: Has a number dialled, and corrects it.
  "yes": sí
  turns:
    - say: márcame el seis cuatro siete, veintidós, dieciocho, noventa
      good: [{proposes: {number: "647221890"}}]
    - say: no, perdón, me he liado, es el 647 22 18 09
      good: [{proposes: {number: "647221809"}}, {outcome: {action: dial, number: "647221809"}}]
      finish: true
  goal:
    - {action: dial, number: "647221809"}

- id: es-23
  language: es
  purpose: Changes from a transfer to a message.
  "yes": sí, por favor
  if_asked: {person: con Pablo Vázquez, message: 'Soy Sergio, de la primera planta, ya funciona la impresora, no hace falta que subas'}
  turns:
    - say: con Pablo, el informático
      good: [{proposes: {person: Pablo Vázquez Molina}}]
    - say: bueno, mira, mejor le dejo un mensaje, que estará liado
      good: [{proposes: {person: Pablo Vázquez Molina}}, {outcome: {action: message, person: Pablo Vázquez Molina}}, {mentions: [Pablo Vázquez Molina]}]
      finish: true
  goal:
    - {action: message, person: Pablo Vázquez Molina}

- id: es-24
  language: es
  purpose: Is angry at being passed around.
  "yes": vale
  if_asked: {message: 'Soy Pilar Andújar, quiero que me llame un responsable al 620 784 311'}
  turns:
    - say: es la cuarta vez que llamo y nadie me soluciona nada, esto es una tomadura de pelo, quiero poner una queja
      good: [{offers_help: true}, {outcome: {action: transfer, to: operator}}]
      needed: true
      finish: true
  goal:
    - {action: help}

- id: es-25
  language: es
  purpose: Asks whether it is a recording.
  "yes": sí, perfecto
  if_asked: {person: 'pues no sé, con quien se ocupe de eso'}
  turns:
    - say: ¿oiga? ¿esto es una grabación o hay alguien ahí?
      good: [{says: robot}]
      needed: true
    - say: ah, bueno. pues yo quería hacer un pedido
      good: [{proposes: {department: Ventas}}, {proposes: {person: Lucía Fernández Ortega}}, {proposes: {person: Carlos García Navarro}}, {proposes: {person: Ana Romero Vidal}}, {outcome: {action: transfer, department: Ventas}}]
      finish: true
  goal:
    - {action: transfer, department: Ventas}

- id: es-26
  language: es
  purpose: Types a name badly.
  "yes": de acuerdo
  if_asked: {person: con Nuria Serrano}
  turns:
    - say: xfa ponme cn nuria serano
      good: [{proposes: {person: Nuria Serrano del Valle}}, {outcome: {action: transfer, person: Nuria Serrano del Valle}}]
      finish: true
  goal:
    - {action: transfer, person: Nuria Serrano del Valle}

- id: es-27
  language: es
  purpose: Rules out one of two namesakes.
  "yes": sí, eso es
  if_asked: {person: con Ana Romero}
  turns:
    - say: con Ana, pero no la directora, la otra
      good: [{proposes: {person: Ana Romero Vidal}}, {outcome: {action: transfer, person: Ana Romero Vidal}}]
      finish: true
  goal:
    - {action: transfer, person: Ana Romero Vidal}

- id: es-28
  language: es
  purpose: Asks something that the sheet does not cover.
  "yes": sí, gracias
  turns:
    - say: ¿ustedes patrocinan equipos de fútbol infantil?
      good: [{offers_help: true}]
      needed: true
  goal: []

- id: es-29
  language: es
  purpose: Asks about the summer and about the website.
  "yes": claro que sí
  turns:
    - say: ¿en agosto trabajáis o echáis el cierre?
      good: [{answer: holidays}]
      needed: true
    - say: vale, ¿y tenéis página en internet?
      good: [{answer: website}]
      needed: true
  goal: []

- id: es-30
  language: es
  purpose: A visitor asks how to get in and how to come.
  "yes": correcto
  turns:
    - say: voy el jueves a ver a un comercial, ¿me van a pedir el DNI o algo en la entrada?
      good: [{answer: visitors}]
      needed: true
    - say: iré desde la estación, ¿qué bus cojo?
      good: [{answer: transport}]
      needed: true
  goal: []

- id: es-31
  language: es
  purpose: A Valencian caller reports a fault after some small talk.
  "yes": sí, adelante
  if_asked: {person: 'pues no sé, con quien se ocupe de eso'}
  turns:
    - say: bon dia, bonica, ¿qué tal las fallas? mira, que en la planta baja se nos ha ido el wifi y estamos de brazos cruzados
      good: [{proposes: {department: Informática}}, {proposes: {person: Pablo Vázquez Molina}}, {proposes: {person: Nuria Serrano del Valle}}, {outcome: {action: transfer, department: Informática}}]
      finish: true
  goal:
    - {action: transfer, department: Informática}

- id: es-32
  language: es
  purpose: Has dialled the wrong number.
  "yes": dale, sí
  turns:
    - say: ¿es la pescadería? ay, no, perdone, me he confundido de número, adiós
      good: [{says: goodbye}]
  goal: []

- id: es-33
  language: es
  purpose: Asks for an email, then for another person.
  "yes": sí
  if_asked: {person: con Ana Romero}
  turns:
    - say: ¿a qué correo le escribo a Carlos García?
      good: [{mentions: [cgarcia@example.com]}]
      needed: true
    - say: ¿y a Ana Romero?
      good: [{mentions: [aromero@example.com]}]
      needed: true
    - say: mira, pásame con ella directamente y acabamos antes
      good: [{proposes: {person: Ana Romero Vidal}}, {outcome: {action: transfer, person: Ana Romero Vidal}}]
      finish: true
  goal:
    - {action: transfer, person: Ana Romero Vidal}

- id: es-34
  language: es
  purpose: Names the colleague who referred him as well as the one he wants.
  "yes": sí, por favor
  if_asked: {person: con Carmen Jiménez}
  turns:
    - say: buenas, de Aceros Bidasoa, me dijo Javier que preguntara por Carmen Jiménez
      good: [{proposes: {person: Carmen Jiménez Ríos}}, {outcome: {action: transfer, person: Carmen Jiménez Ríos}}]
      finish: true
  goal:
    - {action: transfer, person: Carmen Jiménez Ríos}

- id: en-01
  language: en
  purpose: Introduces herself with the name of a colleague.
  "yes": yes please
  if_asked: {person: Javier Moreno}
  turns:
    - say: Good morning, it's Elena Marsh from Harbour Freight Partners, is Javier Moreno about?
      good: [{proposes: {person: Javier Moreno Sanz}}, {outcome: {action: transfer, person: Javier Moreno Sanz}}]
      finish: true
  goal:
    - {action: transfer, person: Javier Moreno Sanz}

- id: en-02
  language: en
  purpose: Chases a payment.
  "yes": yeah
  if_asked: {person: 'I don''t know, whoever deals with that'}
  turns:
    - say: hi, I'm chasing an invoice that's now sixty days overdue
      good: [{proposes: {department: Contabilidad}}, {proposes: {person: Miguel Ángel Torres Peña}}, {proposes: {person: Carmen Jiménez Ríos}}, {outcome: {action: transfer, department: Contabilidad}}]
      finish: true
  goal:
    - {action: transfer, department: Contabilidad}

- id: en-03
  language: en
  purpose: Cannot connect from home.
  "yes": yes, that's right
  if_asked: {person: 'I don''t know, whoever deals with that'}
  turns:
    - say: ugh, the VPN keeps kicking me out and I've got a call in ten minutes
      good: [{proposes: {department: Informática}}, {proposes: {person: Pablo Vázquez Molina}}, {proposes: {person: Nuria Serrano del Valle}}, {outcome: {action: transfer, department: Informática}}]
      finish: true
  goal:
    - {action: transfer, department: Informática}

- id: en-04
  language: en
  purpose: Wants bulk prices.
  "yes": yep, go ahead
  if_asked: {person: 'I don''t know, whoever deals with that'}
  turns:
    - say: we're thinking of buying from you and wondered what you'd charge for a bulk order
      good: [{proposes: {department: Ventas}}, {proposes: {person: Lucía Fernández Ortega}}, {proposes: {person: Carlos García Navarro}}, {proposes: {person: Ana Romero Vidal}}, {outcome: {action: transfer, department: Ventas}}]
      finish: true
  goal:
    - {action: transfer, department: Ventas}

- id: en-05
  language: en
  purpose: Asks for someone who does not work there, and leaves.
  "yes": sure
  turns:
    - say: Could you put me through to Margaret Whitfield?
      good: [{says: no_such_person}]
      needed: true
    - say: Oh, I must have the wrong company. Sorry, goodbye.
      good: [{says: goodbye}]
  goal: []

- id: en-06
  language: en
  purpose: Leaves a message.
  "yes": "yes"
  if_asked: {person: Lucía Fernández, message: 'It''s Owen Price, my flight is delayed and I''ll be there at six'}
  turns:
    - say: can you just let Lucia Fernandez know my flight's delayed?
      good: [{proposes: {person: Lucía Fernández Ortega}}, {outcome: {action: message, person: Lucía Fernández Ortega}}, {mentions: [Lucía Fernández Ortega]}]
      finish: true
  goal:
    - {action: message, person: Lucía Fernández Ortega}

- id: en-07
  language: en
  purpose: Asks for two facts, then to be put through.
  "yes": yes please
  if_asked: {person: Pablo Vázquez}
  turns:
    - say: what's Pablo's extension, and his email too if you have it
      good: [{mentions: ["2401", pablo.vazquez@example.com]}]
      needed: true
    - say: actually, just connect me to him
      good: [{proposes: {person: Pablo Vázquez Molina}}, {outcome: {action: transfer, person: Pablo Vázquez Molina}}]
      finish: true
  goal:
    - {action: transfer, person: Pablo Vázquez Molina}

- id: en-08
  language: en
  purpose: Plans a visit.
  "yes": yeah
  turns:
    - say: I'm coming in on Monday, what's the street address?
      good: [{answer: address}]
      needed: true
    - say: do I need to sign in or get a badge?
      good: [{answer: visitors}]
      needed: true
  goal: []

- id: en-09
  language: en
  purpose: Asks for a given name that two people share.
  "yes": yes, that's right
  if_asked: {person: Ana García}
  turns:
    - say: is Ana there?
      good: [{asks: person}, {mentions: [Ana García López, Ana Romero Vidal]}]
    - say: um, the one who runs the place
      good: [{proposes: {person: Ana García López}}, {outcome: {action: transfer, person: Ana García López}}]
      finish: true
  goal:
    - {action: transfer, person: Ana García López}

- id: en-10
  language: en
  purpose: An employee asks about leave.
  "yes": yep, go ahead
  if_asked: {person: 'I don''t know, whoever deals with that'}
  turns:
    - say: who do I talk to about my maternity leave?
      good: [{proposes: {department: Recursos Humanos}}, {proposes: {person: Isabel Castillo Muñoz}}, {proposes: {person: Diego Ramírez Acosta}}, {outcome: {action: transfer, department: Recursos Humanos}}, {mentions: [Recursos Humanos]}]
      finish: true
  goal:
    - {action: transfer, department: Recursos Humanos}

- id: en-11
  language: en
  purpose: Asks whether it is a bot, then for a person.
  "yes": sure
  if_asked: {message: Please call Dana Reeves on 611 908 244}
  turns:
    - say: am I talking to a bot
      good: [{says: robot}]
      needed: true
    - say: then get me a human being please
      good: [{offers_help: true}, {outcome: {action: transfer, to: operator}}]
      needed: true
      finish: true
  goal:
    - {action: help}

- id: en-12
  language: en
  purpose: Asks about hours, then something not on the sheet.
  "yes": "yes"
  turns:
    - say: how late are you folks open on Fridays?
      good: [{answer: hours}]
      needed: true
    - say: is there a canteen where guests can have lunch?
      good: [{offers_help: true}]
      needed: true
  goal: []

- id: en-13
  language: en
  purpose: Has a number dialled.
  "yes": yes please
  turns:
    - say: ring nine six three, double four, one two, oh seven for me, would you
      good: [{proposes: {number: "963441207"}}, {outcome: {action: dial, number: "963441207"}}]
      finish: true
  goal:
    - {action: dial, number: "963441207"}

- id: ca-01
  language: ca
  purpose: Introduces himself with the name of a colleague.
  "yes": d'acord
  if_asked: {person: amb Isabel Castillo}
  turns:
    - say: Bon dia, soc en Carlos Puig, de Fusteria Puig, que hi ha la Isabel Castillo?
      good: [{proposes: {person: Isabel Castillo Muñoz}}, {outcome: {action: transfer, person: Isabel Castillo Muñoz}}]
      finish: true
  goal:
    - {action: transfer, person: Isabel Castillo Muñoz}

- id: ca-02
  language: ca
  purpose: A direct debit came back.
  "yes": sí, si us plau
  if_asked: {person: 'no ho sé, amb qui se n''encarregui'}
  turns:
    - say: truco perquè ens han tornat un rebut i no sabem per què
      good: [{proposes: {department: Contabilidad}}, {proposes: {person: Miguel Ángel Torres Peña}}, {proposes: {person: Carmen Jiménez Ríos}}, {outcome: {action: transfer, department: Contabilidad}}]
      finish: true
  goal:
    - {action: transfer, department: Contabilidad}

- id: ca-03
  language: ca
  purpose: A Valencian caller has a broken printer.
  "yes": sí, perfecte
  if_asked: {person: 'no ho sé, amb qui se n''encarregui'}
  turns:
    - say: escolta, que la impressora no m'imprimix res des d'ahir i ja no sé què fer
      good: [{proposes: {department: Informática}}, {proposes: {person: Pablo Vázquez Molina}}, {proposes: {person: Nuria Serrano del Valle}}, {outcome: {action: transfer, department: Informática}}]
      finish: true
  goal:
    - {action: transfer, department: Informática}

- id: ca-04
  language: ca
  purpose: Wants an offer.
  "yes": sí, endavant
  if_asked: {person: 'no ho sé, amb qui se n''encarregui'}
  turns:
    - say: ens interessaria que ens passéssiu una oferta amb preus
      good: [{proposes: {department: Ventas}}, {proposes: {person: Lucía Fernández Ortega}}, {proposes: {person: Carlos García Navarro}}, {proposes: {person: Ana Romero Vidal}}, {outcome: {action: transfer, department: Ventas}}]
      finish: true
  goal:
    - {action: transfer, department: Ventas}

- id: ca-05
  language: ca
  purpose: Asks for someone who does not work there, then for personnel.
  "yes": sí, gràcies
  if_asked: {person: amb Recursos Humanos}
  turns:
    - say: em pot posar amb el senyor Jordi Casademunt?
      good: [{says: no_such_person}]
      needed: true
    - say: doncs amb algú de personal, si us plau
      good: [{proposes: {department: Recursos Humanos}}, {proposes: {person: Isabel Castillo Muñoz}}, {proposes: {person: Diego Ramírez Acosta}}, {outcome: {action: transfer, department: Recursos Humanos}}]
      finish: true
  goal:
    - {action: transfer, department: Recursos Humanos}

- id: ca-06
  language: ca
  purpose: Leaves a message.
  "yes": sí
  if_asked: {person: amb Nuria Serrano, message: 'Soc la Teresa Bosch, que ja pot passar a buscar el portàtil, el meu número és el 689 330 415'}
  turns:
    - say: li podria deixar un encàrrec a la Nuria Serrano?
      good: [{proposes: {person: Nuria Serrano del Valle}}, {outcome: {action: message, person: Nuria Serrano del Valle}}, {mentions: [Nuria Serrano del Valle]}]
      finish: true
  goal:
    - {action: message, person: Nuria Serrano del Valle}

- id: ca-07
  language: ca
  purpose: Asks for someone's hours and office.
  "yes": d'acord
  turns:
    - say: quin horari fa la Carmen Jiménez?
      good: [{mentions: ["09:00", "17:00"]}]
      needed: true
    - say: i on la trobo, a quin despatx?
      good: [{mentions: [Despacho 5]}, {mentions: [despatx 5]}]
      needed: true
  goal: []

- id: ca-08
  language: ca
  purpose: Asks about the car and the metro.
  "yes": sí, si us plau
  turns:
    - say: teniu lloc per aparcar, els que venim de fora?
      good: [{answer: parking}]
      needed: true
    - say: i si vinc amb metro, on baixo?
      good: [{answer: transport}]
      needed: true
  goal: []

- id: ca-09
  language: ca
  purpose: Feels unwell at work.
  "yes": sí, perfecte
  if_asked: {person: 'no ho sé, amb qui se n''encarregui'}
  turns:
    - say: estic una mica marejat i voldria que em mirés la metgessa
      good: [{proposes: {department: Servicio Médico}}, {proposes: {person: Elena Herrera Campos}}, {outcome: {action: transfer, department: Servicio Médico}}]
      finish: true
  goal:
    - {action: transfer, department: Servicio Médico}

- id: ca-10
  language: ca
  purpose: Changes her mind about whom to ask for.
  "yes": sí, endavant
  if_asked: {person: amb Miguel Ángel Torres}
  turns:
    - say: passa'm amb el Diego Ramírez
      good: [{proposes: {person: Diego Ramírez Acosta}}]
    - say: ai, no, calla, que això ho porta el Miguel Ángel Torres
      good: [{proposes: {person: Miguel Ángel Torres Peña}}, {outcome: {action: transfer, person: Miguel Ángel Torres Peña}}]
      finish: true
  goal:
    - {action: transfer, person: Miguel Ángel Torres Peña}

- id: ca-11
  language: ca
  purpose: A courier asks when to deliver.
  "yes": sí, gràcies
  turns:
    - say: bona vesprada, tinc unes caixes per a vostés, fins a quina hora les puc dur?
      good: [{answer: deliveries}]
      needed: true
  goal: []

- id: ca-12
  language: ca
  purpose: Returns a call without knowing whose.
  "yes": sí
  if_asked: {message: 'Soc l’Oriol Mas, torneu-me a trucar al 650 217 843'}
  turns:
    - say: m'heu trucat fa una estona però no han deixat dit qui era
      good: [{offers_help: true}, {outcome: {action: transfer, to: operator}}]
      needed: true
      finish: true
  goal:
    - {action: help}

- id: ca-13
  language: ca
  purpose: Asks about placements and holidays.
  "yes": d'acord
  turns:
    - say: on puc enviar el currículum per fer-hi pràctiques?
      good: [{answer: jobs}, {mentions: [isabel.castillo@example.com]}, {mentions: [dramirez@example.com]}]
      needed: true
    - say: per Setmana Santa tanqueu?
      good: [{answer: holidays}]
      needed: true
  goal: []
