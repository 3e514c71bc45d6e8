# Sentences that a language model wrote, beside the templates. A `$slot` is any name.

examples:
  "transfer":
    - Que hi és $person?
    - Tinc una trucada perduda de $person.
    - Em podria comunicar amb $department?
    - S'hi pot posar $person?
    - He de localitzar $person amb urgència.
    - Preguntava per $person.
    - Em fica amb $person, per favor?
    - Tinc un dubte per als de $department.
    - Volia avisar $person.
    - Desviï'm la trucada a $department.
  "lookup field=extension":
    - A quina extensió trobo $person?
    - Sap a quin número puc telefonar a $person?
    - He perdut el directe de $department.
    - Busqui'm el telèfon de $person.
  "lookup field=email":
    - On li puc enviar un correu a $person?
    - He d'enviar un document a $department, quina adreça tenen?
    - Em lletreja el mail de $person?
    - Volia saber l'adreça de la senyoreta $person.
  "lookup field=office":
    - En quina part de l'edifici és $person?
    - He de portar un paquet a $person, quina porta és?
    - Com s'arriba a $department?
    - A quina planta trobaré $person?
    - On para $department?
  "lookup field=hours":
    - A quina hora sol arribar $person?
    - Quan es pot anar a $department?
    - Obrin de vesprada en $department?
    - Fins quan es queda $person?
    - Vull saber l'horari de consultes del professor $person.
  "lookup":
    - Quines dades té de $person?
    - Busqui $person al directori.
  "dial":
    - Truqui'm a aquest número, 612 345 678.
    - Necessito línia exterior per al 961234567.
    - Faça una telefonada al 600 100 200.
  "message":
    - Li pot donar un encàrrec a $person?
    - Prengui nota per a $department.
    - Digui a $person que he trucat.
    - Em posa la bústia de veu de $person?
    - Millor li gravo una nota.
  "inform":
    - El que treballa a $department.
    - Em refereixo a $person.
    - De cognom $person.
    - Li diuen $person.
  "yes":
    - Sí, és exactament això.
    - Clar que sí, endavant.
    - Em sembla perfecte.
    - Sí, ens va de meravella.
    - Per mi bé.
    - Això és, sí senyor.
    - Au, va, sí.
  "no":
    - No, no he dit això.
    - No, s'ha equivocat.
    - Preferiria que no.
    - No, això no m'encaixa.
    - No, hui no, gràcies.
  "repeat":
    - Perdoni, m'ho he perdut.
    - M'ho torna a dir?
    - Se sentia tallat, una altra volta per favor.
    - Què ha dit al final?
  "help":
    - No sé gaire com va això.
    - Quines coses li puc preguntar?
    - Estic un poc perdut, què he de dir?
  "restart":
    - Esborra-ho tot i tornem-hi.
    - Tornem al principi, va.
    - Podem començar una altra volta?
  "operator":
    - Preferisc parlar amb una persona de veritat.
    - No hi ha cap humà que m'atengui?
    - Estic fart de parlar amb una màquina.
  "goodbye":
    - Ja està tot, gràcies per l'atenció.
    - Molt bé, que vagi bé.
    - Au, adéu, fins una altra.
    - Res més per avui, moltes gràcies.
    - Me n'he d'anar, bona nit.
  "unknown":
    - Se m'ha espatllat el cotxe a l'autopista.
    - Busca'm un vol barat a París.
    - Em pots trobar un dentista a prop?
    - Com ha quedat el partit?
    - He de pagar el rebut de la llum.
    - Busco un pis de lloguer.
    - Posa una mica de música.
    - A quina hora tanca el banc?
    - Voldria demanar dues pizzes.
    - Fa molts anys que viu a la ciutat.
