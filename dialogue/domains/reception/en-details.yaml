# What qualifies a call to the receptionist in English. docs/domains.md explains these sections.

details:
  field_extension: '\b(extension|ext|phone|telephone|direct (line|dial))\b|(?<!office )(?<!room )(?<!order )\bnumber\b'
  field_email: '\b(email|e mail|mail)\b'
  field_office: '\b(office|room|floor|location)\b(?! hours)|\bwhere (is|does|can i find|do i find|he|she)\b'
  field_hours: '\b(hours|schedule|(what|which) (time|days)|how late|(until|till) when|when (is|does))\b|\b(work|works|in) (on \w+days?|in the (morning|afternoon))'
  several: '^(?!.*\b(not|dont|already|instead|sorry|actually)\b).*\w (and|plus|also|as well as)\b'
  two_people: '\$person( s)? and (for )?\$person'
  company: '\b(your|you (guys |folks )?(open|close|closed|located|based|work)|company|companys|the offices?$|opening|street|postal|general)\b|\bthe office (open|close|hours)'
  blames_someone: '\bcomplain\w* (about|against) \$person'
  street: '^(?!.*\b(email|mail|web\w*|write|send|deliver\w*|billing)\b).*\b(your|the|companys|office) address\b'
  trouble: '\b((isnt|not|wont|doesnt|stopped|arent) (work|load|open|send|com)\w*|cant (get in\w*|open|access|send|log)|problems?|trouble|is down|broken|locked)\b'
  of_someone: '\b(extension|desk|he|she|his|her|him)\b'
  refers_back: '\b(to|with|for|get|try) (him|her|them)\b'
  asks_who: '\bwho (do|should|can|would|could) i\b|\b(who|whoever|that) (deals?|handles?|looks? after|does|is in charge|runs|can help)|\bwhos (in charge|responsible)|\b(which|what) department\b|\b(someone|somebody|person) (about|in charge|responsible)'
  anyone: '\b((dont|do not) (know|mind|care)|dunno|no idea|not sure|anyone|anybody|whoever|doesnt matter|nobody in particular)\b'
  front_desk: '\b(reception|receptionist|front desk|switchboard|operator|company)\b'
  human: '\b(human|operator|robot|bot|machine|recording|(real|actual|live) person|a person(?! (who|in|about))|reception|receptionist|switchboard)\b'
  number: '\b(extension|ext|dial|(call|ring|phone|to) (the number |this number )?\$number)'
  wants: '\b(give me|tell me|(need|want|like|have|get) (the|an?) (email|phone|number|extension|address|hours))\b|^(the )?\w+( \w+)? (of|for)\b'
  absence: '\b(when|what (day|time))\b.* (back|return|returns|returning|be (in|free|available))\b|\b(is|still) (\w+ |\$person )?(on (holiday|vacation|leave)|off sick|away|in a meeting)\b|\bhow long (will|is) (he|she|\$person)'
  missed_call: '\bmissed (a |your )?calls?\b|\b(you|someone|somebody|one of you)( \w+){0,4}(?<! i) (called|rang|phoned|rung|tried to (call|ring|reach))\b|\breturning (a|your|the) call\b|\b(had|got) a call from\b|\bwho (called|rang)\b'
  courier: '\b(courier|driver|parcel|package|delivery|deliver|(im|i am) (downstairs|outside|at the (door|gate|entrance)))\b'
  dictates: '\b(tell|know|message|note|has arrived)\b'
  wrong_number: '^(?!.*\b(not|isnt|havent|dont)( \w+){0,2} wrong).*\b(wrong (number|company|place|firm)|misdial\w*)\b(?! on\b)'

# These are over a turn's tokens.
cues:
  suggests_transfer: '\bask(ing)? for \$person(?! s\b)|(?<!dont )(?<!not )\b(put me (through|thru)|connect me|transfer me|speak|a word) (to|with) (\$person|\$department|him|her|them)\b|^is \$person (there|in|about|around|available|free)( today| at all| please)?$'
  speaks_for_self: '\b(i|im|ive|id|me|my|we|were|weve|us|our|you|your|hello|hi|please|calling|^its (about|regarding)|^(about|regarding)|invoices?|orders?|quotes?)\b'
  # Here, "a person" may well be the one who was just proposed.
  names_operator: '\b(operator|switchboard)'
  names_person: '\b((extension|email|email address) (for|of)|(someone|somebody) (called|named)|mr|mrs|ms|miss|mister|missus|dr|(speak|talk|speaking) (to|with)|(through|thru|me|transferred|connected) (to|with)|(ask|asking) for|a word with|(message|note) for|name is)$'
  may_name_person: '\b((extension|email|address|number|office|hours|parcel|package|delivery|looking) (for|of)|(to|with) the|reach|get hold of|get me|im after|doctor|professor|tell|let)$|^(hi |hello |good morning |good afternoon )?(is|does)$'
  plain_words: '\b(directions?|personal|reception\w*|switchboard|operator|someone|somebody|anyone|anybody|whoever|him|her|them|department|person|people|you|i|(mon|tues|wednes|thurs|fri|satur|sun)days?|english|spanish|christmas|easter)\b'

  # These are over a turn as it was written. A name follows each of the first four.
  introduces: '\b(my name(.?s| is)|((i.?m|i am) )?(calling |ringing )?on behalf of|you.?re speaking (to|with))( the)? '
  may_introduce: '\b(i.?m|i am|this is)( called)? '
  opens_with_name: '^\W*((hi|hello|hey|hiya|yes|yeah|oh|there|(good )?(morning|afternoon|evening))\W+)*(it.?s |it is |(?!(is|are|anyone|anybody|someone|who|i|courier|driver|delivery|new)\b)(?=\w+( \w+){0,2} (here|speaking|calling)\b))'
  introduces_firm: '\b(((i.?m|i am|we.?re|we are) )?(calling|ringing|phoning) from|(i.?m|i am|we.?re|we are) from|i work (at|for|in))( the)? '
  cites: '\b((referred|recommended|sent) by|(spoke|spoken|talked) (to|with)) '
  links_firm: '( here| speaking)?,? ((and )?(i.?m )?(calling |ringing )?from|(over )?at|of|in(?= \w+,))( the)? '
  name_particle: 'de|del|la|van|von|of|&|\d+'
  names_nobody: '(home|abroad|outside|my|an?|this|another|about|regarding|urgent|not|\w+(ing|ed|ly|ous|ble|ful))\b'
  gives_reason: '\b(((it.?s|it is|this is|(i.?m )?(calling|ringing|phoning)) )?((?<!what )(?<!how )about|regarding|concerning|with regard to|in connection with)) (?!(today|now|at|please|this (morning|afternoon))\b)(?=\w)'
  asks_for_department: '^\W*(?=\w+\W*(please)?\W*$)|\b(to|with|in|from|me) (the )?(?=\w)'
  begins_message: '\W*(\band )?\b(tell|remind|let) (?!me\b)'
  refuses_callee: '\b(don.?t|do not) (want|need) to (speak|talk) (to|with) (the )?'

# A plainer way to ask for the street address, which is looked up among the admin's answers.
phrases:
  street_question: [where are you located]

prompts:
  other_ways: I can put you through to a department or to an operator, or take a message.
  cannot_dial: I cannot dial outside numbers from this line.
  sympathy: I am sorry about that.
  missed_call: I cannot tell who called you.
  no_matter: Never mind.
  reason_noted: I have noted that.
  absence_unknown: I do not know when they will be available.
