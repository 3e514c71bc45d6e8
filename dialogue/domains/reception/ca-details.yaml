# What qualifies a call to the receptionist in Catalan. docs/domains.md explains these sections.

details:
  field_extension: '\b(extensio|telefon|directe)\b|\bnumero\b(?! de (despatx|sala|comanda|factura|compte))'
  field_email: '\b(correu|email|e mail|mail|adreca electronica)\b'
  field_office: '\b(despatx|ubicacio|quina? (planta|pis|oficina|sala|porta))\b|\bon (es|esta|seu|treballa|(el|la) (trobo|trobe|puc trobar))\b'
  field_hours: '\bhoraris?\b|\b(quina hora|quines hores|quins dies|fins quan|quan (hi es|aten|treballa|ve))\b|\b(treballa|aten|ve|visita)( \$person)? (els|a la tarda|al mati|de vesprada)\b'
  several: '^(?!.*\b(no|sino|ja (el |la )?tinc|perdo|millor)\b).*\w (i|tambe|a mes)\b'
  two_people: '\$person i ((el|la) )?(de |del |d )?(la |en )?\$person'
  company: '\b(vostes|vosaltres|teniu|tenen|feu|fan|obriu|obren|tanqueu|tanquen|oberts?|ateneu|treballeu|sou|esteu|vostr[ea]s?|empresa|les oficines|de l oficina$|general)\b|\b(adreca|direccio)\b(?! (de (correu|mail)|electronica))'
  blames_someone: '\b(queix\w+|reclamacio)( \w+){0,3} (de|del|d|sobre|contra) (la |en )?\$person'
  street: '^(?!.*\b(correu|email|mail|electronica|web|escri\w+|envi\w+|fiscal|entreg\w+)\b).*\b(vostra|seva|seua|la|l) (adreca|direccio)\b'
  trouble: '\b(no (em |ens |m |s )?(funciona\w*|va|van|arriba|arriben|obre|puc (entrar|obrir|enviar|accedir))|problem(a|es)|falla|caigut|avaria\w*|bloqueja\w+)\b'
  of_someone: '\b(despatx|extensio|seu|seva|seua|te|fa|es queda|plega|surt|entra|arriba|ve|treballa|aten|hi es|(el|la) (trobo|trobe|puc))\b'
  refers_back: '\b(amb|a|per a) (ell|ella|ells)\b|\b(passa|passi|posa|posi) me (l|la)\b'
  asks_who: '\b(amb|a) qui\b|\bqui (em )?(porta|porti|porte|du|duu|s (ocup|encarreg)\w+|gestion\w+|tramit\w+|pot|pugui)|\b(el|la|els|persona|algu) que (porta|porti|porten|s (ocup|encarreg)\w+)|\bquin departament\b|\b(responsable|encarrega(t|da)) d'
  anyone: '\b(no (ho )?se|ni idea|es igual|tant (em )?fa|tant se val|qualsevol|qui (sigui|siga|correspongui|pugui|toqui|se n \w+)|ningu en concret)\b'
  front_desk: '\b(recepcio|centraleta|operadora?|empresa)\b'
  human: '\b(huma|humana|operadora?|robot|maquina|gravacio|una persona(?! (que|de|del))|persona (real|de (veritat|debo))|recepcio|centraleta)\b'
  number: '\b(extensio|marc[ae]r?|marqu\w+|al (numero |telefon |mobil )?\$number|amb (el|la) (numero )?\$number)'
  wants: '\b(dona m|doni m|digui m|em (dona|dones|diu|dius|passa|passes)|(necessito|vull|volia|voldria) (saber )?(el|la|l|un|una) (correu|mail|telefon|extensio|numero|horari))\b|^(el|la|l) \w+ (de|del|per)\b'
  absence: '\b(quan|quin dia|quina hora) (\w+ )?(torna|tornara|s (re)?incorpora|hi sera|estara (lliure|disponible))\b|\b(trigara|tardara)\b( gaire| molt)?( a tornar)?$|\b(es|esta|segueix)( la| el| en)?( \$person)? (de (vacances|baixa|viatge)|reuni(t|da))\b'
  missed_call: '\b(trucad|telefonad|cridad)(a|es) (perdud\w+|vostra|seva|d aquest)\b|\buna perduda\b|\bm (han|heu|ha|acaben de|acabeu de|acaba de) (truca|telefona|crida)[tr]\b(?! (ningu|mai))|\bem (van|vau) (trucar|telefonar)\b|\btorn\w+ (la|una) (trucada|telefonada)\b'
  courier: '\b(missatgera?|repartidora?|transportista|cartera?|paquet|enviament|lliurament|entrega|entregar|(soc|estic) (a baix|baix|a la porta|a l entrada))\b'
  dictates: '\b(digu\w+|dir|dis|missatge|encarrec|nota|ja ha arribat)\b'
  wrong_number: '^(?!.*\bno (m |ens )?(he |hem )?(equivoc|confo)).*\b((equivoc|confo|enganyat)\w* (de (numero|telefon|lloc)|d empresa)|numero equivocat|marcat malament)\b(?!.* de (compte|comanda|factura))'

