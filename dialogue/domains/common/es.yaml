# What every domain has in Spanish. A domain's own files add to these lists, and replace the rest.

policy: {manager: rules, ask_again_below: 0.2, check_below: 0.45, sure_from: 0.8, act_from: 0.9}

# Regular expressions over a turn's tokens, or over those next to a slot's value or name.
cues:
  refuses_next: '\b(en (vez|lugar) del?|y no|que no sea|no (puedo|podemos|quiero|queremos)|nada de)( (el|la|las|a|para|en|ver|ir))*$'
  courtesy: '^(?!(hola )?buen[oa]s (dias|tardes|noches)$)((hola|buen[oa]s (dias|tardes|noches)|buenas|oiga|oye|mire|mira|perdone|perdona|disculpe|pues|bueno|a ver|eh|por favor) )+|( (por favor|porfa|si es tan amable|si puede ser|si es posible))+$'
  corrects: '(?<=\w) (?:no mejor|no perdon|perdon|digo|quiero decir|mejor dicho|bueno no|o mejor|no espera|no espere) '
  backchannel: '(aja|aha|mm+|ya|eh| )+'
  negates: '(?<!por que )(?<!como )\b(no|nel|nop|tampoco|nunca)\b(?! hay problema)'
  refuses_last: 'no( (puedo|podemos|llego|llegamos|me (va|viene) bien|gracias))?( (el otro|la otra))?$'
  refuses_all: '(no|nel|nop|que va)\b'
  asks_for_language: '(.* )?(en |habl\w+ )?(espanol|castellano)( por favor)?'
  stops_ringing: '((no|mejor|pues|bueno|mire|perdone|perdon|espere|por favor) )*((quiero |prefiero )?(cancel(a|e|ar)|anul(a|e|ar))(lo|la| la (llamada|transferencia))?|dej(e|a|ar)lo( estar)?|olvid(e|a)lo|pare|basta|no me pases?|(ya )?no (quiero|puedo) esperar( mas)?|no espero mas|(quiero |prefiero )?(dejar|dejo|le dejo) un (mensaje|recado))( (por favor|gracias))*'
  changes_next: '(\b(otr[oa]s?|cambi\w+( (el|la|las|los|de))?|numero de)|^(no )?(el|la|las|los))$'

classes:
  weekday: [lunes, martes, miércoles, jueves, viernes, sábado, domingo]
  month: [enero, febrero, marzo, abril, mayo, junio, julio, agosto, septiembre, octubre, noviembre,
          diciembre]
  day: {numbers: [1, 31]}
  hour: {numbers: [2, 12]}
  late_hour: {numbers: [13, 23]}
  minute: [cinco, diez, quince, veinte, veinticinco, treinta, treinta y cinco, cuarenta,
           cuarenta y cinco, cincuenta, cincuenta y cinco]
  few: {numbers: [2, 6]}
  many: {numbers: [7, 20]}
  digit: {numbers: [0, 9]}
  pair: {numbers: [10, 99]}
  hundred: [ciento, doscientos, trescientos, cuatrocientos, quinientos, seiscientos, setecientos,
            ochocientos, novecientos]

rules:
  hello: /4/ hola | /1/ buenas | /1/ [hola] (buenos días | buenas tardes | buenas noches) | /1/ oiga | /1/ mire | /1/ perdone | /2/ pues | /1/ bueno | /1/ a ver | /1/ oye | /0.2/ (hello | bon dia | bona tarda)
  open: /3/ <NULL> | /1/ <hello> | /0.1/ <hello> <hello>
  please: /5/ <NULL> | /1/ por favor | /0.2/ gracias | /0.1/ porfa | /0.1/ si (es tan amable | puede ser | es posible)
  want: /6/ quiero | /2/ quería | /2/ quisiera | /2/ me gustaría | /1/ necesito | /1/ queremos | /0.5/ querría | /0.5/ queríamos | /0.3/ deseo | /0.3/ nos gustaría
  tell: me (dice | dices | puede decir | puedes decir | podría decir) | dígame | dime | <want> saber
  amount: /5/ <few> | /1/ <many>
  date: >-
    /4/ hoy | /5/ mañana | /2/ pasado mañana | /8/ el <weekday> | /1/ este <weekday>
    | /1/ el próximo <weekday> | /1/ el <weekday> (que viene | próximo | de la semana que viene)
    | /2/ esta (tarde | noche) | /1/ el <weekday> [día] <day> | /2/ el [día] <day>
    | /2/ el [<weekday>] <day> de <month> | /0.7/ (el | este) fin de semana
    | /0.3/ dentro de <few> días | /0.3/ (nochebuena | navidad | nochevieja | año nuevo)
  part: (/4/ por | /1/ en) la (mañana | tarde | noche)
  day_and_part: /4/ <date> | /1/ <date> <part>
  when: /2/ <day_and_part> | /2/ para <day_and_part>
  minutes: /5/ <NULL> | /4/ y media | /2/ y cuarto | /2/ menos cuarto | /2/ y <minute> | /1/ menos (cinco | diez | veinte | veinticinco) | /1/ <minute> | /0.5/ en punto
  half: /3/ <NULL> | /2/ de la (/3/ tarde | /3/ noche | /1/ mañana) | /0.1/ del mediodía
  clock: /8/ las <hour> <minutes> <half> | /0.5/ la una <minutes> <half> | /2/ las <late_hour> [horas | [y] <minute>]
  time: /8/ a <clock> | /1/ (para | sobre | a eso de) <clock> | /1/ [para | en] la [sesión | función] de <clock> | /0.2/ (a | al) mediodía
  change: /3/ mejor | /1/ prefiero | /1/ que sea | /1/ que sean | /0.5/ (he dicho | dije | quería decir | perdón | mejor dicho | cámbielo a | cámbialo para | espere)
  "yes": /12/ sí | /2/ vale | /1/ de acuerdo | /1/ correcto | /1/ claro | /1/ perfecto | /1/ eso es | /1/ está bien | /1/ muy bien | /0.4/ (exacto | okey | venga | dale | bueno | adelante | por supuesto | genial | estupendo | claro que sí | así es | efectivamente | listo | bien | ok | okay)

