# How a caller agrees to a transfer or to dialling in Catalan. docs/domains.md explains the groups.

phrases:
  orders_transfer:
    - (passi'm | passa'm | passe'm | posi'm | posa'm) [hi] | (passi | passa) me (la | l) | [amb] (ell | ella | ells) [mateix | mateixa] | és (ell | ella)
  restatements_transfer:
    - "[vull | voldria | volia] parlar [hi] | em (passa | passes | posa) | [m'] espero | [amb] (el senyor | la senyora | el doctor | la doctora | el departament)"
  orders_dial:
    - (marca | marqui | marque) [l | lo | ho] | truca | truqui | marcar | trucar
  restatements_dial:
    - (vull | pot | pots) (marcar [lo] | trucar) | [a | és] (aquest | este | el | al) (número | telèfon)
  restatements_message:
    - per [a] (ell | ella | ells)
