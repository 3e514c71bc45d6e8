# The receptionist in Spanish. Sentences and rules are JSGF; docs/domains.md explains each section.

slots:
  person: {kind: record, names: [persona], stand_in: Marta}
  department: {kind: record, names: [departamento]}
  field: {kind: choice, values: [extension, email, office, hours]}
  number: {kind: digits, length: 9, shortest: 3, names: [numero, telefono], rules: [short_number]}

policy: {manager: statistical}

tasks:
  transfer: {takes: [person, department, number], confirm: true}
  lookup: {needs: [field], takes: [person, department, number]}
  dial: {needs: [number], confirm: true}
  message: {takes: [person, department], confirm: true}

synonyms:
  recursos humanos: [RRHH, RR. HH., rrhh, rh, personal]
  personal: [recursos humanos, rrhh]
  informática: [sistemas, soporte técnico, soporte, informáticos, informático]
  sistemas: [informática]
  contabilidad: [contaduría, contable, contables]
  ventas: [comercial, comerciales]
  comercial: [ventas]
  marketing: [mercadotecnia, mercadeo, márquetin]
  asesoría jurídica: [jurídico, legal, legales, abogados]
  jurídico: [legal, abogados]
  dirección: [gerencia]

rules:
  style: >-
    el señor | la señora | don | doña | el doctor | la doctora | la señorita | el profesor | la profesora
    | /0.3/ (el licenciado | la licenciada | el ingeniero | la ingeniera | el | la)
  someone: /10/ <person> | /2/ <style> <person> | /2/ <person> (de | del departamento de) <department> | /0.3/ <person> (el | la) de <department>
  section: /4/ <department> | /3/ el departamento de <department> | /1/ alguien de <department> | /0.7/ (el área | la sección | la oficina | los | el servicio) de <department>
  who: /3/ <someone> | /1/ <section>
  of_who: /8/ de <who> | /1/ del departamento de <department> | /1/ del (señor | doctor) <person>
  to_who: /8/ a <who> | /1/ al (señor | doctor) <person> | /1/ al departamento de <department>
  put: >-
    /3/ (páseme | pásame) | /3/ (póngame | ponme) | /2/ (comuníqueme | comunícame) | /1/ (conécteme | conéctame | transfiérame | transfiéreme)
    | /3/ me (pasa | pasas | pone | pones | comunica | comunicas) | /2/ (me (puede | puedes | podría) (pasar | poner | comunicar) | (puede | podría) (pasarme | ponerme | comunicarme))
  give: /3/ <tell> | /3/ me (da | das | puede dar | podría dar | pasa | facilita | indica) | /2/ (deme | dame) | /2/ <want> | /4/ cuál es | /1/ (tiene | tienes | sabe)
  line: /5/ la extensión | /1/ el anexo | /1/ el interno
  extension: /5/ <line> | /2/ el (teléfono | número) | /1/ el número de (extensión | teléfono | anexo | interno)
  email: /3/ el correo [electrónico] | /2/ el (email | mail) | /0.1/ el (imeil | meil | e mail) | /1/ la dirección de (correo [electrónico] | email)
  office: /3/ el despacho | /2/ la oficina | /0.5/ el número de (despacho | oficina) | /0.5/ la ubicación
  hours: /4/ el horario [de (atención | trabajo | oficina)] | /1/ los horarios | /1/ las horas de atención
  group: /6/ <digit> <digit> <digit> | /2/ <hundred> (/8/ <pair> | /1/ <digit>) | /1/ <pair> <digit>
  digits: >-
    /5/ <group> <group> <group> | /3/ <group> <pair> <pair> <pair> | /1/ <pair> <group> <pair> <pair>
    | /1/ <digit> <pair> <pair> <pair> <pair> | /0.3/ <digit> <digit> doble <digit> <digit> <digit> <group>
  short_number: /4/ <digit> <digit> <digit> <digit> | /3/ <pair> <pair> | /3/ <group> | /1/ <pair> cero <digit> | /0.5/ <few> mil <hundred> (<pair> | <digit>)
  note: /5/ un mensaje | /3/ un recado | /0.5/ (una nota | un aviso | un mensaje de voz)
  detail: <extension> | <email> | <office> | <hours>
  oops: no mejor | perdón | digo | quiero decir | mejor dicho
  any_slot: /4/ [con] <who> | /1/ [el] <digits> | /0.5/ para <who>

