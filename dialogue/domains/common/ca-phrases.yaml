# What is taken word for word in Catalan, with its Valencian forms. es-phrases.yaml explains the
# sections.

phrases:
  "yes":
    - "[que | [és] clar que | i tant que | segur que | per descomptat que] sí [vull | que (vull | ho vull)] | sip | afirmatiu | yes | ok | okey | okay"
    - "[estic | estem] [totalment] d'acord | dacord | de acuerdo | entesos | entès | val | vale | vinga | va | au va | som-hi | conforme | accepto | accepte | fet"
    - "[tot] [és | està] [tot] (correcte | perfecte | genial | fantàstic | fenomenal | en ordre) | perfecto | excelent | estupend | de meravella | de categoria"
    - "[tot] està [tot] [molt] bé | tot bé | molt bé | va bé"
    - "[és] clar | esclar | claro | i tant | per descomptat | per suposat | sens dubte | evidentment | naturalment | per què no | (només faltaria | faltaria més)"
    - (miri | mira | escolti) sí | exacte | exactament | efectivament | això mateix | això és | així és | és [exactament] això | tal qual
    - "[tiri | tira | tire] (endavant | avant) | endavant | avant | procedeixi"
    - confirmo | confirme | confirmem | confirmat | ho (confirmo | confirme)
    - (em | ens) (va | ve | sembla | pareix) [molt] (bé | perfecte | genial | correcte | de meravella) | (em | ens) serveix | seria (genial | perfecte)
    - no hi ha [cap] (problema | inconvenient) | [sense] cap problema | sense (problema | problemes)

  orders:
    - bé | això | si us plau | sisplau | per favor | encantat | encantada | amb molt de gust | quan (vulgui | vulguis | vulga)
    - confirma | confirmi | confirmar | (confirma | confirmi | confirme) ho | (fes | faci | faça | feu) ho | continuï

  padding:
    - si us plau | sisplau | siusplau | si et plau | per favor | por favor | si (pot ser | és possible | és tan amable | no li fa res)
    - "[moltes | moltíssimes | mil] gràcies [per (tot | l'ajuda)] | merci | gracias | molt amable | li ho agraeixo"
    - senyor | senyora | senyoreta | noi | noia | llavors | aleshores | ahà | ja | ja està | per mi | totalment
    - ara | ara mateix

  joins:
    - i | així que | doncs | segur | xe | au | apa | ah | ai | oh | eh | mm | perdó | perdoni

  restatements:
    - no (es (preocupi | preocupe | amoïni) | s'amoïni | et (preocupis | preocupes) | t'amoïnis | pateixi | pateixis | patisca | patisques | passa res) | tranquil | tranquila
    - ho sento | em sap greu
    - "[n'] (estic | estem) (segur | segura | segurs) | vull | volem | ho tinc clar | he dit que sí"
    - "[ho] (pot | pots) (confirmar | fer | continuar) [ho] | (vull | volem) confirmar [ho]"
    - "[això] és el que (vull | volia | volem) | [això] és tot | res més"

  links:
    - per | a | al | als | en | de | d | del | amb | el | la | l | els | les

  as_proposed:
    - no (canviï | canviïs | canvie | canvies | toqui | toquis | toque) res | sense canvis | no (cal | vull) canviar res
    - així [mateix] | així [ja] (està | va) [molt] (bé | perfecte) | [tal] com està
    - (aquesta | aquest | aquestes | eixa | eixe | esta) [mateixa | mateix | és] | és (aquesta | aquest | eixa)
    - (confirma | confirmi | confirme) (la | les) | (la | les) (confirmo | confirme) | confirmada

  orders_operator:
    - passi'm | passa'm | passe'm | posi'm | posa'm
  restatements_operator:
    - "[vull parlar] amb (un operador | una operadora | una persona | algú) | [m'] (espero | espere)"
  orders_goodbye:
    - adéu [siau] | fins (aviat | després) | a reveure | pengi
  orders_restart:
    - (tornem | tornar) a començar | comencem de nou
  orders_message:
    - "[li] (deixo | deixe) un missatge"
  restatements_message:
    - "[vull | voldria | volia] [deixar [li]] un missatge"

  verb_forms:
    - (verbar | verber | verbir | verba | verbi | verbe) [m | me] [l | la | les | lo | los | ho]

  message_padding:
    - si us plau | sisplau | per favor | gràcies | moltes gràcies | perdoni | perdona | perdó | doncs | bé | d'acord | eh | ah | ai | miri | sí | val | vale | no
  message_repeat:
    - "[m'ho | ho | em] [pot | pots | podria | podries] (repetir | repeteix) [ho | la pregunta] | (repeteixi | repetisca) [ho] | (torna | torni) ho a dir | una altra vegada | un altre cop | perdó | perdoni | perdona | hola"
    - (com | què) [diu | dius | ha dit | has dit] | no [ho | l' | t' | el] (he (entès | sentit) | entenc | sento | sent) [bé | res]
    - ajuda | què (dic | faig | he de (dir | fer)) | [ja] (parlo | parle | començo | puc (parlar | començar)) [ja | ara] | ja | ara | em (sent | sents)
  message_wait:
    - (esperi | espera | espere) [un (moment | momentet | segon)] | un (moment | momentet | segon | minut) | a veure | (deixi'm | deixa'm) pensar
  message_goodbye:
    - "[res [més] | això és tot | és tot | ja està] (adéu [siau] | fins (aviat | després | ara | prompte | una altra) | a reveure | adiós)"
  message_none:
    - "[millor [que] | ara | ja | crec que] no | res [més] | cap | no (cal | fa falta | importa) | és igual | tant (és | se val) | (deixi | deixa | deixe) ho [estar | córrer] | oblida-ho"
    - cancelar | cancela | canceli | anular | (cancela | canceli | cancelar) el missatge | (tornar | tornem) a començar
    - "[ja | al final] (no vull | prefereixo no) (deixar [li] | afegir [hi] | dir) (res [més] | [un | cap | el] missatge) | no vull | cap missatge | [això] és tot | ja està"
  message_complete:
    - "[moltes] gràcies | [així] [ja] està (bé | perfecte) [així] | [és] correcte | perfecte | això mateix | molt (amable | bé) | només això | d'acord | val | vale"
  message_wrong:
    - "[això] està malament | no és (això | així | correcte) | m'he (equivocat | equivocada) | (esborri | esborra) (el missatge | l) | [vull] (corregir | canviar | esborrar) (lo | el missatge)"
  message_more:
    - "sí [si us plau | per favor] | [sí] [vull | voldria] afegir [hi] (una | alguna | una altra) cosa [més] | [sí] (una cosa més | una altra cosa)"
  message_operator:
    - "[millor] [(vull | prefereixo) parlar amb | (passi'm | passa'm) amb] (un operador | una operadora | una persona) | operador | operadora"

