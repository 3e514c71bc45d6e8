# Sentences that a language model wrote, beside the templates. A `$slot` is any name.

examples:
  "list_films":
    - M'abelleix anar al cinema, què em recomana?
    - Quina cartellera teniu aquesta setmana?
    - Què feu hui per la vesprada?
    - Tinc ganes de veure alguna cosa de $genre.
    - Hi ha res per a xiquets?
    - Quines estrenes hi ha?
    - Busco una pel·lícula per anar amb la família.
    - Què posen al $venue?
    - Diga'm quines pelis tiren demà.
    - No sé què veure, què teniu?
    - Què projecten dissabte a la nit?
    - Alguna cosa que valgui la pena?
  "showtimes":
    - A quina hora la fan?
    - Quins passis té $film?
    - Quan puc anar a vore $film?
    - Hi ha sessió de nit de $film?
    - Em diria els horaris de $film per a diumenge?
    - A quina hora comença la primera sessió?
    - Encara feu $film?
    - Quines altres hores hi ha?
    - Quan tiren $film?
  "price":
    - Per quant em surt veure $film?
    - És més barat el dimecres?
    - Què em cobraran per quatre entrades?
    - Volia saber els preus.
    - Quant es paga per persona?
    - A com van les entrades?
  "film_info":
    - Quin és l'argument de $film?
    - $film és apta per a un nen de deu anys?
    - És molt llarga $film?
    - Quina mena de pel·lícula és $film?
    - Conta'm alguna cosa de $film.
  "book":
    - Guardi'm un parell de butaques per a $film.
    - Apunti'm tres per divendres.
    - Som quatre i voldríem anar a $film demà a les vuit.
    - Ens ve de gust anar a veure $film dissabte a les set.
    - Ens abelleix vore $film esta nit.
    - M'agradaria traure unes entrades.
    - Posa'm dos seients per a $film.
    - Volia agafar entrades per avançat.
    - Em reserva dues localitats per a $film?
    - Que queden tiquets per a $film?
  "check":
    - Vaig reservar ahir i no sé si va quedar desada.
    - Em recorda què tinc reservat? El codi és 518302.
    - Tinc el localitzador 704419, per a quan és?
    - Només vull saber que tot està en ordre amb la meva reserva.
    - Li consta una reserva amb el número 330754?
    - No m'ha arribat cap confirmació, tinc reserva o no?
    - Vull estar segur que no s'ha cancel·lat la meva reserva.
    - Ja tinc entrades i volia repassar les dades.
    - Busqui'm la reserva 719340.
  "cancel":
    - Al final no podrem venir, alliberi els seients.
    - Vaig reservar per error i ho vull desfer.
    - Esborri la meva reserva.
    - Voldria tornar les entrades que vaig comprar.
  "inform":
    - Dijous m'aniria bé.
    - Cap a les sis i mitja, potser.
    - M'ho he repensat, provi dissabte.
    - Serem cinc en total.
    - Demà em va perfecte.
    - Només nosaltres dos.
    - Em quedo amb $film.
    - Mire per a hui.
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