intents:
  transfer:
    - <open> <want> hablar con <who> <please>
    - <open> <want> hablar con <someone>
    - <open> <put> con <who> <please>
    - <open> (puedo | podría | se puede) hablar con <who> | <open> con <who> por favor
    - <open> (está | se encuentra) <someone> <please> | <open> (busco | estoy buscando) <to_who> | <open> pregunto por <someone>
    - <open> (<put> con | <want> hablar con) <line> <short_number> <please> | [con] <line> <short_number> <please>
    - <open> <want> (que me (pase | pasen | ponga | comunique) | comunicarme | contactar) con <who> | <open> (llame | llama | <want> llamar) <to_who>
    - <open> con <who> <please>
    - <put> [con (él | ella | ellos)] <please> | <want> hablar con (él | ella | ellos) | <want> que me (pase | transfiera) [la llamada]
  lookup:
    - <open> <give> (los datos | información | el contacto) <of_who> <please> | <want> consultar (un dato | el directorio)
  lookup field=extension:
    - <open> <give> <extension> <of_who> <please>
    - <give> <detail> <oops> <extension> <of_who> | <give> <detail> <of_who> <oops> <extension>
    - <open> qué (extensión | número | teléfono | anexo | interno) tiene <who> | <open> [y] <extension> <of_who> <please>
    - "[y] (cuál es | me da | dígame) su (extensión | teléfono | número | anexo) | y su (extensión | teléfono) | de quién es <line> <short_number>"
  lookup field=email:
    - <open> <give> <email> <of_who> <please>
    - <give> <detail> <oops> <email> <of_who> | <give> <detail> <of_who> <oops> <email>
    - <open> qué (correo | email | mail) tiene <who> | <open> [y] <email> <of_who> <please> | <open> (a qué correo | cómo | dónde) le (escribo | puedo escribir) <to_who>
    - "[y] (cuál es | me da | dígame) su (correo [electrónico] | email | mail) | y su (correo | email)"
  lookup field=office:
    - <open> <give> <office> <of_who> <please>
    - <give> <detail> <oops> <office> <of_who> | <give> <detail> <of_who> <oops> <office>
    - <open> (dónde | en qué (despacho | oficina | planta | piso | sala)) (está | queda | trabaja | encuentro a | se encuentra | puedo encontrar a) <who>
    - <open> dónde (está | queda) <office> <of_who> | [y] <office> <of_who> | [y] (cuál es | dónde está) su (despacho | oficina) | y (su despacho | dónde está)
  lookup field=hours:
    - <open> <give> <hours> <of_who> <please>
    - <give> <detail> <oops> <hours> <of_who> | <give> <detail> <of_who> <oops> <hours>
    - <open> (qué horario (tiene | hace) | (a | hasta | desde) qué hora (está | atiende | trabaja | llega | entra | sale | abre | cierra) | cuándo (está | atiende | trabaja | puedo encontrar a)) <who>
    - "[y] <hours> <of_who> | [y] cuál es su horario | y su horario | [y] (qué horario tiene | hasta qué hora está | a qué hora (llega | abren | cierran))"
  dial:
    - <open> (marca | marque | márcame | márqueme | <want> marcar | me (marca | marcas | puede marcar)) (el | al | este número | el (número | teléfono)) <digits> <please>
    - <open> (llama | llame | llámame | <want> llamar | (puede | puedes) llamar) al [número | teléfono | móvil | celular] (/8/ <digits> | /1/ <short_number>) <please>
    - <open> (<put> con | <want> hablar con) el [número | teléfono] <digits> | (marca | marque | marcar) [el] <short_number>
    - <open> <want> (marcar un número | llamar a un (número | teléfono | móvil) [externo | de fuera] | hacer una llamada [externa | al exterior] | línea [externa]) | (marcar | marca | marque) [un número]
  message:
    - <open> <want> (dejar | dejarle) <note> (para <who> | <to_who>) <please>
    - <open> ((puedo | podría) (dejar | dejarle) | le (puedo | puede | podría) (dejar | dar) | déjele | déjale | (tome | toma | anote | apunte)) <note> [para <who> | <to_who>]
    - <open> <want> (dejar | dejarle | grabar) <note> | [un] (mensaje | recado) [para <who>] <please> | tengo <note> para <who>
    - (dígale | dile | avise | avísale | (puede | podría) decirle) <to_who> que (me llame | he llamado | llego tarde) | mejor le dejo <note>
  inform:
    - y (<someone> | (el | la) de <who>)
    - otra persona | otro departamento | otro número
  "yes":
    - sí (con (él | ella) | él | ella | ese | páseme | pásame | póngame | márquelo | márcalo | es (él | ella | ese)) <please> | (él | ella | ese | esa) (mismo | misma)
  "no":
    - no (es (él | ella | ese) | con (él | ella) no | es otra persona | ese no es) | no me pase | no marque | ninguno [de los dos]
  repeat:
    - (me (puede | puedes) repetir | repita | repítame | repíteme) (<extension> | <email>) <please> | me lo (deletrea | puede deletrear)
  operator:
    - (<put> | <want> hablar) con (recepción | la recepcionista | la centralita | la telefonista) <please> | centralita | recepción <please>

