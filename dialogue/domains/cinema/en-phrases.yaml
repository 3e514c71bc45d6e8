# How a caller agrees to a booking or a cancellation in English. docs/domains.md explains the groups.

phrases:
  orders_book:
    - "[let's] (book | reserve) [it | them | that | those] | (i'll | we'll | i will) take (it | them) | (confirm | i confirm | make | go ahead with) (the | my) (booking | reservation)"
  restatements_book:
    - (i want to | i'd like to | i would like to | you can) (book | reserve | buy) [it | them] | i want (it | them) | (the | my | those) (tickets | seats) | (the | that) booking
  orders_change:
    - (change | move | switch) (it | them) | (confirm | make | go ahead with) the change
  restatements_change:
    - "[i want to | i'd like to | you can] change [it | them] | (the | my) (booking | reservation | tickets)"
  orders_cancel:
    - (cancel | delete | remove) (it | them | that) | (confirm | i confirm | go ahead with) the cancellation
  restatements_cancel:
    - "[i want to | i do want to | i'd like to | i would like to | i need to | you can] cancel [it | them | that] | (the | my | that | this | the whole) (booking | reservation) | [all] (the | my) tickets | everything | all [of (it | them)]"
    - unfortunately | sadly | [i'm] afraid so | something came up | that one
    - (i | we) (can't | cannot) (go | come | make it) [anymore] | (i | we) don't (need | want) (it | them) [anymore]

cues:
  not_cancel: '\b(don.?t want to|do not want to|not) cancel\w*\W+([\w ]{0,20}\W+)?(just|only)\W+(want to |to )?(look|see|know|check|confirm)|\b(don.?t want to|do not want to) cancel\b.*\b(want|like|just)\b.*\b(book|buy|change|move)\b'
  against_change: '\bas it (is|was)\b|\b(don.?t|no|not|without) (\w+ )?chang'
  against_cancel: '^(?!.*(cancel|delet|remov)).*\b(booking|reservation|tickets)\b(?! \d)|^\W*(it.?s (fine|ok)|that.?s ok)|\b(confirm|accept) (?!the cancellation)(the|my|that|this) \w'
