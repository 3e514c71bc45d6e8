# What every domain has in Catalan, with its Valencian forms. es.yaml explains the sections.

policy: {manager: rules, ask_again_below: 0.2, check_below: 0.45, sure_from: 0.8, act_from: 0.9}

cues:
  refuses_next: '\b(en (lloc|comptes) d(e|el)?|i no|que no sigui|que no siga|no (puc|podem|vull|volem))( (el|la|les|a|per|veure|vore))*$'
  courtesy: '^(?!(hola )?bona? (dia|tarda|vesprada|nit)$)((hola|bona? (dia|tarda|vesprada|nit)|bones|escolti|miri|mira|perdoni|perdona|doncs|a veure|si us plau|per favor|hello|buenos dias) )+|( (si us plau|sisplau|per favor|si pot ser))+$'
  corrects: '(?<=\w) (?:no millor|no perdo|perdo|vull dir|mes ben dit|o millor|no espera|no esperi) '
  backchannel: '(aha|mm+|ja|eh| )+'
  negates: '(?<!per que )\b(no|tampoc|mai)\b(?! hi ha problema)'
  refuses_last: 'no( (puc|podem|em va be|gracies))?$'
  refuses_all: '(no|que va)\b'
  changes_next: '(\b(altr[ea]s?|canvi\w+( (el|la|les|l|de|d))?|nombre d)|^(no )?(el|la|les|l))$'
  asks_for_language: '(.* )?(en |parl\w+ )?(catala|valencia)( si us plau| sisplau| per favor)?'
  stops_ringing: '((no|millor|doncs|perdoni|esperi|si us plau) )*((vull |prefereixo )?(cancel(a|i|ar)|anul(a|i|ar))( ho| la (trucada|transferencia))?|deix(a|i) ho( (correr|estar))?|pari|prou|no em passi|(ja )?no (vull|puc) esperar( mes)?|(vull |prefereixo )?(deixar|deixo) un missatge)( (si us plau|sisplau|per favor|gracies))*'

