# What is taken word for word in Spanish: consent, and the turns around a message.
# docs/domains.md explains each group. Nothing here is trained on.

phrases:
  "yes":
    - "[que | claro que | por supuesto que | seguro que | desde luego que | cómo no que] sí [quiero | por qué no]"
    - (mire | mira | oiga | oye) (sí | vale) | sip | sipi | sep | simón | afirmativo | yes | ok | okey | okay | oki | okis | okei | d'acord
    - vale | venga | va | va que va | dale | sale | sale y vale | órale | ándale | ándele | hágale | (dale | órale | ándale | ándele | hágale) pues | de una | ya po | ya pues
    - "[estoy | estamos] [totalmente | completamente] de acuerdo [con (todo | eso)] | conforme | acepto | aceptamos | hecho | trato hecho | listo"
    - "[todo] [es | está] [todo] (correcto | perfecto | genial | estupendo | fenomenal | en orden)"
    - "[todo] está [todo] [muy] bien | todo (bien | ok) | muy bien | (ta | suena [muy] | va) bien | [los datos] (son | están) correctos"
    - excelente | fantástico | magnífico | maravilloso | bárbaro | chévere | joya | guay | súper | de maravilla | de lujo
    - claro | por supuesto | desde luego | sin duda | obvio | obviamente | naturalmente | cómo no | por qué no | (faltaría | faltaba | no faltaba | no faltaría) más
    - exacto | exactamente | efectivamente | en efecto | cierto | eso es | eso mismo | así es | tal cual
    - "[siga | sigue | sigamos | vamos | tira | tire] adelante | proceda | procede | procedamos | vamos allá"
    - confirmo | confirmamos | confirmado | lo confirmo | le confirmo | te confirmo
    - (me | nos) (va | viene | parece) [muy] (bien | perfecto | genial | estupendo | fenomenal | correcto | bárbaro | de maravilla) | (me | nos) (vale | sirve | encanta) | sería (genial | perfecto | estupendo)
    - no hay [ningún] (problema | inconveniente) | sin [ningún] (problema | problemas) | ningún problema

  orders:
    - bien | eso | justo | por favor | porfa | porfavor | encantado | encantada | con [mucho] gusto | cuando (quiera | quieras | guste) | se lo (agradezco | agradecería)
    - confirma | confirme | confirmar | confírmalo | confírmelo | hazlo | hágalo | tira | continúe | continúa

  padding:
    - por favor | porfa | porfi | porfavor | x favor | please | si (es tan amable | eres tan amable | puede ser | es posible | no le importa | no es molestia) | (hágame | hazme | si me hace | si me haces) el favor
    - "[muchas | muchísimas | mil] gracias [a (usted | ti) | por (todo | la ayuda | su ayuda | tu ayuda)] | grax | [es | eres] (muy | qué) amable | se lo agradezco [mucho] | te lo agradezco [mucho]"
    - señor | señora | señorita | caballero | joven | amigo | amiga | mi amor | cariño
    - entonces | ajá | ya | ya está | nomás | por mí | totalmente
    - ahora | ahora mismo | ya mismo | ahorita | al tiro | cuanto antes

  joins:
    - y | así que | pues | bueno | seguro | la verdad [es] | ah | ay | oh | eh | em | mm | perdón | perdone | disculpe

  restatements:
    - no (se preocupe | te preocupes | pasa nada | lo dude | lo dudes | se hable más | hay duda | tengo [ninguna] (duda | dudas)) | tranquilo | tranquila
    - entendido | lo siento | me gustaría | con eso | no (hace falta | necesito | quiero) nada más
    - quiero | queremos | (estoy | estamos) [muy | completamente | totalmente] (seguro | segura | seguros | seguras) | lo tengo claro
    - (puede | puedes) (confirmar | confirmarlo | hacerlo | proceder | seguir | continuar) | (quiero | queremos) (confirmar | confirmarlo | hacerlo)
    - "[eso] es lo que (quiero | quería | queremos | pedí | he pedido) | eso (quiero | quería) | [eso] es todo | nada más | (he dicho | le he dicho | te he dicho | dije | le digo) que sí"

  links:
    - para | a | al | en | de | del | con | el | la | los | las | por

  as_proposed:
    - no (cambie | cambies | toque | toques | modifique | modifiques) nada | no (lo | la) (cambie | cambies) | no hay (cambios | ningún cambio) | sin cambios | sin cambiar nada | no (hay que | hace falta | quiero) cambiar nada
    - así [mismo | tal cual] | así (está | queda | va) [muy] (bien | perfecto) | así queda | quedamos así | [así] lo quiero | me apunto | [tal] como está
    - (esa | ese | esas | esos) [misma | mismo | mismas | mismos | es | son] | es (esa | ese) | esos son los datos
    - confírmala | confírmela | confírmalas | confírmelas | confírmemela | confírmamela | confirmada | (la | las) confirmo | (puede | puedes) (confirmarla | confirmarlas)

  orders_operator:
    - páseme | pásame | póngame | ponme | comuníqueme | comunícame | transfiérame | transfiéreme
  restatements_operator:
    - "[quiero hablar] con (un operador | una operadora | el operador | una persona | alguien) | espero | mejor"
  orders_goodbye:
    - adiós | hasta (luego | pronto) | chao | termine | terminar | cuelgue | cuelga
  orders_restart:
    - "[empezar | empecemos | empezamos] (de nuevo | de cero | desde el principio)"
  orders_message:
    - "[le] dejo (uno | un (mensaje | recado)) | tome nota"
  restatements_message:
    - "[quiero | quería | quisiera | me gustaría] [dejar | dejarle] un (mensaje | recado) | quiero (dejarlo | dejárselo)"

  verb_forms:
    - verbar | verber | verbir | verba | verbe | verbalo | verbala | verbalos | verbalas | verbelo | verbela | verbelos | verbelas | verbame | verbeme
    - verbamelo | verbamela | verbamelos | verbamelas | verbemelo | verbemela | verbemelos | verbemelas | verbarlo | verbarla | verbarlos | verbarlas

  message_padding:
    - por favor | porfa | gracias | muchas gracias | perdone | perdona | perdón | disculpe | pues | bueno | vale | eh | ah | ay | oiga | mire | sí | ok | de acuerdo | no
  message_repeat:
    - "[me] [lo] [puede | puedes | podría | podrías] (repetir | repetirlo | repetírmelo | repite | repites) [eso | la pregunta | otra vez]"
    - (repita | repítalo | repítelo | repítame | repíteme | repítamelo) [eso | la pregunta | otra vez] | otra vez | de nuevo | mande | perdón | perdone | perdona | disculpe | hola | oiga
    - (cómo | qué) [dice | dices | ha dicho | has dicho | dijo | dijiste] | no [le | te | lo] (he (entendido | oído | escuchado) | entiendo | entendí | oigo | oí | escuché) [bien | nada]
    - ayuda | qué (digo | hago | tengo que (decir | hacer)) | (hablo | empiezo | lo digo | puedo (hablar | empezar)) [ya | ahora] | ya | ahora | (está | estás) grabando | me (oye | oyes | escucha | escuchas)
  message_wait:
    - (espere | espera | espéreme | espérame) [un (momento | momentito | segundo | poco)] | [deme | dame] un (momento | momentito | segundo | minuto) | a ver | (déjeme | déjame) pensar
  message_goodbye:
    - "[nada | nada más | eso es todo | es todo | ya está | déjelo | déjalo] (adiós | hasta (luego | pronto | la próxima | otra) | chao | chau | bye | cuelgo | voy a colgar)"
  message_none:
    - "[mejor | ahora | ya | creo que | que] no | nada [más] | ninguno | no (hace falta | es necesario | importa) | da igual [ya (llamaré | llamo) [luego]] | [mejor] (déjelo | déjalo | olvídelo | olvídalo) [estar | así]"
    - cancelar | cancela | cancele | anular | (cancela | cancele | cancelar | anule) el mensaje | [quiero] (empezar de nuevo | volver a empezar)
    - "[ya | al final] (no quiero | prefiero no | no voy a) (dejar | dejarle | añadir | decir) (nada [más] | [un | ningún | el] (mensaje | recado)) | no quiero | sin mensaje | ningún mensaje"
    - "[eso] (es | era) todo | ya está | he cambiado de (idea | opinión)"
  message_complete:
    - "[muchas] gracias | [así] está (bien | perfecto) [así] | [es] correcto | perfecto | listo | eso es | muy amable | muy bien | con eso (basta | vale | es suficiente) | solo eso | vale | ok | de acuerdo"
  message_wrong:
    - "[eso] no es lo que (he dicho | dije) | [yo] no (he dicho | dije) eso"
    - "[eso] está mal | no es (eso | así | correcto) | me he equivocado | me equivoqué | (bórrelo | bórralo) | [quiero] (corregirlo | cambiarlo | borrarlo | repetirlo) | (borre | borra | quiero (borrar | cambiar | corregir)) el mensaje"
  message_more:
    - "sí [por favor] | [sí] [quiero | quería | me gustaría] (añadir | agregar) (algo | una cosa | otra cosa) [más] | [sí] (una cosa | algo) más | [sí] otra cosa"
  message_operator:
    - "[mejor] [(quiero | prefiero) hablar con | (páseme | pásame | póngame) con] (un operador | una operadora | el operador | la operadora | una persona) | operador | operadora"

