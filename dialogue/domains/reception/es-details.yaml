# What qualifies a call to the receptionist in Spanish. docs/domains.md explains these sections.

details:
  field_extension: '\b(extension|anexo|interno|telefono|tlf|directo)\b|\bnumero\b(?! de (despacho|oficina|sala|pedido|factura|cuenta))'
  field_email: '\b(correo|email|e mail|mail|imeil|meil)\b'
  field_office: '\b(despacho|ubicacion|que (planta|piso|oficina|sala|puerta))\b|\b(y|e) (la |su )?oficina\b|\bdonde (esta|se sienta|trabaja|l[oae] (encuentro|puedo encontrar))'
  field_hours: '\bhorarios?\b|\b(que (horas?|dias)|hasta cuando|cuando (esta|atiende|trabaja|viene))\b|\b(trabaja|atiende|viene|esta|pasa consulta)( \$person)? (los|por las?) '
  several: '^(?!.*\b(no|sino|ya (lo |la )?tengo|perdon|digo|mejor)\b).*\w (y|e|tambien|ademas)\b'
  two_people: '\$person (y|e) ((el|la) )?(de )?\$person'
  company: '\b(ustedes|vosotros|tienen|teneis|abren|abris|cierran|cerrais|abiertos?|atienden|atendeis|trabajan|trabajais|estan|estais|vuestr[oa]s?|empresa|las oficinas|de (la )?oficina$|la sede|general)\b|\bdireccion\b(?! (de (correo|email|mail)|electronica))'
  blames_someone: '\b(quej\w+|reclamacion|denunciar)( \w+){0,3} (de|sobre|contra|a) \$person'
  street: '^(?!.*\b(correo|email|mail|electronica|web|escrib\w+|envi\w+|mand\w+|fiscal|entreg\w+)\b).*\b(su|vuestra|la) direccion\b'
  trouble: '\b(no (me |nos |le )?(funciona\w*|va|van|llega\w*|entra\w*|sale\w*|abre|carga|puedo (entrar|abrir|enviar|mandar|acceder))|problemas?|falla\w*|caido|averi\w+|bloquead[oa])\b'
  of_someone: '\b(despacho|extension|su|sus|tiene|hace|se (queda|va|marcha)|sale|entra|llega|viene|trabaja|atiende|l[oae] (encuentro|pillo|puedo))\b'
  refers_back: '\b(con|a|de|para) (ella|ellos|el( (directamente|mismo|entonces|por favor|y|ya|ahora)\b|$))|\b(pasa|pase|pon|ponga)mel[oa]\b'
  asks_who: '\b(con|a) quien\b|\bquien (me )?(lleva|lleve|se (ocup|encarg)\w+|gestion\w+|tramit\w+|atiend\w+|puede|pueda)|\b(el|la|los|persona|alguien) que (lleva|lleve|llevan|se (ocup|encarg)\w+)|\b(que|cual) departamento\b|\b(responsable|encargad[oa]) de'
  anyone: '\b(no (lo )?se|ni idea|da igual|cualquiera|quien (sea|corresponda|pueda|este|se ocupe|lleve)|nadie en (concreto|particular)|no (tengo|recuerdo) (el|ningun) nombre)\b'
  front_desk: '\b(recepcion|centralita|operadora?|empresa)\b'
  human: '\b(human[oa]|operadora?|robot|maquina|grabacion|una persona(?! (que|de|del))|persona (real|de verdad)|recepcion|centralita)\b'
  number: '\b(extension|anexo|interno|marc[ae]r?\w*|marqu\w+|al (numero |telefono |movil )?\$number|con (el|la) (numero )?\$number)'
  wants: '\b(dame|deme|dime|digame|me (da|das|dice|dices|pasa|pasas|facilita)|(necesito|quiero|queria|quisiera|busco) (saber )?(el|la|un|una) (correo|email|mail|telefono|extension|numero|horario))\b|^(el|la) \w+ (de|del|para)\b'
  absence: '\b(cuando|que (dia|hora)) (\w+ )?(vuelve|volvera|regresa|regresara|se (re)?incorpora|estara (de vuelta|libre|disponible))\b|\btardara?( mucho)?( en volver)?$|(?<!estoy )\b(esta|sigue|anda)( \$person)? (de (vacaciones|baja|viaje)|reunid[oa])\b'
  missed_call: '\bllamadas? perdidas?\b|\b(una|la) perdida\b|\bme (han|habeis|acaban de|acabais de|ha) llama(do|r)\b(?! (nadie|nunca))|\bme (llamaron|llamasteis|marcaron)\b|\bdevol\w+ (la|una|su) llamada\b|\bllamada (suya|vuestra|de (ustedes|este numero))'
  courier: '\b(mensajer[oa]|repartidora?|transportista|carter[oa]|paquete|envio|entrega|entregar|estoy (abajo|en la (puerta|entrada)))\b'
  dictates: '\b(dig[ao]\w*|dile|decir\w*|mensaje|recado|nota|ya (ha )?lleg\w+)\b'
  wrong_number: '^(?!.*\bno (me |nos )?(he |hemos )?(equivoc|confund)).*\b((equivoc|confund)\w+ (de (numero|telefono|empresa|sitio)|al (marcar|llamar))|numero equivocado|(marcado|marque) mal)\b(?!.* de (cuenta|pedido|factura))'