intents:
  inform:
    - <change> <any_slot> <please>
  "yes":
    - <yes> <please>
    - sí <yes> <please>
    - "[<yes>] (confirmo | confirma | confírmela | confírmala | confirmado | hazlo | hágalo | me (va | viene | parece) bien | me vale | esa [misma] | todo correcto | es correcto)"
    - sí (señor | señora | quiero | gracias | esa | eso) | por qué no | cómo no | sip | afirmativo | sin problema | no hay problema
    - sí [pero] <any_slot>
  "no":
    - /4/ no | /2/ no gracias | /1/ no no | /1/ (pues | mejor | creo que | que | ahora | todavía | claro que) no | /0.2/ (negativo | nop | qué va | para nada | ni hablar | incorrecto | tampoco | ninguna)
    - "[no] no (es (eso | correcto | así | esa) | está bien | me (va | viene) bien | me vale | quiero [esa | eso] | puedo | [lo | la] confirmo | confirmes | estoy (seguro | de acuerdo) | me interesa) | [eso] está mal | espera | espere un momento"
    - no <change> <any_slot>
    - no <any_slot> | (esa | eso | ese) no
  repeat:
    - "[me] [lo] (puede | puedes | podría) (repetir | repetirlo) <please>"
    - (repita | repite | repítalo | repítelo | repítame | repíteme | otra vez | de nuevo | me lo repite | dilo otra vez) <please>
    - (cómo | qué) [dice | dices | ha dicho | has dicho] | perdón | no [le | te | lo] (he (entendido | oído) | entiendo | entendí | escuché) [bien] | mande
  help:
    - "[necesito] ayuda <please> | ayúdame | ayúdeme | me (puede | puedes) ayudar"
    - qué (puedo (hacer | decir | preguntar | pedir) | (puedes | sabes | puede) hacer) | cómo funciona [esto] | no sé qué (hacer | decir) | estoy (perdido | perdida) | instrucciones
  restart:
    - "[<want> | vamos a] (empezar | comenzar) (de nuevo | otra vez | de cero | desde el principio) | [<want>] volver a empezar"
    - (empecemos | empezamos | empieza | comencemos) (de nuevo | otra vez | de cero) | reiniciar | reinicia | olvídalo | olvídelo | (borra | olvida) todo | desde el principio
  operator:
    - "[<want> | puedo] hablar con (una persona [real] | un (operador | humano | agente | empleado) | una operadora | alguien | el encargado) <please>"
    - (páseme | pásame | póngame | ponme | comuníqueme) con (una persona | un (operador | agente) | alguien | la operadora | el operador) <please>
    - (operador | operadora | un agente | un humano) <please>
  goodbye:
    - "[[muchas] gracias | vale | bueno] (adiós | hasta luego | hasta pronto | chao | hasta la próxima | nos vemos) [gracias]"
    - "[no] (nada más | eso es todo | ya está | es todo | nada) [[muchas] gracias] [adiós]"
    - (muchas | muchísimas) gracias | gracias [por todo] | que tenga un buen día | [voy a] colgar
  identity:
    - <open> (eres | es usted | hablo con | estoy hablando con) (un robot | una máquina | una persona [real | de verdad] | una grabación | un humano)
  complaint:
    - <open> <want> (poner | hacer | presentar) una (queja | reclamación) | <want> (quejarme | reclamar | que me devuelvan el dinero) | tengo una queja