# Regular expressions over a turn in lower case, with its punctuation. Only "sí" keeps its accent.
# `another` is over the tokens before a word that a slot `identifies`.
cues:
  conditional: '^\W*si l[ao]s? (cancel|anul)(o|amos)\b|\b(manana|hoy) (l[oa]s? |[lt]e |se lo )?(confirm|cancel|anul|reserv)|\b(confirm|cancel|anul|ha[gz])\w+ manana|\by s[ií]\b|^\W*si eso\b(?! es)|\bsi (puede ser|es posible) (?!por favor|gracias)\w|\bsi (no hay|es (ella|el|ese|esa)\b|me l[ao]s? |puedes?\b(?! ser)|todo (esta|es|va)|esta todo)|(sí|,) si (?!es posible|e\w+ tan amable)(es|esta|me (va|viene))\b'
  half_hearted: '^\W*ya\b(?! (po|pues|mismo))|\b(s[ií]|claro|vale|venga|va|bueno|bien)\W+(ya|ahora|ahorita|manana)\W*$|\b(?P<twice>claro|bueno|bien|seguro|ya)\W+(?P=twice)\b(?! que)|\b(s[ií]\W+s[ií]|seguro)\W+claro\W*$|\bclaro\W+(como no|faltaria mas)\b|^\W*(ah|oh|aja|mm+)\W+(vale|claro|bien|ok)\W*$|^\W*(pues|bueno)\W+(eso|bien|muy bien)\W*$|^\W*bien\W+gracias'
  against_operator: '\basi (esta|va) bien|\besta bien\W+(asi|gracias)'
  rhetorical: '¿?\b(por que no|como no) ?\?'
  declines: '\b(dej[ae]l[oa]|olvid[ae]l[oa]|manten\w+|conserv\w+|(que|digo|mejor|pero),? no\b(?! (se|te) preocup))|\bno\W*$'
  waits: '\b(esper[ae](me|te|se)?|aguard[ae]|aguant[ae]|un (moment|segund|minut)\w+|pensar\w*|(una|otra) (pregunta|duda|consulta|cosa))\b'
  contrasts: '\b(pero|aunque|salvo|solo|mejor)\b'
  another: '\botr[oa]s?$'
  undoes: 'cancel|anul|borr|elimin|devol|baja|quit|delet|remov'
  requests: '(?:^|\bquiero )(\w{3,})[aei]r\b'
  names_operator: '\b(operador\w*|una persona|humano|agente|encargad[oa]|taquilla|atencion al cliente|con alguien$)'
  doubts_operator: '\bno (me (pas|pong|transfier|comuniqu)\w+|hace falta|necesito|quiero (hablar con |que me \w+ con )?(un|una|el|la|ningun|ninguna) (operador|persona|agente|humano))|\b(si|cuando|luego|despues|mas tarde)\b(?! (es|eres|puede) ).*\b(operador|persona|agente)'
  redirects: '^\W*(no|perdon|perdone|mejor)\W+(para [\w ]{2,30} no\W+)?(mejor |es |era )?para( \w+){1,4}\W*$'
  dictates: '^\W*((sí|si|vale|bueno|claro|pues|ok|de acuerdo|por favor|gracias|mire|y|ah|no|solo)\W+)*((digale|dile|diganle|decidle|avisele|avisale|comentele|pidale|recuerdele|(le )?puedes? decir(le)?)( tambien)?( (?P<to>al? [\w ]{2,40}?))?( de)? que\b|que (me|nos|he|ha|no|ya|llego|llegare|voy|soy|llame|marque|hable|escriba|pregunte|estoy|es urgente)\b|soy \w|me llamo\b|de parte de\b|mi (numero|telefono|movil|celular|correo|email|extension|nombre)\b|(llam[ae]me|llam[ae]nos)\b|(anada|anade|agregue|apunte|anote) \w|tambien que\b|se me olvid|el (numero|telefono) es\b|no (puedo|podre|voy a( poder)?) (ir|asistir|llegar)\b)'

# What callers say to a yes-or-no question beyond the sentences of `yes` and `no`. The recogniser
# expects these too, so that it does not force them into a yes. The first keeps bare answers likely.
reactions:
  - /3/ <yes> | /1/ no
  - <yes> [pero] (espere | espera | espere un momento | un momento | un segundo | antes una pregunta | antes | todavía no | otro día | luego | más tarde | déjelo | déjalo | no sé | solo si | tengo una duda | déjeme pensarlo)
  - (/3/ sí | /1/ <yes>) (no se preocupe | no cambie nada | no hay problema | por favor gracias | muchas gracias | adelante | así está bien | estoy seguro | hágalo) | si (hay | me | es | puedo | no)
