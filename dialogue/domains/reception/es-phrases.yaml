# How a caller agrees to a transfer or to dialling in Spanish. docs/domains.md explains the groups.

phrases:
  orders_transfer:
    - páseme | pásame | pásemela | pásamela | pásemelo | pásamelo | póngame | ponme | comuníqueme | comunícame | conécteme | conéctame | transfiérame | transfiéreme | (pase | transfiera) [la llamada]
    - "[con | a] (él | ella | ellos) [mismo | misma] | la misma | el mismo | es (él | ella) | [con] esa [misma] persona | justo a quien buscaba"
  restatements_transfer:
    - "[quiero | quería | quisiera | me gustaría | necesito] hablar | me (pasa | pasas | pone | pones) | (puede | puedes) pasarme | llámele | llámela | espero | me espero | no cuelgo"
    - "[con] (el señor | la señora | el doctor | la doctora | don | doña | el departamento)"
  orders_dial:
    - marca | marque | márcalo | márquelo | márcamelo | márquemelo | llama | llame | marcar | llamar
  restatements_dial:
    - (quiero | puede | puedes) (marcar | marcarlo | llamar) | [a] (ese | este) (número | teléfono) | [es] (el | al) (número | teléfono) [correcto]
  restatements_message:
    - para (él | ella | ellos)