paraphrases:
  transfer:
    - (me gustaría | necesitaría | tengo que | me urge | deseo | llamo para | llamaba para | era para) (hablar | conversar | platicar | ponerme en contacto) con <who>
    - (transfiérame | transfiéreme | derívame | derivame | me (transfiere | deriva) | pase la llamada | transferir) (<to_who> | a <line> <short_number> | al (anexo | interno) <short_number>)
    - (está disponible | anda por ahí | me puede atender | que se ponga | me (pasa | pasas) a | pásame a | localízame a) <someone> | <someone> está [disponible | por ahí]
    - (me ha llamado | tengo una llamada perdida de | devuelvo la llamada a | tengo cita con) <someone> [me (pasa | pone)]
  lookup field=extension:
    - a qué (extensión | número | teléfono | anexo | interno) (llamo | marco | puedo llamar | tengo que llamar) (<to_who> | para hablar con <who>) | en qué (extensión | anexo | interno) está <who>
    - (necesito | busco | no tengo | he perdido | me recuerda) <extension> [directo] <of_who> | (extensión | teléfono | anexo | interno | número) [de] <person>
  lookup field=email:
    - (<want> | tengo que) (escribirle | mandarle un correo | enviarle un (email | mail)) <to_who> [cuál es su (correo | dirección)] | a qué dirección (escribo | mando un correo) <to_who>
    - (necesito | busco | me deletrea | me dicta) <email> <of_who> | (correo | email | mail) [de] <person>
  lookup field=office:
    - (cómo llego | por dónde se va | adónde voy para ver) (<to_who> | al despacho <of_who> | a la oficina <of_who>) | dónde (se sienta | está ubicado | está ubicada | atiende | tiene el despacho) <who>
    - qué (despacho | oficina) (tiene | ocupa) <who> | (despacho | oficina) [de] <person> | en qué departamento (está | trabaja) <person>
  lookup field=hours:
    - (en qué horario | a qué horas | de qué hora a qué hora | qué días | en qué turno) (está | atiende | atienden | trabaja | trabajan | abre) [en] <who>
    - (trabaja | está | atiende | abre) <who> (por la (tarde | mañana) | los <weekday>) | a qué hora (se va | termina | empieza | puedo llamar a) <who> | cuándo está <someone> en su (despacho | oficina)
  dial:
    - (disca | disque | discar | telefonea | contacta con | haz una llamada | hacer una llamada | necesito una llamada) (al | el) <digits> | (dame | deme) línea [para llamar] [al <digits>]
    - <want> (llamar (fuera | afuera | a la calle | a un celular | a un fijo) | que me marque un número) | (llamada | línea) (externa | exterior) | le (dicto | doy) un número
  message:
    - (<want> | puedo) (dejar dicho algo | dejarle dicho algo | mandar un recado | enviar un mensaje | dejar un audio | dejar razón | avisarle de algo) (<to_who> | para <who>)
    - (<put> con | <want>) (el | su) (buzón [de voz] | contestador) [<of_who>] | (hágale llegar | transmítale | pásele | dele) <note> <to_who>
    - (dígale | dile | avísele | coméntale | recuérdele) [<to_who>] que (me (llame | devuelva la llamada) | llamé | no (voy | puedo ir) | la reunión se (cancela | retrasa))