paraphrases:
  "yes":
    - va | órale | ajá | ándale | sale | hecho | seguro | desde luego | faltaría más | cierto | exactamente | justo | tal cual | fenomenal | excelente | me sirve | acepto | conforme | confirmar | yes | obvio
    - "[<yes>] (todo (bien | en orden) | así (está bien | mismo | es) | me parece (perfecto | genial | correcto) | está (perfecto | correcto) | eso mismo | procede | proceda | tira | estoy de acuerdo)"
  "no":
    - ni (de broma | loco | pensarlo) | qué va | de ninguna manera | en absoluto | nada de eso | nel | nanay | paso | por ahora no | de momento no | no señor | no señora | así no | nones
    - "[no] (te has equivocado | se ha equivocado | se equivoca | hay un error | no he dicho eso | no es lo que (quiero | pedí | dije) | no me (convence | sirve | conviene | gusta) | prefiero que no | no hace falta)"
  repeat:
    - "[habla | hable] más (despacio | alto | lento) <please> | (vuelve | vuelva) a (decirlo | decírmelo | repetirlo) | una vez más | (disculpa | disculpe | perdona) (qué | cómo)"
    - no (me he enterado | lo he pillado | se (oye | escucha | entiende) | oigo | alcancé a (oír | escuchar)) [bien] | (puedes | puede | podrías) (decirlo | decírmelo) (otra vez | de nuevo) | qué (dijiste | dijo | decías | era lo último)
  help:
    - no (sé | entiendo) cómo (va | funciona | se usa | usar) [esto] | qué (opciones tengo | tengo que (hacer | decir) | le digo | se puede hacer [aquí] | servicios ofreces) | cuáles son (mis | las) opciones
    - (échame | écheme | me echas) una mano | (en qué | con qué | cómo) me (puedes | puede) ayudar | para qué sirves | (explícame | explíqueme) cómo (funciona | va) | (oriéntame | guíame | socorro | auxilio | menú)
  restart:
    - (volvamos | vuelve | vuelva | <want> volver | regresa | regresar) al (principio | inicio | comienzo | menú principal) | (vuelve | volvamos) a (empezar | comenzar) | borrón y cuenta nueva
    - (reiniciemos | reinicie | resetea | reiniciar) [la conversación | todo] | (olvida | olvide | borra | descarta) (lo (anterior | que (he dicho | dije)) | eso) [y (empecemos | empezamos)] | todo (de nuevo | otra vez)
  operator:
    - (hay alguien [ahí] que me (atienda | pueda atender) | que me atienda (alguien | una persona) | me (puede | podría) atender (alguien | una persona)) [de verdad | de carne y hueso]
    - no quiero hablar con (una máquina | un robot) | prefiero (una persona | un humano) | atención (humana | personal) | (transfiéreme | transfiérame | conéctame | comunícame | me (pasa | pasas | pone | comunica)) (con | a) (un (asesor | responsable | supervisor | representante) | una persona)
  goodbye:
    - bye | chau | nos hablamos | hasta (otra | mañana | la vista) | (buenas noches | buenas tardes | buen día) y gracias | me despido | cuelgo | (ya | bueno) me voy | que (vaya | le vaya | te vaya) bien | un saludo | cuídate
    - (eso (era | sería) todo | con eso (basta | es suficiente) | no necesito nada más | ya (he terminado | terminé) | hemos terminado | muy amable | déjalo | gracias por (la ayuda | su ayuda | la información)) [gracias | adiós]

unrelated:
  - qué tiempo (hace | va a hacer) [<date>] | va a llover <date> | hace mucho (frío | calor) [hoy] | qué hora es | qué día es hoy
  - (<want> | dame) (una pizza | un taxi | un café con leche | pedir comida | comprar un coche | reservar (una mesa | un hotel | un vuelo) | cita con el médico | aprender inglés)
  - cómo se hace una tortilla | quién ganó el partido | cuál es la capital de francia | dónde (vives | está el banco | hay una farmacia)
  - (pon | apaga | enciende) (la luz | música | la radio | la alarma) | cuéntame un chiste | cuánto es la raíz de nueve
  - (mi (perro | hermano | abuela) | el (gato | río | gobierno | pueblo) | la (casa | ciudad | iglesia)) (come mucho | es muy grande | está en el norte | se llama así | no tiene nada que ver | fue lo más importante de su vida)
  - (me duele la cabeza | tengo hambre | me gusta el fútbol | estoy en la calle | ayer fuimos al campo con los niños | se encuentra cerca de la costa | es una especie de planta | nació en una familia de músicos)
  - (mi (vecino | jefe | primo) | el (tren | autobús | partido | dentista) | la (tienda | clase | reunión)) (sale | llega | abre | cierra | toca la trompeta | se levanta | termina de trabajar) (<time> | <date>)
  - (cuánto (cuesta | vale) | <want> (comprar | reservar | cancelar) | a qué hora (sale | abre)) (un billete de (tren | avión) | un piso | el pan | la gasolina | mi seguro | el supermercado | una habitación | un teléfono)
  - eh | mm | este | pues | a ver | y | el | de | que | la | lo que | es que | no sé | asdf

