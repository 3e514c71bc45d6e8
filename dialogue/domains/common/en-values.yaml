# The words around a value in English, and those that hold a turn's clauses together.
# docs/domains.md explains each group. In a cue, # stands for the number or the people in question.

phrases:
  one_more: [another | an]
  people: [people | persons | guests | adults | players | passengers]
  party_caller: [me | myself | i]
  party_couple: ["[the] two of us | both of us | us two"]
  party_determiners: [my | our | his | her | their | the | a | an | some | a couple of]
  party_one:
    - wife | husband | partner | girlfriend | boyfriend | fiancee | missus | mother | father | mum | mom | dad
    - son | daughter | kid | child | boy | girl | baby | toddler | grandson | granddaughter | nephew | niece
    - brother | sister | cousin | uncle | aunt | grandma | grandpa | grandmother | grandfather | friend | mate | colleague | neighbour | neighbor | carer | adult
  party_two: [parents | twins | in laws]
  party_several:
    - sons | daughters | kids | children | boys | girls | grandchildren | grandkids | grandsons | granddaughters | nephews | nieces
    - brothers | sisters | cousins | grandparents | friends | mates | colleagues | adults | others
  party_adjectives: [of mine | in law]
  party_joins: [and | with | plus | for]
  order_joins: [and | plus | also]
  clause_joins: [and | but | also | plus | by the way | because]

cues:
  is_age: '# (years?|yr|yrs|yo)\b|# and (a )?\w+ years?\b|\b(aged?|hes|shes|theyre|(he|she|who|son|daughter|kid|child|boy|girl|youngest|eldest|grandson|granddaughter|nephew|niece) is|(kids|children|they) are|whos) (only |just )?(\w+ and )?#(?! (tickets?|seats?|people|of))'
  is_figure: '\b(rows?|screen|floor|bus|line|seat number|seat) (number )?#|# (euros?|pounds|dollars|couples|families|wheelchairs?|pushchairs?)\b'
  adds: '# (more|extra|additional)\b(?! (thing|question|time|expensive))|\badd (on )?(another )?#|\b(need|want|get|have) another #'
  takes_away: '#( (tickets?|seats?))? (less|fewer)\b|\b(remove|drop|take off|take away) (just |only )?#|\b(cancel|return) (just |only )?# of\b|\bcancel (just|only) #$|# of (us|them|(the|my|our) \w+) (cant|cannot|isnt|wont)\b'
  is_count: '(^|\b(just|only|great|ok|okay|then|also|and|please|want|need|like|have|take|book|me|us) )# (for|to see|please)\b'
  points_at: '\b(the|a|something|anything|nothing|isnt|not|no)$'
  comes_alone: '\b(just|only) (for )?#$|^(for )?#$|\bby #'
  comes_with: '\b(with|take|taking|bring|bringing) #'
  joins_party: '# (is |are |will be |s )?((coming|joining)( us| along)? (too|as well|now|after all)|(also|now) (coming|joining)|joining|wants? to (come|join))|\badd #'
  leaves_party: '# (cant|cannot|isnt|arent|wont be|is not|are not|can no longer) (come|coming|make|go)|# (has )?(dropped|pulled|backed) out'
  recounts: '\b(no|sorry|actually|make|mean|instead|now|total|altogether|change|need|want|like|so|be|are|thats|increase|reduce)\b|^(to|or)$'
  excepts: '\b(except|excluding|apart from|other than|(anything|any|any \w+) but|(that |which )?(isnt|arent|is not)|thats not|nothing( too)?|dont (like|fancy|do)|dont want to (see|watch)|hate|cant stand|(ive|weve|already) seen|not into|nor|dont put me through to)( (the|at|on|for|to|a|any))*$|(?<=\w )no$'
  refuses_too: '(or|nor|and)( (the|at|on|a))*'
  refuses_before: '(is no good|wont work|doesnt (work|suit)|isnt (possible|good))\b'
  asks: '^((and|but|oh|also|so|ok|okay|sorry|by the way|quick question) )*(what|whats|which|how|hows|when|whens|where|wheres|who|whos|why|(is|are) (there|it|the|you|they)|(do|does|did) (you|i|we|it|the|they|kids|children)|(can|could|may|am|will) (i|we|my|kids|children))\b|\b(know|wondering|ask|tell me) (if|whether|what|how|when|where)\b'
  wants: '\b(i want|we want|id like|wed like|would like|i need|we need|tell me|give me|book (me|us)|cancel|put me through)\b'
  wishes: '\b(need|with|if possible|preferably|also (want|like))\b'
  asks_for_message: '^(?!.*\b(don.?t|not) (want|need)).*\b(leave|take) (you |them )?a (message|note)\b|^\W*(a )?message\W*(please|then)?\W*$'
  only_greets: '^(hello |hi )?good (morning|afternoon|evening|day)$'