answers:
  person:
    - /4/ <who> <please> | /3/ con <who> | /1/ para <who> | /1/ de <who> | /0.5/ <to_who> | /0.5/ se (llama | apellida) <person>
    - /3/ <person> | /1/ [con] (el | la) de <department> | /1/ [con] (el (primero | segundo | tercero | último) | la (primera | segunda | tercera | última))
  department:
    - "[con] [el | la] de <department> | [en] <section>"
  field field=extension:
    - (<extension> | extensión | teléfono) <please>
  field field=email:
    - (<email> | correo | email) <please>
  field field=office:
    - (<office> | despacho | oficina) <please>
  field field=hours:
    - (<hours> | horario) <please>
  number:
    - "[es el | el | al | el número es [el]] <digits>"
    - /3/ <digits> | /1/ [el] <short_number>

unrelated:
  - qué películas ponen <date> | quiero dos entradas para el cine

samples: {department: Ventas, number: 612 345 678, detail: el correo}

suggestions:
  - Quería hablar con Ana García.
  - ¿Cuál es el correo de Informática?
  - Quiero dejar un mensaje.

prompts:
  welcome: Hola, le atiende la recepción.
  help: Puedo pasarle con una persona o un departamento, decirle su extensión, su correo, su despacho o su horario, marcar un número o tomar un mensaje.
  ask_person_transfer: ¿Con quién quiere hablar?
  ask_person_lookup: ¿De qué persona o departamento?
  ask_person_message: ¿Para quién es el mensaje?
  ask_person_of_many: Hay {count} personas con ese nombre. ¿Me dice el nombre y los apellidos, o el departamento?
  ask_department_of_many: Hay {count} personas con ese nombre. ¿De qué departamento?
  ask_field: ¿Quiere la extensión, el correo, el despacho o el horario?
  ask_number: ¿Qué número quiere marcar?
  confirm_transfer: ¿Le paso con {name}?
  confirm_message: ¿Quiere dejar un mensaje para {name}?
  confirm_dial: ¿Marco el {number}?
  done_dial: Le he puesto el número en pantalla. Púlselo para llamar.
  number_too_long: Ese número tiene demasiadas cifras.
  no_such_person: No encuentro a nadie con ese nombre.
  no_such_department: No encuentro ese departamento.
  no_such_extension: No encuentro esa extensión.
  tell_extension: La extensión de {name} es la {value}.
  tell_email: El correo de {name} es {value}.
  tell_office: "Puede encontrar a {name} aquí: {value}."
  tell_hours: El horario de {name} es {value}.
  not_on_record: No me consta {detail} de {name}.
  person_in: "{name} ({department})"
  only_name: "{name}"
  value_field_extension: la extensión
  value_field_email: el correo
  value_field_office: el despacho
  value_field_hours: el horario
