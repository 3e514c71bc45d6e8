# The words around a value in Catalan, and those that hold a turn's clauses together.
# docs/domains.md explains each group. In a cue, # stands for the number or the people in question.

phrases:
  one_more: [un | altre | altra]
  people: [persones | comensals | adults | hostes | jugadors | passatgers]
  party_caller: [jo | mi | servidor | servidora]
  party_couple: [nosaltres dos | nosaltres dues]
  party_determiners:
    - "[el | la | els | les] (meu | meva | meua | meus | meves | meues | seu | seva | seua | nostre | nostra | nostres)"
    - el | la | l | els | les | un | uns | unes | mon | ma | mons
  party_one:
    - dona | home | marit | parella | xicota | xicot | núvia | nuvi | mare | pare
    - fill | filla | nen | nena | xiquet | xiqueta | petit | petita | nadó | net | neta | nebot | neboda
    - germà | germana | cosí | cosina | cunyat | cunyada | sogre | sogra | oncle | tieta | avi | àvia | iaio | iaia | amic | amiga | company | companya | acompanyant | adult
  party_two: [pares | sogres | bessons | bessones]
  party_several:
    - fills | filles | nens | nenes | xiquets | xiquetes | petits | nets | netes | nebots | nebodes
    - germans | germanes | cosins | cosines | avis | amics | amigues | companys | companyes | adults
  party_adjectives: [meu | meva | meua | petit | petita | gran]
  party_joins: [i | amb | més | per | a | també]
  order_joins: [i | a més]
  clause_joins: [i | però | a més | per cert | és que | perquè | una altra cosa]

cues:
  is_age: '# (anys?|anyets?)\b|# i (de )?\w+ anys\b|\b((en te|en tenen)|(nen\w*|xiquet\w*|fill\w*|net\w*|nebo\w+|petit\w*) (te|tenen|de)) (\w+ i )?#(?! (entrad|butaq|seient|plac|person))'
  is_figure: '\b(fila|files|sala|planta|linia|autobus|bus) (numero )?#|\b(la butaca|el seient) #|# (euros?|vegades|parelles|families|cadir(a|es) de rodes)\b|\b(en|es|ulleres) # (d\b|de$)'
  adds: '#( (entrada|entrades|butaca|butaques|seients?|placa|places|persona|persones))? mes\b(?! (o menys|tard|aviat|prompte|d hora|curt|llarg|barat|de|vinent))|\b(afeg|sum)\w+( (ne|hi|n|m))* (una altra |un altre )?#'
  takes_away: '#( (entrada|entrades|butaca|butaques|seients?|persona|persones))? menys\b(?! (quart|cinc|deu|vint|\d|el |la ))|\b(treure|traure|treu|tregui|lleva\w*|sobra|sobren)( (ne|n|me))* (nomes )?#|\b(cancel|anul)\w+( ne)? (nomes )?# de (les|els)\b|# (de nosaltres |d ells |(dels|de les) \w+ )?(ja |al final )?no (ve|venen|pot|poden)\b'
  is_count: '(^|\b(vull|volia|doncs|i|posa m|posi m) )# per a?\b|(?<!\ba )(?<!\bde )\b(les|els) # junte?s\b'
  points_at: '\b(la|les|una|cosa|alguna|res|ni|peli|pelicula|sigui|siga) (de|del|d|dels)( (la|les|l))?$'
  comes_alone: '\bnomes (per a |per |soc |hi vaig )?#|# (sol|sola|soles)\b|^(per a |per )?#$'
  comes_with: '\b(amb|portar|portar a|dur|convidar) #'
  joins_party: '\b(s (hi )?(apunta|apunten|afegeix|anima)|(ve|venen|vindran?) tambe|tambe (ve|venen|vindran?)) (tambe )?#|# (tambe )?s (hi )?(apunta|afegeix|anima)|# tambe (ve|vindra)'
  leaves_party: '# (al final |ja )*no (ve|venen|vindra|pot venir|poden venir)\b|\bno (ve|venen) #'
  recounts: '\b(no|millor|perdo|siguin|siguen|som|serem|seriem|serien|seran|total|final|ara|passar\w*|canvi\w+|deix\w+|necessit\w+|vull|volia|voldria|sigui|posi|posa|doncs)\b|^(a|o)$'
  excepts: '\b(excepte|tret|llevat|fora|(que )?no (sigui|siga|siguin)|(qualsevol|tot|totes|sigui|siga)( \w+){0,4} menys|ni|no (m|ens|li) agrad\w+|no (vull|volem) (veure|vore)|res|cap|ja (he|hem) vist|no em (passi|passis|posi|passe) amb)( (el|la|les|l|a|per|de|d|del|al|una|pelis?|pelicules))*$|^menys( (el|la|a|de))*$'
  contrasts_values: '\b(pero |i )?no( pas)?( (el|la|les|a|per|de|amb))*$'
  refuses_too: '(ni|o|i)( (el|la|les|a|de|d))*'
  refuses_before: 'no (puc|podem|pot|(em|ens) va)\b|(em|ens) va (malament|fatal)\b|ja l (he|hem) vist'
  asks: '^((i|pero|ah|escolti|escolta|llavors|val|per cert|una (pregunta|cosa)) )*((a|de|en|per|fins( a)?|des de|amb|a partir de) )?(que (?!(sigui|siga|no|si|vagi)\b)|quin|quina|quins|quines|quant|quanta|quants|quantes|quan|on\b|com\b|qui\b|hi ha\b|teniu\b|tenen\b|es pot|es poden|puc\b|podem\b|accepteu|veneu|feu\b|obriu)|\b(saber|preguntar|dir) (si|que|quin|quina|quant|quan|on|com|a quina)\b'
  wants: '\b(vull|volia|voldria|volem|voliem|necessito|necessite|m.agradaria|digui|digues|posi|posa|reserva.m|cancel\w+|anul\w+|passi|passa)\b'
  wishes: '\b(que (sigui|siga|siguin|siguen|estiguin|tingui)|necessit\w+|si pot ser|(i|pero) (amb|sense|un|una|unes))\b'
  asks_for_message: '^(?!.*\bno (vull|cal)).*\b(deix\w+(.li|.los)? (un|el) (missatge|encarrec)|(millor|prefereixo) un missatge)\b|^\W*(un )?missatge\W*$'
  only_greets: '^(hola )?(molt )?(bones|bona? (dia|tarda|vesprada|nit))$'