cues:
  conditional: '^\W*si (la |les |l\W)(cancel|anul)\S*o\b|\b(dema|avui|hui) (ho |la |les )?(confirm|cancel|anul|reserv)|\b(confirm|cancel|anul)\S+ dema|\bi s[ií]\b(?! us plau)|\bsi (pot ser|es possible) (?!si us plau|gracies)\w|\bsi (no hi ha|es (ella|ell|aquest|aquesta)\b|pots?\b(?! ser)|tot (esta|es|va)|esta tot)|(sí|,) si (?!es possible|es tan amable)(es|esta|em (va|ve))\b'
  half_hearted: '^\W*ja\b|\b(s[ií]|clar|val|vinga|va|be)\W+(ja|ara|dema)\W*$|\b(?P<twice>clar|be|segur|ja)\W+(es )?(?P=twice)\b(?! que)|\b(s[ií]\W+s[ií]|segur)\W+(es )?clar\W*$|^\W*(ah|oh|aha|mm+)\W+(val|vale|d.acord|clar|be|ok)\W*$|^\W*doncs\W+(aixo|be|molt be)\W*$|^\W*be\W+gracies'
  against_operator: '\baixi (ja )?(esta|va) be|\besta be\W+(aixi|gracies)'
  rhetorical: '¿?\bper que no ?\?'
  declines: '\b(deix[aei]\W(ho|la)|oblid[ai]\Who|manten\w+|mantingu\w+|conserv\w+|(que|dic|millor|pero),? no\b(?! (es|et) preocup))|\bno\W*$'
  waits: '\b(esper[aei]|un (moment|segon|minut)\w*|pensar\w*|(una|un|altra) (pregunta|dubte|consulta|cosa))\b'
  contrasts: '\b(pero|encara que|excepte|nomes|millor)\b'
  another: '\baltr[ea]s?$'
  undoes: 'cancel|anul|esborr|elimin|retorn|baixa|delet|remov'
  requests: '(?:^|\bvull )(\w{3,})[aei]r\b'
  names_operator: '\b(operador\w*|una persona|huma|agent|encarrega\w+|taquilla|amb algu$)'
  doubts_operator: '\bno (em (pass|pos)\w+|cal|necessit\w+|vull (parlar amb )?(un|una|cap|l\W?) ?(operador|persona|agent|huma))|\b(si|quan|despres|mes tard)\b(?! (us|es|pot) ).*\b(operador|persona|agent)'
  redirects: '^\W*(no|perdo|perdoni|millor)\W+(per a [\w ]{2,30} no\W+)?(millor |es |era )?per a(\W\w+){1,4}\W*$'
  dictates: '^\W*((sí|si us plau|si|d.acord|val|vale|doncs|per favor|gracies|miri|i|ah|no|nomes)\W+)*(((digui|digues|diga|digau|avisi|recordi)\W?li|(li )?pots? dir(\Wli)?)( tambe)?( (?P<to>al? [\w ]{2,40}?))? que\b|que (em|ens|he|ha|no|ja|truqui|marqui|parli|escrigui|pregunti|arrib\w+|soc|estic|es urgent)\b|soc \w|em dic\b|de part d|el meu (numero|telefon|mobil|correu|nom)\b|(truqui|truca|telefona)\Wm\b|(afegeixi|afegeix|apunti) \w|tambe que\b|m.oblidava|no (hi )?(puc|podre) (anar|venir)\b)'

reactions:
  - /3/ <yes> | /1/ no
  - <yes> [però] (esperi | espera | un moment | un segon | abans una pregunta | encara no | un altre dia | després | més tard | només si | tinc un dubte)
  - (/3/ sí | /1/ <yes>) (no es preocupi | no canviï res | no hi ha problema | moltes gràcies | endavant | així està bé) | si (hi ha | em | és | puc | no)
