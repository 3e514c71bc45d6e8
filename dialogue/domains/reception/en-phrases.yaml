# How a caller agrees to a transfer or to dialling in English. docs/domains.md explains the groups.

phrases:
  orders_transfer:
    - (put me through | connect me | transfer me | transfer the call) [to (him | her | them)] | [that's | that is] (him | her) | (that's | that is) the [right] person
  restatements_transfer:
    - (i want to | i'd like to | i would like to | i need to) (speak | talk) [(to | with) (him | her | them)] | (i'll | i will | i can) (hold | wait) | you can put me through
    - "[to] (mister | missus | miss | doctor | mr | mrs | ms | dr) | department"
  orders_dial:
    - (dial | call | ring) [it | that]
  restatements_dial:
    - (i want to | i'd like to | you can) (dial | call) [it] | [that's | that is] (the | that | this) [right | correct] number | number
  restatements_message:
    - for (him | her | them)