greetings:
  - <hello>
  - /8/ hola | /1/ en (español | castellano) <please>

# Sounds that people make to show that they are listening.
backchannels:
  - /3/ ajá | /1/ ya | /1/ eh | /1/ ajá ajá

buttons: [Sí, "No"]

examples: {}

# Regular expressions over a reply, and what the voice says instead.
readings:
  '(?i)\b(?:de )?L ?[-a] ?V\b': de lunes a viernes
  '\b(?:de )?(\d\d?(?:[:.]\d\d)?) ?h? ?[-–] ?(\d\d?(?:[:.]\d\d)?) ?h?\b(?![-/])': de \1 a \2

# What fills each field when an admin listens to a prompt.
samples: {name: Ana García, value: dos, count: "3", options: una u otra, amount: "7", time: las 20:00,
          text: "Llámame, por favor.", question: "¿Hay aparcamiento?"}

prompts:
  welcome: Hola.
  help: Dígame qué necesita, en pocas palabras.
  open: ¿En qué puedo ayudarle?
  more: ¿Desea algo más?
  goodbye: Gracias por llamar. ¡Hasta pronto!
  not_understood: Perdone, no le he entendido.
  still_not_understood: Lo siento, sigo sin entenderle. También puede escribir o tocar una tarjeta.
  empty: No le he oído.
  too_long: Dígamelo en pocas palabras, por favor.
  restart: De acuerdo, empezamos de nuevo.
  agreed: De acuerdo.
  check: ¿Ha dicho {value}?
  no_such_date: Ese día no existe.
  decimal_mark: ","
  and: "y"
  or: o
  price: "{amount} €"
  at_time: a {time}
  ask_among: ¿{options}?
  unsure: Perdone, no le he oído bien.
  silence: ¿Sigue ahí?
  still_silent: No le oigo.
  no_such: No lo encuentro.
  ask_change: De acuerdo. ¿Qué quiere cambiar?
  not_done: De acuerdo, lo dejamos así.
  check_goodbye: ¿Quiere terminar la llamada?
  check_restart: ¿Quiere empezar de nuevo?
  check_operator: ¿Quiere hablar con un operador?
  offer_operator: Lo siento, no consigo entenderle. ¿Quiere hablar con un operador?
  operator: un operador
  transfer: Le paso con {name}. Un momento, por favor.
  no_answer: Lo siento, no contestan. ¿Quiere dejar un mensaje?
  ask_message: Diga su mensaje, con su nombre y su teléfono. Cuando termine, guarde silencio o cuelgue.
  message_taken: He guardado su mensaje para {name}.
  message_text: "Dice: «{text}»."
  ask_anything_to_add: ¿Quiere añadir algo?
  ask_addition: Diga lo que quiere añadir.
  addition_taken: Lo he añadido a su mensaje para {name}.
  message_stands: Su mensaje queda guardado.
  message_not_erased: El mensaje ya está enviado, pero puede añadir una corrección.
  no_message: No he guardado ningún mensaje.
  message_too_long: No he guardado eso, porque pasa de {count} caracteres. Escríbalo por partes.
  yes_or_no: Todavía no he hecho nada. Dígame solo sí o no.
  waiting: Claro, sin prisa.
  half_understood: No estoy seguro de haberlo entendido entero.
  check_question: ¿Su pregunta es esta? «{question}»
  no_information: Lo siento, no tengo esa información.
  offer_person: Puedo pasarle con una persona o tomar un mensaje. ¿Le paso con un operador?
  may_ask_for_person: Para eso puede pedirme un operador o dejar un mensaje.
  complaint: Siento lo ocurrido. Eso tiene que verlo alguien del equipo.
  identity: Soy un asistente automático, no una persona. Si lo prefiere, pídame un operador.
  wish: Hay algo de lo que pide que no puedo gestionar yo.
  one_at_a_time: Vamos por partes.
  next_task: Vamos con lo siguiente.
  cannot_help: Lo siento, no sé ayudarle con eso.
