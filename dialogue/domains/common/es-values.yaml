# The words around a value in Spanish, and those that hold a turn's clauses together.
# docs/domains.md explains each group. In a cue, # stands for the number or the people in question.

phrases:
  one_more: [un | otro | otra]
  people: [personas | comensales | adultos | huéspedes | jugadores | pasajeros]
  party_caller: [yo | mí | conmigo | servidor | servidora | un servidor | una servidora]
  party_couple: [nosotros dos | nosotras dos]
  party_determiners: [mi | mis | su | sus | nuestro | nuestra | nuestros | nuestras | el | la | los | las | un | unos | unas | otro | otra]
  party_one:
    - mujer | marido | esposa | esposo | señora | novia | novio | pareja | chica | chico | pololo | polola | madre | padre | mamá | papá | vieja | viejo
    - hijo | hija | niño | niña | nene | nena | crío | cría | peque | pequeño | pequeña | bebé | nieto | nieta | sobrino | sobrina | ahijado | ahijada
    - hermano | hermana | primo | prima | cuñado | cuñada | suegro | suegra | tío | tía | abuelo | abuela | yerno | nuera
    - amigo | amiga | colega | compañero | compañera | compadre | comadre | vecino | vecina | acompañante | adulto | ella
  party_two: [padres | papás | suegros | gemelos | gemelas | mellizos | mellizas]
  party_several:
    - hijos | hijas | niños | niñas | nenes | nenas | críos | crías | peques | pequeños | chicos | chicas | chavales | chamacos | nietos | nietas | sobrinos | sobrinas
    - hermanos | hermanas | primos | primas | cuñados | cuñadas | tíos | tías | abuelos | amigos | amigas | colegas | compañeros | compañeras | vecinos | adultos
  party_adjectives: [mío | mía | míos | mías | suyo | suya | pequeño | pequeña | pequeños | mayor | mayores]
  party_joins: [y | e | con | más | para | a | también]
  order_joins: [y | además | aparte]
  clause_joins: [y | pero | además | aparte | por cierto | es que | porque | otra cosa]