# These are over a turn's tokens.
cues:
  suggests_transfer: '\b(deman|pregunt)\w+ (per|pel) (en |la )?\$person|\b((passa|passi|passe|posa|posi) m|(?<!no )em (passa|passes|posa|poses)|(?<!per )(?<!no vull )parlar) amb (el |la |en |l )?(\$person|\$department|ella?\b)|\bque hi (es|ha) (el |la |en |l )?\$person$'
  speaks_for_self: '\b(em|m|meu|meva|meua|meus|meves|ens|nostr\w+|jo|voste|vostes|vostr\w+|us|tinc|truc\w+|cride|vol(ia|dria|em)|vull|necessit\w+|soc|som|estic|he|hem|vinc|porto|busco|hola|bona?|miri|plau|favor|gracies|^(es|era) (per|sobre|que)|factur\w+|comand\w+|pressupost\w*)\b'
  # Here, "a person" may well be the one who was just proposed.
  names_operator: '\b(operador|centraleta)'
  names_person: '\b((extensio|correu|mail|telefon|despatx|horari) (de|del|d en|de la)|una? tal|senyor|senyora|senyoreta|sr|sra|dr|dra|(parlar|(pass|pos|comunic|fic)\w+( m)?) amb( (en|el|la|l))?|(deman|pregunt)\w+ (per (en|la)|pel)|(missatge|encarrec) (per )?(al|a la|a en)|es diu)$|^(hola |bon dia |bona tarda )?amb( (en|el|la|l))?$'
  may_name_person: '\b(departament de?|(paquet|enviament|sobre) per (a|al|a la)|doctora?|(hi (es|ha|treballa)|busco|busque|buscant) (en|el|la|l)|que hi es)$'
  plain_words: '(?<!amb )(?<!de )\b(la|seva|seua|vostra|quina|una) direccio\b|\b(es|assumpte|tema|cosa|trucada|motiu|correu|telefon|mobil) personal\b|\b(recepcio\w*|centraleta|operador\w*|vostes|vosaltres|algu|qui|qualsevol|responsable|encarrega(t|da)|departament|ell|ella|ells|oficina|empresa)\b'

  # These are over a turn as it was written. A name follows each of the first four.
  introduces: '\b(em dic|em diuen|el meu nom es|(li|us|et) parla|((truco|trucava|telefone|vinc|es) )?de part (del?|d.en))( (el|la|en))? (l\W)?|\bde part d\W'
  may_introduce: '(?<!no )\b(jo )?soc( (el|la|en|na))? (l\W)?'
  introduces_firm: '\b((li |us )?(truco|truque|truquem|trucava|telefone) (des )?|(?<!no )(soc|som) )(del? (?!part\b)((el|la) |l\W(empresa )?)?|d\W)|^\W*((hola|bona? (dia|tarda|vesprada))\W+)+de (?!part\b)'
  cites: '\b(m.ha (dit|recomanat)|em va (dir|recomanar)|m.envia|(he parlat|vaig parlar) amb)( (el|la|en))? (l\W)?'
  links_firm: ',? (i )?(truco |truque )?(des )?(del? ((el|la) |l\W(empresa )?)?|d\W)'
  name_particle: 'de|del|dels|la|les|i|[dl]\W|&|\d+'
  names_nobody: '(nou|nova|altr[ea]|aquesta?|este|esta|meu|meva|un|una|aqui|aci|fora|casa|baixa|vacances|que|\w+(dor|dora|ista|ant|ent|at|ada|ari|aria))\b'
  gives_reason: '\b((es|era|seria|truco|trucava|truque|telefone) (per|pel|pels|sobre)(?! (a|al|parlar|demanar per)\b)|(?<!demano )(?<!pregunto )(?<!gracies )(per|(?<!un )(?<!el )sobre)(?= (un|una|uns|unes|el|la|els|les|allo) )|en relacio (amb|al?)|referent al?) (?!favor\b|(la )?(tarda|vesprada|nit)\b|les \w+\W*$)'
  asks_for_department: '^\W*(?=\w+\W*(si us plau|per favor)?\W*$)|\bamb (el |la |els de |algu de )?(departament d(e |\W))?(?=\w)'
  begins_message: '\W*(\bi )?\b(digui|digues|diga|dis|avisi|recordi|dir)\W?li\b'
  refuses_callee: '\bno (vull|volia|necessito) parlar amb (el |la |en )?'

# A plainer way to ask for the street address, which is looked up among the admin's answers.
phrases:
  street_question: [on sou a quin carrer]

prompts:
  other_ways: El puc passar amb un departament o amb un operador, o prendre un missatge.
  cannot_dial: Des d'aquesta línia no puc marcar números de fora.
  sympathy: Em sap greu.
  missed_call: No puc saber qui li ha trucat.
  no_matter: No es preocupi.
  reason_noted: En prenc nota.
  absence_unknown: No sé quan estarà disponible.