# These are over a turn's tokens.
cues:
  suggests_transfer: '\bpregunt\w+ por (el |la )?\$person|(?<!no me )\b(pas[ae]me|ponme|pongame|comuni\w+me|me (pasa|pasas|pone|pones)|(?<!para )(?<!no quiero )hablar) con (el |la )?(\$person|\$department|ella|el$)'
  speaks_for_self: '\b(me|mis?|nos|nuestr\w+|yo|ustedes|usted|vuestr\w+|les|os|tengo|llam(o|aba)|quer\w+|quiero|quisiera|necesit\w+|soy|somos|estoy|he|hemos|vengo|traigo|busco|hola|buen[oa]s|mire|oiga|favor|gracias|\w+(amos|emos|imos|ais|eis)|^(es|era) (por|para|sobre|que)|^(por|para|sobre) una?|facturas?|pedidos?|presupuestos?)\b'
  # Here, "a person" may well be the one who was just proposed.
  names_operator: '\b(operador|centralita)'
  names_person: '\b((extension|correo|email|mail|telefono|despacho|horario|anexo|interno) del?|una? tal|senor|senora|senorita|sr|sra|srta|don|dona|dr|dra|licenciad[oa]|ingenier[oa]|(hablar|comunicarme|(pas|pon|comunic)\w+) con|(pregunt\w+) por|(busco|buscando|buscaba) a|(digale|dile|avise|avisale) a|(mensaje|recado) (para|a)|se (llama|apellida))$|^(hola |buenas |buenos dias |buenas tardes )?con$'
  may_name_person: '\b(con (el|la)|departamento de|(paquete|envio|sobre) para|se encuentra|doctora?|trabaja (ahi|alli|aqui))$|^(hola |buenas |buenos dias |buenas tardes |oiga )?esta$'
  plain_words: '(?<!\bcon )(?<!\bde )(?<!\ba )\b(la|su|vuestra|que|una|cual|otra) direccion\b|\ba que direccion\b|\bdireccion (de (correo|email|mail|la (empresa|oficina))|postal|fisica|exacta|electronica|fiscal)\b|\b(es|asunto|tema|algo|llamada|motivo|correo|telefono|movil|atencion) personal\b|\b(recepcion\w*|centralita|operador\w*|ustedes|vosotros|alguien|quien\w*|cualquier\w*|responsable|encargad[oa]|departamento|ella|ellos|usted|oficinas?|empresa)\b'

  # These are over a turn as it was written. A name follows each of the first four.
  introduces: '\b(me llamo|mi nombre es|(l[ea]s? |te )(habla|saluda)|((llamo|llamaba|vengo|es) )?de parte del?)( (el|la))? '
  may_introduce: '(?<!no )\b(yo )?soy( (el|la)(?= (senor|senora|sra?|doctora?|dra?)\b))? '
  opens_with_name: '^\W*((hola|buenas|buen[oa]s? (dias?|tardes|noches)|si|mire)\W+)*(habla|aqui|le llama|te llama) '
  introduces_firm: '\b((le |les |os |te )?(llamo|llamamos|llamaba|hablo) (del?|desde)|(?<!no )(soy|somos) del?|trabajo (en|para))( (la empresa|parte de))?( (el|la))? (?!parte\b)|^\W*((hola|buenas|buen[oa]s? (dias?|tardes|noches))\W+)+de (?!parte\b)'
  cites: '\b(me (lo |la )?(dijo|ha dicho|manda|envia|recomendo|ha recomendado|comento|indico|ha dado (su|el|este) \w+)|he hablado con|hable (ayer )?con) '
  links_firm: ',? (y )?((le )?llamo )?(del?|desde)( parte de)?( la empresa)?( (el|la))? '
  name_particle: 'de|del|la|las|los|y|e|&|\d+'
  names_nobody: '(nuevo|nueva|nuevamente|vuelta|otr[oa]|este|esta|mi|un|una|aqui|fuera|casa|baja|vacaciones|que|los que|acuerdo|\w+(dor|dora|ista|ante|ente|ado|ada|ero|era|ario|aria))\b'
  gives_reason: '\b((es|era|seria|llamo|llamaba|llamamos) (por|sobre|para (un|una))|(?<!pregunto )(?<!preguntaba )(?<!preguntar )(?<!gracias )(por|(?<!un )(?<!el )sobre)(?= (un|una|unos|unas|el|la|los|las|lo|mis?|nuestr[oa]s?) )|acerca del?|en relacion (con|al?)|respecto al?|referente al?) (?!favor\b|(las? )?(mananas?|tardes?|noches?)\b|la oficina\b|el momento\b|las \w+( y \w+)?\W*$)'
  asks_for_department: '^\W*(?=\w+\W*(por favor|please)?\W*$)|\b(con|a) (el |la |los de |alguien de )?((departamento|area|seccion|servicio) de )?(?=\w)'
  begins_message: '\W*(\by )?\b(digale|dile|diganle|avisele|avisale|comentele|recuerdele|(puede )?decirle)\b'
  refuses_callee: '\bno (quiero|queria|necesito) (hablar|que me (pase|pases|ponga|pongas)) con (el |la )?'

# A plainer way to ask for the street address, which is looked up among the admin's answers.
phrases:
  street_question: [dónde están en qué calle]

prompts:
  other_ways: Puedo pasarle con un departamento o con un operador, o tomar un mensaje.
  cannot_dial: Desde esta línea no puedo marcar números de fuera.
  sympathy: Siento lo ocurrido.
  missed_call: No puedo saber quién le ha llamado.
  no_matter: No se preocupe.
  reason_noted: Tomo nota.
  absence_unknown: No sé cuándo estará disponible.