cues:
  is_age: '# (anos?|anitos?|anyos?)\b|# (y|e|o) (de |otr[oa] de )?\w+ (anos|anitos)\b|\b(tienen?|cumple|(nin[oa]s?|hij[oa]s?|niet[oa]s?|sobrin[oa]s?|peques?|crios?|nen[ea]s?) (tienen?|de)) (\w+ y )?#(?! (entrad|bolet|butac|asient|plaz|person))'
  is_figure: '\b(filas?|sala|planta|linea|autobus|bus|butaca numero|asiento numero) (numero |la |el )?#|\b(la butaca|el asiento) #|# (euros?|pesos|dolares|veces|parejas|matrimonios|familias|cochecitos?|carritos?|sillas? de ruedas)\b|\b(en|es|son|gafas|sala) # (de|d)( |$)(?!(la (tarde|noche|manana)|adult|nin|ell))'
  adds: '#( (entradas?|boletos?|butacas?|asientos?|plazas?|personas?|sitios?|lugares))? mas\b(?! (o menos|tarde|temprano|pronto|cort|larg|barat|grande|de|cerca|adelante))|\b(anad|agreg|sum)\w* (me |le |ahi )?(otr[oa]s? )?#'
  takes_away: '#( (entradas?|boletos?|butacas?|asientos?|plazas?|personas?))? menos\b(?! (cuarto|cinco|diez|veinte|veinticinco|\d|el |la |los ))|\b(quit\w+|rest(a|ar|e|ame|eme)|sobran?|dar de baja) (solo |solamente )?#|\b(cancel|anul|devol|devuelv)\w+ (solo |solamente )?# (de (las|los|mis|ellas|ellos)|sola)\b|\b(cancel|anul)\w+ (solo|solamente) #$|# (de (nosotr[oa]s|ell[oa]s|(los|las|mis) \w+) )?(ya |al final )?no (viene|vienen|puede|pueden)\b'
  points_at: '\b(la|las|una|algo|alguna|nada|ni|peli|pelicula|pelis|peliculas|sea) (de|del)( (la|las|los))?$'
  is_count: '(?<!\ba )(?<!\bde )\b(las|los) # junt[oa]s\b'
  comes_alone: '\b(solo|solamente|nada mas|unicamente) (para |voy |soy )?#|# (sol[oa]|solit[oa]|nada mas|nomas)\b|^(para |voy )?#$'
  comes_with: '\b(con|llevar a|llevo a|llevare a|invitar a|acompanar a) #'
  joins_party: '\b(se (apuntan?|suman?|unen?|animan?|ha apuntado|han apuntado|ha animado)|vienen? tambien|tambien (vienen?|van?|vendran?)|(anad|agreg)\w+ a) (tambien )?#|# (tambien )?se (apunta|suma|une|anima|ha apuntado|ha animado)|# (tambien (viene|va|quiere)|vienen? tambien)'
  leaves_party: '# (al final |ya |finalmente )*no (viene|vienen|va a (venir|poder)|puede (venir|ir)|pueden (venir|ir)|vendra)\b|\b(no vienen?|se (ha caido|cae|baja|bajo|ha rajado)) #'
  recounts: '\b(no|mejor|perdon|digo|sean|somos|seremos|seriamos|serian|vamos|total|final|ahora|pasar\w*|cambi\w+|dej\w+|qued\w+|subir\w*|bajar\w*|ampliar\w*|reducir\w*|necesit\w+|quiero|queria|quisiera|sea|bueno|pon\w*|deme|dame|entonces|asi que)\b|^(a|o)$'
  excepts: '\b(excepto|salvo|quitando|(que )?no (sea|sean|fuera|fuese)|sin ser|(cualquier\w*|todo|todas|sea|igual)( \w+){0,4} menos|ni|no (me|nos|le|les) (gusta|gustan|va|van|apetece|interesa)|odio|no (quiero|queremos) ver|aparte de|ademas de|nada( que sea)?|ninguna|ya (he|hemos) visto|ya (vi|vimos)|no me (pase|pases|ponga|pongas|comunique) con|no (es|era) (con|para))( (el|la|las|los|a|al|para|en|de|del|ver|una|pelis?|peliculas?|cine))*$|^menos( (el|la|a|de|del))*$'
  contrasts_values: '\b(pero |y )?no( (el|la|las|a|para|en|de|con))*$'
  refuses_too: '(ni|o|y)( (el|la|las|a|de|en))*'
  refuses_before: 'no (puedo|podemos|puede|llego|llegamos|(me|nos) (va|viene|gusta|gustan|apetece|sirve))\b|(me|nos) (viene|va) (mal|fatal)\b|(me |nos )?es imposible\b|ya la (he|hemos) visto\b'
  asks: '^((y|pero|ah|oye|oiga|entonces|vale|ok|por cierto|ademas|una (pregunta|duda|consulta|cosa)|otra cosa) )*((a|de|en|por|para|hasta|desde|con|a partir de) )?(que (?!(sea|sean|no|si|me|nos|le|se|va|vaya|tenga)\b)|cual|cuales|cuant[oa]s?|cuando|donde|adonde|como (?!no\b)|quien|quienes|hay\b|habra\b|tienen\b|teneis\b|se puede|se pueden|puedo\b|podemos\b|puede entrar|es posible|aceptan|aceptais|admiten|admitis|venden|vendeis|hacen\b|haceis|dejan\b|dejais|abren|abris|sabes? si)|\b(saber|preguntar|decirme|decidme|dime|digame|decir|decis|dices?) (si|que|cual|cuanto|cuando|donde|como|a que)\b'
  wants: '\b(quiero|queria|quisiera|queremos|queriamos|necesito|necesitamos|me gustaria|dime|digame|decidme|dame|deme|ponme|pongame|reserv(a|e)me|cancel[ae]\w*|anul[ae]\w*|hacer otra|paseme|pasame)\b|^\W*(y|pero) (cuanto|cuando|donde|a que|de que|si)\b'
  wishes: '\b(que (sea|sean|este|esten|tenga|tengan|incluya|venga)|necesit\w+|a ser posible|si puede ser|tambien (quiero|queria)|(y|pero) (con|sin|un|una|unas|unos))\b'
  asks_for_message: '^(?!.*\bno (quiero|voy a|hace falta)).*\b(dej\w+( le| les)? (un|el|mi) (mensaje|recado)|(mejor|prefiero) (un|el) (mensaje|recado)|tom\w+ (un recado|nota))\b|^\W*(un )?(mensaje|recado)\W*(por favor|mejor)?\W*$'
  only_greets: '^(hola )?(muy )?(buen dia|buen[oa]s( (dias|tardes|noches))?)( (senorita|senora?|mire|mira))?$'