classes:
  weekday: [dilluns, dimarts, dimecres, dijous, divendres, dissabte, diumenge]
  of_month: [de gener, de febrer, de març, d'abril, de maig, de juny, de juliol, d'agost, de setembre,
             d'octubre, de novembre, de desembre]
  day: {numbers: [1, 31]}
  hour: [dues, dos, tres, quatre, cinc, sis, set, vuit, huit, nou, deu, onze, dotze]
  late_hour: {numbers: [13, 23]}
  minute: [cinc, deu, quinze, vint, vint-i-cinc, trenta, trenta-cinc, quaranta, quaranta-cinc, cinquanta, cinquanta-cinc]
  few: [dues, dos, tres, quatre, cinc, sis]
  many: {numbers: [7, 20]}
  digit: [zero, u, un, dos, tres, quatre, cinc, sis, set, vuit, huit, nou]
  pair: {numbers: [10, 99]}
  hundred: [cent, dos-cents, tres-cents, quatre-cents, cinc-cents, sis-cents, set-cents, vuit-cents, huit-cents, nou-cents]

rules:
  hello: /4/ hola | /3/ [hola] (bon dia | bona (tarda | vesprada | nit)) | /1/ (bones | escolti | miri | perdoni | a veure) | /1/ doncs | /0.4/ (hello | buenos días | buenas tardes)
  open: /3/ <NULL> | /1/ <hello>
  please: /5/ <NULL> | /0.7/ si us plau | /0.5/ per favor | /0.2/ (sisplau | gràcies) | /0.1/ si pot ser
  want: /6/ vull | /3/ voldria | /2/ volia | /2/ m'agradaria | /1/ (necessito | necessite) | /1/ (volem | voldríem | volíem)
  tell: em (pot | pots | podria) dir | em (diu | dius) | (digui'm | digue'm | diga'm) | <want> saber
  amount: /5/ <few> | /1/ <many> | /0.1/ huit
  date: >-
    /3/ avui | /1.5/ hui | /5/ demà | /1/ (demà passat | passat demà | despús demà) | /8/ [el] <weekday> | /1/ (aquest | este) <weekday>
    | /1/ [el] <weekday> (que ve | vinent | de la setmana que ve) | /0.5/ el (pròxim | proper) <weekday>
    | /2/ ((aquesta | esta) (tarda | vesprada | nit) | aquest vespre) | /1/ [el] <weekday> [dia] <day> | /2/ el [dia] <day>
    | /2/ el [<weekday>] <day> <of_month> | /0.7/ (el | aquest | este) cap de setmana | /0.3/ (d'aquí | d'ací) a <few> dies | /0.2/ per nadal
  part: al (matí | migdia | vespre) | a la (tarda | vesprada | nit) | de (matí | vesprada | nit) | per la (tarda | vesprada | nit)
  day_and_part: /4/ <date> | /1/ <date> <part>
  when: /2/ <day_and_part> | /1.5/ per [a] <day_and_part>
  minutes: /5/ <NULL> | /4/ i mitja | /2/ i quart | /1.5/ menys quart | /2/ i <minute> | /0.7/ menys (cinc | deu | vint) | /0.5/ <minute> | /0.5/ en punt
  half: /3/ <NULL> | /2/ (de la (tarda | vesprada | nit) | del (vespre | matí | migdia))
  quarters: (un quart | dos quarts | tres quarts) (/8/ de <hour> | /1/ d'una | /1/ d'onze) <half>
  clock: /8/ les <hour> <minutes> <half> | /0.5/ la una <minutes> <half> | /1/ les <late_hour> [[i] <minute>] | /2.5/ <quarters>
  time: /8/ a <clock> | /1/ (per a | cap a) <clock> | /1/ [per a] la [sessió] de <clock>
  change: /3/ millor | /1/ (prefereixo | preferisc) | /1/ que (sigui | siguin | siga | siguen) | /0.5/ (he dit | volia dir | perdó)
  "yes": /12/ sí | /3/ d'acord | /1/ (val | vale) | /1/ correcte | /1/ (és clar | clar) | /1/ perfecte | /1/ molt bé | /1/ està bé | /0.5/ (exacte | entesos | endavant | i tant | això mateix | bé | genial | ok)

intents:
  inform:
    - <change> <any_slot> <please>
  "yes":
    - <yes> <please>
    - sí <yes> <please>
    - "[<yes>] (confirmo | confirme | confirmat | em (va | sembla | pareix) bé | és correcte | tot correcte | aquesta | eixa | fes-ho)"
    - sí (senyor | senyora | gràcies) | per què no | cap problema
    - sí [però] <any_slot>
  "no":
    - /4/ no | /2/ no gràcies | /1/ no no | /1/ (doncs | millor que | crec que | ara | encara) no | /0.2/ (de cap manera | incorrecte | tampoc | cap)
    - "[no] no (és (això | correcte | així) | està bé | em va bé | vull | puc | m'interessa) | està malament"
    - no <change> <any_slot>
    - no <any_slot>
  repeat:
    - "[m'ho | ho] (pot | pots | podria) repetir <please>"
    - (repeteixi | repeteix | repetisca | una altra vegada | un altre cop | torna-ho a dir) <please>
    - (com | què) [diu | dius | ha dit | has dit] | perdó | no (ho | l'he | t'he) [he] (entès | entés | sentit) [bé]
  help:
    - "[necessito | necessite] ajuda <please> | ajuda'm | em (pot | pots) ajudar"
    - què (puc (fer | dir | demanar) | (pots | saps | pot) fer) | com funciona [això] | no sé què (fer | dir) | quines opcions tinc
  restart:
    - "[<want>] (tornar a començar | començar de (nou | zero)) | (tornem a començar | comencem de (nou | zero)) | reinicia | oblida-ho | des del principi"
  operator:
    - "[<want> | puc] parlar amb (una persona | un (operador | humà | agent) | una operadora | algú) <please>"
    - (passi'm | passa'm | passe'm | posi'm) amb (una persona | un operador | algú | l'operadora) <please> | (operador | operadora) <please>
  goodbye:
    - "[[moltes] gràcies | d'acord] (adéu | adeu siau | fins aviat | fins després | a reveure | fins prompte | au) [gràcies]"
    - "[no] (res més | això és tot | ja està | és tot) [[moltes] gràcies] [adéu]"
    - moltes gràcies | gràcies [per tot] | merci | que vagi bé | que vaja bé
  identity:
    - <open> (ets | és | parlo amb | estic parlant amb) (un robot | una màquina | una persona [real | de veritat] | una gravació)
  complaint:
    - <open> <want> (posar | fer | presentar) una (queixa | reclamació) | <want> (queixar-me | que em tornin els diners) | tinc una queixa

unrelated:
  - quin temps (fa | farà) [<date>] | plourà <date> | quina hora és | quin dia és avui
  - <want> (una pizza | un taxi | un cafè amb llet | comprar un cotxe | reservar (una taula | un hotel | un vol) | hora al metge | aprendre anglès)
  - com estàs | qui va guanyar el partit | quina és la capital de frança | on (vius | és el banc)
  - (posa | apaga | encén) (el llum | música | la ràdio) | explica'm un acudit
  - (el meu (gos | germà) | el (gat | riu | govern | poble) | la (casa | ciutat)) (menja molt | és molt gran | és al nord | no hi té res a veure)
  - (el meu (veí | cosí) | el (tren | partit | dentista) | la (botiga | reunió)) (surt | arriba | obre | tanca) (<time> | <date>)
  - (quant (costa | val) | <want> (comprar | reservar)) (un bitllet de tren | un pis | el pa | la gasolina | una habitació)
  - eh | mm | doncs | i | el | de | que | la | no ho sé | asdf

greetings:
  - /8/ <hello> | /1/ en (català | valencià) <please> | /0.5/ (parles | podem parlar en) (català | valencià)

backchannels:
  - /3/ ahà | /1/ ja | /1/ eh

buttons: [Sí, "No"]

examples: {}

readings:
  '(?i)\b(?:de )?L ?[-a] ?V\b': de dilluns a divendres
  '\b(?:de )?(\d\d?(?:[:.]\d\d)?) ?h? ?[-–] ?(\d\d?(?:[:.]\d\d)?) ?h?\b(?![-/])': de \1 a \2

samples: {name: Anna Garcia, value: dos, count: "3", options: una o l'altra, amount: "7", time: les 20:00,
          text: "Truca'm, si us plau.", question: "Hi ha aparcament?"}

prompts:
  welcome: Hola.
  help: Digui'm què necessita, en poques paraules.
  open: En què el puc ajudar?
  more: Vol alguna cosa més?
  goodbye: Gràcies per trucar. Fins aviat!
  not_understood: Perdoni, no l'he entès.
  still_not_understood: Ho sento, encara no l'entenc. També pot escriure o tocar una targeta.
  empty: No l'he sentit.
  too_long: Digui-m'ho en poques paraules, si us plau.
  restart: D'acord, tornem a començar.
  agreed: D'acord.
  check: Ha dit {value}?
  no_such_date: Aquest dia no existeix.
  decimal_mark: ","
  and: i
  or: o
  price: "{amount} €"
  at_time: a {time}
  ask_among: "{options}?"
  unsure: Perdoni, no l'he sentit bé.
  silence: Encara hi és?
  still_silent: No el sento.
  no_such: No ho trobo.
  ask_change: D'acord. Què vol canviar?
  not_done: D'acord, ho deixem així.
  check_goodbye: Vol acabar la trucada?
  check_restart: Vol tornar a començar?
  check_operator: Vol parlar amb un operador?
  offer_operator: Ho sento, no aconsegueixo entendre'l. Vol parlar amb un operador?
  operator: un operador
  transfer: Li passo amb {name}. Un moment, si us plau.
  no_answer: Ho sento, no contesten. Vol deixar un missatge?
  ask_message: Digui el missatge, amb el seu nom i el seu telèfon. Quan acabi, faci silenci o pengi.
  message_taken: He desat el seu missatge per a {name}.
  message_text: "Diu: «{text}»."
  ask_anything_to_add: Hi vol afegir alguna cosa?
  ask_addition: Digui el que hi vol afegir.
  addition_taken: Ho he afegit al seu missatge per a {name}.
  message_stands: El seu missatge queda desat.
  message_not_erased: El missatge ja està enviat, però hi pot afegir una correcció.
  no_message: No he desat cap missatge.
  message_too_long: No ho he desat, perquè passa de {count} caràcters. Escrigui-ho per parts.
  yes_or_no: Encara no he fet res. Digui'm només sí o no.
  waiting: És clar, sense pressa.
  half_understood: No estic segur d'haver-ho entès del tot.
  check_question: La seva pregunta és aquesta? «{question}»
  no_information: Ho sento, no tinc aquesta informació.
  offer_person: El puc passar amb una persona o prendre un missatge. Vol parlar amb un operador?
  may_ask_for_person: Per a això em pot demanar un operador o deixar un missatge.
  complaint: Em sap greu. Això ho ha de mirar algú de l'equip.
  identity: Soc un assistent automàtic, no una persona. Si ho prefereix, demani'm un operador.
  wish: Hi ha una part del que demana que jo no puc gestionar.
  one_at_a_time: Anem per parts.
  next_task: Anem amb la següent.
  cannot_help: Ho sento, no el sé ajudar amb això.
